package org.watertight.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The line beneath every page that counts the audit's open findings, and opens their list. */
final class FindingsStrip {
  private final WorkingCopy workingCopy;
  private final Runnable openList;
  private final LinkList line;

  FindingsStrip(Composite parent, WorkingCopy workingCopy, Runnable openList) {
    this.workingCopy = workingCopy;
    this.openList = openList;
    Composite strip = Widgets.grid(parent, 1);
    strip.setBackground(Theme.sidebar());
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 3).applyTo(strip);
    line = new LinkList(strip, "findings strip");
    Widgets.label(strip, Labels.text("editor.findings.limits")).setForeground(Theme.quiet());
    refresh();
    Widgets.follow(strip, workingCopy, this::refresh);
  }

  private void refresh() {
    List<Finding> findings = workingCopy.results().findings();
    int refused = workingCopy.refusals().size();
    String open =
        Stream.of(
                refused == 0 ? "" : Labels.count("editor.findings.unread", refused),
                Captions.findings(findings))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    String sign = refused > 0 || findings.stream().anyMatch(Finding::isError) ? "✕ " : "▲ ";
    line.show(
        List.of(
            new LinkList.Line(
                open.isEmpty()
                    ? "✓ "
                        + Labels.text(
                            findings.isEmpty()
                                ? "editor.findings.none"
                                : "editor.findings.all-accepted")
                    : sign + open + ".",
                open.isEmpty() && findings.isEmpty()
                    ? ""
                    : Labels.text("editor.findings.open-list"),
                openList)));
  }
}
