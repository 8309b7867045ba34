package org.watertight.analysis.comparison;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.components.LeakageLine;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Unit;

/**
 * A change to one input that would, by itself, bring an estimate to the water balance's real
 * losses. It shows where to look, and is no advice to change the input.
 *
 * @param now the input as it is, in base units
 * @param needed what it would have to be
 */
public record GapCloser(Kind kind, Place place, double now, double needed) {
  /** Beyond this, a meter is broken, and would not have gone unnoticed. */
  private static final double LARGEST_METER_ERROR = 0.5;

  /** The input that would change. */
  public enum Kind {
    ICF,
    /** The mean days that a burst runs. */
    UNREPORTED_DURATION,
    REPORTED_DURATION,
    /** The volume of the largest source. */
    SOURCE_METER,
    APPARENT_LOSSES,
    /** The zones' use at night, together. */
    NIGHT_USE
  }

  /**
   * Those that close the gap between the balance and the components. A change that no input could
   * take is left out.
   */
  public static List<GapCloser> ofComponents(Sheet sheet, Function<Audit, Sheet> calculation) {
    Audit audit = sheet.audit();
    Estimate hidden = sheet.get(Figure.HIDDEN_LOSSES);
    if (Audits.isSum(audit)
        || !hidden.is(volume -> volume != 0)
        || Components.isFromTheBalance(audit)) {
      return List.of();
    }
    double gap = hidden.value().orElseThrow();
    Estimate apparent = sheet.get(Figure.APPARENT_LOSSES);
    return Stream.of(
            of(
                    Kind.ICF,
                    Place.of(audit, Field.ICF),
                    sheet.get(Figure.ICF),
                    sheet.get(Figure.CLOSING_ICF))
                .filter(icf -> icf.needed >= 1),
            duration(sheet, Leakage.UNREPORTED, hidden),
            duration(sheet, Leakage.REPORTED, hidden),
            sourceMeter(sheet, gap, calculation),
            of(
                Kind.APPARENT_LOSSES,
                BalanceItem.APPARENT_LOSSES.placeIn(audit),
                apparent,
                apparent.plus(hidden)))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The night use that would bring the night-flow estimate to the balance, if every zone's leakage
   * changed in proportion.
   */
  public static Optional<GapCloser> ofNightFlow(Sheet sheet) {
    List<ZoneLeakage> zones =
        sheet.get(NightFlow.ZONES).stream()
            .filter(
                zone ->
                    zone.volume().is(volume -> volume >= 0)
                        && Field.DISTRICT_CONNECTIONS.isGiven(zone.district()))
            .toList();
    if (zones.isEmpty()) {
      return Optional.empty();
    }
    Estimate use =
        Estimate.sum(
            zones.stream()
                .map(zone -> sheet.get(zone.district(), Field.DISTRICT_NIGHT_USE))
                .toList());
    Estimate leakage = Estimate.sum(zones.stream().map(ZoneLeakage::leakage).toList());
    Estimate night = sheet.get(Figure.NIGHT_REAL_LOSSES);
    Estimate balance = sheet.get(Figure.REAL_LOSSES);
    return of(
            Kind.NIGHT_USE,
            Place.of(zones.getFirst().district(), Field.DISTRICT_NIGHT_USE),
            use,
            use.plus(leakage.times(night.minus(balance)).over(night)))
        .filter(any -> balance.is(volume -> volume >= 0));
  }

  private static Optional<GapCloser> of(Kind kind, Place place, Estimate now, Estimate needed) {
    return now.isKnown() && needed.is(value -> value >= 0)
        ? Optional.of(
            new GapCloser(kind, place, now.value().orElseThrow(), needed.value().orElseThrow()))
        : Optional.empty();
  }

  /** The mean is weighted by each class's flow, and all durations change in proportion. */
  private static Optional<GapCloser> duration(Sheet sheet, Leakage kind, Estimate hidden) {
    List<LeakageLine> lines =
        LeakageLine.of(sheet).stream()
            .filter(line -> line.kind() == kind && line.volume().is(volume -> volume > 0))
            .toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    Estimate daily =
        Estimate.sum(lines.stream().map(line -> line.volume().over(line.days())).toList());
    Estimate volume = sheet.get(kind.total());
    return of(
        kind == Leakage.REPORTED ? Kind.REPORTED_DURATION : Kind.UNREPORTED_DURATION,
        Place.of(lines.getFirst().bursts().orElseThrow(), Field.BURST_DURATION),
        volume.over(daily),
        volume.plus(hidden).over(daily));
  }

  /**
   * Real losses need not follow the input one for one, as where apparent losses are a share. So a
   * copy is calculated with 1% more.
   */
  private static Optional<GapCloser> sourceMeter(
      Sheet sheet, double gap, Function<Audit, Sheet> calculation) {
    return Stream.of(BalanceItem.SYSTEM_INPUT, BalanceItem.OWN_SOURCES, BalanceItem.IMPORTED)
        .flatMap(item -> item.rows(sheet.audit()).stream())
        .filter(row -> sheet.get(row, Field.ROW_VOLUME).is(volume -> volume > 0))
        .max(
            Comparator.comparingDouble(
                row -> sheet.get(row, Field.ROW_VOLUME).value().orElseThrow()))
        .map(
            row -> {
              double recorded = sheet.get(row, Field.ROW_VOLUME).value().orElseThrow();
              var copier = new EcoreUtil.Copier();
              var copy = (Audit) copier.copy(sheet.audit());
              Chapters.set(
                  copier.get(row),
                  Field.ROW_VOLUME.feature(),
                  Audits.quantity(BigDecimal.valueOf(1.01 * recorded), Unit.CUBIC_METRE));
              double slope =
                  (calculation.apply(copy).get(Figure.HIDDEN_LOSSES).value().orElse(gap) - gap)
                      / (0.01 * recorded);
              return new GapCloser(
                  Kind.SOURCE_METER,
                  Place.of(row, Field.ROW_VOLUME),
                  recorded,
                  recorded - gap / slope);
            })
        .filter(meter -> Math.abs(meter.change()) < LARGEST_METER_ERROR);
  }

  /**
   * How far the input is now from what it would have to be, as a share of that. For a meter, it is
   * the error of its reading.
   */
  public double change() {
    return now / needed - 1;
  }
}
