package org.watertight.exchange.loggers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The zones that a logger file gives an audit. */
record LoggerChange(
    List<LoggedZone> zones,
    Nights.Window window,
    List<Problem> faults,
    String fileName,
    Results target) {
  private static final Pattern OF_A_METER =
      Pattern.compile(
          "\\b(outlet|outflow|salida|sortie|saida|(inlet|entrada|entree) ?[2b])\\b|\\b(inlet|entrada|entree) ?[1a]\\b");

  Change change() {
    List<LoggedZone> flowing = zones.stream().filter(LoggedZone::hasFlow).toList();
    long errors = faults.stream().filter(Problem::isError).count();
    boolean givesAny =
        zones.stream()
            .anyMatch(
                zone ->
                    !zone.nights().nights().isEmpty()
                        || zone.meanPressure(target.audit()).isPresent());
    List<String> partial =
        zones.stream()
            .filter(zone -> zone.hasPressure() && zone.meanPressure(target.audit()).isEmpty())
            .map(this::name)
            .toList();
    return new Change(
        givesAny
            ? Labels.count("forms.logger.read", zones.size())
            : Texts.capitalise(Labels.text("exchange.logger.no-night")) + ".",
        Sentences.join(
            errors == 0 ? "" : Labels.count("forms.logger.problems", errors),
            flowing.stream()
                        .filter(zone -> OF_A_METER.matcher(Texts.plain(zone.name())).find())
                        .count()
                    > 1
                ? Labels.text("sources.loggers.several-meters")
                : "",
            partial.isEmpty() ? "" : Labels.text("sources.loggers.part-day", Texts.list(partial))),
        givesAny ? preview() : DataTable.EMPTY,
        // Without a preview, the problems say what became of each zone's nights.
        givesAny
            ? faults
            : Stream.concat(
                    flowing.stream()
                        .map(zone -> Problem.error(fileName, zone.heading(), zone.accounting())),
                    faults.stream())
                .toList(),
        (ledger, fingerprints) -> {
          for (LoggedZone zone : zones) {
            zone.enter(
                ledger,
                ledger.zone(name(zone)),
                zone.hasFlow() ? fingerprints.get(flowing.indexOf(zone)) : "",
                fileName);
          }
          Dates.of(ledger.audit()).ifPresent(ledger::readFor);
        },
        flowing.stream().map(zone -> new Change.Logged(zone.series(), window)).toList(),
        Optional.empty());
  }

  private DataTable preview() {
    Measure flow = Field.DISTRICT_NIGHT_FLOW.measure();
    Formats formats = target.formats();
    return DataTable.of(
            List.of(
                Labels.text("forms.night.zone"),
                Labels.text("forms.logger.nights"),
                formats.titled(Labels.text("forms.logger.mean"), flow),
                formats.titled(Labels.text("sources.loggers.pressure"), Measure.PRESSURE)),
            zones.stream()
                .map(
                    zone ->
                        DataRow.of(
                            name(zone),
                            DataCell.of(
                                zone.hasFlow()
                                    ? zone.accounting()
                                    : Labels.text("sources.loggers.no-flow")),
                            cell(zone.meanNightFlow(target.audit()), flow),
                            cell(zone.meanPressure(target.audit()), Measure.PRESSURE))))
        .kinds(
            DataTable.Kind.TEXT, DataTable.Kind.TEXT, DataTable.Kind.NUMBER, DataTable.Kind.NUMBER);
  }

  private DataCell cell(OptionalDouble value, Measure measure) {
    return value.isPresent()
        ? target.formats().cells().number(value.getAsDouble(), measure)
        : DataCell.of(Formats.NONE);
  }

  /**
   * The column's name without what it measures, so that a zone's files find each other. A column
   * that names no zone takes the file's name. The whole name stays where the audit has it already,
   * or where two would be alike.
   */
  private String name(LoggedZone zone) {
    String bare = ZoneNames.withoutKind(zone.name());
    boolean isShared =
        zones.stream()
            .anyMatch(
                other ->
                    other != zone
                        && Texts.fold(ZoneNames.withoutKind(other.name()))
                            .equals(Texts.fold(bare)));
    if (isShared || Zones.named(target.audit(), zone.name()).isPresent()) {
      return zone.name();
    }
    return Stream.of(
            bare, ZoneNames.withoutKind(fileName.replaceFirst("\\.\\w+$", "")), zone.name())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }
}
