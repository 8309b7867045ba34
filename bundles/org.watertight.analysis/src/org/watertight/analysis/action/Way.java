package org.watertight.analysis.action;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.inputs.Field;

/** The four ways to cut real losses, after Lambert (2003). */
public enum Way {
  PRESSURE(Figure.BACKGROUND, Field.NEW_PRESSURE),
  REPAIRS(Figure.REPORTED, Field.REPAIR_SAVED),
  LEAKAGE_CONTROL(Figure.UNREPORTED, Field.INTERVAL_SAVED),
  PIPES(Figure.REAL_LOSSES, Field.RENEWED_LENGTH, Field.FEWER_BURSTS);

  private final Figure target;
  private final List<Field> levers;

  Way(Figure target, Field... levers) {
    this.target = target;
    this.levers = List.of(levers);
  }

  /** The leakage that it works on most. */
  public Figure target() {
    return target;
  }

  /**
   * A measure that takes several ways counts under the first. Empty for one that only states its
   * saving, or saves no leakage.
   */
  public static Optional<Way> of(Intervention measure) {
    return Arrays.stream(values())
        .filter(
            way ->
                way == PRESSURE && measure.valve().isPresent()
                    || way == LEAKAGE_CONTROL && measure.surveys()
                    || measure
                        .row()
                        .filter(row -> way.levers.stream().anyMatch(lever -> lever.isGiven(row)))
                        .isPresent())
        .findFirst();
  }

  /** The audit's measures of this kind, chosen or not. */
  public List<Action> actions(Sheet sheet) {
    return sheet.get(Action.ALL).stream()
        .filter(action -> of(action.measure()).equals(Optional.of(this)))
        .toList();
  }

  /** The real losses that the chosen ones save in a year at full effect. */
  public Estimate saving(Sheet sheet) {
    return Gains.sum(
        actions(sheet).stream().filter(Action::isChosen).toList(), action -> action.gains().real());
  }
}
