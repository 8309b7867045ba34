package org.watertight.analysis.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.InputGroup;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;

/** Collects what the checks find in one audit. */
public final class Checks {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity).thenComparing(finding -> !finding.isOpen());

  /** From this many on, the blank and carried figures of one page are told in one finding. */
  private static final int FEWEST_GATHERED = 3;

  private final Sheet sheet;
  private final NumberWriter formats;
  private final List<Finding> findings = new ArrayList<>();

  public Checks(Sheet sheet, NumberWriter formats) {
    this.sheet = sheet;
    this.formats = formats;
  }

  /** Errors first, accepted warnings last. */
  public List<Finding> findings() {
    gatherChores();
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

  /**
   * Rolling forward leaves every figure blank or carried, and a warning for each would hide those
   * that matter.
   */
  private void gatherChores() {
    if (findings.size() < FEWEST_GATHERED) {
      return;
    }
    Map<InputGroup, List<Finding>> chores =
        findings.stream()
            .filter(
                finding ->
                    finding.isOpen()
                        && (finding.isCarried() || finding.code().startsWith("blank:")))
            .collect(
                Collectors.groupingBy(
                    finding -> InputGroup.of(finding.places().getFirst()),
                    TreeMap::new,
                    Collectors.toList()));
    chores.forEach(
        (group, ofGroup) -> {
          if (ofGroup.size() >= FEWEST_GATHERED
              || (ofGroup.size() > 1 && ofGroup.stream().anyMatch(Finding::isCarried))) {
            findings.removeAll(Set.copyOf(ofGroup));
            long carried = ofGroup.stream().filter(Finding::isCarried).count();
            long blank = ofGroup.size() - carried;
            warn(
                (carried > 0 ? Finding.CARRIED : "blank:") + group.name().toLowerCase(Locale.ROOT),
                Labels.text(
                    "model.place.within",
                    group.title(),
                    Sentences.join(
                        blank == 0 ? "" : Labels.count("checks.row.blanks", blank),
                        carried == 0 ? "" : Labels.count("checks.row.carried-several", carried))),
                ofGroup.stream().map(finding -> finding.places().getFirst()).toArray(Place[]::new));
          }
        });
  }
}
