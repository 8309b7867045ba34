package org.watertight.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.ActivitiesTopic;
import org.watertight.presentation.topics.NightTopic;
import org.watertight.presentation.topics.PressureTopic;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints where to search and what to do. */
@Command(
    name = "plan",
    header = "Rank an audit's zones and measures.",
    description = {
      "The table shows the zones, the valves and the action plan. CSV and JSON give one record for each measure, or with --zones for each zone.",
      ""
    },
    footer = {"", "Example:", "  watertight plan ws/North.wtaudit"})
final class PlanCommand implements Callable<Integer> {
  private static final List<String> MEASURE =
      List.of("saving_m3", "added_m3", "cost", "cost_per_m3", "net_gain");
  private static final List<String> ZONE =
      List.of(
          "night_leakage_m3_per_h",
          "background_m3_per_h",
          "excess_m3_per_h",
          "equivalent_bursts",
          "leakage_m3");

  private final Terminal terminal;

  @Mixin Sources sources = new Sources();

  @Mixin FormatOption output = new FormatOption();

  @Option(names = "--zones", order = 2, description = "Only the zones.")
  boolean zones;

  PlanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    if (output.format == Format.table) {
      sources.forEach(
          terminal,
          (audit, row) -> print(Results.of(audit, Locale.getDefault(Locale.Category.FORMAT))));
      return terminal.exitCode();
    }
    RecordWriter writer =
        RecordWriter.of(
            output.format,
            Stream.concat(
                    Stream.of("name", zones ? "zone" : "measure"),
                    (zones ? ZONE : MEASURE)
                        .stream().flatMap(key -> Stream.of(key, key + "_limit")))
                .toList(),
            terminal.out());
    sources.forEach(
        terminal,
        (audit, row) -> {
          Sheet sheet = Calculation.sheet(audit);
          if (zones) {
            sheet
                .get(NightFlow.ZONES)
                .forEach(
                    zone ->
                        writer.write(
                            record(
                                audit,
                                zone.name(),
                                zone.leakage(),
                                zone.background(),
                                zone.excess(),
                                zone.bursts(),
                                zone.volume())));
          } else {
            sheet
                .get(Action.PLAN)
                .forEach(
                    action ->
                        writer.write(
                            record(
                                audit,
                                action.name(),
                                action.alone(),
                                action.added(),
                                action.cost(),
                                action.price(),
                                action.net())));
          }
        });
    writer.finish();
    return terminal.exitCode();
  }

  private Map<String, Object> record(Audit audit, String name, Estimate... figures) {
    Map<String, Object> record =
        new HashMap<>(Map.of("name", Audits.title(audit), zones ? "zone" : "measure", name));
    for (int i = 0; i < figures.length; i++) {
      String key = (zones ? ZONE : MEASURE).get(i);
      Unit unit = key.endsWith("_per_h") ? Unit.CUBIC_METRES_AN_HOUR : Unit.NONE;
      figures[i].value().ifPresent(value -> record.put(key, unit.fromBase(value)));
      figures[i].limit().ifPresent(limit -> record.put(key + "_limit", unit.fromBase(limit)));
    }
    return record;
  }

  private void print(Results results) {
    var printer = new SectionPrinter(terminal);
    terminal
        .out()
        .println(
            Terminal.printable(Audits.title(results.audit()))
                + (results.plan().isEmpty() ? ": no measure saves water" : ""));
    printer.print(NightTopic.zones(results));
    if (zones) {
      return;
    }
    for (Scheme scheme : results.schemes()) {
      printer.paragraph(
          scheme.zone().name() + ". " + PressureTopic.settings(scheme, results.formats()));
      printer.print(PressureTopic.outcomes(scheme, results.formats()));
    }
    printer.print(ActivitiesTopic.plan(results));
    printer.paragraph(ActivitiesTopic.surveyNote(results));
  }
}
