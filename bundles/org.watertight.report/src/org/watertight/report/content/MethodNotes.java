package org.watertight.report.content;

import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.rules.Rules;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;

/** How the figures were worked out, and what the trade's words mean. */
record MethodNotes(Content content, Results results) {
  private static final List<String> TERMS =
      List.of(
          "report.term.apparent",
          "report.term.ali",
          "report.term.authorised",
          "report.term.background",
          "report.term.band",
          "report.term.hidden",
          "report.term.icf",
          "report.term.ili",
          "report.term.nrw",
          "report.term.real",
          "report.term.reported",
          "report.term.input",
          "report.term.uarl");

  /** Only what this audit has used. */
  void method() {
    Audit audit = results.audit();
    Rules.MethodKeys convention = results.rules().methodKeys();
    List<List<String>> notes = new ArrayList<>();
    notes.add(note("report.method.balance", convention.balance()));
    if (Audits.isSum(audit)) {
      notes.add(note("report.method.sum", "report.method.sum.text"));
    } else {
      notes.add(
          note(
              "report.method.apparent",
              Labels.key("report.method.apparent", audit.getApparentMethod())));
      notes.add(note("report.method.uarl", convention.uarl()));
    }
    notes.add(note("report.method.limits", "report.method.limits.text"));
    if (results.components().isPresent()) {
      notes.add(note("report.method.components", "report.method.components.text"));
    }
    if (!results.zones().isEmpty()) {
      notes.add(note("report.method.night", "report.method.night.text"));
    }
    if (!results.plan().isEmpty()) {
      notes.add(note("report.method.plan", "report.method.plan.text"));
    }
    notes.add(note("report.method.rounding", "report.method.rounding.text"));
    notes.add(note("report.method.sources", "report.method.sources.text"));
    content.notes(
        "method",
        "",
        Texts.table(
            List.of(Labels.text("report.column.subject"), Labels.text("report.column.method")),
            notes.stream()));
  }

  void glossary() {
    content.notes(
        "glossary",
        "",
        Texts.table(
            List.of(Labels.text("report.column.term"), Labels.text("report.column.meaning")),
            Texts.sorted(TERMS, Labels::text).stream().map(term -> note(term, term + ".meaning"))));
  }

  private static List<String> note(String subjectKey, String textKey) {
    return List.of(Labels.text(subjectKey), Labels.text(textKey));
  }
}
