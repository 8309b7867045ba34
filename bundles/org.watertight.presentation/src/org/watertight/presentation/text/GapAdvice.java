package org.watertight.presentation.text;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.comparison.GapCloser;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** What would close the gap between an estimate and the water balance, in sentences. */
public record GapAdvice(Results results) {
  /** One change that would do it alone, and where its input is entered. */
  public record Item(String text, Place place) {}

  /** Empty while there is no gap to close. */
  public String heading() {
    return results.get(Figure.HIDDEN_LOSSES).isKnown()
        ? Labels.text(
            "display.gap.heading",
            results
                .formats()
                .withUnit(
                    results.get(Figure.HIDDEN_LOSSES).is(gap -> gap < 0)
                        ? results
                            .get(Figure.COMPONENT_REAL_LOSSES)
                            .minus(results.get(Figure.REAL_LOSSES))
                        : results.get(Figure.HIDDEN_LOSSES),
                    Measure.VOLUME))
        : "";
  }

  /** For the gap between the balance and the components. */
  public List<Item> ofComponents() {
    return GapCloser.ofComponents(results.sheet(), Calculation::sheet).stream()
        .map(this::item)
        .toList();
  }

  /** Empty unless night flow differs from the balance. */
  public Optional<Item> ofNightFlow() {
    return results.agreement().differing().stream()
            .anyMatch(
                gap -> gap.one() == Figure.REAL_LOSSES && gap.other() == Figure.NIGHT_REAL_LOSSES)
        ? GapCloser.ofNightFlow(results.sheet()).map(this::item)
        : Optional.empty();
  }

  private Item item(GapCloser closer) {
    Formats formats = results.formats();
    return new Item(
        switch (closer.kind()) {
          case ICF -> instead("display.gap.icf", closer, Measure.RATIO);
          case UNREPORTED_DURATION -> instead("display.gap.unreported", closer, Measure.DAYS);
          case REPORTED_DURATION -> instead("display.gap.reported", closer, Measure.DAYS);
          case APPARENT_LOSSES -> instead("display.gap.apparent", closer, Measure.VOLUME);
          case NIGHT_USE -> instead("display.gap.night-use", closer, Measure.BURST_FLOW);
          case SOURCE_METER ->
              Labels.text(
                  closer.change() > 0 ? "display.gap.meter-high" : "display.gap.meter-low",
                  closer.place().label(),
                  formats.share(Math.abs(closer.change())));
        },
        closer.place());
  }

  private String instead(String key, GapCloser closer, Measure measure) {
    return Labels.text(
        key,
        results.formats().withUnit(closer.needed(), measure),
        results.formats().withUnit(closer.now(), measure));
  }
}
