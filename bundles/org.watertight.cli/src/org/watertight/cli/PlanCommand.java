package org.watertight.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.ActivitiesTopic;
import org.watertight.presentation.topics.CaseTopic;
import org.watertight.presentation.topics.NightTopic;
import org.watertight.presentation.topics.PathTopic;
import org.watertight.presentation.topics.PressureTopic;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints where to search and what to do. */
@Command(
    name = "plan",
    header = "Rank an audit's zones and measures.",
    description = {
      "The table shows the zones, the valves and the action plan. CSV and JSON give one record for each measure, with --zones for each zone, and with --years for each year of the business case.",
      ""
    },
    footer = {"", "Example:", "  watertight plan ws/North.wtaudit"})
final class PlanCommand implements Callable<Integer> {
  private static final List<String> MEASURE =
      List.of(
          "saving_m3",
          "added_m3",
          "cost",
          "cost_per_m3",
          "net_gain",
          "capital",
          "yearly_cost",
          "npv");
  private static final List<String> YEAR =
      List.of(
          "real_losses_m3",
          "ili",
          "cash_flow",
          "present_value",
          "nrw_m3",
          "baseline_real_losses_m3",
          "capital",
          "yearly_cost",
          "gain",
          "credit");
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

  @Option(
      names = "--years",
      order = 3,
      description = "The business case, with one record for each of its years.")
  boolean years;

  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  PlanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    if (zones && years) {
      throw Watertight.misuse(spec, "give --zones or --years, not both");
    }
    if (output.format == Format.table) {
      sources.forEach(
          terminal,
          (audit, row) -> print(Results.of(audit, Locale.getDefault(Locale.Category.FORMAT))));
      return terminal.exitCode();
    }
    List<String> keys = new ArrayList<>(List.of("name", subject()));
    figures().forEach(key -> keys.addAll(List.of(key, key + "_limit")));
    if (!zones && !years) {
      keys.addAll(List.of("chosen", "start_year"));
    }
    RecordWriter writer = RecordWriter.of(output.format, keys, terminal.out());
    sources.forEach(
        terminal, (audit, row) -> records(Calculation.sheet(audit)).forEach(writer::write));
    writer.finish();
    return terminal.exitCode();
  }

  private String subject() {
    return zones ? "zone" : years ? "year" : "measure";
  }

  private List<String> figures() {
    return zones ? ZONE : years ? YEAR : MEASURE;
  }

  private Stream<Map<String, Object>> records(Sheet sheet) {
    Audit audit = sheet.audit();
    if (zones) {
      return sheet.get(NightFlow.ZONES).stream()
          .map(
              zone ->
                  record(
                      audit,
                      zone.name(),
                      zone.leakage(),
                      zone.background(),
                      zone.excess(),
                      zone.bursts(),
                      zone.volume()));
    }
    return sheet.get(BusinessCase.FOUND).stream()
        .flatMap(
            found ->
                years
                    ? found.years().stream()
                        .map(
                            year ->
                                record(
                                    audit,
                                    year.number(),
                                    year.losses().real(),
                                    year.losses().ili(),
                                    year.cash().net(),
                                    year.cash().presentValue(),
                                    year.losses().nonRevenue(),
                                    year.baseline().real(),
                                    year.cash().capital(),
                                    year.cash().yearlyCost(),
                                    year.cash().gain(),
                                    year.cash().credit()))
                    : sheet.get(Action.ALL).stream()
                        .map(
                            action -> {
                              Map<String, Object> record =
                                  record(
                                      audit,
                                      action.name(),
                                      action.alone(),
                                      action.added(),
                                      action.cost(),
                                      action.price(),
                                      action.net(),
                                      action.capital(),
                                      action.yearlyCost(),
                                      found.of(action).netPresentValue());
                              record.putAll(
                                  Map.of(
                                      "chosen",
                                      action.isChosen(),
                                      "start_year",
                                      action.measure().timing().start()));
                              return record;
                            }));
  }

  private Map<String, Object> record(Audit audit, Object name, Estimate... figures) {
    Map<String, Object> record =
        new HashMap<>(Map.of("name", Audits.title(audit), subject(), name));
    for (int i = 0; i < figures.length; i++) {
      String key = figures().get(i);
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
    if (years) {
      printer.paragraph(results.get(Figure.PLAN_NPV).isKnown() ? "" : CaseTopic.verdict(results));
      // Left to itself, the compiler builds this array of a wrong class.
      Stream.<Topic>of(new CaseTopic(), new PathTopic())
          .flatMap(topic -> topic.section(results.rounded(), Surroundings.NONE).stream())
          .forEach(printer::print);
      return;
    }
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
    printer.paragraph(
        results.get(Figure.PLAN_NPV).isKnown()
            ? CaseTopic.verdict(results) + " Give --years for the whole business case."
            : "");
  }
}
