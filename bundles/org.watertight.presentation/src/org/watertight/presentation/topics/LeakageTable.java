package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.LeakageLine;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.insight.Provenance;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.StoredText;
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
  static final String ASSUMED = "≈ ";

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

  /** What the flows of background leakage and the pressure factors were worked out from. */
  DataTable factors() {
    Sheet sheet = results.sheet();
    Formats formats = results.formats().detailed();
    List<Variable> used =
        Provenance.of(List.of(results.get(Figure.COMPONENT_REAL_LOSSES))).variables();
    Stream<DataRow> fields =
        Stream.of(
                Field.BACKGROUND_N1,
                Field.BURST_N1,
                Field.MAINS_BACKGROUND,
                Field.CONNECTION_BACKGROUND,
                Field.PRIVATE_PIPE_BACKGROUND,
                Field.TRUNK_PRESSURE)
            .filter(field -> used.contains(sheet.get(sheet.audit(), field)))
            .map(
                field ->
                    factor(
                        field.label(), sheet.get(sheet.audit(), field), field.measure(), formats));
    Stream<DataRow> figures =
        Stream.of(
                Figure.PRESSURE,
                Figure.TRUNK_MAINS,
                Figure.DISTRIBUTION_MAINS,
                Figure.CONNECTIONS,
                Figure.PRIVATE_PIPE)
            .filter(figure -> results.get(figure).is(value -> value > 0))
            .map(figure -> factor(figure.label(), results.get(figure), figure.measure(), formats));
    Estimate icf = sheet.get(sheet.audit(), Field.ICF);
    return DataTable.of(
            Stream.of(
                    "report.column.figure",
                    "report.column.value",
                    "report.column.unit",
                    "report.column.limit-95")
                .map(Labels::text)
                .toList(),
            Stream.of(
                    Stream.of(
                        factor(
                            Field.ICF.label(),
                            icf.isAssumed() ? icf : results.get(Figure.ICF),
                            Measure.RATIO,
                            formats)),
                    fields,
                    figures)
                .flatMap(Function.identity()))
        .kinds(
            DataTable.Kind.TEXT, DataTable.Kind.NUMBER, DataTable.Kind.TEXT, DataTable.Kind.NUMBER)
        .withoutBlankColumns();
  }

  private DataRow factor(String label, Estimate value, Measure measure, Formats formats) {
    return DataRow.of(
        label,
        marked(formats.cells().number(value, measure), value),
        DataCell.of(formats.unit(measure)),
        results.formats().cells().limit(value, measure));
  }

  /** With the sign for an assumed value, if it is one. */
  static DataCell marked(DataCell cell, Estimate value) {
    return cell.between(value.isAssumed() || Provenance.isDefault(value) ? ASSUMED : "", "");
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
    String own = line.bursts().map(bursts -> StoredText.shown(bursts.getName())).orElse("");
    return Captions.named(
        line.kind().label(),
        Texts.shorten(own.isEmpty() ? Texts.uncapitalise(Place.label(line.part())) : own, 48));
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
