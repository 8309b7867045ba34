package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Narrative;

/** The ILI with its band, and the other indicators. */
public record IndicatorsTopic() implements Topic {
  @Override
  public String key() {
    return "indicators";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.WATER_LOSSES).isKnown();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.conclusion("indicators.conclusion", Narrative.leakage(results));
    section.figures(
        "leakage",
        Labels.text("report.indicators.leakage"),
        results,
        Figure.ILI,
        Figure.CORRECTED_ILI,
        Figure.REAL_PER_CONNECTION,
        Figure.REAL_PER_CONNECTION_PRESSURE,
        Figure.REAL_PER_LENGTH,
        Figure.REAL_PER_LENGTH_PRESSURE,
        Figure.TARGET,
        Figure.POTENTIAL_SAVING);
    writeBand(results, section);
    writeRegions(results, section);
    section.figures(
        "uarl",
        Labels.text("report.indicators.uarl"),
        results,
        Figure.UARL_TRUNK,
        Figure.UARL_MAINS,
        Figure.UARL_CONNECTIONS,
        Figure.UARL_PRIVATE_PIPE,
        Figure.UARL);
    section.figures(
        "nrw",
        Labels.text("report.indicators.nrw"),
        results,
        Figure.APPARENT_PER_ACCOUNT,
        Figure.APPARENT_PER_CONNECTION,
        Figure.ALI,
        Figure.LOSSES_PER_CONNECTION,
        Figure.LOSSES_PER_CONNECTION_YEAR,
        Figure.APPARENT_PER_CONNECTION_YEAR,
        Figure.UNAUTHORISED_PERCENT_OF_SUPPLIED,
        Figure.METER_ERROR_PERCENT,
        Figure.UNBILLED_PERCENT,
        Figure.APPARENT_PERCENT,
        Figure.REAL_PERCENT,
        Figure.NRW_PERCENT);
    section.paragraph("percentages", Labels.text("report.indicators.percentages"));
    writeMoney(results, section);
    section.figures(
        "system",
        Labels.text("report.indicators.system"),
        results,
        Figure.TRUNK_MAINS,
        Figure.DISTRIBUTION_MAINS,
        Figure.CONNECTIONS,
        Figure.ACCOUNTS,
        Figure.DENSITY,
        Figure.PRIVATE_PIPE,
        Figure.PRESSURE,
        Figure.TIME_PRESSURISED,
        Figure.USE_PER_HEAD);
    section.figures(
        "customers",
        Labels.text("report.indicators.customers"),
        results,
        Figure.DOMESTIC,
        Figure.NON_DOMESTIC,
        Figure.DOMESTIC_PER_HEAD);
    section.note(
        "indicators.note",
        gaps(
            results,
            Figure.ILI,
            Figure.REAL_PER_CONNECTION,
            Figure.APPARENT_PER_ACCOUNT,
            Figure.NRW_VALUE_PERCENT));
    var sheet = new BenchleakTables(results);
    section.table("ratings", Labels.text("report.title.ratings"), sheet.ratings());
    section.note(
        "ratings.note",
        sheet.ratings().rows().isEmpty() ? "" : Labels.text("report.indicators.ratings-note"));
    section.table(
        "keyComponents", Labels.text("report.title.key-components"), sheet.keyComponents());
  }

  private static void writeMoney(Results results, SectionWriter section) {
    section.figures(
        "money",
        Labels.text("report.indicators.money"),
        results,
        Figure.UNBILLED_VALUE,
        Figure.APPARENT_VALUE,
        Figure.REAL_VALUE,
        Figure.NRW_VALUE,
        Figure.NRW_VALUE_PERCENT);
    section.figures(
        "costRates",
        Labels.text("report.indicators.cost-rates"),
        results,
        Figure.LOSS_COST_RATE,
        Figure.REAL_COST_RATE,
        Figure.APPARENT_COST_RATE);
  }

  public static void writeBand(Results results, SectionWriter section) {
    if (!results.get(Figure.ILI).isKnown()) {
      return;
    }
    section.heading("band", Labels.text("report.band.heading"));
    section.diagram("band.scale", "", "", DataTable.EMPTY);
    section.paragraph(
        "band.meaning",
        Sentences.join(
            results
                .band()
                .map(band -> Captions.band(results) + ".")
                .orElse(
                    results.audit().getCountryClass() == CountryClass.NOT_GIVEN
                        ? Labels.text("report.band.no-country")
                        : ""),
            Captions.bandMeaning(results),
            Captions.bandChances(results)));
  }

  private static void writeRegions(Results results, SectionWriter section) {
    new FigureBars(results)
        .bar(Labels.text("report.bar.this-audit"), Figure.ILI, Surface.Ink.FIRST)
        .ifPresent(
            own ->
                FigureBars.write(
                    section,
                    "regions",
                    Labels.text("report.indicators.regions"),
                    new StackedBars(
                        Figure.ILI.label(),
                        Labels.text("report.indicators.regions-source"),
                        Stream.concat(
                                Stream.of(own),
                                ReferenceIli.ALL.stream()
                                    .map(
                                        mean ->
                                            new StackedBars.Bar(
                                                mean.region(),
                                                results.formats().decimal(mean.ili(), 1),
                                                List.of(
                                                    new StackedBars.Segment(
                                                        "", mean.ili(), Surface.Ink.PALE)),
                                                Optional.empty())))
                            .toList(),
                        Optional.empty())));
  }

  /** Says what each of these figures still needs, if it is not known. */
  public static String gaps(Results results, Figure... figures) {
    Map<String, List<String>> byNeed =
        Arrays.stream(figures)
            .filter(figure -> !results.get(figure).isKnown())
            .collect(
                Collectors.groupingBy(
                    figure -> Formats.lacking(results.get(figure)),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        figure -> Texts.uncapitalise(results.label(figure)), Collectors.toList())));
    return byNeed.entrySet().stream()
        .map(
            gap ->
                Labels.count(
                    "report.indicators.not-shown",
                    gap.getValue().size(),
                    Texts.list(gap.getValue()),
                    gap.getKey()))
        .collect(Collectors.joining(" "));
  }
}
