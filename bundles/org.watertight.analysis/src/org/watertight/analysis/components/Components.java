package org.watertight.analysis.components;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.StoredText;

/**
 * The detail of a component analysis, beyond its totals in the {@link Sheet}.
 *
 * @param verdict empty until both sides have limits, and where the ICF came from the balance
 */
public record Components(
    List<Loss> losses,
    List<Frequency> frequencies,
    List<Saving> savings,
    Optional<Verdict> verdict) {
  /** Empty for an audit without any component input. */
  public static final Sheet.Detail<Optional<Components>> FOUND =
      new Sheet.Detail<>(Optional.empty());

  /** The times that add up to how long a burst runs. */
  public static final List<Field> BURST_TIMES =
      List.of(Field.BURST_AWARENESS, Field.BURST_LOCATION, Field.BURST_REPAIR);

  /** One kind of leakage on one part of the network, and what that water costs. */
  public record Loss(Leakage kind, NetworkPart part, Estimate volume, Estimate value) {}

  /** Bursts in the period, beside those of a network like this one in good condition. */
  public record Frequency(
      Leakage kind, NetworkPart part, Estimate count, Estimate reference, Estimate ratio) {}

  /** What an option would save in a period like the audit's. */
  public record Saving(Scenario option, Estimate volume, Estimate value, Estimate share) {}

  /** How the two estimates of real losses compare. */
  public enum Verdict {
    AGREE,
    TOP_DOWN_HIGHER,
    BOTTOM_UP_HIGHER
  }

  /**
   * Whether the ICF is taken from the water balance. The two estimates then agree by construction,
   * and comparing them proves nothing.
   */
  public static boolean isFromTheBalance(IcfMethod method) {
    return method == IcfMethod.EQUAL_TO_ILI || method == IcfMethod.MIDWAY;
  }

  /** Whether the audit, or any part of a sum, takes its ICF from the water balance. */
  public static boolean isFromTheBalance(Audit audit) {
    return isFromTheBalance(audit.getComponents().getIcfMethod())
        || audit.getParts().stream().anyMatch(Components::isFromTheBalance);
  }

  /** An option without a name goes by its number. */
  public static String optionName(Scenario option) {
    String name = StoredText.shown(option.getName());
    return name.isEmpty()
        ? Labels.text(
            "display.comparison.option",
            Chapters.auditOf(option).getAction().getScenarios().indexOf(option) + 1)
        : name;
  }
}
