package org.watertight.analysis.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** The sentences that go with an audit's figures, on the screen and on the page. */
public final class Captions {
  private Captions() {}

  /** Client, system and period, as far as they are given. */
  public static String subtitle(Results results) {
    Audit audit = results.audit();
    String days =
        results.get(Figure.DAYS).isKnown()
            ? results.formats().withUnit(results.get(Figure.DAYS), Measure.DAYS)
            : "";
    String period =
        Dates.of(audit)
            .map(
                dates ->
                    dates.start()
                        + " to "
                        + dates.end()
                        + (Audits.isAwwa(audit) ? "" : " (" + days + ")"))
            .orElse(days);
    return Stream.of(
            Texts.tidy(audit.getClient()),
            Texts.tidy(audit.getSystem()),
            period,
            Audits.isAwwa(audit) ? "AWWA v5" : "",
            audit.isSuperseded() ? "superseded" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** Such as "Band C". */
  public static String band(Results results) {
    String letters = bandLetters(results);
    return letters.equals(Formats.NONE) ? "No band" : "Band " + letters;
  }

  /** The band's letter; without a country class, each that it could be. */
  public static String bandLetters(Results results) {
    String possible =
        Stream.of(CountryClass.DEVELOPING, CountryClass.DEVELOPED)
            .flatMap(country -> results.band(country).stream())
            .map(Band::name)
            .distinct()
            .collect(Collectors.joining(" or "));
    return results.band().map(Band::name).orElse(possible.isEmpty() ? Formats.NONE : possible);
  }

  /** What the band means. Without a country class it gives both readings, and assumes neither. */
  public static String bandMeaning(Results results) {
    Estimate ili = results.get(Figure.ILI);
    if (!ili.isKnown()) {
      return "The ILI " + Formats.needs(ili) + ".";
    }
    Optional<Band> developed = results.band(CountryClass.DEVELOPED);
    Optional<Band> developing = results.band(CountryClass.DEVELOPING);
    if (developed.isEmpty()) {
      return "A negative ILI describes no real network: the balance has an error.";
    }
    return results
        .band()
        .or(() -> developed.filter(band -> developed.equals(developing)))
        .map(Band::meaning)
        .orElse(
            "This ILI is in band "
                + developed.get()
                + " for a developed country and band "
                + developing.orElseThrow()
                + " for a developing one.");
  }

  /** How far the limits can be trusted. */
  public static String limits(Results results) {
    int exact = results.exactInputCount();
    if (Arrays.stream(Figure.values()).allMatch(figure -> results.get(figure).errors().isEmpty())) {
      return "No input has a 95% limit, so no result shows one.";
    }
    return "± gives the 95% limit."
        + switch (exact) {
          case 0 -> "";
          case 1 -> " One input has none, and counts as exact.";
          default -> " " + exact + " inputs have none, and count as exact.";
        };
  }

  /** A block's volume; or why it has none, which is never zero. */
  public static String volume(Results results, Figure figure) {
    Estimate volume = results.get(figure);
    return volume.isKnown()
        ? results.formats().withUnit(volume, Measure.VOLUME)
        : figure.item().isPresent() ? "not given" : Formats.NONE;
  }

  /** Such as "1 error, 2 warnings", of those still open; empty if there are none. */
  public static String findings(List<Finding> findings) {
    List<String> counts = new ArrayList<>();
    for (Finding.Severity severity : Finding.Severity.values()) {
      long count =
          findings.stream()
              .filter(finding -> finding.isOpen() && finding.severity() == severity)
              .count();
      if (count > 0) {
        counts.add(Texts.count(count, severity.key()));
      }
    }
    return String.join(", ", counts);
  }

  /** Tells an audit apart from other clients' audits, as the name of its report must. */
  public static String fullName(Audit audit) {
    return Stream.of(
            Texts.tidy(audit.getClient()), Texts.tidy(audit.getSystem()), Audits.title(audit))
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" - "));
  }
}
