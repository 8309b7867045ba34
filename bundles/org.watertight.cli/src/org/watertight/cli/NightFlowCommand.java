package org.watertight.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.loggers.LoggerFile;
import org.watertight.exchange.loggers.LoggerOptions;
import org.watertight.exchange.loggers.Stamps;
import org.watertight.exchange.loggers.ZoneFormula;
import org.watertight.exchange.table.Gauge;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds each night's minimum flow in a logger file. */
@Command(
    name = "nightflow",
    header = "Find each zone's minimum night flow, night by night.",
    description = {
      "It is the lowest mean of one hour in the night. A night with a gap, a blank or a negative flow is left out, and counted on standard error.",
      ""
    },
    footer = {"", "Example:", "  watertight nightflow loggers.csv --format csv"})
final class NightFlowCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "SERIES",
      description =
          "A CSV file or a workbook with a column of times, and columns such as 'North (l/s)'.")
  Path file = Path.of("");

  @Option(
      names = "--flow-unit",
      paramLabel = "U",
      order = 1,
      description =
          "For columns without a unit: l/s, m3/h, Ml/day, 'US gal/min' and the like, or m3 for a counter.")
  String unit = "";

  @Option(
      names = "--night",
      paramLabel = "FROM-TO",
      order = 2,
      description = "In whole hours. Default: 0-6.")
  String night = "0-6";

  @Option(
      names = "--stamps",
      paramLabel = "start|end",
      order = 3,
      description =
          "Whether a time marks the start or the end of its reading's interval. Default: the end if the times run to 24:00 or their title says so, else the start.")
  @Nullable
  Stamps stamps;

  @Option(
      names = "--zone",
      paramLabel = "NAME=A+B-C",
      order = 4,
      description =
          "A zone from the columns of its inlets and outlets. Repeat it; only these zones are read.")
  List<String> formulas = new ArrayList<>();

  @Mixin FormatOption output = new FormatOption();

  @Mixin TableStyle style = new TableStyle();

  NightFlowCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    Optional<Gauge> gauge =
        Gauge.ofUnit(unit).filter(found -> found.dimension() != Dimension.PRESSURE);
    if (!unit.isEmpty() && gauge.isEmpty()) {
      throw Watertight.misuse(
          spec, "--flow-unit takes a unit such as l/s, m3/h or 'US gal/min', not '" + unit + "'");
    }
    String[] hours = night.split("-");
    if (!night.matches("(1?\\d|2[0-3])-(1?\\d|2[0-3])") || hours[0].equals(hours[1])) {
      throw Watertight.misuse(spec, "--night takes two different hours, such as 1-5");
    }
    List<ZoneFormula> named = new ArrayList<>();
    for (String formula : formulas) {
      try {
        named.add(ZoneFormula.of(formula));
      } catch (UnreadableException fault) {
        throw Watertight.misuse(spec, "--zone: " + fault.getMessage());
      }
    }
    return StoreException.reading(
        file,
        () -> {
          List<LoggedZone> zones =
              LoggerFile.read(
                  file,
                  new LoggerOptions(
                      style.options(Optional.empty()),
                      gauge,
                      Optional.ofNullable(stamps),
                      new Nights.Window(Integer.parseInt(hours[0]), Integer.parseInt(hours[1])),
                      named,
                      false),
                  terminal::report,
                  share -> {});
          print(zones);
          zones.forEach(zone -> terminal.say(zone.heading() + ": " + zone.accounting()));
          if (zones.stream().allMatch(zone -> zone.nights().nights().isEmpty())) {
            terminal.fail(file + ": " + Labels.text("exchange.logger.no-night"));
          }
          return terminal.exitCode();
        });
  }

  private void print(List<LoggedZone> zones) {
    if (output.format == Format.table) {
      terminal.out().printf("%-32s %-10s %12s%n", "Zone", "Date", "MNF, m3/h");
      zones.forEach(
          zone ->
              zone.nights()
                  .nights()
                  .forEach(
                      each ->
                          terminal
                              .out()
                              .printf(
                                  "%-32s %s %12.3f%n",
                                  Terminal.printable(zone.heading()), each.date(), flow(each))));
      return;
    }
    RecordWriter writer =
        RecordWriter.of(output.format, List.of("zone", "date", "mnf_m3_per_h"), terminal.out());
    zones.forEach(
        zone ->
            zone.nights()
                .nights()
                .forEach(
                    each ->
                        writer.write(
                            Map.of(
                                "zone",
                                zone.heading(),
                                "date",
                                each.date(),
                                "mnf_m3_per_h",
                                flow(each)))));
    writer.finish();
  }

  /** The flow in m³/h, without the noise that converting leaves in the last digits. */
  private static BigDecimal flow(Nights.Night night) {
    return BigDecimal.valueOf(Unit.CUBIC_METRES_AN_HOUR.fromBase(night.flow()))
        .round(new MathContext(12));
  }
}
