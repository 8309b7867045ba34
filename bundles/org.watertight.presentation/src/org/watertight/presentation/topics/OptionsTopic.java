package org.watertight.presentation.topics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** What each option would save by itself. */
public record OptionsTopic() implements Topic {
  @Override
  public String key() {
    return "options";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return savings(results).findAny().isPresent();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Formats formats = results.formats();
    Cells cells = formats.cells();
    savings(results)
        .max(Comparator.comparingDouble(saving -> saving.volume().value().orElseThrow()))
        .ifPresent(
            best ->
                section.conclusion(
                    "options.conclusion",
                    Labels.text(
                        "report.conclusion.option",
                        Components.optionName(best.option()),
                        formats.plusMinus(best.volume(), Measure.VOLUME))));
    section.paragraph("options.text", Labels.text("report.options.text"));
    section.table(
        "options",
        Labels.text("report.title.options"),
        DataTable.of(
            List.of(
                Labels.text("report.column.option"),
                formats.titled(Labels.text("report.column.saves"), Measure.VOLUME),
                Labels.text("report.column.limit-95"),
                Field.REAL_LOSS_COST.isGiven(results.audit())
                    ? formats.titled(Labels.text("report.column.worth"), Measure.MONEY)
                    : "",
                Labels.text("report.column.of-leakage")),
            savings(results)
                .map(
                    saving ->
                        DataRow.of(
                            Components.optionName(saving.option()),
                            cells.number(saving.volume(), Measure.VOLUME),
                            cells.limit(saving.volume(), Measure.VOLUME),
                            saving.value().isKnown()
                                ? cells.number(saving.value(), Measure.MONEY)
                                : DataCell.BLANK,
                            cells.withUnit(saving.share(), Measure.PERCENT)))));
  }

  private static Stream<Components.Saving> savings(Results results) {
    return results.components().stream()
        .flatMap(components -> components.savings().stream())
        .filter(saving -> saving.volume().isKnown());
  }
}
