package org.watertight.presentation.topics;

import java.util.List;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Captions;

/** What is impossible, missing or unlikely in the audit. */
public record FindingsTopic() implements Topic {
  @Override
  public String key() {
    return "findings";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !results.findings().isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    String open = Captions.findings(results.findings());
    section.conclusion(
        "findings.conclusion",
        open.isEmpty()
            ? Labels.text("report.conclusion.all-accepted")
            : Labels.text("report.conclusion.findings", open));
    section.introduction("findings.text", Labels.text("report.findings.text"));
    section.table("findings", "", table(results.findings()));
  }

  public static DataTable table(List<Finding> findings) {
    return DataTable.terms(
        Labels.text("report.column.kind"),
        Labels.text("report.column.finding"),
        16,
        findings.stream().map(finding -> DataRow.of(finding.kind(), finding.text())));
  }
}
