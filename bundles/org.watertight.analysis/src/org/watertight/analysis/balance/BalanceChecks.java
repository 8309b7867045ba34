package org.watertight.analysis.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.NumberWriter;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Mismatch;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** Checks of the balance as a whole. */
public final class BalanceChecks {
  private static final List<Figure> HEADLINES =
      List.of(
          Figure.NRW, Figure.WATER_LOSSES, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES, Figure.ILI);

  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;

  public BalanceChecks(Checks checks) {
    this.checks = checks;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  public void run() {
    period();
    sheet.mismatches().forEach(this::mismatch);
    Estimate losses = sheet.get(Figure.WATER_LOSSES);
    if (!losses.isKnown()) {
      checks.error(
          "no-balance",
          Labels.text("checks.balance.no-balance", Need.list(losses.needs())),
          places(losses));
      return;
    }
    impossibleResults();
    missingItems();
    wideLimits();
    missingLimits();
  }

  private void period() {
    boolean anyDate = audit.getPeriodStart() != null || audit.getPeriodEnd() != null;
    Place end = checks.place(Literals.AUDIT__PERIOD_END);
    if (anyDate && Dates.of(audit).isEmpty()) {
      if (audit.getPeriodStart() != null && audit.getPeriodEnd() != null) {
        checks.error("period-reversed", Labels.text("checks.balance.period-reversed"), end);
      } else {
        checks.warn("period-open", Labels.text("checks.balance.period-open"), end);
      }
    }
    if (sheet.get(Figure.DAYS).is(days -> days < 330 || days > 400)) {
      checks.warn(
          "period-length",
          Labels.text("checks.balance.period-length", checks.show(Figure.DAYS)),
          anyDate ? end : checks.place(Literals.AUDIT__DAYS));
    }
  }

  private void mismatch(Mismatch mismatch) {
    Place place = mismatch.place();
    NumberWriter formats = checks.formats().detailed();
    String key =
        switch (mismatch.measure()) {
          case DAYS -> "checks.mismatch.dates";
          case PRESSURE, PERCENT ->
              place.owner() == audit ? "checks.mismatch.zones" : "checks.mismatch.levels";
          default -> "checks.mismatch.parts";
        };
    String message =
        Labels.text(
            key,
            place.label(),
            formats.withUnit(mismatch.stated(), mismatch.measure()),
            formats.withUnit(mismatch.parts(), mismatch.measure()));
    checks.error("mismatch:" + place.id(), message, place);
  }

  private void impossibleResults() {
    // Within a millionth of water supplied, a figure is zero and not negative.
    double zero = -1e-6 * Math.abs(sheet.get(Figure.WATER_SUPPLIED).value().orElseThrow());
    if (sheet.get(Figure.WATER_LOSSES).is(volume -> volume < zero)) {
      checks.error(
          "negative-water-losses",
          Labels.text("checks.balance.negative-water-losses", checks.show(Figure.WATER_LOSSES)),
          checks.input(),
          checks.billed());
    } else if (sheet.get(Figure.REAL_LOSSES).is(volume -> volume < zero)) {
      checks.error(
          "negative-real-losses",
          Labels.text("checks.balance.negative-real-losses", checks.show(Figure.REAL_LOSSES)),
          apparent(),
          checks.input());
    } else if (sheet.get(Figure.APPARENT_LOSSES).is(volume -> volume < zero)) {
      checks.warn(
          "negative-apparent-losses",
          Labels.text(
              "checks.balance.negative-apparent-losses", checks.show(Figure.APPARENT_LOSSES)),
          apparent());
    }
    if (sheet.get(Figure.NRW_VALUE_PERCENT).is(share -> Thresholds.isOver(share, 1))) {
      checks.error(
          "nrw-cost",
          Labels.text("checks.balance.nrw-cost", checks.show(Figure.NRW_VALUE_PERCENT)),
          checks.place(Literals.COSTS__RUNNING_COST),
          checks.place(Literals.COSTS__REAL_LOSS_COST),
          checks.place(Literals.COSTS__APPARENT_LOSS_COST));
    }
  }

  private Place apparent() {
    return checks.place(BalanceItem.APPARENT_LOSSES);
  }

  private void missingItems() {
    if (!sheet.get(Figure.BILLED).isKnown()) {
      checks.warn("no-billed", Labels.text("checks.balance.no-billed"), checks.billed());
    }
    if (!sheet.get(Figure.UNBILLED).isKnown()) {
      checks.warn(
          "no-unbilled",
          Labels.text("checks.balance.no-unbilled"),
          checks.place(BalanceItem.UNBILLED));
    }
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    boolean itemised = audit.getApparent().getApparentMethod() == ApparentMethod.ITEMISED;
    if (!apparent.isKnown()) {
      checks.warn(
          "no-apparent",
          itemised
              ? Labels.text("checks.balance.no-apparent")
              : Labels.text("checks.balance.apparent-method", Need.list(apparent.needs())),
          places(apparent));
    }
    if (itemised
        && Field.UNDER_REGISTRATION.isGiven(audit)
        && !sheet.get(Figure.BILLED_METERED).isKnown()) {
      checks.warn(
          "nothing-metered",
          Labels.text("checks.balance.nothing-metered"),
          checks.place(Literals.APPARENT_INPUTS__UNDER_REGISTRATION));
    }
  }

  private void wideLimits() {
    List<String> wide = new ArrayList<>();
    for (Figure figure : HEADLINES) {
      Estimate result = sheet.get(figure);
      if (result.is(value -> Thresholds.isOver(result.limit().orElseThrow(), Math.abs(value)))) {
        wide.add(Texts.uncapitalise(figure.label()));
      }
    }
    if (!wide.isEmpty()) {
      checks.warn(
          "wide-limits",
          Labels.text("checks.balance.wide-limits", Texts.list(wide)),
          checks.input(),
          checks.billed());
    }
  }

  /** An audit that takes assumed values as exact has chosen to do without full ranges. */
  private void missingLimits() {
    if (audit.getAssumptions().isAssumedLimits()) {
      for (Figure volume : takenAsExact(sheet)) {
        checks.warn(
            "no-limit:" + volume.key(),
            Labels.text("checks.balance.no-limit", volume.label()),
            volume == Figure.BILLED ? checks.billed() : checks.input());
      }
    }
  }

  /** The main volumes that have no limit, where real losses show a range all the same. */
  public static List<Figure> takenAsExact(Sheet sheet) {
    return sheet.get(Figure.REAL_LOSSES).limit().orElse(0) == 0
        ? List.of()
        : Stream.of(Figure.SYSTEM_INPUT, Figure.BILLED)
            .filter(volume -> sheet.get(volume).limit().equals(OptionalDouble.of(0)))
            .toList();
  }

  private static Place[] places(Estimate missing) {
    return missing.needs().stream().flatMap(need -> need.place().stream()).toArray(Place[]::new);
  }
}
