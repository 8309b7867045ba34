package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** How the figures were worked out. It describes only the methods that this audit has used. */
public record MethodTopic() implements Topic {
  @Override
  public String key() {
    return "method";
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Audit audit = results.audit();
    Rules.MethodKeys convention = results.rules().methodKeys();
    List<DataRow> notes = new ArrayList<>();
    notes.add(note("report.method.balance", convention.balance()));
    if (Audits.isSum(audit)) {
      notes.add(note("report.method.sum", "report.method.sum.text"));
    } else {
      notes.add(
          note(
              "report.method.apparent",
              Labels.key("report.method.apparent", audit.getApparent().getApparentMethod())));
      notes.add(note("report.method.uarl", convention.uarl()));
    }
    if (results.get(Figure.DENSITY).isKnown()) {
      notes.add(note(Figure.DENSITY.labelKey(), "report.method.density"));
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
    section.table(
        "method",
        "",
        DataTable.terms(
            Labels.text("report.column.subject"),
            Labels.text("report.column.method"),
            24,
            notes.stream()));
  }

  private static DataRow note(String subjectKey, String textKey) {
    return DataRow.of(Labels.text(subjectKey), Labels.text(textKey));
  }
}
