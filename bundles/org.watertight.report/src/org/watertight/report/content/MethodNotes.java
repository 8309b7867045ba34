package org.watertight.report.content;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/** How the figures were worked out, and what the trade's words mean. */
record MethodNotes(Content content, Results results) {
  private static final ResourceBundle TEXTS =
      ResourceBundle.getBundle("org.watertight.report.content.method", Locale.ROOT);

  /** Only what this audit has used. */
  void method() {
    Audit audit = results.audit();
    String convention = Audits.isAwwa(audit) ? "awwa" : "iwa";
    content.notes(
        "method",
        "",
        Texts.table(
            List.of("Subject", "How it was worked out"),
            Stream.of(
                    "balance." + convention,
                    Audits.isSum(audit) ? "sum" : "apparent." + audit.getApparentMethod().getName(),
                    Audits.isSum(audit) ? "" : "uarl." + convention,
                    "limits",
                    results.sheet().components().isPresent() ? "components" : "",
                    results.sheet().zones().isEmpty() ? "" : "night",
                    results.sheet().plan().isEmpty() ? "" : "plan",
                    "rounding",
                    "sources")
                .filter(key -> !key.isEmpty())
                .map(key -> List.of(TEXTS.getString(key).split("\\|")))));
  }

  void glossary() {
    content.notes(
        "glossary",
        "",
        Texts.table(
            List.of("Term", "Meaning"),
            Texts.sorted(
                    TEXTS.keySet().stream()
                        .filter(key -> key.startsWith("term."))
                        .map(TEXTS::getString)
                        .toList(),
                    Function.identity())
                .stream()
                .map(entry -> List.of(entry.split("\\|")))));
  }
}
