package org.watertight.exchange.loggers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.exchange.table.Gauge;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * A zone with several inlets and outlets, written as NAME=A+B-C.
 *
 * @param terms the meters' names with their signs. A name may itself hold a hyphen, so they are
 *     told apart only once the file is read
 */
public record ZoneFormula(String name, String terms) {
  private record Term(int sign, LoggedZone meter) {}

  public static ZoneFormula of(String text) throws UnreadableException {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new UnreadableException(Labels.text("sources.loggers.bad-formula", text.strip()));
    }
    return new ZoneFormula(Texts.tidy(sides[0]), Texts.tidy(sides[1]).replace('−', '-'));
  }

  /** Takes any number of them, with semicolons between. */
  static List<ZoneFormula> all(String text) throws UnreadableException {
    List<ZoneFormula> formulas = new ArrayList<>();
    for (String each : text.split(";")) {
      if (!each.isBlank()) {
        formulas.add(of(each));
      }
    }
    return formulas;
  }

  /** Whether a column of this title could be one of its meters. */
  boolean mayName(String title) {
    return Texts.fold(terms).contains(Texts.fold(ZoneNames.withoutKind(Gauge.name(title))));
  }

  /**
   * What enters less what leaves. A time at which any meter has no reading is blank.
   *
   * @param logged all that the file gives. The zone takes the pressure that has its name
   */
  LoggedZone zone(List<LoggedZone> logged, Nights.Window window) throws UnreadableException {
    List<LoggedZone> meters = logged.stream().filter(LoggedZone::hasFlow).toList();
    String signed = Texts.fold(terms.matches("[-+].*") ? terms : "+" + terms);
    List<Term> found =
        parse(signed, meters)
            .orElseThrow(
                () ->
                    new UnreadableException(
                        Labels.text(
                            "sources.loggers.unknown-meter",
                            name,
                            terms,
                            Texts.shorten(
                                Texts.list(meters.stream().map(LoggedZone::name).toList()), 300))));
    Series first = found.getFirst().meter.series();
    double[] flows = new double[first.size()];
    for (Term term : found) {
      double[] own = at(first.times(), term.meter.series(), term.meter.series().flows());
      Arrays.setAll(flows, i -> flows[i] + term.sign * own[i]);
    }
    double[] pressures =
        logged.stream()
            .filter(
                zone ->
                    zone.hasPressure()
                        && Texts.fold(ZoneNames.withoutKind(zone.name())).equals(Texts.fold(name)))
            .findFirst()
            .map(zone -> at(first.times(), zone.series(), zone.series().pressures()))
            .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(first.size()).toArray());
    var series = new Series(first.times(), flows, pressures);
    return new LoggedZone(
        name,
        name,
        series,
        Nights.of(series, window),
        found.stream().mapToInt(term -> term.meter.resets()).sum(),
        found.stream().mapToInt(term -> term.meter.repeats()).sum());
  }

  /** The text starts with a sign. The longest name that leaves a readable rest is taken. */
  private static Optional<List<Term>> parse(String text, List<LoggedZone> meters) {
    if (text.isEmpty()) {
      return Optional.of(List.of());
    }
    String rest = text.substring(1).strip();
    return meters.stream()
        .filter(any -> text.startsWith("+") || text.startsWith("-"))
        .flatMap(
            meter ->
                Stream.of(meter.heading(), meter.name(), ZoneNames.withoutKind(meter.name()))
                    .map(Texts::fold)
                    .distinct()
                    .filter(written -> !written.isEmpty() && rest.startsWith(written))
                    .map(written -> Map.entry(written.length(), meter)))
        .sorted(Map.Entry.<Integer, LoggedZone>comparingByKey().reversed())
        .flatMap(
            fit ->
                parse(rest.substring(fit.getKey()).strip(), meters).stream()
                    .map(
                        later ->
                            Stream.concat(
                                    Stream.of(
                                        new Term(text.startsWith("-") ? -1 : 1, fit.getValue())),
                                    later.stream())
                                .toList()))
        .findFirst();
  }

  /**
   * The series' values at these times. The hour that repeats when summer time ends is matched in
   * its order.
   */
  private static double[] at(long[] times, Series series, double[] values) {
    if (Arrays.equals(times, series.times())) {
      return values;
    }
    Map<Long, Deque<Double>> byTime = new HashMap<>();
    IntStream.range(0, series.size())
        .forEach(
            i ->
                byTime
                    .computeIfAbsent(series.times()[i], any -> new ArrayDeque<>(1))
                    .add(values[i]));
    return Arrays.stream(times)
        .mapToDouble(
            time -> Optional.ofNullable(byTime.get(time)).map(Deque::poll).orElse(Double.NaN))
        .toArray();
  }
}
