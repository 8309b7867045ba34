package org.watertight.presentation.topics;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;

/**
 * The losses over the years of the programme, with it and without it. The audit's own year is year
 * 0.
 */
record PathCharts(Results results, BusinessCase found, List<BusinessCase.Year> years) {
  private static final int MOST_EARLIER_YEARS = 4;

  PathCharts(Results results, BusinessCase found) {
    this(results, found, found.years());
  }

  /** When the target is met, in a few words. */
  String headline() {
    OptionalInt met = found.yearOfTarget(years);
    OptionalInt relapse = found.yearOfRelapse(years);
    if (met.orElse(0) == 0) {
      return Labels.text(
          met.isEmpty() && results.get(Figure.TARGET).isKnown()
              ? "business.headline.missed"
              : "business.headline.plain");
    }
    return Labels.text(
        relapse.isPresent() ? "business.headline.relapse" : "business.headline.met",
        inWords(met.getAsInt()),
        inWords(relapse.orElse(0)));
  }

  private String inWords(int year) {
    return dates(year).orElse(Labels.text("business.headline.year", year));
  }

  /** Such as "2026–27". Empty for an audit without dates. */
  Optional<String> dates(int year) {
    return Dates.of(results.audit())
        .map(period -> Dates.yearFrom(period.end().plusDays(1).plusYears(year - 1L)).year());
  }

  /** With the target, and the system's earlier audits. */
  Curves realLosses(String title, Surroundings around, boolean showsEconomicLevel) {
    List<Curves.Curve> curves = curves(BusinessCase.Losses::real, Measure.VOLUME);
    SortedMap<Integer, Double> past = past(around);
    int from = past.isEmpty() ? 0 : past.firstKey();
    if (from < 0) {
      curves.addFirst(
          new Curves.Curve(
              Labels.text("business.path.audited"),
              Curves.Style.LIGHT,
              past.keySet().stream().mapToDouble(year -> year).toArray(),
              past.values().stream()
                  .mapToDouble(volume -> results.formats().shown(volume, Measure.VOLUME))
                  .toArray()));
    }
    level(Labels.text("business.path.target"), Curves.Style.GOAL, Figure.TARGET, from)
        .ifPresent(curves::add);
    level(Labels.text("business.path.economic"), Curves.Style.FLOOR, Figure.ECONOMIC_LEVEL, from)
        .filter(any -> showsEconomicLevel)
        .ifPresent(curves::add);
    return chart(title, curves, from);
  }

  /** A year's real losses by the year of each audit without errors, up to this one. */
  private SortedMap<Integer, Double> past(Surroundings around) {
    AuditDigest own = results.digest();
    SortedMap<Integer, Double> past = new TreeMap<>();
    for (AuditDigest audit : Portfolio.years(own, around.of(results.audit()).audits())) {
      int year =
          (int)
              Math.round(
                  ChronoUnit.MONTHS.between(Portfolio.end(own), Portfolio.end(audit)) / 12.0);
      if (year < 0 && year >= -MOST_EARLIER_YEARS && audit.errors() == 0) {
        audit.yearly(Figure.REAL_LOSSES).ifPresent(volume -> past.put(year, volume));
      }
    }
    past.put(0, found.today().real().value().orElseThrow());
    return past;
  }

  Curves of(String title, Function<BusinessCase.Losses, Estimate> figure, Measure measure) {
    return chart(results.formats().titled(title, measure), curves(figure, measure), 0);
  }

  private Curves chart(String title, List<Curves.Curve> curves, int from) {
    return new Curves(title, "", curves, from, years.size(), false)
        .withTicks(
            IntStream.rangeClosed(from, years.size())
                .mapToObj(year -> new Curves.Tick(year, inWords(year)))
                .toList());
  }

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
                    Labels.text("business.path.with"),
                    Curves.Style.HEAVY,
                    x,
                    shown(with, 0, measure).toArray())));
    if (!with.getLast().isExact()) {
      curves.add(
          new Curves.Curve(
              Labels.text("business.column.range"),
              Curves.Style.RANGE,
              DoubleStream.concat(
                      Arrays.stream(x), Arrays.stream(x).map(year -> years.size() - year))
                  .toArray(),
              DoubleStream.concat(shown(with, -1, measure), shown(with.reversed(), 1, measure))
                  .toArray()));
    }
    curves.add(
        new Curves.Curve(
            Labels.text("business.path.without"),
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

  private Optional<Curves.Curve> level(String name, Curves.Style style, Figure volume, int from) {
    return results.sheet().yearly(results.get(volume)).value().stream()
        .mapToObj(
            level ->
                Curves.Curve.level(
                    name,
                    style,
                    from,
                    years.size(),
                    results.formats().shown(level, Measure.VOLUME)))
        .findFirst();
  }
}
