package org.watertight.analysis.checks;

import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.portfolio.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.text.Texts;

/** Says where a final audit's figures are no longer those that were issued. */
final class SigningChecks {
  private final Checks checks;

  SigningChecks(Checks checks) {
    this.checks = checks;
  }

  void run() {
    Audit audit = checks.sheet().audit();
    if (audit.getIssued().isEmpty()) {
      return;
    }
    List<String> moved =
        Signing.issued(audit).entrySet().stream()
            .filter(
                issued ->
                    !checks
                        .sheet()
                        .get(issued.getKey())
                        .is(
                            now ->
                                Math.abs(now - issued.getValue().value())
                                    <= 1e-9 * Math.max(1e-6, Math.abs(now))))
            .map(
                issued ->
                    Labels.text(
                        "checks.signing.moved",
                        Texts.uncapitalise(issued.getKey().label()),
                        checks
                            .formats()
                            .detailed()
                            .withUnit(issued.getValue().value(), issued.getKey().measure()),
                        checks
                            .formats()
                            .detailed()
                            .withUnit(
                                checks.sheet().get(issued.getKey()), issued.getKey().measure())))
            .toList();
    if (!moved.isEmpty()) {
      List<String> shown = new ArrayList<>(moved.subList(0, Math.min(3, moved.size())));
      if (moved.size() > 3) {
        shown.add(Labels.text("checks.signing.more", moved.size() - 3));
      }
      checks.warn(
          "issued",
          Labels.text(
              "checks.signing.issued", Texts.tidy(audit.getIssuedWith()), Texts.clauses(shown)),
          checks.place(Literals.AUDIT__STATUS));
    }
  }
}
