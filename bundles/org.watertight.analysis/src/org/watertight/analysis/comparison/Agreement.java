package org.watertight.analysis.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.LeastVariance;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;

/**
 * The one verdict over all the estimates of real losses that an audit has.
 *
 * @param estimates those that are known and independent of each other
 * @param differing the pairs whose gap exceeds its own limit, the widest gap for its limit first
 * @param withoutLimit those that cannot be judged, since no input of theirs has a limit
 */
public record Agreement(List<Figure> estimates, List<Gap> differing, List<Figure> withoutLimit) {
  public static final Sheet.Detail<Agreement> FOUND =
      new Sheet.Detail<>(new Agreement(List.of(), List.of(), List.of()));

  /** The estimates, in the order in which they are shown. */
  public static final List<Figure> ALL =
      List.of(Figure.REAL_LOSSES, Figure.COMPONENT_REAL_LOSSES, Figure.NIGHT_REAL_LOSSES);

  /** The names, in lower case, are the values of the result key overall_verdict. */
  public enum Verdict {
    AGREE,
    DIFFER
  }

  /** The first estimate less the second. */
  public record Gap(Figure one, Figure other, Estimate size) {
    boolean involves(Figure estimate) {
      return one == estimate || other == estimate;
    }

    double inLimits() {
      return Math.abs(size.value().orElseThrow()) / size.limit().orElseThrow();
    }
  }

  /**
   * Enters the verdict and the reconciled estimate. Components whose ICF came from the balance
   * agree with it by construction, and take no part.
   */
  public static void calculate(OpenSheet sheet) {
    List<Figure> estimates = new ArrayList<>(ALL);
    estimates.removeIf(
        figure ->
            !sheet.get(figure).isKnown()
                || (figure == Figure.COMPONENT_REAL_LOSSES
                    && Components.isFromTheBalance(sheet.audit())));
    List<Figure> judged = new ArrayList<>(estimates);
    judged.removeIf(figure -> sheet.get(figure).limit().orElseThrow() == 0);
    List<Figure> withoutLimit = new ArrayList<>(estimates);
    withoutLimit.removeAll(judged);

    List<Gap> differing = new ArrayList<>();
    for (int one = 0; one < judged.size(); one++) {
      for (int other = one + 1; other < judged.size(); other++) {
        Estimate gap = sheet.get(judged.get(one)).minus(sheet.get(judged.get(other)));
        if (gap.is(volume -> Thresholds.isOver(Math.abs(volume), gap.limit().orElseThrow()))) {
          differing.add(new Gap(judged.get(one), judged.get(other), gap));
        }
      }
    }
    differing.sort(Comparator.comparingDouble(Gap::inLimits).reversed());
    var agreement = new Agreement(estimates, differing, withoutLimit);
    sheet.put(FOUND, agreement);
    sheet.put(
        Figure.RECONCILED_REAL_LOSSES,
        agreement.agrees()
            ? LeastVariance.mean(estimates.stream().map(sheet::get).toList())
            : new Missing(new Need("figures.need.overall-agreement", Optional.empty())));
  }

  /**
   * One pair that differs is enough to say so. To agree, there must be two estimates, and every one
   * must have a limit.
   */
  public Optional<Verdict> verdict() {
    return !differing.isEmpty()
        ? Optional.of(Verdict.DIFFER)
        : agrees() ? Optional.of(Verdict.AGREE) : Optional.empty();
  }

  public boolean agrees() {
    return differing.isEmpty() && estimates.size() > 1 && withoutLimit.isEmpty();
  }

  /**
   * The one of three estimates without which the other two agree. Where only one pair differs,
   * either would do, and it is the one farther from the third. Empty where there are only two, or
   * no two agree.
   */
  public Optional<Figure> apart(Sheet sheet) {
    if (differing.isEmpty() || estimates.size() - withoutLimit.size() < 3) {
      return Optional.empty();
    }
    double middle =
        estimates.stream()
            .mapToDouble(figure -> sheet.get(figure).value().orElseThrow())
            .sorted()
            .toArray()[1];
    return estimates.stream()
        .filter(figure -> differing.stream().allMatch(gap -> gap.involves(figure)))
        .max(
            Comparator.comparingDouble(
                figure -> Math.abs(sheet.get(figure).value().orElseThrow() - middle)));
  }
}
