package org.watertight.analysis.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** The IWA's standard balance. It assumes nothing for an item that is not given. */
final class Iwa implements Rules {
  static final Rules RULES = new Iwa();

  private static final double SPARSE = Unit.PER_KILOMETRE.toBase(20);
  private static final Constant ON_MAINS = Constant.of(18, Unit.LITRES_PER_KM_HEAD_METRE);
  private static final Constant ON_CONNECTIONS =
      Constant.of(0.8, Unit.LITRES_PER_HEAD_METRE, Measure.PER_CONNECTION_PRESSURE);
  private static final Constant ON_PRIVATE_PIPE = Constant.of(25, Unit.LITRES_PER_KM_HEAD_METRE);

  private Iwa() {}

  @Override
  public String key() {
    return "iwa";
  }

  @Override
  public String name() {
    return "IWA";
  }

  @Override
  public MethodKeys methodKeys() {
    return new MethodKeys(
        "report.method.balance.iwa", "report.method.uarl.iwa", "report.summary.iwa");
  }

  @Override
  public Map<Figure, String> ownLabelKeys() {
    return Map.of();
  }

  @Override
  public Estimate days(OpenSheet sheet) {
    Audit audit = sheet.audit();
    Optional<Dates> dates = Dates.of(audit);
    if (dates.isEmpty()) {
      return sheet
          .input(Field.PERIOD_DAYS)
          .or(new Missing(sheet.need("figures.need.period", Literals.AUDIT__DAYS)));
    }
    Estimate counted =
        Variable.implied(
            () -> Labels.text("figures.step.days-between"),
            Measure.DAYS,
            dates.get().days(),
            new Place(audit, Literals.AUDIT__PERIOD_START));
    return sheet.put(audit, Field.PERIOD_DAYS, counted);
  }

  @Override
  public boolean assumesAYear() {
    return false;
  }

  @Override
  public Figure supply() {
    return Figure.SYSTEM_INPUT;
  }

  @Override
  public boolean corrects(Estimate recorded) {
    return true;
  }

  /** The error is a share of the recorded volume. */
  @Override
  public Estimate corrected(Estimate recorded, Estimate error, MeterReads reads) {
    return recorded.times(
        reads == MeterReads.LOW ? Constant.ONE.plus(error) : Constant.ONE.minus(error));
  }

  @Override
  public boolean fillsBlanks() {
    return false;
  }

  @Override
  public Estimate complete(OpenSheet sheet, BalanceItem item, Estimate given) {
    return given;
  }

  @Override
  public Estimate timePressurised(Sheet sheet) {
    return sheet.get(Figure.TIME_PRESSURISED);
  }

  @Override
  public Estimate uarl(OpenSheet sheet) {
    Estimate trunk =
        sheet.put(
            Figure.UARL_TRUNK,
            ON_MAINS
                .times(sheet.get(Figure.TRUNK_MAINS))
                .times(sheet.get(sheet.audit(), Field.TRUNK_PRESSURE))
                .times(sheet.get(sheet.audit(), Field.TRUNK_TIME_PRESSURISED)));
    Estimate mains = sheet.put(Figure.UARL_MAINS, term(sheet, ON_MAINS, Figure.DISTRIBUTION_MAINS));
    Estimate services =
        sheet.put(Figure.UARL_CONNECTIONS, term(sheet, ON_CONNECTIONS, Figure.CONNECTIONS));
    Estimate pipe =
        sheet.put(Figure.UARL_PRIVATE_PIPE, term(sheet, ON_PRIVATE_PIPE, Figure.PRIVATE_PIPE));
    return mains.plusIfKnown(trunk).plus(services).plusIfKnown(pipe);
  }

  private Estimate term(Sheet sheet, Constant rate, Figure size) {
    return rate.times(sheet.get(size))
        .times(sheet.get(Figure.PRESSURE))
        .times(timePressurised(sheet));
  }

  @Override
  public Prices prices(OpenSheet sheet) {
    Estimate production = sheet.input(Field.REAL_LOSS_COST);
    Estimate retail = sheet.input(Field.APPARENT_LOSS_COST);
    return new Prices(
        retail,
        sheet.audit().getCosts().isApparentAtProductionCost() ? production : retail,
        production);
  }

  @Override
  public Figure realLossIndicator(Sheet sheet) {
    return sheet.get(Figure.DENSITY).is(density -> Thresholds.isUnder(density, SPARSE))
        ? Figure.REAL_PER_LENGTH
        : Figure.REAL_PER_CONNECTION;
  }

  @Override
  public Figure apparentLossIndicator() {
    return Figure.APPARENT_PER_ACCOUNT;
  }

  @Override
  public void check(Checks checks) {
    Audit audit = checks.sheet().audit();
    for (Field share :
        List.of(
            Field.UNBILLED_UNMETERED_SHARE, Field.UNAUTHORISED_SHARE, Field.DATA_HANDLING_SHARE)) {
      if (share.isGiven(audit)) {
        checks.warn(
            "unused:" + share.feature().getName(),
            Labels.text("checks.filing.unused", share.label()),
            Place.of(audit, share));
      }
    }
  }
}
