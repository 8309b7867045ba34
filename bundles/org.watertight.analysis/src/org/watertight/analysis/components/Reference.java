package org.watertight.analysis.components;

import java.util.Optional;
import org.watertight.analysis.estimate.Constant;
import org.watertight.labels.Labels;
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

  private Reference() {}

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
