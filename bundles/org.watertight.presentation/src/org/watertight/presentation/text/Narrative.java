package org.watertight.presentation.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.balance.BalanceChecks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** An audit's results in plain sentences. */
public final class Narrative {
  private Narrative() {}

  /**
   * A paragraph each on the balance, its value, the leakage and its certainty, as far as they are
   * known.
   */
  public static List<String> of(Results results) {
    if (!results.get(Figure.WATER_LOSSES).isKnown()) {
      return List.of(
          Labels.text(
              "display.narrative.no-balance", Formats.lacking(results.get(Figure.WATER_LOSSES))));
    }
    return Stream.of(
            Sentences.join(input(results), losses(results)),
            value(results),
            leakage(results),
            certainty(results))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** What is lost and what that costs, in two sentences. Empty while there is no balance. */
  public static String headline(Results results) {
    Estimate real = results.get(Figure.REAL_LOSSES);
    if (!real.isKnown()) {
      return "";
    }
    if (real.is(volume -> volume < 0)) {
      return losses(results);
    }
    return Sentences.join(
        Labels.text(
            results.get(Figure.NRW_VALUE).isKnown()
                ? "display.overview.nrw-worth"
                : "display.overview.nrw",
            results.show(Figure.NRW),
            results.show(Figure.NRW_PERCENT),
            results.show(Figure.NRW_VALUE)),
        Labels.text(
            results.get(Figure.REAL_VALUE).isKnown()
                ? "display.overview.real-worth"
                : "display.overview.real",
            results.formats().plusMinus(real, Measure.VOLUME),
            results.show(Figure.REAL_VALUE)));
  }

  private static String input(Results results) {
    Figure supply = results.rules().supply();
    boolean isSupplied = supply == Figure.WATER_SUPPLIED;
    String volume = results.show(supply);
    Optional<Dates> dates = Dates.of(results.audit());
    if (dates.isPresent()) {
      return Labels.text(
          isSupplied ? "display.narrative.supplied-between" : "display.narrative.entered-between",
          volume,
          Formats.date(dates.get().start()),
          Formats.date(dates.get().end()));
    }
    return results.get(Figure.DAYS).isKnown()
        ? Labels.text(
            isSupplied ? "display.narrative.supplied-in" : "display.narrative.entered-in",
            volume,
            results.show(Figure.DAYS))
        : Labels.text(
            isSupplied ? "display.narrative.supplied" : "display.narrative.entered", volume);
  }

  private static String losses(Results results) {
    if (results.get(Figure.WATER_LOSSES).is(volume -> volume < 0)
        || results.get(Figure.REAL_LOSSES).is(volume -> volume < 0)) {
      return Labels.text("display.narrative.negative", results.show(Figure.REAL_LOSSES));
    }
    String parts =
        Texts.list(
            Stream.of(
                    part(results, Figure.REAL_LOSSES, "display.narrative.real"),
                    part(results, Figure.APPARENT_LOSSES, apparentKey(results)),
                    part(results, Figure.UNBILLED, "display.narrative.unbilled"))
                .flatMap(Optional::stream)
                .toList());
    String nrw = results.show(Figure.NRW);
    return results.get(Figure.NRW_PERCENT).isKnown()
        ? Labels.text("display.narrative.nrw-share", nrw, results.show(Figure.NRW_PERCENT), parts)
        : Labels.text("display.narrative.nrw", nrw, parts);
  }

  private static String value(Results results) {
    if (!results.get(Figure.NRW_VALUE).is(money -> money > 0)) {
      return "";
    }
    String worth = results.show(Figure.NRW_VALUE);
    return results.get(Figure.NRW_VALUE_PERCENT).isKnown()
        ? Labels.text(
            "display.narrative.worth-share", worth, results.show(Figure.NRW_VALUE_PERCENT))
        : Labels.text("display.narrative.worth", worth);
  }

  /** The ILI and what it means, or what it still needs. */
  public static String leakage(Results results) {
    Estimate ili = results.get(Figure.ILI);
    if (!ili.isKnown()) {
      return Labels.text("display.narrative.no-ili", Formats.lacking(ili));
    }
    return ili.is(index -> index < 0)
        ? ""
        : Sentences.join(
            Labels.text("display.narrative.ili", results.show(Figure.ILI)),
            results.band().map(band -> Labels.text("display.narrative.band", band)).orElse(""),
            Captions.bandMeaning(results),
            Captions.bandChances(results),
            results.get(Figure.POTENTIAL_SAVING).is(volume -> volume > 0)
                ? Labels.text("display.narrative.saving", results.show(Figure.POTENTIAL_SAVING))
                : "");
  }

  private static String certainty(Results results) {
    String range = results.formats().range(results.get(Figure.REAL_LOSSES), Measure.VOLUME);
    List<String> exact =
        BalanceChecks.takenAsExact(results.sheet()).stream()
            .map(volume -> Texts.uncapitalise(volume.label()))
            .toList();
    String limits =
        range.isEmpty()
            ? Labels.text("display.narrative.no-limits")
            : Sentences.join(
                Labels.text(
                    "display.narrative.range", range, results.formats().unit(Measure.VOLUME)),
                exact.isEmpty()
                    ? ""
                    : Labels.text("display.narrative.too-narrow", Texts.list(exact)));
    return results.get(Figure.HIDDEN_LOSSES).isKnown()
        ? Sentences.join(
            limits,
            Labels.text("display.narrative.bottom-up", results.show(Figure.COMPONENT_REAL_LOSSES)),
            Comparison.verdict(results))
        : limits;
  }

  private static Optional<String> part(Results results, Figure figure, String key) {
    return results.get(figure).is(volume -> volume > 0) || figure == Figure.REAL_LOSSES
        ? Optional.of(Labels.text(key, results.show(figure)))
        : Optional.empty();
  }

  /** Theft is named only where the audit has a figure for it. */
  private static String apparentKey(Results results) {
    return results.get(Figure.UNAUTHORISED).is(volume -> volume > 0)
        ? "display.narrative.apparent"
        : "display.narrative.unrecorded";
  }
}
