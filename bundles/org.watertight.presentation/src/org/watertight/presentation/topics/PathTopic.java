package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** Where the programme takes the losses, and its money year by year. */
public record PathTopic() implements Topic {
  @Override
  public String key() {
    return "path";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.PLAN_NPV).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    results
        .sheet()
        .get(BusinessCase.FOUND)
        .filter(found -> !found.programme().actions().isEmpty())
        .ifPresent(
            found -> {
              var writer = new Writer(results, found, new PathCharts(results, found), section);
              if (found.today().real().isKnown()) {
                writer.losses(around);
              }
              if (results.get(Figure.PLAN_NPV).isKnown()) {
                writer.money();
              }
            });
  }

  private record Writer(
      Results results, BusinessCase found, PathCharts charts, SectionWriter section) {
    void losses(Surroundings around) {
      List<BusinessCase.Year> years = charts.years();
      Formats formats = results.formats();
      BusinessCase.Year last = years.getLast();
      section.conclusion(
          "path.text",
          Sentences.join(
              Labels.text(
                  "business.path.text",
                  last.number(),
                  formats.plusMinus(last.losses().real(), Measure.VOLUME),
                  formats.withUnit(last.baseline().real(), Measure.VOLUME)),
              target(),
              found.yearOfRelapse(years).stream()
                  .mapToObj(year -> Labels.text("business.path.relapse", year))
                  .findFirst()
                  .orElse("")));
      section.picture(
          "path.real",
          charts.realLosses(
              formats.titled(Labels.text("business.path.real"), Measure.VOLUME), around, true),
          60);
      section.picture(
          "path.nrw",
          charts.of(
              Labels.text("business.path.nrw"), BusinessCase.Losses::nonRevenue, Measure.VOLUME),
          45);
      if (found.today().ili().isKnown()) {
        section.picture(
            "path.ili",
            charts.of(Labels.text("business.path.ili"), BusinessCase.Losses::ili, Measure.RATIO),
            45);
      }
      Cells cells = formats.cells();
      section.table(
          "path.table",
          Labels.text("business.path.table"),
          DataTable.of(
                  List.of(
                      Labels.text("business.column.year"),
                      formats.titled(Figure.REAL_LOSSES.label(), Measure.VOLUME),
                      Labels.text("business.path.as-today"),
                      formats.titled(Labels.text("sources.months.difference"), Measure.VOLUME),
                      Labels.text("business.path.as-today"),
                      Labels.text("forms.common.ili"),
                      Labels.text("business.path.ili-range")),
                  years.stream()
                      .map(
                          year ->
                              DataRow.of(
                                      name(year),
                                      cells.number(year.losses().real(), Measure.VOLUME),
                                      cells.number(year.baseline().real(), Measure.VOLUME),
                                      cells.number(year.losses().nonRevenue(), Measure.VOLUME),
                                      cells.number(year.baseline().nonRevenue(), Measure.VOLUME),
                                      cells.decimal(
                                          year.losses().ili().value().orElse(Double.NaN), 2),
                                      cells.range(year.losses().ili(), Measure.RATIO))
                                  .explaining(again(year, each -> each.losses().real()))))
              .widths(15, 15, 14, 17, 14, 9, 16));
    }

    private String target() {
      Estimate target = results.sheet().yearly(results.get(Figure.TARGET));
      OptionalInt met = found.yearOfTarget(charts.years());
      return !target.isKnown()
          ? Labels.text("business.path.no-target")
          : Labels.text(
              met.isEmpty()
                  ? "business.path.target-missed"
                  : met.getAsInt() == 0
                      ? "business.path.target-met-today"
                      : "business.path.target-met",
              results.formats().withUnit(target, Measure.VOLUME),
              met.orElse(0));
    }

    void money() {
      Formats formats = results.formats();
      Cells cells = formats.cells();
      List<BusinessCase.Year> years = charts.years();
      double[] running = BusinessCase.runningValues(years);
      section.picture(
          "path.cash.chart",
          new Curves(
              formats.titled(Labels.text("business.cash.chart"), Measure.MONEY),
              "",
              List.of(
                  new Curves.Curve(
                      Labels.text("business.cash.running"),
                      Curves.Style.HEAVY,
                      years.stream().mapToDouble(BusinessCase.Year::number).toArray(),
                      running)),
              years.stream()
                  .map(
                      year ->
                          new Curves.Block(
                              "",
                              year.number() - 0.35,
                              year.number() + 0.35,
                              year.cash().net().value().orElseThrow(),
                              year.cash().net().is(net -> net < 0)
                                  ? Surface.Ink.REAL
                                  : Surface.Ink.REVENUE))
                  .toList(),
              0.5,
              years.size() + 0.5,
              false),
          55);
      // These are printed whole, so that each row adds up.
      Function<Estimate, DataCell> whole = amount -> cells.decimal(amount.value().orElseThrow(), 0);
      section.table(
          "path.cash.table",
          formats.titled(Labels.text("business.cash.heading"), Measure.MONEY),
          DataTable.of(
              Stream.concat(
                      Stream.of(
                          Labels.text("business.column.year"),
                          Field.CAPITAL.label(),
                          Field.OPTION_COST.label()),
                      Stream.of(
                              "business.cash.gain",
                              "business.cash.credit",
                              "business.cash.net",
                              "business.cash.present")
                          .map(Labels::text))
                  .toList(),
              years.stream()
                  .map(
                      year ->
                          DataRow.of(
                                  name(year),
                                  Stream.of(
                                          year.cash().capital(),
                                          year.cash().yearlyCost(),
                                          year.cash().gain(),
                                          year.cash().credit(),
                                          year.cash().net(),
                                          year.cash().presentValue())
                                      .map(whole))
                              .explaining(again(year, each -> each.cash().presentValue())))));
      section.note(
          "path.cash.note", Labels.text("business.cash.note", formats.unit(Measure.MONEY)));
    }

    /** Such as "3 (2026–27)". */
    private String name(BusinessCase.Year year) {
      return year.number()
          + charts.dates(year.number()).map(dates -> " (" + dates + ")").orElse("");
    }

    private static Function<Results, Optional<Estimate>> again(
        BusinessCase.Year year, Function<BusinessCase.Year, Estimate> figure) {
      return later ->
          later
              .sheet()
              .get(BusinessCase.FOUND)
              .flatMap(now -> now.years().stream().skip(year.number() - 1L).findFirst())
              .map(figure);
    }
  }
}
