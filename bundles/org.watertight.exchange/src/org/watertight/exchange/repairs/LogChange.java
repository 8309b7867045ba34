package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
import org.watertight.presentation.text.Captions;

/**
 * The burst classes that a repair log gives an audit.
 *
 * @param summaries one for each kind of burst that the log holds. Each has passed over all its rows
 */
record LogChange(
    Map<Leakage, LogSummary> summaries,
    Dates period,
    AssumedDays assumed,
    String fileName,
    Results target)
    implements Change {
  /**
   * The times that a log does not record. The awareness is that of reported bursts, since the
   * survey interval gives that of the others.
   */
  record AssumedDays(Optional<BigDecimal> awareness, Optional<BigDecimal> location) {}

  @Override
  public String title() {
    return Labels.text("imports.classes.title");
  }

  @Override
  public String accounting() {
    LogSummary any = summaries.values().iterator().next();
    int counted = summaries.values().stream().mapToInt(LogSummary::counted).sum();
    int unreadable = (int) problems().stream().filter(Problem::isError).count();
    var whole =
        new LogSummary(
            List.of(),
            counted,
            any.counted() + any.filteredOut() + any.unreadable() - counted - unreadable,
            unreadable,
            List.of(),
            any.span());
    return Sentences.join(
        whole.accounting() + ".",
        counted == 0
            ? Texts.capitalise(whole.whyNone()) + "."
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
    return kinds().contains(Leakage.UNREPORTED) && !Field.SURVEY_INTERVAL.isGiven(target.audit())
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
            kinds().stream()
                .flatMap(
                    kind ->
                        summaries.get(kind).groups().stream()
                            .map(
                                group ->
                                    DataRow.of(
                                        summaries.size() > 1
                                            ? Captions.named(kind.label(), group.name())
                                            : group.name(),
                                        DataCell.of(timeRunning(group)),
                                        target
                                            .formats()
                                            .cells()
                                            .exact(BigDecimal.valueOf(group.count()))))))
        .kinds(DataTable.Kind.TEXT, DataTable.Kind.TEXT, DataTable.Kind.NUMBER);
  }

  /** What concerns the whole log is found by each pass, and is told once. */
  @Override
  public List<Problem> problems() {
    return summaries.values().stream()
        .flatMap(summary -> summary.problems().stream())
        .distinct()
        .toList();
  }

  @Override
  public EReference list() {
    return kinds().contains(Leakage.REPORTED)
        ? Literals.COMPONENT_INPUTS__REPORTED_BURSTS
        : Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS;
  }

  @Override
  public Optional<String> replacement() {
    int present = kinds().stream().mapToInt(kind -> kind.classes(target.audit()).size()).sum();
    return present == 0
        ? Optional.empty()
        : Optional.of(
            Labels.count(
                kinds().size() > 1
                    ? "imports.classes.replace-both"
                    : kinds().contains(Leakage.REPORTED)
                        ? "imports.classes.replace-reported"
                        : "imports.classes.replace-unreported",
                present));
  }

  @Override
  public void enter(Audit audit, boolean replaces, List<String> fingerprints) {
    for (Leakage kind : kinds()) {
      if (replaces) {
        kind.classes(audit).clear();
      }
      for (LogSummary.Group group : summaries.get(kind).groups()) {
        BurstClass bursts =
            group.toClass(
                fileName,
                assumed.awareness.filter(any -> kind == Leakage.REPORTED),
                assumed.location);
        bursts.getCount().setRecordedFrom(period.start());
        bursts.getCount().setRecordedTo(period.end());
        kind.classes(audit).add(bursts);
      }
    }
  }

  /**
   * The kinds of which the log has any burst. The audit's bursts of another kind are left alone.
   */
  private List<Leakage> kinds() {
    return summaries.keySet().stream().filter(kind -> summaries.get(kind).counted() > 0).toList();
  }

  private String timeRunning(LogSummary.Group group) {
    return group.repairDays().isPresent()
        ? Labels.text(
            "imports.classes.repair-days",
            target.formats().decimal(group.repairDays().getAsDouble(), 2))
        : Labels.text("imports.classes.reference-duration");
  }
}
