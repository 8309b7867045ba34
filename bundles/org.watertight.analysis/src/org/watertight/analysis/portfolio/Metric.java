package org.watertight.analysis.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;

/**
 * A figure that audits are compared by. Unlike a {@link Figure}, its base is the same under both
 * conventions.
 */
public record Metric(
    int index, String key, Supplier<String> name, Measure measure, Function<Sheet, Estimate> in) {
  public static final List<Metric> ALL = all();

  /** The twelve charts of BENCHLEAK's Appendix D, in its order. */
  public static final List<Metric> BENCHLEAK =
      Stream.of(
              "pressure_m",
              "connections_per_km",
              "real_percent",
              "real_l_per_km_day",
              "real_l_per_connection_day",
              "real_l_per_connection_day_m",
              "nrw_percent",
              "uarl_l_per_connection_day",
              "ili",
              "authorised_l_per_connection_day",
              "authorised_ratio",
              "losses_ratio")
          .map(key -> named(key).orElseThrow())
          .toList();

  /** What a system's years can be charted by. */
  public static final List<Metric> TREND =
      Stream.of(
              Figure.ILI,
              Figure.REAL_LOSSES,
              Figure.REAL_PER_CONNECTION,
              Figure.REAL_PER_LENGTH,
              Figure.APPARENT_LOSSES,
              Figure.NRW_PERCENT,
              Figure.SYSTEM_INPUT,
              Figure.PRESSURE)
          .map(Metric::of)
          .toList();

  public static Metric of(Figure figure) {
    return ALL.get(figure.ordinal());
  }

  public static Optional<Metric> named(String key) {
    return ALL.stream().filter(metric -> metric.key.equals(key)).findFirst();
  }

  public String label() {
    return name.get();
  }

  /** The label without "per connection" or the like, for places where the unit says that. */
  public String shortLabel() {
    return switch (key) {
      case "real_l_per_connection_day",
          "real_l_per_connection_day_m",
          "real_l_per_km_day",
          "real_l_per_km_day_m",
          "real_percent" ->
          Figure.REAL_LOSSES.label();
      case "apparent_l_per_account_day", "apparent_l_per_connection_day", "apparent_percent" ->
          Figure.APPARENT_LOSSES.label();
      case "losses_l_per_connection_day", "losses_l_per_km_day", "water_losses_percent" ->
          Figure.WATER_LOSSES.label();
      case "uarl_l_per_connection_day" -> Figure.UARL.label();
      case "nrw_percent" -> Labels.text("portfolio.metric.nrw");
      case "unbilled_percent" -> Labels.text("portfolio.metric.unbilled");
      case "authorised_l_per_connection_day" -> Labels.text("portfolio.metric.authorised");
      default -> label();
    };
  }

  private static List<Metric> all() {
    List<Metric> all = new ArrayList<>();
    for (Figure figure : Figure.values()) {
      all.add(
          new Metric(all.size(), figure.key(), figure::label, figure.measure(), formula(figure)));
    }
    all.add(
        new Metric(
            all.size(),
            "uarl_l_per_connection_day",
            () -> Labels.text("portfolio.metric.uarl-per-connection"),
            Measure.PER_CONNECTION,
            sheet ->
                sheet
                    .get(Figure.UARL)
                    .over(sheet.get(Figure.TIME_PRESSURISED))
                    .over(sheet.get(Figure.CONNECTIONS))));
    all.add(
        new Metric(
            all.size(),
            "authorised_l_per_connection_day",
            () -> Labels.text("portfolio.metric.authorised-per-connection"),
            Measure.PER_CONNECTION,
            sheet ->
                authorised(sheet)
                    .over(sheet.get(Figure.DAYS))
                    .over(sheet.get(Figure.CONNECTIONS))));
    all.add(
        new Metric(
            all.size(),
            "authorised_ratio",
            () -> Labels.text("portfolio.metric.authorised-ratio"),
            Measure.RATIO,
            sheet -> authorised(sheet).over(sheet.get(Figure.SYSTEM_INPUT))));
    all.add(
        new Metric(
            all.size(),
            "losses_ratio",
            () -> Labels.text("portfolio.metric.losses-ratio"),
            Measure.RATIO,
            sheet -> sheet.get(Figure.WATER_LOSSES).over(authorised(sheet))));
    return List.copyOf(all);
  }

  private static Function<Sheet, Estimate> formula(Figure figure) {
    return switch (figure) {
      case AUTHORISED -> Metric::authorised;
      case NRW_PERCENT -> ofInput(Figure.NRW);
      case LOSSES_PERCENT -> ofInput(Figure.WATER_LOSSES);
      case UNBILLED_PERCENT -> ofInput(Figure.UNBILLED);
      case APPARENT_PERCENT -> ofInput(Figure.APPARENT_LOSSES);
      case REAL_PERCENT -> ofInput(Figure.REAL_LOSSES);
      default -> sheet -> sheet.get(figure);
    };
  }

  private static Function<Sheet, Estimate> ofInput(Figure volume) {
    return sheet -> sheet.get(volume).over(sheet.get(Figure.SYSTEM_INPUT));
  }

  private static Estimate authorised(Sheet sheet) {
    return sheet.get(Figure.AUTHORISED_WITHOUT_EXPORTS).plusIfKnown(sheet.get(Figure.EXPORTED));
  }
}
