package org.watertight.analysis.national;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;

/** One regulator's indicators. */
public sealed interface NationalRules permits Snis, Sispea {
  /** Empty where the audit has chosen none. */
  static Optional<NationalRules> of(Audit audit) {
    return switch (audit.getNational().getIndicatorSet()) {
      case NONE -> Optional.empty();
      case SNIS -> Optional.of(new Snis());
      case SISPEA -> Optional.of(new Sispea());
    };
  }

  /** Call it once the balance and the network are on the sheet. */
  static void calculate(OpenSheet sheet) {
    sheet.putMissing(
        Figure.Group.NATIONAL,
        sheet.need("figures.need.indicator-set", Literals.NATIONAL_INPUTS__INDICATOR_SET));
    of(sheet.audit()).ifPresent(rules -> rules.put(sheet));
  }

  /** Regulators divide by 365 in a leap year too. Any other period keeps its own days. */
  static Estimate days(Sheet sheet) {
    return sheet.get(Figure.DAYS).is(days -> days == 366) ? Constant.YEAR : sheet.get(Figure.DAYS);
  }

  /** In the regulator's order. */
  List<Figure> figures();

  void put(OpenSheet sheet);
}
