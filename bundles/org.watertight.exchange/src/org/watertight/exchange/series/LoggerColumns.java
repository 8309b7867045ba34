package org.watertight.exchange.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;

/**
 * Which column of a logger file holds what.
 *
 * @param clock the time of day, if it has a column of its own; else -1
 * @param zone the zone's name, where the zones stand one below the other; else -1
 */
record LoggerColumns(int date, int clock, int zone, List<Meter> meters) {
  /** A flow, and its pressure's column or -1. */
  record Meter(int column, Gauge gauge, int pressure, double pressureSize) {}

  private static final int SAMPLE = 200;
  private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d(:\\d\\d)?( ?[ap]m)?");
  private static final Pattern NO_FLOW =
      Pattern.compile(
          "status|battery|\\btemp(erature)?\\b|quality|flag|alarm|signal|press|druck|\\bazp\\b|\\bhead\\b");
  private static final Pattern KIND =
      Pattern.compile("\\b(in)?(flow|pressure|volume|reading|counter|total)\\b|[\\W_]");

  static boolean isKnown(String title) {
    return Gauge.ofTitle(title).isPresent()
        || Texts.fold(title).matches("(date|time|zone|dma).{0,12}");
  }

  static LoggerColumns of(
      Table table, ReadOptions options, Optional<Gauge> stated, Consumer<Problem> problems)
      throws UnreadableException {
    List<String> titles = table.titles();
    int date =
        first(
            table,
            column ->
                Gauge.ofTitle(titles.get(column)).isEmpty()
                    && mostly(
                        table,
                        column,
                        text ->
                            DateReader.DAY_FIRST
                                .tryRead(text)
                                .or(() -> DateReader.MONTH_FIRST.tryRead(text))
                                .isPresent()));
    if (date < 0) {
      throw new UnreadableException(Labels.text("exchange.logger.no-dates"));
    }
    int clock =
        first(table, column -> column != date && mostly(table, column, CLOCK.asMatchPredicate()));
    int zone =
        first(
            table,
            column ->
                column != date
                    && Texts.fold(titles.get(column))
                        .matches(
                            "(zone|dma|district|site|logger|meter|name)([ _]?(name|id|no\\.?))?"));
    Map<Integer, Gauge> gauges = new LinkedHashMap<>();
    for (int column :
        IntStream.range(0, titles.size())
            .filter(i -> i != date && i != clock && i != zone && !titles.get(i).isEmpty())
            .toArray()) {
      Gauge.ofTitle(titles.get(column))
          .or(() -> otherwise(table, column, options, stated, problems))
          .ifPresent(gauge -> gauges.put(column, gauge));
    }
    return new LoggerColumns(date, clock, zone, meters(table, gauges, problems));
  }

  /**
   * The stated unit serves a title that has none, and says whose its gallons are. It never
   * overrules one.
   */
  private static Optional<Gauge> otherwise(
      Table table,
      int column,
      ReadOptions options,
      Optional<Gauge> stated,
      Consumer<Problem> problems) {
    String title = table.titles().get(column);
    String where = table.cell(table.header(), column);
    Optional<String> unit = Gauge.unitText(title);
    List<Gauge> gallons = unit.map(Gauge::gallons).orElse(List.of());
    if (NO_FLOW.matcher(Texts.fold(title)).find()
        || (unit.isPresent() && gallons.isEmpty())
        || !mostly(table, column, text -> text.matches("(?i)[-+]?[\\d.,].*|nan"))) {
      problems.accept(table.warning(where, Labels.text("exchange.logger.unknown-column")));
      return Optional.empty();
    }
    Optional<Gauge> gauge = stated.filter(given -> unit.isEmpty() || gallons.contains(given));
    if (gauge.isEmpty()) {
      problems.accept(
          table.error(
              where,
              unit.map(text -> options.advice("exchange.logger.whose-gallons", text))
                  .orElse(options.advice("exchange.logger.no-unit"))));
    }
    return gauge;
  }

  /** A pressure belongs to the flow of its name, or to the only flow. */
  private static List<Meter> meters(
      Table table, Map<Integer, Gauge> gauges, Consumer<Problem> problems) {
    Map<Boolean, List<Integer>> byPressure =
        gauges.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    column -> gauges.get(column).dimension() == Dimension.PRESSURE,
                    Collectors.toCollection(ArrayList::new)));
    List<Integer> flows = byPressure.get(false);
    List<Integer> pressures = byPressure.get(true);
    Function<Integer, String> stem =
        column ->
            KIND.matcher(Texts.fold(Gauge.name(table.titles().get(column))).replace('_', ' '))
                .replaceAll("");
    List<Integer> onlyRate =
        flows.stream().filter(column -> gauges.get(column).dimension() == Dimension.FLOW).toList();
    List<Meter> meters = new ArrayList<>();
    for (int flow : flows) {
      Optional<Integer> pressure =
          pressures.stream()
              .filter(
                  column ->
                      flows.size() == 1
                          || onlyRate.equals(List.of(flow))
                          || stem.apply(column).equals(stem.apply(flow)))
              .findFirst();
      pressure.ifPresent(pressures::remove);
      meters.add(
          new Meter(
              flow,
              gauges.get(flow),
              pressure.orElse(-1),
              pressure.map(column -> gauges.get(column).size()).orElse(1.0)));
    }
    pressures.forEach(
        column ->
            problems.accept(
                table.warning(
                    table.cell(table.header(), column),
                    Labels.text("exchange.logger.lone-pressure"))));
    return meters;
  }

  private static int first(Table table, IntPredicate test) {
    return IntStream.range(0, table.titles().size()).filter(test).findFirst().orElse(-1);
  }

  private static boolean mostly(Table table, int column, Predicate<String> test) {
    List<String> cells =
        table.lines().stream().flatMap(line -> line.given(column).stream()).limit(SAMPLE).toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }
}
