package org.watertight.analysis.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;

/** Says where a final audit is no longer the one that was issued. */
public final class SigningChecks {
  private static final int MOST_NAMED = 3;

  /**
   * The figures that every release has stored at signing, if it could calculate them. If a final
   * audit now has one that it lacked then, an input was added; a newer release cannot be the cause.
   */
  private static final List<Figure> ALWAYS_ISSUED =
      List.of(
          Figure.REAL_LOSSES,
          Figure.ILI,
          Figure.EXPORTED,
          Figure.TRUNK_MAINS,
          Figure.ACCOUNTS,
          Figure.REAL_VALUE,
          Figure.APPARENT_VALUE,
          Figure.NRW_VALUE_PERCENT,
          Figure.COMPONENT_REAL_LOSSES,
          Figure.ZONE_LEAKAGE,
          Figure.ECONOMIC_INTERVAL);

  private final Checks checks;

  public SigningChecks(Checks checks) {
    this.checks = checks;
  }

  public void run() {
    Audit audit = checks.sheet().audit();
    if (Seal.isBroken(audit)) {
      checks.error(
          "seal", Labels.text("checks.signing.seal"), checks.place(Literals.REVIEW_RECORD__STATUS));
    }
    if (audit.getReview().getIssued().isEmpty()) {
      return;
    }
    Map<Figure, Issued> issued = Issued.of(audit);
    List<String> moved = new ArrayList<>();
    issued.forEach((figure, then) -> change(figure, then).ifPresent(moved::add));
    ALWAYS_ISSUED.stream()
        .filter(figure -> !issued.containsKey(figure) && checks.sheet().get(figure).isKnown())
        .forEach(
            figure ->
                moved.add(
                    Labels.text(
                        "checks.signing.appeared",
                        Texts.uncapitalise(figure.label()),
                        checks.show(figure))));
    if (!moved.isEmpty()) {
      List<String> shown = new ArrayList<>(moved.subList(0, Math.min(MOST_NAMED, moved.size())));
      if (moved.size() > MOST_NAMED) {
        shown.add(Labels.text("checks.signing.more", moved.size() - MOST_NAMED));
      }
      checks.warn(
          "issued",
          Labels.text(
              "checks.signing.issued",
              Texts.tidy(audit.getReview().getIssuedWith()),
              Texts.clauses(shown)),
          checks.place(Literals.REVIEW_RECORD__STATUS));
    }
  }

  private Optional<String> change(Figure figure, Issued then) {
    Estimate now = checks.sheet().get(figure);
    NumberWriter formats = checks.formats().detailed();
    String name = Texts.uncapitalise(figure.label());
    if (!now.is(value -> isSame(value, then.value(), value))) {
      return Optional.of(
          Labels.text(
              "checks.signing.moved",
              name,
              formats.withUnit(then.value(), figure.measure()),
              formats.withUnit(now, figure.measure())));
    }
    double limit = now.limit().orElseThrow();
    return isSame(limit, then.limit(), limit + Math.abs(then.value()))
        ? Optional.empty()
        : Optional.of(
            Labels.text(
                "checks.signing.limit-moved",
                name,
                formats.withUnit(then.limit(), figure.measure()),
                formats.withUnit(limit, figure.measure())));
  }

  private static boolean isSame(double one, double other, double size) {
    return Math.abs(one - other) <= 1e-9 * Math.max(1e-6, Math.abs(size));
  }
}
