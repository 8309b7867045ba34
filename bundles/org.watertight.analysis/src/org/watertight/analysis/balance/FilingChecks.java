package org.watertight.analysis.balance;

import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;

/** Checks of an audit as a regulator holds it. */
public final class FilingChecks {
  private final Checks checks;

  private final Audit audit;

  public FilingChecks(Checks checks) {
    this.checks = checks;
    audit = checks.sheet().audit();
  }

  public void run() {
    if (audit.getSubmission().isSuperseded()) {
      checks.warn(
          "superseded",
          Labels.text("checks.filing.superseded"),
          checks.place(Literals.SUBMISSION__SUPERSEDED));
    }
    Estimate filed = checks.sheet().input(Field.VALIDITY_SCORE);
    if (checks.sheet().get(Figure.VALIDITY).minus(filed).is(points -> Math.abs(points) >= 0.5)) {
      checks.warn(
          "validity-score",
          Labels.text(
              "checks.filing.validity",
              checks.formats().number(filed.value().orElseThrow(), Measure.COUNT),
              checks.show(Figure.VALIDITY)),
          checks.place(Literals.AWWA_INPUTS__VALIDITY_SCORE));
    }
    if (audit.getNetwork().isMetersBeyondKerb() && !Field.PRIVATE_PIPE.isGiven(audit)) {
      checks.warn(
          "kerb",
          Labels.text(
              audit.getSubmission().getFilingId() == null
                  ? "checks.filing.kerb"
                  : "checks.filing.kerb-filed"),
          checks.place(Literals.PIPE_NETWORK__PRIVATE_PIPE));
    }
  }
}
