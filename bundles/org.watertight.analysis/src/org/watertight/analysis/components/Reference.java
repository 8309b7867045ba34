package org.watertight.analysis.components;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.labels.Labels;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.units.Unit;

/** The values behind UARL, at 50 m of pressure (AquaLite guide, Table 5). */
public final class Reference {
  public static final Constant PRESSURE = new Constant(50, "50 m");
  public static final Constant PIPE_LENGTH = new Constant(15, "15 m");
  public static final Constant BACKGROUND_N1 = new Constant(1.5, "1.5");
  public static final Constant BURST_N1 = new Constant(0.5, "0.5");
  public static final Constant MAINS_BACKGROUND = Constant.of(20, Unit.LITRES_PER_KM_HOUR);
  public static final Constant CONNECTION_BACKGROUND = Constant.of(1.25, Unit.LITRES_AN_HOUR);
  public static final Constant PIPE_BACKGROUND = Constant.of(0.5, Unit.LITRES_AN_HOUR);

  /** Bursts a year per km or per thousand, their flow in m³/h, and their days. */
  record Bursts(double perThousand, double flow, int days) {
    Constant frequency(NetworkPart part) {
      return new Constant(
          perThousand / 1000,
          () ->
              Labels.text(
                  isMains(part)
                      ? "figures.constant.bursts-per-km"
                      : "figures.constant.bursts-per-thousand",
                  perThousand));
    }

    Constant flowOfOne() {
      return new Constant(Unit.CUBIC_METRES_AN_HOUR.toBase(flow), flow + " m³/h");
    }

    Constant duration() {
      return Constant.of(days, Unit.DAYS);
    }
  }

  /**
   * A flow for mains of at least this diameter, in m³/h at 50 m. These follow North American
   * practice.
   */
  private record SizedFlow(int fromMillimetres, double reported, double unreported) {}

  /** The largest size comes first. */
  private static final List<SizedFlow> BY_SIZE =
      List.of(
          new SizedFlow(300, 50, 25),
          new SizedFlow(150, 21, 10.5),
          new SizedFlow(100, 10, 5),
          new SizedFlow(0, 3.2, 3.2));

  /** A value from one of the tables, and the name of its entry there. */
  record Entry(Constant value, String name) {}

  private Reference() {}

  /**
   * The flow of one burst. Only mains have flows by size, and a class without a size takes the
   * reference flow.
   */
  static Optional<Entry> flow(Leakage kind, NetworkPart part, BurstFlows table, Estimate size) {
    if (table == BurstFlows.BY_SIZE && isMains(part) && size.isKnown()) {
      SizedFlow row =
          BY_SIZE.stream()
              .filter(
                  each ->
                      size.is(
                          diameter ->
                              !Thresholds.isUnder(
                                  diameter, Unit.MILLIMETRE.toBase(each.fromMillimetres))))
              .findFirst()
              .orElse(BY_SIZE.getLast());
      return Optional.of(
          new Entry(
              Constant.of(
                  kind == Leakage.REPORTED ? row.reported : row.unreported,
                  Unit.CUBIC_METRES_AN_HOUR),
              "flow " + kind + " " + row.fromMillimetres));
    }
    return bursts(kind, part)
        .map(values -> new Entry(values.flowOfOne(), entry("flow", kind, part)));
  }

  /** Trunk mains have no entries of their own, and share those of mains. */
  static String entry(String value, Leakage kind, NetworkPart part) {
    return value + " " + kind + " " + (isMains(part) ? NetworkPart.MAINS : part);
  }

  /** Fittings have no reference values. */
  static Optional<Bursts> bursts(Leakage kind, NetworkPart part) {
    boolean reported = kind == Leakage.REPORTED;
    return switch (part) {
      case MAINS, TRUNK_MAINS ->
          Optional.of(reported ? new Bursts(0.124, 12, 3) : new Bursts(0.006, 6, 50));
      case CONNECTIONS ->
          Optional.of(reported ? new Bursts(2.25, 1.6, 8) : new Bursts(0.75, 1.6, 100));
      case PRIVATE_PIPES ->
          Optional.of(reported ? new Bursts(1.5, 1.6, 9) : new Bursts(0.5, 1.6, 101));
      case FITTINGS -> Optional.empty();
    };
  }

  static boolean isMains(NetworkPart part) {
    return part == NetworkPart.MAINS || part == NetworkPart.TRUNK_MAINS;
  }
}
