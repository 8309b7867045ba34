package org.watertight.analysis;

import java.util.Collection;
import java.util.List;
import org.watertight.analysis.action.ActionChecks;
import org.watertight.analysis.action.ActionPlan;
import org.watertight.analysis.action.Economics;
import org.watertight.analysis.action.PressureManagement;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.balance.BalanceChecks;
import org.watertight.analysis.balance.DomesticUse;
import org.watertight.analysis.balance.FilingChecks;
import org.watertight.analysis.balance.Indicators;
import org.watertight.analysis.balance.Network;
import org.watertight.analysis.balance.NetworkChecks;
import org.watertight.analysis.balance.NonRevenueWater;
import org.watertight.analysis.balance.RowChecks;
import org.watertight.analysis.balance.WaterBalance;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.business.CaseChecks;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.checks.SigningChecks;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.analysis.comparison.AgreementChecks;
import org.watertight.analysis.components.ComponentChecks;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.LeakageModel;
import org.watertight.analysis.components.Reconciliation;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.national.NationalRules;
import org.watertight.analysis.night.NightChecks;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.rules.Validity;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.analysis.sources.SourceChecks;
import org.watertight.analysis.sum.Sum;
import org.watertight.analysis.sum.SumChecks;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;

/**
 * Runs the formulas and the checks of every topic on one audit, in the order in which they need
 * each other.
 */
public final class Calculation {
  private Calculation() {}

  public static Sheet sheet(Audit audit) {
    Rules rules = Rules.of(audit);
    var sheet = new OpenSheet(audit, rules.ownLabelKeys());
    if (Audits.isSum(audit)) {
      new Sum(sheet, audit.getParts().stream().map(Calculation::sheet).toList()).calculate();
      NationalRules.calculate(sheet);
      Agreement.calculate(sheet);
      return sheet;
    }
    sheet.put(Figure.DAYS, rules.days(sheet));
    new Network(sheet).calculate();
    new WaterBalance(sheet).calculate();
    sheet.put(Figure.UARL, rules.uarl(sheet));
    new Indicators(sheet).calculate();
    new NonRevenueWater(sheet).calculate();
    DomesticUse.calculate(sheet);
    NationalRules.calculate(sheet);
    Validity.calculate(sheet);
    Assumption.fillIn(sheet);
    LeakageModel.fillIn(sheet);
    sheet.put(NightFlow.ZONES, new NightFlow(sheet).calculate());
    sheet.put(Components.FOUND, new Reconciliation(sheet).calculate());
    Agreement.calculate(sheet);
    sheet.put(Scheme.ALL, PressureManagement.schemes(sheet));
    Economics.calculate(sheet);
    ActionPlan.calculate(sheet);
    BusinessCase.calculate(sheet);
    return sheet;
  }

  /**
   * Errors come first, and accepted warnings last.
   *
   * @param otherYears the volumes are checked against the same system's year before, if that is
   *     among these
   */
  public static List<Finding> findings(
      Sheet sheet, NumberWriter numbers, Collection<YearVolumes> otherYears) {
    var checks = new Checks(sheet, numbers);
    new BalanceChecks(checks).run();
    new NetworkChecks(checks).run();
    new SigningChecks(checks).run();
    if (Audits.isSum(sheet.audit())) {
      new SumChecks(checks, part -> findings(part, numbers, List.of())).run();
    } else {
      new FilingChecks(checks).run();
      Rules.of(sheet.audit()).check(checks);
      new RowChecks(checks).run();
      new SourceChecks(checks).run();
      new NightChecks(checks).run();
      new AgreementChecks(checks).run();
      new ActionChecks(checks).run();
      new CaseChecks(checks).run();
      sheet
          .get(Components.FOUND)
          .ifPresent(components -> new ComponentChecks(checks, components).run());
    }
    if (!otherYears.isEmpty()) {
      YearVolumes.of(sheet).ifPresent(year -> year.check(otherYears, checks));
    }
    return checks.findings();
  }
}
