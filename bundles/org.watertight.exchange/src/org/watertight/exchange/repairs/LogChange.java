package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Ledger;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BreakGroup;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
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
 * @param breaks of mains, in the period and the years before it
 * @param unreadableEarlier the rows of those earlier years that cannot be read
 */
record LogChange(
    Map<Leakage, LogSummary> summaries,
    Dates period,
    AssumedDays assumed,
    List<BreakGroup> breaks,
    int unreadableEarlier,
    Results target) {
  /**
   * The times that a log does not record. The awareness is that of reported bursts, since the
   * survey interval gives that of the others.
   */
  record AssumedDays(Optional<BigDecimal> awareness, Optional<BigDecimal> location) {}

  Change change() {
    return new Change(
        accounting(),
        Sentences.join(
            caution(),
            unreadableEarlier > 0
                ? Labels.count("sources.repairs.unreadable-earlier", unreadableEarlier)
                : ""),
        preview(),
        problems(),
        this::enter);
  }

  /** The counts of the whole log, over both kinds of burst. */
  private LogSummary whole() {
    LogSummary any = summaries.values().iterator().next();
    int counted = summaries.values().stream().mapToInt(LogSummary::counted).sum();
    int unreadable = (int) problems().stream().filter(Problem::isError).count();
    return new LogSummary(
        List.of(),
        counted,
        any.counted() + any.filteredOut() + any.unreadable() - counted - unreadable,
        unreadable,
        List.of(),
        any.span());
  }

  private String accounting() {
    LogSummary whole = whole();
    return Sentences.join(
        whole.accounting() + ".",
        whole.counted() == 0
            ? Texts.capitalise(whole.whyNone()) + "."
            : Labels.text("imports.classes.reference-flows"));
  }

  private String caution() {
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

  private DataTable preview() {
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
  private List<Problem> problems() {
    return summaries.values().stream()
        .flatMap(summary -> summary.problems().stream())
        .distinct()
        .toList();
  }

  private void enter(Ledger ledger) {
    for (Leakage kind : kinds()) {
      List<LogSummary.Group> groups = summaries.get(kind).groups();
      Map<String, Row> rows =
          ledger.rows(
              kind == Leakage.REPORTED
                  ? Literals.COMPONENT_INPUTS__REPORTED_BURSTS
                  : Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS,
              groups.stream().map(LogSummary.Group::storedName).toList());
      groups.stream()
          .filter(group -> rows.containsKey(group.storedName()))
          .forEach(
              group ->
                  group.enter(
                      ledger,
                      (BurstClass) rows.get(group.storedName()),
                      period,
                      assumed.awareness.filter(any -> kind == Leakage.REPORTED),
                      assumed.location));
    }
    LogSummary whole = whole();
    SourceFiles.tally(
        ledger.file(), Tallied.ROWS, whole.counted() + whole.filteredOut() + whole.unreadable());
    SourceFiles.tally(ledger.file(), Tallied.LEFT_OUT, whole.filteredOut());
    SourceFiles.tally(ledger.file(), Tallied.UNREADABLE, whole.unreadable());
    ledger.file().getBreakGroups().addAll(EcoreUtil.copyAll(breaks));
    Dates.of(ledger.audit()).ifPresent(ledger::readFor);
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
