package org.watertight.analysis.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Collects what the checks find in one audit. */
public final class Checks {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity).thenComparing(finding -> !finding.isOpen());

  private final Sheet sheet;
  private final NumberWriter formats;
  private final List<Finding> findings = new ArrayList<>();

  public Checks(Sheet sheet, NumberWriter formats) {
    this.sheet = sheet;
    this.formats = formats;
  }

  /** Errors first, accepted warnings last. */
  public List<Finding> findings() {
    findings.sort(ORDER);
    return List.copyOf(findings);
  }

  public Sheet sheet() {
    return sheet;
  }

  public NumberWriter formats() {
    return formats;
  }

  public String show(Figure figure) {
    return formats.withUnit(sheet.get(figure), figure.measure());
  }

  public Place place(BalanceItem item) {
    return item.placeIn(sheet.audit());
  }

  public Place place(EStructuralFeature feature) {
    return new Place(sheet.audit(), feature);
  }

  public Place input() {
    return place(BalanceItem.SYSTEM_INPUT);
  }

  public Place billed() {
    return place(BalanceItem.BILLED);
  }

  public void error(String code, String message, Place... places) {
    findings.add(
        new Finding(code, Finding.Severity.ERROR, message, List.of(places), Optional.empty()));
  }

  public void warn(String code, String message, Place... places) {
    Optional<String> reason =
        sheet.audit().getReview().getAcceptedFindings().stream()
            .filter(accepted -> code.equals(accepted.getCode()))
            .map(accepted -> Texts.tidy(accepted.getReason()))
            .findFirst();
    findings.add(new Finding(code, Finding.Severity.WARNING, message, List.of(places), reason));
  }
}
