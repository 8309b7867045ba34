package org.watertight.analysis.insight;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.Results;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** One audit under the IWA and the AWWA convention, with the reason for each difference. */
public record Conventions(Results iwa, Results awwa) {
  private static final List<Figure> COMPARED =
      List.of(
          Figure.DAYS,
          Figure.OWN_SOURCES,
          Figure.IMPORTED,
          Figure.SYSTEM_INPUT,
          Figure.EXPORTED,
          Figure.WATER_SUPPLIED,
          Figure.BILLED,
          Figure.UNBILLED_UNMETERED,
          Figure.UNBILLED,
          Figure.AUTHORISED,
          Figure.WATER_LOSSES,
          Figure.UNAUTHORISED,
          Figure.METER_INACCURACIES,
          Figure.DATA_HANDLING,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES,
          Figure.NRW,
          Figure.NRW_PERCENT,
          Figure.UARL,
          Figure.ILI,
          Figure.REAL_PER_CONNECTION,
          Figure.REAL_PER_LENGTH,
          Figure.NRW_VALUE,
          Figure.NRW_VALUE_PERCENT);

  /** A figure under both. The reason is empty where they agree. */
  public record Line(Figure figure, Estimate iwa, Estimate awwa, String reason) {
    public String label() {
      return figure == Figure.NRW_PERCENT ? "NRW by volume" : figure.label();
    }
  }

  public static Conventions of(Audit audit, Locale locale) {
    return new Conventions(
        Results.of(under(Convention.IWA, audit), locale),
        Results.of(under(Convention.AWWA_V5, audit), locale));
  }

  private static Audit under(Convention convention, Audit audit) {
    Audit copy = EcoreUtil.copy(audit);
    copy.setConvention(convention);
    return copy;
  }

  /** The figures that either convention gives. */
  public List<Line> lines() {
    return COMPARED.stream()
        .filter(figure -> iwa.get(figure).isKnown() || awwa.get(figure).isKnown())
        .map(
            figure ->
                new Line(
                    figure,
                    iwa.get(figure),
                    awwa.get(figure),
                    differs(figure) ? reason(figure) : ""))
        .toList();
  }

  private boolean differs(Figure figure) {
    Estimate one = iwa.get(figure);
    Estimate other = awwa.get(figure);
    return one.isKnown() != other.isKnown()
        || one.is(value -> Math.abs(value - other.value().orElseThrow()) > 1e-9 * Math.abs(value));
  }

  private String reason(Figure figure) {
    Audit audit = awwa.audit();
    boolean v6 = audit.getAwwaDefaults() == AwwaDefaults.V6;
    if (!iwa.get(figure).isKnown() && awwa.get(figure).is(value -> value == 0)) {
      return "AWWA counts a blank as 0; IWA leaves it not given.";
    }
    String reason =
        switch (figure) {
          case DAYS -> "AWWA counts 365 days, whatever the dates.";
          case OWN_SOURCES, IMPORTED, EXPORTED -> meters();
          case SYSTEM_INPUT ->
              BalanceItem.SYSTEM_INPUT.rows(audit).isEmpty()
                  ? from(Figure.OWN_SOURCES, Figure.IMPORTED)
                  : meters();
          case WATER_SUPPLIED -> from(Figure.SYSTEM_INPUT, Figure.EXPORTED);
          case UNBILLED_UNMETERED ->
              share(
                  Field.UNBILLED_UNMETERED_SHARE,
                  "blank or 0",
                  v6 ? "billed use" : "water supplied");
          case UNAUTHORISED ->
              share(Field.UNAUTHORISED_SHARE, "blank or 0", v6 ? "billed use" : "water supplied");
          case DATA_HANDLING ->
              share(Field.DATA_HANDLING_SHARE, "blank", v6 ? "billed use" : "billed metered use");
          case UNBILLED -> from(Figure.UNBILLED_UNMETERED);
          case AUTHORISED -> ifExports("AWWA leaves exports out. ") + from(Figure.UNBILLED);
          case WATER_LOSSES -> from(Figure.WATER_SUPPLIED, Figure.UNBILLED);
          case APPARENT_LOSSES ->
              audit.getApparentMethod() == ApparentMethod.ITEMISED
                  ? from(Figure.UNAUTHORISED, Figure.DATA_HANDLING)
                  : from(Figure.WATER_LOSSES);
          case REAL_LOSSES -> from(Figure.WATER_LOSSES, Figure.APPARENT_LOSSES);
          case NRW -> from(Figure.WATER_SUPPLIED);
          case NRW_PERCENT ->
              ifExports("AWWA divides by water supplied, IWA by system input. ") + from(Figure.NRW);
          case UARL -> uarl();
          case ILI -> from(Figure.REAL_LOSSES, Figure.UARL, Figure.DAYS);
          case REAL_PER_CONNECTION, REAL_PER_LENGTH ->
              intermittent() + from(Figure.REAL_LOSSES, Figure.DAYS);
          case NRW_VALUE ->
              prices() + from(Figure.UNBILLED, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES);
          case NRW_VALUE_PERCENT -> from(Figure.NRW_VALUE, Figure.DAYS);
          default -> "";
        };
    return reason.isEmpty() ? "AWWA counts blank inputs as 0; IWA waits for them." : reason.strip();
  }

  private static String meters() {
    return "For a meter error e, AWWA divides by 1 + e where IWA multiplies by 1 − e, and it ignores the error of a volume of 0.";
  }

  private String share(Field field, String when, String base) {
    return "For a volume that is "
        + when
        + ", AWWA takes "
        + awwa.formats()
            .round(awwa.sheet().get(awwa.audit(), field).value().orElse(0), Measure.PERCENT)
        + "% of "
        + base
        + "; IWA assumes nothing.";
  }

  private String uarl() {
    if (awwa.sheet().isUarlWithheld()) {
      return "AWWA gives none where 32 × miles + connections is under 3,000.";
    }
    return "AWWA rounds the coefficients in US units: 5.41, 0.15 and 7.5. "
        + intermittent()
        + (Field.TRUNK_PRESSURE.isGiven(awwa.audit())
                || Field.TRUNK_TIME_PRESSURISED.isGiven(awwa.audit())
            ? "It takes trunk mains as any other mains."
            : "");
  }

  private String intermittent() {
    return iwa.get(Figure.TIME_PRESSURISED).is(share -> share < 1)
        ? "AWWA takes the supply as continuous. "
        : "";
  }

  private String prices() {
    Audit audit = awwa.audit();
    return (audit.isRealAtRetailCost()
            ? "Here AWWA values real losses at the retail rate, IWA at production cost. "
            : "AWWA values unbilled use at production cost, IWA at the retail rate. ")
        + (audit.isApparentAtProductionCost()
            ? "AWWA always values apparent losses at the retail rate. "
            : "")
        + (Field.REAL_LOSS_COST.isGiven(audit) == Field.APPARENT_LOSS_COST.isGiven(audit)
            ? ""
            : "It counts a blank cost as 0. ");
  }

  private String ifExports(String reason) {
    return awwa.get(Figure.EXPORTED).is(volume -> volume != 0) ? reason : "";
  }

  private String from(Figure... operands) {
    List<String> causes =
        Arrays.stream(operands)
            .filter(this::differs)
            .filter(
                operand -> iwa.get(operand).isKnown() || !awwa.get(operand).is(value -> value == 0))
            .map(operand -> Texts.uncapitalise(operand.label()))
            .toList();
    return causes.isEmpty() ? "" : "Follows from " + Texts.list(causes) + ".";
  }
}
