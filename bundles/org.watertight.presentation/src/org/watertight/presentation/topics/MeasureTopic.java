package org.watertight.presentation.topics;

import java.util.List;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Priorities;

/** The inputs whose limits leave real losses most uncertain. */
public record MeasureTopic() implements Topic {
  private static final int MOST_LEADS = 8;

  @Override
  public String key() {
    return "measure";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !Lead.rank(results.get(Figure.REAL_LOSSES)).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Formats formats = results.formats();
    Estimate real = results.get(Figure.REAL_LOSSES);
    section.conclusion("measure.conclusion", Priorities.whatToMeasure(results).orElse(""));
    section.paragraph(
        "measure.text",
        Labels.text(
            "report.measure.text",
            formats.range(real, Measure.VOLUME),
            formats.unit(Measure.VOLUME)));
    section.table(
        "leads",
        formats.titled(Labels.text("report.title.leads"), Measure.VOLUME),
        DataTable.of(
            List.of(
                Labels.text("report.column.input"),
                Labels.text("report.column.share"),
                Labels.text("report.column.if-halved"),
                Labels.text("report.column.if-exact")),
            Lead.rank(real).stream()
                .limit(MOST_LEADS)
                .map(
                    lead ->
                        DataRow.of(
                            lead.label(),
                            formats.cells().share(lead.share()),
                            formats.cells().rangeAbout(real, lead.limitIfHalved(), Measure.VOLUME),
                            formats
                                .cells()
                                .rangeAbout(real, lead.limitIfExact(), Measure.VOLUME)))));
  }
}
