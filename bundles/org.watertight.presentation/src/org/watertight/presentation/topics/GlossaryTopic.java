package org.watertight.presentation.topics;

import java.util.List;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** What the trade's words mean. */
public record GlossaryTopic() implements Topic {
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

  @Override
  public String key() {
    return "glossary";
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.table(
        "glossary",
        "",
        DataTable.terms(
            Labels.text("report.column.term"),
            Labels.text("report.column.meaning"),
            24,
            Texts.sorted(TERMS, Labels::text).stream()
                .map(term -> DataRow.of(Labels.text(term), Labels.text(term + ".meaning")))));
  }
}
