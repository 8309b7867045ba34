package org.watertight.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.display.Captions;
import org.watertight.analysis.display.Comparison;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Components;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * What the summary design shows of one audit, as finished text and chart points. It keeps no link
 * to the audit, so it can be rendered while the audit is being edited.
 */
public final class Summary {
  private static final List<Figure> INDICATORS =
      List.of(
          Figure.ILI,
          Figure.UARL,
          Figure.REAL_PER_CONNECTION,
          Figure.REAL_PER_CONNECTION_PRESSURE,
          Figure.REAL_PER_LENGTH,
          Figure.APPARENT_PER_ACCOUNT,
          Figure.ALI,
          Figure.NRW_PERCENT,
          Figure.NRW_VALUE_PERCENT);
  private static final List<Figure> INDICATORS_IF_KNOWN =
      List.of(Figure.CORRECTED_ILI, Figure.NRW_VALUE, Figure.TARGET, Figure.POTENTIAL_SAVING);
  private static final List<Figure> SYSTEM =
      List.of(
          Figure.TRUNK_MAINS,
          Figure.DISTRIBUTION_MAINS,
          Figure.CONNECTIONS,
          Figure.ACCOUNTS,
          Figure.DENSITY,
          Figure.PRIVATE_PIPE,
          Figure.PRESSURE,
          Figure.TIME_PRESSURISED);

  // Plain public collections, since the design's scripts reach them by reflection.
  private final Map<String, String> text = new HashMap<>();
  private final Map<String, List<Map<String, Object>>> tables = new HashMap<>();

  public Summary(Results results) {
    Stream.of(
            "indicators",
            "system",
            "activities",
            "findings",
            "losses",
            "peers",
            "estimates",
            "components",
            "options")
        .forEach(name -> tables.put(name, new ArrayList<>()));
    text.put("title", Audits.title(results.audit()));
    text.put("subtitle", Captions.subtitle(results));
    text.put("note", Texts.tidy(results.audit().getNote()));
    text.put("limits", Captions.limits(results));
    text.put("footer", Texts.shorten(Captions.fullName(results.audit()), 80));
    figures(results);
    band(results);
    findings(results);
    charts(results);
    comparison(results);
  }

  public String title() {
    return text.get("title");
  }

  Map<String, Object> context() {
    return Map.of("text", text, "tables", tables);
  }

  private void figures(Results results) {
    Formats formats = results.formats();
    for (Figure figure : Figure.values()) {
      Estimate estimate = results.get(figure);
      String value =
          figure.measure() == Measure.VOLUME
              ? Captions.volume(results, figure)
              : formats.withUnit(estimate, figure.measure());
      String limit = formats.limit(estimate, figure.measure());
      text.put(figure.key(), value);
      text.put(figure.key() + ".limit", limit);
      text.put(figure.key() + ".withLimit", (value + " " + limit.replace(' ', '\u00A0')).strip());
    }
    INDICATORS.forEach(figure -> figure("indicators", results, figure));
    INDICATORS_IF_KNOWN.stream()
        .filter(figure -> results.get(figure).isKnown())
        .forEach(figure -> figure("indicators", results, figure));
    SYSTEM.stream()
        .filter(figure -> results.get(figure).isKnown())
        .forEach(figure -> figure("system", results, figure));
  }

  private void figure(String table, Results results, Figure figure) {
    Formats formats = results.formats();
    Estimate estimate = results.get(figure);
    Measure measure = figure.measure();
    String limit = formats.limit(estimate, measure);
    String remark =
        !estimate.isKnown()
            ? Formats.needs(estimate)
            : limit.isEmpty() ? "" : limit + "  (" + formats.range(estimate, measure) + ")";
    add(
        table,
        Map.of(
            "label",
            figure.label(results.audit()),
            "value",
            formats.number(estimate, measure),
            "unit",
            estimate.isKnown() ? formats.unit(measure) : "",
            "remark",
            remark));
  }

  private void band(Results results) {
    CountryClass country = results.audit().getCountryClass();
    text.put("band", Captions.bandLetters(results));
    text.put(
        "bandMeaning",
        results
                .band()
                .map(band -> Captions.band(results) + ". ")
                .orElse(country == CountryClass.NOT_GIVEN ? "The country class is not given. " : "")
            + Captions.bandMeaning(results));
    for (CountryClass each : List.of(CountryClass.DEVELOPED, CountryClass.DEVELOPING)) {
      boolean applies = country == each || country == CountryClass.NOT_GIVEN;
      text.put(each.getName(), applies ? "shown" : "");
      text.put(each.getName() + ".band", results.band(each).map(Band::name).orElse(""));
      for (Band band : Band.values()) {
        text.put(each.getName() + "." + band, band + ": " + band.range(each));
      }
    }
    text.put(
        "bandRemark",
        results.band().isEmpty() && results.get(Figure.ILI).is(ili -> ili >= 0)
            ? "by country class"
            : "");
    results
        .band()
        .ifPresent(
            band ->
                band.activities()
                    .forEach(activity -> add("activities", Map.of("label", activity))));
  }

  private void comparison(Results results) {
    Formats formats = results.formats();
    Optional<Components> components = results.sheet().components();
    text.put("verdict", components.isPresent() ? Comparison.verdict(results) : "");
    text.put("comparison", String.join(" ", Comparison.details(results)));
    components.ifPresent(
        found -> {
          Stream.of(
                  Figure.BACKGROUND,
                  Figure.REPORTED,
                  Figure.UNREPORTED,
                  Figure.STORAGE,
                  Figure.COMPONENT_REAL_LOSSES)
              .filter(figure -> results.get(figure).isKnown())
              .forEach(figure -> figure("components", results, figure));
          if (results.get(Figure.HIDDEN_LOSSES).isKnown()) {
            results
                .get(Figure.UARL_VOLUME)
                .value()
                .ifPresent(
                    volume ->
                        bar(
                            "estimates",
                            "UARL: " + formats.withUnit(volume, Measure.VOLUME),
                            formats.shown(volume, Measure.VOLUME),
                            false));
            Stream.of(Figure.COMPONENT_REAL_LOSSES, Figure.REAL_LOSSES)
                .forEach(
                    figure ->
                        bar(
                            "estimates",
                            Comparison.caption(results, figure),
                            formats.shown(
                                results.get(figure).value().orElseThrow(), Measure.VOLUME),
                            true));
          }
          found.savings().stream()
              .filter(saving -> saving.volume().isKnown())
              .forEach(
                  saving ->
                      add(
                          "options",
                          Map.of(
                              "label",
                              Comparison.optionName(saving.option()),
                              "value",
                              formats.number(saving.volume(), Measure.VOLUME),
                              "unit",
                              formats.unit(Measure.VOLUME),
                              "remark",
                              (formats.limit(saving.volume(), Measure.VOLUME)
                                      + (saving.value().isKnown()
                                          ? "  worth "
                                              + formats.withUnit(saving.value(), Measure.MONEY)
                                          : ""))
                                  .strip())));
        });
  }

  private void findings(Results results) {
    for (Finding finding : results.findings()) {
      add("findings", Map.of("label", finding.kind(), "remark", finding.text()));
    }
    text.put(
        "errors",
        results.findings().stream().anyMatch(Finding::isError)
            ? "This audit has errors, so its figures cannot be relied on. See Findings."
            : "");
  }

  /** A chart draws its bars from the bottom up. */
  private void charts(Results results) {
    Formats formats = results.formats();
    for (Figure part :
        List.of(Figure.UARL_VOLUME, Figure.REAL_LOSSES, Figure.APPARENT_LOSSES, Figure.UNBILLED)) {
      if (results.get(Figure.NRW).isKnown()) {
        results
            .get(part)
            .value()
            .ifPresent(
                volume ->
                    bar(
                        "losses",
                        part.label() + ": " + formats.withUnit(volume, Measure.VOLUME),
                        formats.shown(volume, Measure.VOLUME),
                        part != Figure.UARL_VOLUME));
      }
    }
    text.put("uarlBar", results.get(Figure.UARL_VOLUME).isKnown() ? "shown" : "");
    results
        .value(Figure.ILI)
        .ifPresent(
            ili -> {
              ReferenceIli.ALL
                  .reversed()
                  .forEach(
                      peer ->
                          bar(
                              "peers",
                              peer.region() + ": " + formats.decimal(peer.ili(), 1),
                              peer.ili(),
                              false));
              bar("peers", "This audit: " + formats.number(ili, Measure.RATIO), ili, true);
            });
  }

  /** Two stacked series give the two colours. BIRT fails on a series that has no number at all. */
  private void bar(String chart, String label, double length, boolean isOwn) {
    add(
        chart,
        Map.of("label", label, "own", isOwn ? length : 0.0, "reference", isOwn ? 0.0 : length));
  }

  private void add(String table, Map<String, Object> row) {
    tables.get(table).add(new HashMap<>(row));
  }
}
