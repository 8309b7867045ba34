package org.watertight.analysis.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Sheet;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Runs the checks on one audit and collects what they find. */
public final class Checks {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity).thenComparing(finding -> !finding.isOpen());

  private final Sheet sheet;
  private final Formats formats;
  private final List<Finding> findings = new ArrayList<>();

  private Checks(Sheet sheet, Formats formats) {
    this.sheet = sheet;
    this.formats = formats;
  }

  /** Errors first, accepted warnings last. */
  public static List<Finding> run(
      Sheet sheet, Formats formats, Collection<YearVolumes> otherYears) {
    Checks checks = new Checks(sheet, formats);
    new BalanceChecks(checks).run();
    new NetworkChecks(checks).run();
    new SigningChecks(checks).run();
    if (Audits.isSum(sheet.audit())) {
      new SumChecks(checks).run();
    } else {
      new FilingChecks(checks).run();
      new RowChecks(checks).run();
      new ZoneChecks(checks).run();
    }
    sheet
        .components()
        .filter(any -> !Audits.isSum(sheet.audit()))
        .ifPresent(components -> new ComponentChecks(checks, components).run());
    if (!otherYears.isEmpty()) {
      YearVolumes.of(sheet).ifPresent(year -> year.check(otherYears, checks));
    }
    checks.findings.sort(ORDER);
    return List.copyOf(checks.findings);
  }

  Sheet sheet() {
    return sheet;
  }

  Formats formats() {
    return formats;
  }

  String show(Figure figure) {
    return formats.withUnit(sheet.get(figure), figure.measure());
  }

  Place place(BalanceItem item) {
    return item.placeIn(sheet.audit());
  }

  Place place(EStructuralFeature feature) {
    return new Place(sheet.audit(), feature);
  }

  Place input() {
    return place(BalanceItem.SYSTEM_INPUT);
  }

  Place billed() {
    return place(BalanceItem.BILLED);
  }

  void error(String code, String message, Place... places) {
    findings.add(
        new Finding(code, Finding.Severity.ERROR, message, List.of(places), Optional.empty()));
  }

  void warn(String code, String message, Place... places) {
    Optional<String> reason =
        sheet.audit().getAcceptedFindings().stream()
            .filter(accepted -> code.equals(accepted.getCode()))
            .map(accepted -> Texts.tidy(accepted.getReason()))
            .findFirst();
    findings.add(new Finding(code, Finding.Severity.WARNING, message, List.of(places), reason));
  }
}
