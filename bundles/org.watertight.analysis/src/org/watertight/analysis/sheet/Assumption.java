package org.watertight.analysis.sheet;

import java.util.OptionalDouble;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.ErrorSource;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Variable;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;

/**
 * The kinds of value that Watertight assumes, each with its 95% limit. No limits are published for
 * them, so these are our own, and an audit can change them.
 */
public enum Assumption {
  /** A burst's flow, its duration, and an awareness or location time. */
  BURST(Field.ASSUMED_BURST_LIMIT, 50),
  /** The ICF, the N1 of bursts, and how bursts and customers' use follow the pressure. */
  FACTOR(Field.ASSUMED_FACTOR_LIMIT, 50),
  BACKGROUND_N1(Field.ASSUMED_BACKGROUND_LIMIT, 20),
  NIGHT_USE(Field.ASSUMED_NIGHT_USE_LIMIT, 50),
  DAY_FACTOR(Field.ASSUMED_DAY_FACTOR_LIMIT, 15),
  /** The part of the night-flow estimate that lies outside the measured zones. */
  UNZONED(Field.ASSUMED_UNZONED_LIMIT, 30);

  private final Field field;
  private final Constant usual;

  Assumption(Field field, int percent) {
    this.field = field;
    usual = Constant.of(percent, Unit.PERCENT);
  }

  /** Where an audit states another limit. */
  public Field field() {
    return field;
  }

  /** Enters the usual limits as the defaults of their fields. */
  public static void fillIn(OpenSheet sheet) {
    if (sheet.audit().getAssumptions().isAssumedLimits()) {
      for (Assumption kind : values()) {
        sheet.putOrDefault(sheet.audit(), kind.field, kind.usual);
      }
    }
  }

  /**
   * Marks a figure as assumed, and gives it this kind's limit if the audit asks for assumed limits.
   *
   * @param entry names the entry of the reference table. All figures from one entry err together
   */
  public Estimate mark(Audit audit, Estimate figure, String entry) {
    return figure instanceof Variable variable
        ? variable.assumed(
            new ErrorSource.Assumed(entry),
            audit.getAssumptions().isAssumedLimits()
                ? Variable.input(audit, field).or(usual).value()
                : OptionalDouble.empty())
        : figure;
  }
}
