package org.watertight.analysis.checks;

import java.util.List;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Mismatch;
import org.watertight.analysis.figures.Sheet;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Checks of the balance as a whole. */
final class BalanceChecks {
  private static final List<Figure> HEADLINES =
      List.of(
          Figure.NRW, Figure.WATER_LOSSES, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES, Figure.ILI);

  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;

  BalanceChecks(Checks checks) {
    this.checks = checks;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  void run() {
    period();
    sheet.mismatches().forEach(this::mismatch);
    Estimate losses = sheet.get(Figure.WATER_LOSSES);
    if (!losses.isKnown()) {
      checks.error(
          "no-balance",
          "There is no water balance yet: it " + Formats.needs(losses) + ".",
          places(losses));
      return;
    }
    impossibleResults();
    missingItems();
    wideLimits();
  }

  private void period() {
    boolean anyDate = audit.getPeriodStart() != null || audit.getPeriodEnd() != null;
    Place end = checks.place(Literals.AUDIT__PERIOD_END);
    if (anyDate && Dates.of(audit).isEmpty()) {
      if (audit.getPeriodStart() != null && audit.getPeriodEnd() != null) {
        checks.error("period-reversed", "The period ends before it starts.", end);
      } else {
        checks.warn(
            "period-open", "The period has only one of its two dates, so they are not used.", end);
      }
    }
    if (sheet.get(Figure.DAYS).is(days -> days < 330 || days > 400)) {
      checks.warn(
          "period-length",
          "The period is "
              + checks.show(Figure.DAYS)
              + ", far from a year. Check it, and that the volumes cover just those days.",
          anyDate ? end : checks.place(Literals.AUDIT__DAYS));
    }
  }

  private void mismatch(Mismatch mismatch) {
    Place place = mismatch.place();
    Formats formats = checks.formats().detailed();
    String source =
        switch (mismatch.measure()) {
          case DAYS -> "the dates give";
          case PRESSURE, PERCENT ->
              place.owner() == audit ? "the zones give" : "its inlet head and ground levels give";
          default -> "its parts come to";
        };
    String message =
        place.label()
            + " is given as "
            + formats.withUnit(mismatch.stated(), mismatch.measure())
            + ", but "
            + source
            + " "
            + formats.withUnit(mismatch.parts(), mismatch.measure())
            + ". The given figure is used: correct or clear one of them.";
    checks.error("mismatch:" + place.id(), message, place);
  }

  private void impossibleResults() {
    // Within a millionth of water supplied, a figure is zero and not negative.
    double zero = -1e-6 * Math.abs(sheet.get(Figure.WATER_SUPPLIED).value().orElseThrow());
    if (sheet.get(Figure.WATER_LOSSES).is(volume -> volume < zero)) {
      checks.error(
          "negative-water-losses",
          "Water losses are negative ("
              + checks.show(Figure.WATER_LOSSES)
              + "): more was used than went in. Check the system input, the consumption and their units.",
          checks.input(),
          checks.billed());
    } else if (sheet.get(Figure.REAL_LOSSES).is(volume -> volume < zero)) {
      checks.error(
          "negative-real-losses",
          "Real losses are negative ("
              + checks.show(Figure.REAL_LOSSES)
              + "): apparent losses exceed all water losses. Check the apparent losses and the system input.",
          apparent(),
          checks.input());
    } else if (sheet.get(Figure.APPARENT_LOSSES).is(volume -> volume < zero)) {
      checks.warn(
          "negative-apparent-losses",
          "Apparent losses are negative ("
              + checks.show(Figure.APPARENT_LOSSES)
              + "), which raises the real losses. Check that customers really are billed for more than they use.",
          apparent());
    }
    if (sheet.get(Figure.NRW_VALUE_PERCENT).is(share -> Thresholds.isOver(share, 1))) {
      checks.error(
          "nrw-cost",
          "Non-revenue water is worth "
              + checks.show(Figure.NRW_VALUE_PERCENT)
              + " of the cost of running the system. Check the running cost and the units of the two water costs.",
          checks.place(Literals.AUDIT__RUNNING_COST),
          checks.place(Literals.AUDIT__REAL_LOSS_COST),
          checks.place(Literals.AUDIT__APPARENT_LOSS_COST));
    }
  }

  private Place apparent() {
    return checks.place(BalanceItem.APPARENT_LOSSES);
  }

  private void missingItems() {
    if (!sheet.get(Figure.BILLED).isKnown()) {
      checks.warn(
          "no-billed",
          "Billed consumption is not given, so all water supplied counts as non-revenue water.",
          checks.billed());
    }
    if (!sheet.get(Figure.UNBILLED).isKnown()) {
      checks.warn(
          "no-unbilled",
          "Unbilled use is not given, though it is rarely nil. It is counted among the losses.",
          checks.place(BalanceItem.UNBILLED));
    }
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    boolean itemised = audit.getApparentMethod() == ApparentMethod.ITEMISED;
    if (!apparent.isKnown()) {
      checks.warn(
          "no-apparent",
          (itemised
                  ? "Apparent losses are not given, though they are rarely nil."
                  : "The method for apparent losses " + Formats.needs(apparent) + ".")
              + " All water losses count as real losses.",
          places(apparent));
    }
    if (itemised
        && Field.UNDER_REGISTRATION.isGiven(audit)
        && !sheet.get(Figure.BILLED_METERED).isKnown()) {
      checks.warn(
          "nothing-metered",
          "Meter under-registration is given, but there is no billed metered volume to apply it to.",
          checks.place(Literals.AUDIT__UNDER_REGISTRATION));
    }
  }

  private void wideLimits() {
    List<String> wide =
        HEADLINES.stream()
            .filter(
                figure ->
                    sheet
                        .get(figure)
                        .is(
                            value ->
                                Thresholds.isOver(
                                    sheet.get(figure).limit().orElseThrow(), Math.abs(value))))
            .map(figure -> Texts.uncapitalise(figure.label()))
            .toList();
    if (!wide.isEmpty()) {
      checks.warn(
          "wide-limits",
          "The 95% limit is wider than the figure itself for "
              + Texts.list(wide)
              + ", so the result says little. Better metering of the largest volumes would narrow it.",
          checks.input(),
          checks.billed());
    }
  }

  private static Place[] places(Estimate missing) {
    return missing.needs().stream().flatMap(need -> need.place().stream()).toArray(Place[]::new);
  }
}
