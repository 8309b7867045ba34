package org.watertight.analysis.checks;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Checks of what the AWWA convention assumes, and of an audit as a regulator holds it. */
final class FilingChecks {
  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;

  FilingChecks(Checks checks) {
    this.checks = checks;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  void run() {
    if (audit.isSuperseded()) {
      checks.warn(
          "superseded",
          Labels.text("checks.filing.superseded"),
          checks.place(Literals.AUDIT__SUPERSEDED));
    }
    if (audit.isMetersBeyondKerb() && !Field.PRIVATE_PIPE.isGiven(audit)) {
      checks.warn(
          "kerb",
          Labels.text(
              audit.getFilingId() == null ? "checks.filing.kerb" : "checks.filing.kerb-filed"),
          checks.place(Literals.AUDIT__PRIVATE_PIPE));
    }
    if (Audits.isAwwa(audit)) {
      blanks();
      assumptions();
    } else {
      for (Field share :
          List.of(
              Field.UNBILLED_UNMETERED_SHARE,
              Field.UNAUTHORISED_SHARE,
              Field.DATA_HANDLING_SHARE)) {
        if (share.isGiven(audit)) {
          checks.warn(
              "unused:" + share.feature().getName(),
              Labels.text("checks.filing.unused", share.label()),
              Place.of(audit, share));
        }
      }
    }
  }

  private void blanks() {
    // The grade n/a is the workbook's way to say that there is no such volume.
    List<Place> blanks =
        sheet.zeros().stream()
            .filter(
                place ->
                    Optional.ofNullable(GradedInput.getByName(place.feature().getName()))
                        .map(input -> Grades.applies(audit, input))
                        .orElse(true))
            .toList();
    if (!blanks.isEmpty()) {
      checks.warn(
          "awwa-blanks",
          Labels.text(
              "checks.filing.awwa-blanks",
              Texts.list(blanks.stream().map(place -> Texts.uncapitalise(place.label())).toList())),
          blanks.toArray(Place[]::new));
    }
    boolean noInput = sheet.get(Figure.SYSTEM_INPUT).is(volume -> volume == 0);
    // An unmetered town rightly leaves billed metered use blank, but then it bills much of its
    // supply unmetered.
    boolean noBilling =
        blanks.contains(checks.place(Literals.AUDIT__BILLED_METERED))
            && sheet
                .get(Figure.BILLED)
                .is(
                    billed ->
                        sheet.get(Figure.WATER_SUPPLIED).is(supplied -> billed < 0.01 * supplied));
    if (noInput || noBilling) {
      checks.error(
          "no-balance",
          Labels.text(noInput ? "checks.filing.no-input" : "checks.filing.no-billing"),
          noInput ? checks.input() : checks.billed());
    }
  }

  private void assumptions() {
    if (sheet.isUarlWithheld()) {
      checks.warn(
          "awwa-small",
          Labels.text("checks.filing.awwa-small"),
          checks.place(Literals.AUDIT__CONNECTIONS));
    }
    Optional<Dates> dates = Dates.of(audit);
    double days =
        dates
            .map(period -> (double) period.days())
            .orElseGet(() -> Variable.input(audit, Field.PERIOD_DAYS).value().orElse(365));
    if (days < 365 || days > 366) {
      checks.warn(
          "awwa-days",
          Labels.text("checks.filing.awwa-days", checks.formats().withUnit(days, Measure.DAYS)),
          checks.place(dates.isPresent() ? Literals.AUDIT__PERIOD_END : Literals.AUDIT__DAYS));
    }
    if (sheet.get(Figure.TIME_PRESSURISED).is(share -> Thresholds.isUnder(share, 1))) {
      checks.warn(
          "awwa-time",
          Labels.text("checks.filing.awwa-time", checks.show(Figure.TIME_PRESSURISED)),
          checks.place(Literals.AUDIT__TIME_PRESSURISED));
    }
  }
}
