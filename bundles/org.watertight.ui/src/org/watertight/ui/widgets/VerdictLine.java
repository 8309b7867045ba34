package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Comparison;

/** The verdict over an audit's estimates, with a sign and a colour for whether they agree. */
public final class VerdictLine {
  private final Label label;

  public VerdictLine(Composite parent, String id, double scale) {
    label = Widgets.paragraph(parent, "");
    label.setData(Widgets.ID, id);
    label.setFont(Theme.font(scale, SWT.BOLD));
  }

  /** Returns whether it needs another size now. */
  public boolean show(Results results) {
    Optional<Agreement.Verdict> verdict = results.agreement().verdict();
    Color colour =
        verdict
            .map(found -> found == Agreement.Verdict.AGREE ? Theme.good() : Theme.warning())
            .orElse(Theme.quiet());
    if (!colour.equals(label.getForeground())) {
      label.setForeground(colour);
    }
    return Widgets.showAndMeasure(
        label,
        verdict.map(found -> found == Agreement.Verdict.AGREE ? "✓ " : "▲ ").orElse("")
            + Comparison.verdict(results));
  }
}
