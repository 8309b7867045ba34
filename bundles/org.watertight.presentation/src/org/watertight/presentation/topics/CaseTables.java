package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.business.BudgetOrder;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The tables of the business case. */
public record CaseTables(Results results, BusinessCase found) {
  /** Empty for an audit without measures. */
  public static Optional<CaseTables> of(Results results) {
    return results.sheet().get(BusinessCase.FOUND).map(found -> new CaseTables(results, found));
  }

  public List<Action> actions() {
    return results.sheet().get(Action.ALL);
  }

  /** With its number in the tables and charts. */
  public String name(Action action) {
    return actions().indexOf(action) + 1 + ". " + action.name();
  }

  /**
   * Every figure of the programme or of one measure, and the parts of its net present value.
   *
   * @param measure empty for the programme
   */
  public DataTable figures(Optional<Action> measure) {
    Appraisal appraisal = measure.map(found::of).orElse(found.programme());
    Optional<String> id = measure.map(action -> action.measure().id());
    List<DataRow> rows =
        new ArrayList<>(
            List.of(
                row(
                    Figure.PLAN_CAPITAL.label(),
                    Measure.MONEY,
                    Appraisal::investment,
                    appraisal,
                    id),
                row(
                    Labels.text("business.column.water"),
                    Measure.VOLUME,
                    Appraisal::water,
                    appraisal,
                    id)));
    for (Appraisal.Part part : Appraisal.Part.values()) {
      if (!appraisal.part(part).is(value -> value == 0)) {
        rows.add(
            row(
                Labels.text(
                    part.isCost() ? "business.part-cost" : "business.part-benefit",
                    Texts.uncapitalise(Labels.of("business.part", part))),
                Measure.MONEY,
                each -> each.part(part),
                appraisal,
                id));
      }
    }
    rows.add(
        row(Figure.PLAN_NPV.label(), Measure.MONEY, Appraisal::netPresentValue, appraisal, id)
            .strongIf(true));
    rows.add(
        row(
            Labels.text("business.column.ratio"),
            Measure.RATIO,
            Appraisal::benefitToCost,
            appraisal,
            id));
    rows.add(
        row(
            Labels.text("business.column.price"),
            Measure.PRICE,
            Appraisal::costOfWater,
            appraisal,
            id));
    rows.add(
        row(
            Labels.text("business.step.payback"),
            Measure.RATIO,
            Appraisal::payback,
            appraisal,
            id));
    rows.add(DataRow.of(Labels.text("business.column.chance"), chance(appraisal)));
    return DataTable.of(
            List.of(
                Labels.text("report.column.figure"),
                Labels.text("report.column.value"),
                Labels.text("business.column.range")),
            rows.stream())
        .widths(45, 22, 33);
  }

  private DataRow row(
      String label,
      Measure measure,
      Function<Appraisal, Estimate> figure,
      Appraisal appraisal,
      Optional<String> id) {
    Estimate value = figure.apply(appraisal);
    return DataRow.of(
            label,
            results.formats().cells().withUnit(value, measure),
            value.isKnown()
                ? results.formats().cells().range(value, measure)
                : DataCell.of(Formats.needs(value)))
        .explaining(later -> again(later, id).map(figure));
  }

  private static Optional<Appraisal> again(Results later, Optional<String> id) {
    return later
        .sheet()
        .get(BusinessCase.FOUND)
        .flatMap(
            now ->
                id.isEmpty()
                    ? Optional.of(now.programme())
                    : later.sheet().get(Action.ALL).stream()
                        .filter(action -> action.measure().id().equals(id.get()))
                        .findFirst()
                        .map(now::of));
  }

  /** What each measure costs and gives. The programme's row stands under the chosen ones. */
  public DataTable values() {
    Formats formats = results.formats();
    return table(
            List.of(
                formats.titled(Figure.PLAN_CAPITAL.label(), Measure.MONEY),
                formats.titled(Labels.text("business.column.water"), Measure.VOLUME),
                formats.titled(Figure.PLAN_NPV.label(), Measure.MONEY),
                Labels.text("business.column.verdict")),
            Appraisal::netPresentValue,
            appraisal ->
                Stream.of(
                    plusMinus(appraisal.investment(), Measure.MONEY),
                    plusMinus(appraisal.water(), Measure.VOLUME),
                    plusMinus(appraisal.netPresentValue(), Measure.MONEY),
                    DataCell.of(verdict(appraisal))))
        .widths(23, 20, 19, 21, 17);
  }

  /** How well each pays. */
  public DataTable ratios() {
    return table(
            List.of(
                results.formats().titled(Labels.text("business.column.running"), Measure.MONEY),
                Labels.text("business.column.ratio"),
                results.formats().titled(Labels.text("business.column.price"), Measure.PRICE),
                Labels.text("business.column.payback"),
                Labels.text("business.column.chance")),
            Appraisal::benefitToCost,
            appraisal ->
                Stream.of(
                    results.formats().cells().number(appraisal.runningCost(), Measure.MONEY),
                    plusMinus(appraisal.benefitToCost(), Measure.RATIO),
                    plusMinus(appraisal.costOfWater(), Measure.PRICE),
                    DataCell.of(payback(appraisal)),
                    chance(appraisal)))
        .widths(33, 11, 15, 16, 13, 12);
  }

  private DataTable table(
      List<String> titles,
      Function<Appraisal, Estimate> explained,
      Function<Appraisal, Stream<DataCell>> cells) {
    Function<Action, DataRow> row =
        action ->
            DataRow.of(name(action), cells.apply(found.of(action)))
                .explaining(
                    later -> again(later, Optional.of(action.measure().id())).map(explained));
    List<DataRow> rows = new ArrayList<>(found.programme().actions().stream().map(row).toList());
    if (!rows.isEmpty()) {
      rows.add(
          DataRow.of(Labels.text("business.programme"), cells.apply(found.programme()))
              .strongIf(true)
              .explaining(later -> again(later, Optional.empty()).map(explained)));
    }
    List<Action> others =
        actions().stream().filter(action -> !found.programme().actions().contains(action)).toList();
    if (!others.isEmpty()) {
      rows.add(DataRow.of(Labels.text("business.not-chosen")).strongIf(true));
      others.stream().map(row).forEach(rows::add);
    }
    return DataTable.of(
        Stream.concat(Stream.of(Labels.text("business.column.measure")), titles.stream()).toList(),
        rows.stream());
  }

  private DataCell plusMinus(Estimate figure, Measure measure) {
    return results.formats().cells().plusMinus(figure, measure);
  }

  private static String verdict(Appraisal appraisal) {
    Estimate value = appraisal.netPresentValue();
    if (!value.isKnown()) {
      return Formats.needs(value);
    }
    boolean isSure = appraisal.isVerdictSure();
    if (value.is(worth -> worth < 0)) {
      return Labels.text(isSure ? "business.verdict.loses" : "business.verdict.probably-loses");
    }
    return Labels.text(
        value.is(worth -> worth == 0)
            ? "business.verdict.nothing"
            : isSure ? "business.verdict.pays" : "business.verdict.probably");
  }

  /** The year in which it is paid back, with the years that its limit allows. */
  static String payback(Appraisal appraisal) {
    Estimate years = appraisal.payback();
    if (!years.isKnown()) {
      return appraisal.netPresentValue().isKnown()
          ? Labels.text("business.payback.never")
          : Formats.NONE;
    }
    OptionalInt first = appraisal.paybackYear(-1);
    OptionalInt last = appraisal.paybackYear(1);
    return appraisal.paybackYear(0).orElseThrow()
        + (first.equals(last)
            ? ""
            : " (" + Formats.between(first.orElseThrow(), last.orElseThrow()) + ")");
  }

  /** Nothing is certain, so the ends are not printed as 0 and 100. */
  DataCell chance(Appraisal appraisal) {
    return appraisal.chanceOfPaying().stream()
        .mapToObj(
            chance ->
                results
                    .formats()
                    .cells()
                    .decimal(Unit.PERCENT.fromBase(Math.clamp(chance, 0.01, 0.99)), 0)
                    .between(chance > 0.99 ? "> " : chance < 0.01 ? "< " : "", "%"))
        .findFirst()
        .orElse(DataCell.of(Formats.NONE));
  }

  /** Empty without a capital budget. */
  public DataTable order() {
    Cells cells = results.formats().cells();
    return DataTable.of(
        List.of(
            Labels.text("business.column.measure"),
            results.formats().titled(Field.CAPITAL.label(), Measure.MONEY),
            Labels.text("business.order.now"),
            Labels.text("business.order.proposed")),
        BudgetOrder.of(results.sheet()).stream()
            .map(
                each ->
                    DataRow.of(
                        name(each.action()),
                        cells.number(each.action().measure().capital(), Measure.MONEY),
                        cells.decimal(each.action().measure().timing().start(), 0),
                        each.start().isPresent()
                            ? cells.decimal(each.start().getAsInt(), 0)
                            : DataCell.of(Labels.text("business.order.no-room")))));
  }
}
