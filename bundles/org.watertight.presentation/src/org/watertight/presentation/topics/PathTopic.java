package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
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
              var writer = new Writer(results, found, found.years(), section);
              if (found.today().real().isKnown()) {
                writer.losses();
              }
              if (results.get(Figure.PLAN_NPV).isKnown()) {
                writer.money();
              }
            });
  }

  private record Writer(
      Results results, BusinessCase found, List<BusinessCase.Year> years, SectionWriter section) {
    void losses() {
      Formats formats = results.formats();
      BusinessCase.Year last = years.getLast();
      section.introduction(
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
      List<Curves.Curve> real = curves(BusinessCase.Losses::real, Measure.VOLUME);
      level(
          Labels.text("business.path.target"),
          Curves.Style.GOAL,
          results.sheet().yearly(results.get(Figure.TARGET)),
          Measure.VOLUME,
          real);
      level(
          Labels.text("business.path.economic"),
          Curves.Style.FLOOR,
          results.sheet().yearly(results.get(Figure.ECONOMIC_LEVEL)),
          Measure.VOLUME,
          real);
      section.picture(
          "path.real",
          chart(formats.titled(Labels.text("business.path.real"), Measure.VOLUME), real),
          60);
      section.picture(
          "path.nrw",
          chart(
              formats.titled(Labels.text("business.path.nrw"), Measure.VOLUME),
              curves(BusinessCase.Losses::nonRevenue, Measure.VOLUME)),
          45);
      if (found.today().ili().isKnown()) {
        section.picture(
            "path.ili",
            chart(
                Labels.text("business.path.ili"), curves(BusinessCase.Losses::ili, Measure.RATIO)),
            45);
      }
      Cells cells = formats.cells();
      section.table(
          "path.table",
          "",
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
                                      DataCell.of(
                                          formats.range(year.losses().ili(), Measure.RATIO)))
                                  .explaining(again(year, each -> each.losses().real()))))
              .widths(15, 15, 14, 17, 14, 9, 16));
    }

    private String target() {
      Estimate target = results.sheet().yearly(results.get(Figure.TARGET));
      OptionalInt met = found.yearOfTarget(years);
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
      double[] running = BusinessCase.runningValues(years);
      section.heading("path.cash", Labels.text("business.cash.heading"));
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
          "",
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
          + Dates.of(results.audit())
              .map(
                  period ->
                      " ("
                          + Dates.yearFrom(period.end().plusDays(1).plusYears(year.number() - 1L))
                              .year()
                          + ")")
              .orElse("");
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

    private Curves chart(String title, List<Curves.Curve> curves) {
      return new Curves(title, "", curves, 0, years.size(), false);
    }

    /** Each starts from the audit's own year, which is year 0. */
    private List<Curves.Curve> curves(
        Function<BusinessCase.Losses, Estimate> figure, Measure measure) {
      List<Estimate> with =
          Stream.concat(Stream.of(found.today()), years.stream().map(BusinessCase.Year::losses))
              .map(figure)
              .toList();
      List<Estimate> without =
          Stream.concat(Stream.of(found.today()), years.stream().map(BusinessCase.Year::baseline))
              .map(figure)
              .toList();
      double[] x = IntStream.rangeClosed(0, years.size()).asDoubleStream().toArray();
      List<Curves.Curve> curves =
          new ArrayList<>(
              List.of(
                  new Curves.Curve(
                      Labels.text("business.programme"),
                      Curves.Style.HEAVY,
                      x,
                      shown(with, 0, measure).toArray())));
      if (!with.getLast().isExact()) {
        // One line runs along the low ends, breaks, and runs along the high ends.
        curves.add(
            new Curves.Curve(
                Labels.text("business.column.range"),
                Curves.Style.LIGHT,
                Stream.of(Arrays.stream(x), DoubleStream.of(0), Arrays.stream(x))
                    .flatMapToDouble(some -> some)
                    .toArray(),
                Stream.of(
                        shown(with, -1, measure),
                        DoubleStream.of(Double.NaN),
                        shown(with, 1, measure))
                    .flatMapToDouble(some -> some)
                    .toArray()));
      }
      curves.add(
          new Curves.Curve(
              Labels.text("business.path.as-today"),
              Curves.Style.DOTTED,
              x,
              shown(without, 0, measure).toArray()));
      return curves;
    }

    private DoubleStream shown(List<Estimate> figures, int side, Measure measure) {
      return figures.stream()
          .mapToDouble(
              each ->
                  results
                      .formats()
                      .shown(
                          Math.max(
                              0, each.value().orElse(Double.NaN) + side * each.limit().orElse(0)),
                          measure));
    }

    private void level(
        String name,
        Curves.Style style,
        Estimate value,
        Measure measure,
        List<Curves.Curve> curves) {
      value
          .value()
          .ifPresent(
              level ->
                  curves.add(
                      Curves.Curve.level(
                          name, style, 0, years.size(), results.formats().shown(level, measure))));
    }
  }
}
