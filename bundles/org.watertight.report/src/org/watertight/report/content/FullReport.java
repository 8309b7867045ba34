package org.watertight.report.content;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.insight.Lead;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Explanation;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Narrative;
import org.watertight.presentation.text.Priorities;

/** The full report of one audit. A section without data is left out, unless it has commentary. */
public final class FullReport {
  private static final int MOST_LEADS = 8;

  private final Results results;
  private final Formats formats;
  private final Content content;
  private final AuditParts parts;
  private final ActionSections actions;
  private final List<Digest> years;
  private final Optional<Peers> peers;
  private final Optional<Audit> before;
  private final String id;

  private FullReport(Results results, Surroundings around) {
    this.results = results;
    formats = results.formats();
    content = new Content(formats.locale());
    parts = new AuditParts(content, results);
    Digest own = results.digest();
    actions = new ActionSections(content, results, around.nights());
    id = own.id();
    years = Portfolio.years(own, around.audits());
    peers = Peers.of(own, around.audits());
    before =
        years.stream()
            .takeWhile(year -> year != own)
            .reduce((first, last) -> last)
            .filter(any -> own.dates().isPresent())
            .flatMap(around.open());
  }

  public static Content of(Results results, Surroundings around, Set<Section> wanted) {
    var report = new FullReport(results, around);
    report.parts.identity(Labels.text("report.kind.full"));
    for (Section section : Section.values()) {
      boolean hasData = report.has(section);
      if (wanted.contains(section)
          && (hasData || !Audits.commentary(results.audit(), section.key()).isEmpty())) {
        report.content.section(section.key(), section.title(), true);
        report.parts.commentary(section);
        if (hasData) {
          report.write(section);
        }
      }
    }
    return report.content;
  }

  private boolean has(Section section) {
    return switch (section) {
      case BALANCE -> results.get(Figure.SYSTEM_INPUT).isKnown();
      case INDICATORS -> results.get(Figure.WATER_LOSSES).isKnown();
      case COMPONENTS -> results.get(Figure.COMPONENT_REAL_LOSSES).isKnown();
      case NIGHT -> results.zones().stream().anyMatch(zone -> zone.leakage().isKnown());
      case PRESSURE -> !results.schemes().isEmpty();
      case ECONOMICS -> results.get(Figure.ECONOMIC_INTERVAL).isKnown();
      case OPTIONS -> savings().findAny().isPresent();
      case MEASURE -> !Lead.rank(results.get(Figure.REAL_LOSSES)).isEmpty();
      case FINDINGS -> !results.findings().isEmpty();
      case TREND ->
          years.stream().filter(year -> year.value(Figure.REAL_LOSSES).isPresent()).count() > 1;
      case PEERS -> peers.isPresent() && results.get(Figure.REAL_LOSSES).isKnown();
      case INPUTS -> !results.audit().eContents().isEmpty();
      default -> true;
    };
  }

  private void write(Section section) {
    switch (section) {
      case SUMMARY -> {
        content.paragraph("summary.text", String.join("\n\n", Narrative.of(results)));
        content.paragraph("note", Texts.tidy(results.audit().getNote()));
      }
      case ACTIVITIES -> activities();
      case BALANCE -> balance();
      case INDICATORS -> indicators();
      case COMPONENTS -> components();
      case NIGHT -> actions.night();
      case PRESSURE -> actions.pressure();
      case ECONOMICS -> actions.economics();
      case OPTIONS -> options();
      case MEASURE -> leads();
      case FINDINGS -> {
        content.paragraph("findings.text", Labels.text("report.findings.text"));
        parts.findings("findings", "", Integer.MAX_VALUE);
      }
      case TREND -> trend();
      case PEERS -> {
        content.paragraph(
            "peers.text",
            Sentences.join(
                Statistics.describe(peers.orElseThrow(), "portfolio.peers.introduction", formats),
                Labels.text("report.peers.lower-is-better")));
        content.table("peers", "", Statistics.peers(peers.orElseThrow(), formats));
      }
      case INPUTS -> new InputTables(content, results).write();
      case METHOD -> new MethodNotes(content, results).method();
      case GLOSSARY -> new MethodNotes(content, results).glossary();
    }
  }

  private void activities() {
    actions.plan();
    List<String> steps = Priorities.of(results);
    content.list("steps", Labels.text("report.steps.all"), steps, true);
    results
        .band()
        .filter(any -> results.findings().stream().noneMatch(Finding::isError))
        .ifPresent(
            band ->
                content.list(
                    "activities",
                    Labels.text("report.steps.band", band),
                    band.activities().stream()
                        .map(activity -> activity + ".")
                        .filter(activity -> !steps.contains(activity))
                        .toList(),
                    false));
  }

  private void balance() {
    parts.diagram();
    parts.balance("volumes");
    if (results.get(Figure.NRW).isKnown()) {
      content.bars(
          "losses",
          Labels.text("report.balance.losses"),
          Stream.of(Figure.UNBILLED, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES, Figure.UARL_VOLUME)
              .flatMap(
                  figure ->
                      parts
                          .bar(
                              figure == Figure.UARL_VOLUME
                                  ? Labels.text("report.bar.unavoidable")
                                  : figure.label(),
                              figure)
                          .stream())
              .toList(),
          Sentences.join(
              parts.rangeNote(Figure.REAL_LOSSES),
              results.get(Figure.UARL_VOLUME).isKnown() ? Labels.text("report.bar.grey") : ""));
    }
  }

  private void indicators() {
    parts.figures(
        "leakage",
        Labels.text("report.indicators.leakage"),
        Figure.ILI,
        Figure.CORRECTED_ILI,
        Figure.REAL_PER_CONNECTION,
        Figure.REAL_PER_CONNECTION_PRESSURE,
        Figure.REAL_PER_LENGTH,
        Figure.REAL_PER_LENGTH_PRESSURE,
        Figure.TARGET,
        Figure.POTENTIAL_SAVING);
    parts.band();
    parts
        .bar(Labels.text("report.bar.this-audit"), Figure.ILI)
        .ifPresent(
            own ->
                content.bars(
                    "regions",
                    Labels.text("report.indicators.regions"),
                    Stream.concat(
                            Stream.of(own),
                            ReferenceIli.ALL.stream()
                                .map(
                                    mean ->
                                        new Content.Bar(
                                            Captions.named(
                                                mean.region(), formats.decimal(mean.ili(), 1)),
                                            mean.ili(),
                                            0,
                                            true)))
                        .toList(),
                    Sentences.join(
                        Labels.text("report.indicators.regions-source"),
                        parts.rangeNote(Figure.ILI))));
    parts.figures(
        "uarl",
        Labels.text("report.indicators.uarl"),
        Figure.UARL_TRUNK,
        Figure.UARL_MAINS,
        Figure.UARL_CONNECTIONS,
        Figure.UARL_PRIVATE_PIPE,
        Figure.UARL);
    parts.figures(
        "nrw",
        Labels.text("report.indicators.nrw"),
        Figure.APPARENT_PER_ACCOUNT,
        Figure.APPARENT_PER_CONNECTION,
        Figure.ALI,
        Figure.UNBILLED_PERCENT,
        Figure.APPARENT_PERCENT,
        Figure.REAL_PERCENT,
        Figure.NRW_PERCENT);
    parts.figures(
        "money",
        Labels.text("report.indicators.money"),
        Figure.UNBILLED_VALUE,
        Figure.APPARENT_VALUE,
        Figure.REAL_VALUE,
        Figure.NRW_VALUE,
        Figure.NRW_VALUE_PERCENT);
    parts.figures(
        "system",
        Labels.text("report.indicators.system"),
        Figure.TRUNK_MAINS,
        Figure.DISTRIBUTION_MAINS,
        Figure.CONNECTIONS,
        Figure.ACCOUNTS,
        Figure.DENSITY,
        Figure.PRIVATE_PIPE,
        Figure.PRESSURE,
        Figure.TIME_PRESSURISED,
        Figure.USE_PER_HEAD);
    parts.gaps(
        "indicators.note",
        Figure.ILI,
        Figure.REAL_PER_CONNECTION,
        Figure.APPARENT_PER_ACCOUNT,
        Figure.NRW_VALUE_PERCENT);
  }

  private void components() {
    content.paragraph("components.text", Labels.text("report.components.text"));
    parts.figures(
        "components",
        "",
        Figure.BACKGROUND,
        Figure.REPORTED,
        Figure.UNREPORTED,
        Figure.STORAGE,
        Figure.COMPONENT_REAL_LOSSES,
        Figure.REAL_LOSSES,
        Figure.HIDDEN_LOSSES,
        Figure.COMBINED_REAL_LOSSES);
    parts.comparison(Labels.text("report.components.comparison"));
    Components found = results.components().orElseThrow();
    content.table(
        "byPart",
        Labels.text("report.components.by-part"),
        Texts.table(
            List.of(
                Labels.text("report.column.leakage"),
                formats.titled(Labels.text("report.column.volume"), Measure.VOLUME),
                Labels.text("report.column.limit-95"),
                Field.REAL_LOSS_COST.isGiven(results.audit())
                    ? formats.titled(Labels.text("report.column.money-value"), Measure.MONEY)
                    : ""),
            found.losses().stream()
                .map(
                    loss ->
                        List.of(
                            Labels.text(
                                "report.components.loss-on-part",
                                loss.kind().total().label(),
                                Texts.uncapitalise(Place.label(loss.part()))),
                            formats.number(loss.volume(), Measure.VOLUME),
                            formats.limit(loss.volume(), Measure.VOLUME),
                            known(loss.value(), Measure.MONEY)))));
    content.table(
        "frequencies",
        Labels.text("report.components.frequencies"),
        Texts.table(
            List.of(
                Labels.text("report.column.bursts"),
                Labels.text("report.column.counted"),
                Labels.text("report.column.reference"),
                Labels.text("report.column.times-as-many")),
            found.frequencies().stream()
                .map(
                    each ->
                        List.of(
                            Labels.text(
                                "report.components.bursts-on-part",
                                each.kind().label(),
                                Texts.uncapitalise(Place.label(each.part()))),
                            formats.number(each.count(), Measure.COUNT),
                            formats.number(each.reference(), Measure.COUNT),
                            formats.number(each.ratio(), Measure.RATIO)))));
  }

  private void options() {
    content.paragraph("options.text", Labels.text("report.options.text"));
    content.table(
        "options",
        "",
        Texts.table(
            List.of(
                Labels.text("report.column.option"),
                formats.titled(Labels.text("report.column.saves"), Measure.VOLUME),
                Labels.text("report.column.limit-95"),
                Field.REAL_LOSS_COST.isGiven(results.audit())
                    ? formats.titled(Labels.text("report.column.worth"), Measure.MONEY)
                    : "",
                Labels.text("report.column.of-leakage")),
            savings()
                .map(
                    saving ->
                        List.of(
                            Components.optionName(saving.option()),
                            formats.number(saving.volume(), Measure.VOLUME),
                            formats.limit(saving.volume(), Measure.VOLUME),
                            known(saving.value(), Measure.MONEY),
                            formats.withUnit(saving.share(), Measure.PERCENT)))));
  }

  private void leads() {
    Estimate real = results.get(Figure.REAL_LOSSES);
    List<Lead> leads = Lead.rank(real).stream().limit(MOST_LEADS).toList();
    content.paragraph(
        "measure.text",
        Labels.text(
            "report.measure.text",
            formats.range(real, Measure.VOLUME),
            formats.unit(Measure.VOLUME)));
    content.table(
        "leads",
        "",
        Texts.table(
            List.of(
                Labels.text("report.column.input"),
                Labels.text("report.column.share"),
                Labels.text("report.column.if-halved"),
                Labels.text("report.column.if-exact")),
            leads.stream()
                .map(
                    lead ->
                        List.of(
                            lead.label(),
                            formats.share(lead.share()),
                            formats.rangeAbout(real, lead.limitIfHalved(), Measure.VOLUME),
                            formats.rangeAbout(real, lead.limitIfExact(), Measure.VOLUME)))));
  }

  private void trend() {
    content.picture(
        "trend",
        Charts.trend(
            years,
            Metric.of(results.get(Figure.ILI).isKnown() ? Figure.ILI : Figure.REAL_LOSSES),
            formats,
            id),
        55);
    List<Facet> columns =
        Stream.of("year", "system_input_m3", "real_losses_m3", "nrw_percent", "ili")
            .map(key -> Facet.named(key).orElseThrow())
            .toList();
    content.table(
        "years",
        "",
        Texts.table(
            columns.stream().map(facet -> facet.shortTitle(formats)).toList(),
            years.stream()
                .map(
                    year ->
                        columns.stream()
                            .map(
                                facet ->
                                    facet == Facet.YEAR && year.errors() > 0
                                        ? Labels.text("report.trend.has-errors", year.year())
                                        : facet.show(year, formats))
                            .toList())));
    before
        .map(last -> Explanation.of(Calculation.sheet(last), results.sheet()))
        .filter(explanation -> !explanation.changes().isEmpty())
        .ifPresent(
            explanation -> {
              content.heading(
                  "change",
                  Labels.text("report.trend.why", explanation.before(), explanation.after()));
              content.paragraph("change.text", String.join("\n", explanation.sentences(formats)));
              List<List<String>> table = explanation.table(formats);
              content.table(
                  "causes",
                  "",
                  new Content.Rows(table, column -> column > 0, Set.of(table.size() - 2)));
            });
  }

  private Stream<Components.Saving> savings() {
    return results.components().stream()
        .flatMap(components -> components.savings().stream())
        .filter(saving -> saving.volume().isKnown());
  }

  private String known(Estimate estimate, Measure measure) {
    return estimate.isKnown() ? formats.number(estimate, measure) : "";
  }
}
