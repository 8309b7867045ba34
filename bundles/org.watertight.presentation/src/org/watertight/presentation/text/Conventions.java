package org.watertight.presentation.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;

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
      return figure == Figure.NRW_PERCENT
          ? Labels.text("figures.conventions.nrw-by-volume")
          : figure.label();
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
    boolean v6 = audit.getAwwa().getAwwaDefaults() == AwwaDefaults.V6;
    if (!iwa.get(figure).isKnown() && awwa.get(figure).is(value -> value == 0)) {
      return Labels.text("figures.conventions.blank-is-zero");
    }
    String blankOrZero =
        v6 ? "figures.conventions.share-of-billed" : "figures.conventions.share-of-supplied";
    String reason =
        switch (figure) {
          case DAYS -> Labels.text("figures.conventions.days");
          case OWN_SOURCES, IMPORTED, EXPORTED -> meters();
          case SYSTEM_INPUT ->
              BalanceItem.SYSTEM_INPUT.rows(audit).isEmpty()
                  ? from(Figure.OWN_SOURCES, Figure.IMPORTED)
                  : meters();
          case WATER_SUPPLIED -> from(Figure.SYSTEM_INPUT, Figure.EXPORTED);
          case UNBILLED_UNMETERED -> share(Field.UNBILLED_UNMETERED_SHARE, blankOrZero);
          case UNAUTHORISED -> share(Field.UNAUTHORISED_SHARE, blankOrZero);
          case DATA_HANDLING ->
              share(
                  Field.DATA_HANDLING_SHARE,
                  v6
                      ? "figures.conventions.blank-share-of-billed"
                      : "figures.conventions.blank-share-of-metered");
          case UNBILLED -> from(Figure.UNBILLED_UNMETERED);
          case AUTHORISED -> ifExports("figures.conventions.exports") + from(Figure.UNBILLED);
          case WATER_LOSSES -> from(Figure.WATER_SUPPLIED, Figure.UNBILLED);
          case APPARENT_LOSSES ->
              audit.getApparent().getApparentMethod() == ApparentMethod.ITEMISED
                  ? from(Figure.UNAUTHORISED, Figure.DATA_HANDLING)
                  : from(Figure.WATER_LOSSES);
          case REAL_LOSSES -> from(Figure.WATER_LOSSES, Figure.APPARENT_LOSSES);
          case NRW -> from(Figure.WATER_SUPPLIED);
          case NRW_PERCENT -> ifExports("figures.conventions.divisor") + from(Figure.NRW);
          case UARL -> uarl();
          case ILI -> from(Figure.REAL_LOSSES, Figure.UARL, Figure.DAYS);
          case REAL_PER_CONNECTION, REAL_PER_LENGTH ->
              intermittent() + from(Figure.REAL_LOSSES, Figure.DAYS);
          case NRW_VALUE ->
              prices() + from(Figure.UNBILLED, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES);
          case NRW_VALUE_PERCENT -> from(Figure.NRW_VALUE, Figure.DAYS);
          default -> "";
        };
    return reason.isEmpty() ? Labels.text("figures.conventions.blank-inputs") : reason.strip();
  }

  private static String meters() {
    return Labels.text("figures.conventions.meters");
  }

  private String share(Field field, String key) {
    return Labels.text(
        key,
        awwa.formats()
            .round(awwa.sheet().get(awwa.audit(), field).value().orElse(0), Measure.PERCENT));
  }

  private String uarl() {
    if (awwa.sheet().get(Rules.WITHHELD_UARL).isPresent()) {
      return Labels.text("figures.conventions.small-system");
    }
    return sentence("figures.conventions.coefficients")
        + intermittent()
        + (Field.TRUNK_PRESSURE.isGiven(awwa.audit())
                || Field.TRUNK_TIME_PRESSURISED.isGiven(awwa.audit())
            ? sentence("figures.conventions.trunk-mains")
            : "");
  }

  private String intermittent() {
    return iwa.get(Figure.TIME_PRESSURISED).is(share -> share < 1)
        ? sentence("figures.conventions.continuous")
        : "";
  }

  private String prices() {
    Audit audit = awwa.audit();
    return (audit.getAwwa().isRealAtRetailCost()
            ? sentence("figures.conventions.real-price")
            : sentence("figures.conventions.unbilled-price"))
        + (audit.getCosts().isApparentAtProductionCost()
            ? sentence("figures.conventions.apparent-price")
            : "")
        + (Field.REAL_LOSS_COST.isGiven(audit) == Field.APPARENT_LOSS_COST.isGiven(audit)
            ? ""
            : sentence("figures.conventions.blank-cost"));
  }

  private String ifExports(String key) {
    return awwa.get(Figure.EXPORTED).is(volume -> volume != 0) ? sentence(key) : "";
  }

  /** The sentence, followed by the space that parts it from the next. */
  private static String sentence(String key) {
    return Labels.text(key) + " ";
  }

  private String from(Figure... operands) {
    List<String> causes =
        Arrays.stream(operands)
            .filter(this::differs)
            .filter(
                operand -> iwa.get(operand).isKnown() || !awwa.get(operand).is(value -> value == 0))
            .map(operand -> Texts.uncapitalise(operand.label()))
            .toList();
    return causes.isEmpty() ? "" : Labels.text("figures.conventions.follows", Texts.list(causes));
  }
}
