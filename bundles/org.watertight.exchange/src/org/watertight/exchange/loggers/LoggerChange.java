package org.watertight.exchange.loggers;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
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
    Results target)
    implements Change {
  @Override
  public String title() {
    return Labels.text("forms.logger.zones");
  }

  @Override
  public String accounting() {
    return hasNights()
        ? Labels.count("forms.logger.read", zones.size())
        : Texts.capitalise(Labels.text("exchange.logger.no-night")) + ".";
  }

  @Override
  public String caution() {
    long errors = faults.stream().filter(Problem::isError).count();
    return errors == 0 ? "" : Labels.count("forms.logger.problems", errors);
  }

  @Override
  public DataTable preview() {
    Measure flow = Field.DISTRICT_NIGHT_FLOW.measure();
    return DataTable.of(
            List.of(
                Labels.text("forms.night.zone"),
                Labels.text("forms.logger.nights"),
                target.formats().titled(Labels.text("forms.logger.mean"), flow)),
            zones.stream()
                .filter(any -> hasNights())
                .map(
                    zone ->
                        DataRow.of(
                            zone.name(),
                            DataCell.of(zone.accounting()),
                            zone.meanNightFlow(target.audit()).stream()
                                .mapToObj(mean -> target.formats().cells().number(mean, flow))
                                .findFirst()
                                .orElse(DataCell.of(Formats.NONE)))))
        .kinds(DataTable.Kind.TEXT, DataTable.Kind.TEXT, DataTable.Kind.NUMBER);
  }

  /**
   * Where no zone has a night there is no preview, so the problems say what became of each zone's
   * nights.
   */
  @Override
  public List<Problem> problems() {
    return hasNights()
        ? faults
        : Stream.concat(
                zones.stream()
                    .map(zone -> Problem.error(fileName, zone.heading(), zone.accounting())),
                faults.stream())
            .toList();
  }

  @Override
  public EReference list() {
    return Literals.NIGHT_INPUTS__DISTRICTS;
  }

  @Override
  public List<Logged> series() {
    return zones.stream().map(zone -> new Logged(zone.series(), window)).toList();
  }

  @Override
  public void enter(Audit audit, boolean replaces, List<String> fingerprints) {
    for (int i = 0; i < zones.size(); i++) {
      zones.get(i).enter(audit, fingerprints.get(i), fileName);
    }
  }

  private boolean hasNights() {
    return zones.stream().anyMatch(zone -> !zone.nights().nights().isEmpty());
  }
}
