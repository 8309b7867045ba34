package org.watertight.presentation.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.balance.PlotWidth;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** The sentences that go with an audit's figures, on the screen and on the page. */
public final class Captions {
  private Captions() {}

  /**
   * Client, system and period, as far as they are given. The convention is named unless it is the
   * usual one.
   */
  public static String subtitle(Results results) {
    Audit audit = results.audit();
    return subtitle(
        results,
        Dates.of(audit).map(dates -> Formats.between(dates.start(), dates.end())).orElse(""),
        List.of(Texts.tidy(audit.getClient()), Texts.tidy(audit.getSystem())));
  }

  /** The same with these dates, and these names in front. */
  public static String subtitle(Results results, String dates, List<String> names) {
    Audit audit = results.audit();
    String days =
        results.get(Figure.DAYS).isKnown()
            ? results.formats().withUnit(results.get(Figure.DAYS), Measure.DAYS)
            : "";
    String period =
        dates.isEmpty() ? days : dates + (results.rules().assumesAYear() ? "" : " (" + days + ")");
    return Stream.concat(
            names.stream(),
            Stream.of(
                period,
                audit.eIsSet(Literals.AUDIT__CONVENTION) ? results.rules().name() : "",
                audit.getSubmission().isSuperseded()
                    ? Labels.text("display.common.superseded")
                    : ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** Such as "Band C". */
  public static String band(Results results) {
    String letters = bandLetters(results);
    return letters.equals(Formats.NONE)
        ? Labels.text("display.band.none")
        : Labels.text("display.band.named", letters);
  }

  /** Such as "World Bank band C", for places where another scale may rate the same ILI. */
  public static String worldBankBand(Results results) {
    String letters = bandLetters(results);
    return letters.equals(Formats.NONE)
        ? Labels.text("display.band.none")
        : Labels.text("display.band.world-bank", letters);
  }

  /** The band's letter; without a country class, each that it could be. */
  public static String bandLetters(Results results) {
    String possible =
        Stream.of(CountryClass.DEVELOPING, CountryClass.DEVELOPED)
            .flatMap(country -> results.band(country).stream())
            .map(Band::name)
            .distinct()
            .reduce(Captions::either)
            .orElse(Formats.NONE);
    return results.band().map(Band::name).orElse(possible);
  }

  /** What the band means. Without a country class it gives both readings, and assumes neither. */
  public static String bandMeaning(Results results) {
    Estimate ili = results.get(Figure.ILI);
    if (!ili.isKnown()) {
      return Labels.text("display.band.needs", Formats.lacking(ili));
    }
    Optional<Band> developed = results.band(CountryClass.DEVELOPED);
    Optional<Band> developing = results.band(CountryClass.DEVELOPING);
    if (developed.isEmpty()) {
      return Labels.text("display.band.negative");
    }
    return results
        .band()
        .or(() -> developed.filter(band -> developed.equals(developing)))
        .map(Band::meaning)
        .orElse(Labels.text("display.band.either", developed.get(), developing.orElseThrow()));
  }

  /**
   * The chance of each band, where the ILI's range crosses from one to another. Otherwise it is
   * empty.
   */
  public static String bandChances(Results results) {
    Map<Band, Double> chances =
        Band.chances(results.get(Figure.ILI), results.audit().getCountryClass());
    return chances.size() < 2 || results.band().isEmpty()
        ? ""
        : Labels.text(
            "display.band.chances",
            Texts.list(
                chances.entrySet().stream()
                    .map(
                        chance ->
                            Labels.text(
                                "display.band.chance",
                                results.formats().percent(chance.getValue()),
                                chance.getKey()))
                    .toList()));
  }

  /** How far the limits can be trusted. */
  public static String limits(Results results) {
    int exact = results.exactInputCount();
    if (Arrays.stream(Figure.values()).allMatch(figure -> results.get(figure).isExact())) {
      return Labels.text("display.limits.none");
    }
    return Sentences.join(
        Labels.text("display.limits.meaning"),
        exact == 0 ? "" : Labels.count("display.limits.exact", exact));
  }

  /** A block's volume; or why it has none, which is never zero. */
  public static String volume(Results results, Figure figure) {
    Estimate volume = results.get(figure);
    return volume.isKnown()
        ? results.formats().withUnit(volume, Measure.VOLUME)
        : figure.item().isPresent() ? Labels.text("display.common.not-given") : Formats.NONE;
  }

  /** Such as "1 error, 2 warnings", of those still open; empty if there are none. */
  public static String findings(List<Finding> findings) {
    List<Finding> open = findings.stream().filter(Finding::isOpen).toList();
    long errors = open.stream().filter(Finding::isError).count();
    return Finding.tally(errors, open.size() - errors);
  }

  /** Such as "Top-down: 730 Ml". */
  public static String named(String name, String value) {
    return Labels.text("display.common.named", name, value);
  }

  static String either(String one, String other) {
    return Labels.text("display.common.either", one, other);
  }

  /** Tells an audit apart from other clients' audits. It names files, so no language changes it. */
  public static String fullName(Audit audit) {
    return joined(
        " - ",
        Texts.tidy(audit.getClient()),
        Texts.tidy(audit.getSystem()),
        Audits.storedTitle(audit));
  }

  /** Such as "North Water, 2023/24", for the head of a report. */
  public static String heading(Audit audit) {
    String title = Audits.title(audit);
    String system = Texts.tidy(audit.getSystem());
    return joined(", ", Texts.tidy(audit.getClient()), title.contains(system) ? "" : system, title);
  }

  private static String joined(String between, String... names) {
    return Stream.of(names)
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(between));
  }

  /** What the density of connections would look like in a street. Empty where it is not known. */
  public static String density(Results results) {
    return results.get(Figure.DENSITY).value().stream()
        .filter(density -> density > 0)
        .mapToObj(
            density ->
                Labels.text(
                    "display.density.like",
                    results.show(Figure.DENSITY),
                    results.formats().withUnit(PlotWidth.metres(density), Measure.SHORT_LENGTH),
                    Labels.of("display.density.kind", PlotWidth.of(density))))
        .findFirst()
        .orElse("");
  }
}
