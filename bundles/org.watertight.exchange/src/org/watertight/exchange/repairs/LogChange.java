package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The burst classes that a repair log gives an audit. */
record LogChange(
    LogSummary summary,
    Dates period,
    Leakage kind,
    AssumedDays assumed,
    String fileName,
    Results target)
    implements Change {
  /** The times that a log does not record. */
  record AssumedDays(Optional<BigDecimal> awareness, Optional<BigDecimal> location) {}

  @Override
  public String title() {
    return Labels.text("imports.classes.title");
  }

  @Override
  public String accounting() {
    return Sentences.join(
        summary.accounting() + ".",
        summary.counted() == 0
            ? Texts.capitalise(summary.whyNone()) + "."
            : Labels.text("imports.classes.reference-flows"));
  }

  @Override
  public String caution() {
    Estimate days = target.get(Figure.DAYS);
    if (days.is(count -> Math.abs(count - period.days()) > 1)) {
      return Labels.text(
          "imports.classes.other-period",
          period.days(),
          target.formats().withUnit(days, Measure.DAYS));
    }
    return kind == Leakage.UNREPORTED
            && assumed.awareness.isEmpty()
            && !Field.SURVEY_INTERVAL.isGiven(target.audit())
        ? Labels.text("imports.classes.survey-interval")
        : "";
  }

  @Override
  public DataTable preview() {
    return DataTable.of(
            List.of(
                Labels.text("imports.classes.class"),
                Labels.text("imports.classes.time-running"),
                Labels.text("imports.classes.count")),
            summary.groups().stream()
                .map(
                    group ->
                        DataRow.of(
                            group.name(),
                            DataCell.of(timeRunning(group)),
                            target.formats().cells().exact(BigDecimal.valueOf(group.count())))))
        .kinds(DataTable.Kind.TEXT, DataTable.Kind.TEXT, DataTable.Kind.NUMBER);
  }

  @Override
  public List<Problem> problems() {
    return summary.problems();
  }

  @Override
  public EReference list() {
    return kind == Leakage.REPORTED
        ? Literals.COMPONENT_INPUTS__REPORTED_BURSTS
        : Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS;
  }

  @Override
  public Optional<String> replacement() {
    int present = kind.classes(target.audit()).size();
    return present == 0
        ? Optional.empty()
        : Optional.of(
            Labels.count(
                kind == Leakage.REPORTED
                    ? "imports.classes.replace-reported"
                    : "imports.classes.replace-unreported",
                present));
  }

  @Override
  public void enter(Audit audit, boolean replaces, List<String> fingerprints) {
    List<BurstClass> classes = kind.classes(audit);
    if (replaces) {
      classes.clear();
    }
    summary
        .groups()
        .forEach(
            group -> classes.add(group.toClass(fileName, assumed.awareness, assumed.location)));
  }

  private String timeRunning(LogSummary.Group group) {
    return group.repairDays().isPresent()
        ? Labels.text(
            "imports.classes.repair-days",
            target.formats().decimal(group.repairDays().getAsDouble(), 2))
        : Labels.text("imports.classes.reference-duration");
  }
}
