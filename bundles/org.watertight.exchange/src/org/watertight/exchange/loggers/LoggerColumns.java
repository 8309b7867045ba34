package org.watertight.exchange.loggers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;

/**
 * Which column of a logger file holds what.
 *
 * @param zone the zone's name, where the zones stand one below the other; else -1
 */
record LoggerColumns(int zone, List<Meter> meters) {

  /**
   * The column of a flow and that of its pressure, of which one may be -1, and what says when and
   * how well they were read.
   */
  record Meter(
      int column,
      Gauge gauge,
      int pressure,
      double pressureSize,
      TimeColumns time,
      TimeColumns pressureTime,
      List<QualityFlags> flags) {
    /** The column whose title names the zone. */
    int titled() {
      return column >= 0 ? column : pressure;
    }
  }

  private static final Pattern FLOW =
      Pattern.compile("flow|caudal|debit|vazao|durchfluss|portata|debiet|\\bq\\b");
  private static final Pattern NO_FLOW =
      Pattern.compile(
          "battery|\\btemp(erature)?\\b|alarm|signal|press|druck|\\bazp\\b|\\bhead\\b|humid|\\bwind\\b|\\brain(fall)?\\b|precip|volt|opening|position|\\blevel\\b|turbid|chlorine|\\bph\\b|^(id|index|no\\.?|#|row|record)$");

  /** Titles of columns that are in metres but hold no pressure, such as a reservoir's level. */
  private static final Pattern NO_PRESSURE =
      Pattern.compile("\\b(level|depth|elevation|altitude|nivel|niveau|pegel)\\b");

  private static final Pattern ZONE =
      Pattern.compile(
          "(zone|dma|district|site|logger|meter|name|station|sector|secteur|setor)( ?(name|id|no\\.?))?");
  private static final Pattern KIND =
      Pattern.compile(
          "\\b(in)?(flow|pressure|volume|reading|counter|total|caudal|presion|debit|pression|vazao|pressao)\\b|[^\\p{L}\\p{N}]");

  static boolean isKnown(String title) {
    return Gauge.ofTitle(title).isPresent()
        || Texts.fold(title).matches("(date|time|zone|dma).{0,12}");
  }

  /**
   * 2 where a title has the unit of a flow, 1 where it or the sheet's name speaks of flow, else 0.
   */
  static int likelihood(Table table) {
    if (table.titles().stream()
        .flatMap(title -> Gauge.ofTitle(title).stream())
        .anyMatch(gauge -> gauge.dimension() != Dimension.PRESSURE)) {
      return 2;
    }
    return FLOW.matcher(Texts.plain(table.grid().name() + " " + table.titles())).find() ? 1 : 0;
  }

  static LoggerColumns of(Table table, LoggerOptions options, Consumer<Problem> problems)
      throws UnreadableException {
    List<ColumnSample> samples =
        IntStream.range(0, table.titles().size())
            .mapToObj(column -> ColumnSample.of(table, column))
            .toList();
    TimeColumns.Found times = TimeColumns.in(table, samples);
    if (times.sets().isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.logger.no-dates"));
    }
    List<Integer> rest =
        IntStream.range(0, samples.size())
            .filter(
                column ->
                    !times.columns().contains(column) && !samples.get(column).title().isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Optional<Integer> zone =
        rest.stream()
            .filter(column -> ZONE.matcher(samples.get(column).title()).matches())
            .findFirst();
    zone.ifPresent(rest::remove);
    Predicate<Integer> hasNoUnit = column -> Gauge.ofTitle(table.titles().get(column)).isEmpty();
    List<QualityFlags> flags =
        rest.stream()
            .filter(column -> hasNoUnit.test(column) && QualityFlags.isTitle(samples.get(column)))
            .map(column -> new QualityFlags(column, samples.get(column)))
            .toList();
    flags.forEach(flag -> rest.remove((Integer) flag.column()));
    Optional<Integer> units =
        rest.stream()
            .filter(
                column ->
                    !samples.get(column).cells().isEmpty()
                        && samples
                            .get(column)
                            .title()
                            .matches("(eng )?units?|uom|unidad|unite|unidade|einheit"))
            .findFirst();
    units.ifPresent(rest::remove);
    Optional<Gauge> listed =
        units.isPresent() ? Optional.of(onlyUnit(table, units.get())) : Optional.empty();
    Predicate<Integer> isNamed =
        column ->
            options.formulas().stream()
                .anyMatch(formula -> formula.mayName(table.titles().get(column)));
    if (zone.isEmpty() && rest.stream().anyMatch(isNamed)) {
      rest.removeIf(
          isNamed
              .negate()
              .and(
                  column ->
                      !options.readsLonePressures() || !isPressure(table.titles().get(column))));
    }
    // If some column is called a flow, the columns that are not called so hold something else.
    boolean anyIsCalledFlow =
        rest.stream()
            .anyMatch(
                column ->
                    hasNoUnit.test(column) && FLOW.matcher(samples.get(column).title()).find());
    Map<Integer, Gauge> gauges = new LinkedHashMap<>();
    for (int column : rest) {
      ColumnSample sample = samples.get(column);
      boolean mayBeFlow =
          sample.holdsNumbers()
              && !NO_FLOW.matcher(sample.title()).find()
              && (!anyIsCalledFlow || FLOW.matcher(sample.title()).find());
      Gauge.ofTitle(table.titles().get(column))
          .filter(
              gauge ->
                  gauge.dimension() != Dimension.PRESSURE
                      || !NO_PRESSURE.matcher(sample.title()).find())
          .or(() -> listed.filter(any -> mayBeFlow && hasNoUnit.test(column)))
          .or(() -> otherwise(table, column, mayBeFlow, options, problems))
          .ifPresent(gauge -> gauges.put(column, gauge));
    }
    return new LoggerColumns(
        zone.orElse(-1), meters(table, gauges, times, flags, options, problems));
  }

  static boolean isPressure(String title) {
    return Gauge.ofTitle(title).filter(gauge -> gauge.dimension() == Dimension.PRESSURE).isPresent()
        && !NO_PRESSURE.matcher(Texts.plain(title)).find();
  }

  /**
   * A column of units must have one throughout, or flows and pressures would be read as one series.
   */
  private static Gauge onlyUnit(Table table, int column) throws UnreadableException {
    List<String> written =
        table.lines().stream()
            .filter(line -> !table.repeatsHeader(line))
            .flatMap(line -> line.given(column).stream())
            .distinct()
            .limit(10)
            .toList();
    List<Optional<Gauge>> gauges = written.stream().map(Gauge::ofUnit).distinct().toList();
    if (gauges.size() != 1 || gauges.getFirst().isEmpty()) {
      throw new UnreadableException(
          Labels.text(
              "exchange.logger.unit-column", table.column(column), String.join(", ", written)));
    }
    return gauges.getFirst().orElseThrow();
  }

  /**
   * Applies the unit that the user has stated. It serves a title without a unit, and settles
   * whether gallons are US or imperial. It never overrules a title's own unit.
   */
  private static Optional<Gauge> otherwise(
      Table table,
      int column,
      boolean mayBeFlow,
      LoggerOptions options,
      Consumer<Problem> problems) {
    String where = table.cell(table.header(), column);
    Optional<String> unit = Gauge.unitText(table.titles().get(column));
    List<Gauge> gallons = unit.map(Gauge::gallons).orElse(List.of());
    if (gallons.isEmpty() && (unit.isPresent() || !mayBeFlow)) {
      problems.accept(table.warning(where, Labels.text("exchange.logger.unknown-column")));
      return Optional.empty();
    }
    Optional<Gauge> gauge =
        options.unit().filter(given -> unit.isEmpty() || gallons.contains(given));
    if (gauge.isEmpty()) {
      problems.accept(
          table.error(
              where,
              unit.map(text -> options.table().advice("exchange.logger.whose-gallons", text))
                  .orElse(options.table().advice("exchange.logger.no-unit"))));
    }
    return gauge;
  }

  /** A pressure belongs to the flow of its name, or to the only flow. */
  private static List<Meter> meters(
      Table table,
      Map<Integer, Gauge> gauges,
      TimeColumns.Found times,
      List<QualityFlags> flags,
      LoggerOptions options,
      Consumer<Problem> problems) {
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
            KIND.matcher(Texts.plain(Gauge.name(table.titles().get(column))).replace('_', ' '))
                .replaceAll("");
    List<Integer> onlyRate =
        flows.stream().filter(column -> gauges.get(column).dimension() == Dimension.FLOW).toList();
    NavigableSet<Integer> measured = new TreeSet<>(gauges.keySet());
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
              pressure.map(column -> gauges.get(column).size()).orElse(1.0),
              times.of(flow, measured),
              times.of(pressure.orElse(flow), measured),
              flagsOf(flow, flags, measured, flows)));
    }
    for (int column : pressures) {
      if (options.readsLonePressures()) {
        meters.add(
            new Meter(
                -1,
                new Gauge(Dimension.FLOW, 1),
                column,
                gauges.get(column).size(),
                times.of(column, measured),
                times.of(column, measured),
                flagsOf(column, flags, measured, pressures)));
      } else {
        problems.accept(
            table.warning(
                table.cell(table.header(), column), Labels.text("exchange.logger.lone-pressure")));
      }
    }
    return meters;
  }

  /**
   * A flag belongs to the column on its left. The only one, before or after all flows, is that of
   * the whole row.
   */
  private static List<QualityFlags> flagsOf(
      int flow, List<QualityFlags> flags, NavigableSet<Integer> measured, List<Integer> flows) {
    boolean isOfRow =
        flags.size() == 1
            && (flags.getFirst().column() < flows.getFirst()
                || flags.getFirst().column() > flows.getLast());
    return flags.stream()
        .filter(
            flag ->
                isOfRow
                    || Objects.requireNonNullElse(measured.lower(flag.column()), measured.first())
                        == flow)
        .toList();
  }
}
