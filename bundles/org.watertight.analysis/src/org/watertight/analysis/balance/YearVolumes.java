package org.watertight.analysis.balance;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.units.Measure;

/**
 * What the check against last year needs of an audit: its system, its dates and its daily volumes.
 * A whole workspace of these fits in memory.
 */
public record YearVolumes(List<String> system, Dates dates, Map<Figure, Double> daily) {
  public static final List<Figure> COMPARED =
      List.of(
          Figure.SYSTEM_INPUT,
          Figure.EXPORTED,
          Figure.BILLED,
          Figure.UNBILLED,
          Figure.APPARENT_LOSSES);

  /**
   * Empty without dates, with neither a client nor a system to know it by, and for a superseded
   * filing.
   */
  public static Optional<YearVolumes> of(Sheet sheet) {
    return sheet.audit().getSubmission().isSuperseded()
        ? Optional.empty()
        : of(
            Audits.system(sheet.audit()),
            Dates.of(sheet.audit()),
            figure -> sheet.get(figure).value());
  }

  public static Optional<YearVolumes> of(
      List<String> system, Optional<Dates> period, Function<Figure, OptionalDouble> volumes) {
    return period
        .filter(dates -> !String.join("", system).isEmpty())
        .map(
            dates -> {
              Map<Figure, Double> daily = new EnumMap<>(Figure.class);
              COMPARED.forEach(
                  figure ->
                      volumes
                          .apply(figure)
                          .ifPresent(volume -> daily.put(figure, volume / dates.days())));
              return new YearVolumes(system, dates, daily);
            });
  }

  /**
   * Compares the volumes with those of the system's year before. If two audits end in that year, it
   * is unclear which to take, and nothing is checked.
   */
  public void check(Collection<YearVolumes> others, Checks checks) {
    List<YearVolumes> before =
        others.stream()
            .filter(
                other ->
                    other.system.equals(system)
                        && other.dates.end().isBefore(dates.start())
                        && !other.dates.end().isBefore(dates.start().minusYears(1)))
            .toList();
    if (before.size() != 1) {
      return;
    }
    YearVolumes last = before.getFirst();
    daily.forEach(
        (figure, volume) -> {
          double lastVolume = last.daily.getOrDefault(figure, 0.0);
          if (Thresholds.areTenfoldApart(volume, lastVolume)) {
            checks.warn(
                "last-year:" + figure.key(),
                Labels.text(
                    "checks.balance.last-year",
                    figure.label(),
                    checks.formats().withUnit(volume, Measure.DAILY_VOLUME),
                    checks.formats().withUnit(lastVolume, Measure.DAILY_VOLUME),
                    last.dates.end()),
                checks.place(figure.item().orElseThrow()));
          }
        });
  }
}
