package org.watertight.ui.organise;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.fieldassist.AutoCompleteField;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Widgets;

/**
 * A box for a text of several audits. Where they differ in it, a stand-in says so until it is typed
 * over.
 */
record SharedText(Text text, Optional<String> standIn) {
  static SharedText of(
      Composite body, String label, List<AuditDigest> audits, Function<AuditDigest, String> value) {
    List<String> texts = audits.stream().map(value).distinct().toList();
    String first = texts.size() == 1 ? texts.getFirst() : Labels.text("workspace.move.several");
    return new SharedText(
        Widgets.text(body, label, first), Optional.of(first).filter(any -> texts.size() != 1));
  }

  SharedText suggesting(List<String> texts) {
    new AutoCompleteField(text, new TextContentAdapter(), texts.toArray(String[]::new));
    return this;
  }

  boolean isAnswered() {
    return !standIn.equals(Optional.of(text.getText()));
  }
}
