package org.watertight.report.content;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Comparison;

/** The pieces that the summary and the full report share. */
record AuditParts(Content content, Results results) {

  Formats formats() {
    return results.formats();
  }

  void identity(String kind) {
    Audit audit = results.audit();
    content.label("kind", kind);
    content.label("title", Audits.title(audit));
    content.label("subtitle", Captions.subtitle(results));
    content.label("status", Audits.isFinal(audit) ? Signing.describe(audit) : "");
    content.label(
        "draft",
        Audits.isFinal(audit)
            ? ""
            : Labels.text(
                "report.status.not-signed", Signing.describe(audit).toUpperCase(Locale.ROOT)));
    content.label("footer", Texts.elide(Captions.fullName(audit), 80));
    content.label(
        "errors",
        results.findings().stream().anyMatch(Finding::isError)
            ? Labels.text("report.status.errors")
            : "");
    for (Figure figure : Figure.values()) {
      Estimate estimate = results.get(figure);
      String value =
          figure.measure() == Measure.VOLUME
              ? Captions.volume(results, figure)
              : formats().withUnit(estimate, figure.measure());
      String limit = formats().limit(estimate, figure.measure());
      content.label(figure.key(), value);
      content.label(figure.key() + ".label", results.label(figure));
      content.label(
          figure.key() + ".missing",
          !estimate.isKnown() && figure.item().isPresent() ? "shown" : "");
      content.label(
          figure.key() + ".number",
          estimate.isKnown() ? formats().number(estimate, figure.measure()) : value);
      content.label(figure.key() + ".limit", limit);
      content.label(
          figure.key() + ".withLimit",
          content.text(figure.key() + ".number") + " " + limit.replace(' ', '\u00A0'));
    }
    content.label("band.label", Labels.text("report.band.label"));
    content.label("band", Captions.bandLetters(results));
    content.label(
        "band.remark",
        results.band().isEmpty() && results.get(Figure.ILI).is(ili -> ili >= 0)
            ? Labels.text("report.band.by-country")
            : "");
  }

  void diagram() {
    content.label(
        "diagram.unit",
        Sentences.join(
            Labels.text("report.balance.unit", formats().unit(Measure.VOLUME)),
            Captions.limits(results)));
    content.label("diagram.revenue", Labels.text("display.balance.revenue-water"));
    content.label("diagram.authorised", Labels.text("display.balance.authorised"));
    content.label("diagram.billed", Labels.text("display.balance.billed"));
    content.label(
        BalanceLayout.of(results.rules()) == BalanceLayout.AWWA ? "diagram.awwa" : "diagram.iwa",
        "shown");
  }

  /** The balance as a table, which a spreadsheet needs in place of the diagram. */
  void balance(String key) {
    List<Figure> figures =
        Stream.of(Figure.values())
            .filter(
                figure ->
                    figure.group() == Figure.Group.BALANCE
                        && figure != Figure.AUTHORISED_WITHOUT_EXPORTS
                        && figure != Figure.BILLED
                        && results.get(figure).isKnown())
            .toList();
    Set<Figure> totals =
        Set.of(
            Figure.SYSTEM_INPUT,
            Figure.AUTHORISED,
            Figure.NRW,
            Figure.WATER_LOSSES,
            Figure.APPARENT_LOSSES,
            Figure.REAL_LOSSES);
    content.table(
        key,
        "",
        new Content.Rows(
            rows(figures),
            AuditParts::isFigure,
            IntStream.range(0, figures.size())
                .filter(row -> totals.contains(figures.get(row)))
                .boxed()
                .collect(Collectors.toSet())));
  }

  /** Those that are not known are left out. */
  void figures(String key, String heading, Figure... figures) {
    content.table(
        key,
        heading,
        new Content.Rows(
            rows(Arrays.stream(figures).filter(figure -> results.get(figure).isKnown()).toList()),
            AuditParts::isFigure,
            Set.of()));
  }

  /** Says what each of these that is not known still needs. */
  void gaps(String key, Figure... figures) {
    Map<String, List<String>> byNeed =
        Arrays.stream(figures)
            .filter(figure -> !results.get(figure).isKnown())
            .collect(
                Collectors.groupingBy(
                    figure -> Formats.lacking(results.get(figure)),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        figure -> Texts.uncapitalise(results.label(figure)), Collectors.toList())));
    content.paragraph(
        key,
        byNeed.entrySet().stream()
            .map(
                gap ->
                    Labels.count(
                        "report.indicators.not-shown",
                        gap.getValue().size(),
                        Texts.list(gap.getValue()),
                        gap.getKey()))
            .collect(Collectors.joining(" ")));
  }

  void band() {
    CountryClass country = results.audit().getCountryClass();
    if (!results.get(Figure.ILI).isKnown()) {
      return;
    }
    content.heading("band", Labels.text("report.band.heading"));
    content.label("developed.label", Labels.text("report.band.developed"));
    content.label("developing.label", Labels.text("report.band.developing"));
    for (CountryClass each : List.of(CountryClass.DEVELOPED, CountryClass.DEVELOPING)) {
      content.label(
          each.getName(), country == each || country == CountryClass.NOT_GIVEN ? "shown" : "");
      content.label(each.getName() + ".band", results.band(each).map(Band::name).orElse(""));
      Arrays.stream(Band.values())
          .forEach(
              band ->
                  content.label(
                      each.getName() + "." + band, Captions.named(band.name(), band.range(each))));
    }
    content.paragraph(
        "band.meaning",
        Sentences.join(
            results
                .band()
                .map(band -> Captions.band(results) + ".")
                .orElse(
                    country == CountryClass.NOT_GIVEN ? Labels.text("report.band.no-country") : ""),
            Captions.bandMeaning(results)));
  }

  void comparison(String heading) {
    if (!results.get(Figure.HIDDEN_LOSSES).isKnown()) {
      return;
    }
    content.heading("comparison", heading);
    content.paragraph("comparison.verdict", Comparison.verdict(results));
    content.bars(
        "estimates",
        "",
        Stream.of(
                bar(Labels.text("report.bar.top-down"), Figure.REAL_LOSSES),
                bar(Labels.text("report.bar.bottom-up"), Figure.COMPONENT_REAL_LOSSES),
                bar(Labels.text("report.bar.night-flow"), Figure.NIGHT_REAL_LOSSES),
                bar(Labels.text("report.bar.unavoidable"), Figure.UARL_VOLUME))
            .flatMap(Optional::stream)
            .toList(),
        rangeNote(Figure.REAL_LOSSES, Figure.COMPONENT_REAL_LOSSES));
    content.paragraph("comparison.details", String.join(" ", Comparison.details(results)));
  }

  Optional<Content.Bar> bar(String label, Figure figure) {
    Estimate estimate = results.get(figure);
    return estimate.value().stream()
        .mapToObj(
            value ->
                new Content.Bar(
                    Captions.named(label, formats().plusMinus(estimate, figure.measure())),
                    formats().shown(value, figure.measure()),
                    formats().shown(estimate.limit().orElseThrow(), figure.measure()),
                    figure == Figure.UARL_VOLUME))
        .findFirst();
  }

  String rangeNote(Figure... figures) {
    return Arrays.stream(figures).anyMatch(figure -> results.get(figure).limit().orElse(0) > 0)
        ? Labels.text("report.bar.range")
        : "";
  }

  void findings(String key, String heading, int most) {
    List<Finding> findings = results.findings();
    content.notes(
        key,
        heading,
        Stream.concat(
                Stream.of(
                    List.of(
                        Labels.text("report.column.kind"), Labels.text("report.column.finding"))),
                findings.stream()
                    .limit(most)
                    .map(finding -> List.of(finding.kind(), finding.text())))
            .toList());
    content.paragraph(
        key + ".note",
        findings.size() > most ? Labels.text("report.findings.more", findings.size() - most) : "");
  }

  void commentary(Section section) {
    content.paragraph(
        section.key() + ".commentary", Audits.commentary(results.audit(), section.key()));
  }

  private List<List<String>> rows(List<Figure> figures) {
    boolean anyLimit =
        figures.stream().anyMatch(figure -> results.get(figure).limit().orElse(0) > 0);
    List<String> header =
        List.of(
            Labels.text("report.column.figure"),
            Labels.text("report.column.value"),
            Labels.text("report.column.unit"),
            Labels.text("report.column.limit-95"),
            Labels.text("report.column.range-95"));
    return Texts.table(
        anyLimit ? header : header.subList(0, 3),
        figures.stream()
            .map(
                figure -> {
                  Estimate estimate = results.get(figure);
                  return List.of(
                      results.label(figure),
                      formats().number(estimate, figure.measure()),
                      formats().unit(figure.measure()),
                      formats().limit(estimate, figure.measure()),
                      formats().range(estimate, figure.measure()));
                }));
  }

  private static boolean isFigure(int column) {
    return column == 1 || column == 3;
  }
}
