package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.LeakageLine;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Captions;

/** The bottom-up sum, line by line, so that a reader can redo it. */
public record LeakageTable(Results results) {
  /**
   * Stands before a value that was assumed. It is a sign and not a colour, so that it survives
   * printing and copying.
   */
  private static final String ASSUMED = "≈ ";

  public DataTable table() {
    Formats formats = results.formats();
    List<LeakageLine> lines = LeakageLine.of(results.sheet());
    if (lines.isEmpty()) {
      return DataTable.EMPTY;
    }
    DataTable table =
        DataTable.of(
                List.of(
                    Labels.text("report.column.leakage"),
                    Labels.text("report.column.bursts"),
                    formats.titled(Field.BURST_FLOW.label(), Measure.BURST_FLOW),
                    Labels.text("display.classes.days"),
                    Labels.text("display.classes.factor"),
                    formats.titled(Labels.text("report.column.volume"), Measure.VOLUME),
                    formats.titled(Labels.text("report.column.money-value"), Measure.MONEY)),
                Stream.of(
                        lines.stream().map(this::row),
                        total(Figure.STORAGE).stream(),
                        total(Figure.COMPONENT_REAL_LOSSES).stream().map(row -> row.strongIf(true)),
                        total(Figure.HIDDEN_LOSSES).stream())
                    .flatMap(Function.identity()))
            .widths(34, 9, 12, 10, 11, 12, 12);
    return Field.REAL_LOSS_COST.isGiven(results.audit())
        ? table
        : table.only(List.of(0, 1, 2, 3, 4, 5));
  }

  /** Says how the columns multiply, and what the sign means. */
  public String note() {
    return Sentences.join(
        Labels.text("display.classes.note"),
        results.get(Figure.TIME_PRESSURISED).is(share -> share < 1)
            ? Labels.text(
                "display.classes.time",
                results.formats().withUnit(results.get(Figure.TIME_PRESSURISED), Measure.PERCENT))
            : "",
        Labels.text("display.classes.assumed"));
  }

  private DataRow row(LeakageLine line) {
    Sheet sheet = results.sheet();
    // The factors keep their digits, or their product would not give the volume.
    Cells factors = results.formats().detailed().cells();
    boolean isFlowAssumed =
        line.bursts().isEmpty()
            ? sheet.get(sheet.audit(), Field.ICF).isAssumed()
            : line.flow().isAssumed();
    boolean areDaysAssumed =
        line.days().isAssumed()
            || line.bursts()
                .filter(
                    bursts ->
                        !Field.BURST_DURATION.isGiven(bursts)
                            && Components.BURST_TIMES.stream()
                                .anyMatch(time -> sheet.get(bursts, time).isAssumed()))
                .isPresent();
    return DataRow.of(
            name(line),
            line.bursts()
                .map(bursts -> factors.number(sheet.get(bursts, Field.BURST_COUNT), Measure.COUNT))
                .orElse(DataCell.BLANK),
            factors
                .number(line.flow(), Measure.BURST_FLOW)
                .between(isFlowAssumed ? ASSUMED : "", ""),
            factors.number(line.days(), Measure.DAYS).between(areDaysAssumed ? ASSUMED : "", ""),
            factors.decimal(line.pressureFactor().value().orElseThrow(), 3),
            volume(line.volume()),
            value(line.volume()))
        .explaining(
            later ->
                LeakageLine.of(later.sheet()).stream()
                    .filter(
                        same -> same.bursts().equals(line.bursts()) && same.part() == line.part())
                    .map(LeakageLine::volume)
                    .findFirst());
  }

  private static String name(LeakageLine line) {
    String own = line.bursts().map(bursts -> Texts.tidy(bursts.getName())).orElse("");
    return Captions.named(
        line.kind().label(),
        Texts.shorten(own.isEmpty() ? Texts.uncapitalise(Place.label(line.part())) : own, 32));
  }

  private Optional<DataRow> total(Figure figure) {
    return Optional.of(results.get(figure))
        .filter(Estimate::isKnown)
        .map(
            volume ->
                DataRow.of(
                        figure.label(),
                        DataCell.BLANK,
                        DataCell.BLANK,
                        DataCell.BLANK,
                        DataCell.BLANK,
                        volume(volume),
                        value(volume))
                    .explaining(later -> Optional.of(later.get(figure))));
  }

  private DataCell volume(Estimate volume) {
    return inOneRounding(volume, results.get(Figure.COMPONENT_REAL_LOSSES), Measure.VOLUME);
  }

  private DataCell value(Estimate volume) {
    return inOneRounding(
        volume.times(results.sheet().input(Field.REAL_LOSS_COST)),
        results.sheet().atProductionCost(Figure.COMPONENT_REAL_LOSSES),
        Measure.MONEY);
  }

  /**
   * A column has one rounding, so that it can be added up by eye: three digits of its total, and
   * four where the total is in thousands.
   */
  private DataCell inOneRounding(Estimate figure, Estimate total, Measure measure) {
    if (!figure.isKnown() || !total.is(size -> size > 0)) {
      return results.formats().cells().number(figure, measure);
    }
    int decimals =
        2
            - (int)
                Math.floor(
                    Math.log10(results.formats().shown(total.value().orElseThrow(), measure)));
    return results
        .formats()
        .cells()
        .decimal(
            results.formats().shown(figure.value().orElseThrow(), measure),
            decimals < 0 ? decimals + 1 : decimals);
  }
}
