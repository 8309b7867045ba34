package org.watertight.analysis.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Sheet;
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
          "A later filing for this system and period supersedes this one.",
          checks.place(Literals.AUDIT__SUPERSEDED));
    }
    if (audit.isMetersBeyondKerb() && !Field.PRIVATE_PIPE.isGiven(audit)) {
      checks.warn(
          "kerb",
          "The meters are not at the kerb, but the length of private pipe is not given. UARL leaves that pipe out, so it is too low and the ILI too high"
              + (audit.getFilingId() == null ? "." : ", and neither can match the filed figure."),
          checks.place(Literals.AUDIT__PRIVATE_PIPE));
    }
    if (Audits.isAwwa(audit)) {
      blanks();
      assumptions();
    } else {
      Stream.of(Field.UNBILLED_UNMETERED_SHARE, Field.UNAUTHORISED_SHARE, Field.DATA_HANDLING_SHARE)
          .filter(share -> share.isGiven(audit))
          .forEach(
              share ->
                  checks.warn(
                      "unused:" + share.feature().getName(),
                      share.label()
                          + " is not used, since only the AWWA convention takes it. Give a volume.",
                      Place.of(audit, share)));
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
          "Blank, and so counted as 0 by the AWWA convention: "
              + Texts.list(blanks.stream().map(place -> Texts.uncapitalise(place.label())).toList())
              + ".",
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
          "There is no true water balance: "
              + (noInput ? "no water goes in." : "billed metered use is blank."),
          noInput ? checks.input() : checks.billed());
    }
  }

  private void assumptions() {
    if (sheet.isUarlWithheld()) {
      checks.warn(
          "awwa-small",
          "The AWWA convention gives no UARL or ILI for so small a system: 32 × miles of mains + connections is under 3,000.",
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
          "The period is "
              + checks.formats().withUnit(days, Measure.DAYS)
              + ", but the AWWA convention counts 365 whatever the dates.",
          checks.place(dates.isPresent() ? Literals.AUDIT__PERIOD_END : Literals.AUDIT__DAYS));
    }
    if (sheet.get(Figure.TIME_PRESSURISED).is(share -> Thresholds.isUnder(share, 1))) {
      checks.warn(
          "awwa-time",
          "Time pressurised is "
              + checks.show(Figure.TIME_PRESSURISED)
              + ", but the AWWA convention takes the supply as continuous, which flatters the indicators.",
          checks.place(Literals.AUDIT__TIME_PRESSURISED));
    }
  }
}
