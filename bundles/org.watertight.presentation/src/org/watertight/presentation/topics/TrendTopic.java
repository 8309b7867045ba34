package org.watertight.presentation.topics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Explanation;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.PeerTexts;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The audit among its system's other years, and why it differs from the year before. */
public record TrendTopic() implements Topic {
  private static final List<String> COLUMNS =
      List.of("system_input_m3", "real_losses_m3", "nrw_percent", "ili");

  @Override
  public String key() {
    return "trend";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return Portfolio.years(results.digest(), around.of(results.audit()).audits()).stream()
            .filter(year -> year.value(Figure.REAL_LOSSES).isPresent())
            .count()
        > 1;
  }

  @Override
  public void write(Results results, Surroundings today, SectionWriter section) {
    Surroundings around = today.of(results.audit());
    Formats formats = results.formats();
    AuditDigest own = results.digest();
    List<AuditDigest> years = Portfolio.years(own, around.audits());
    List<AuditDigest> known =
        years.stream().filter(year -> year.value(Figure.REAL_LOSSES).isPresent()).toList();
    if (known.size() > 1) {
      Function<AuditDigest, String> real =
          year ->
              Facet.named("real_losses_m3").orElseThrow().printed(year, formats).text()
                  + " "
                  + formats.unit(Measure.VOLUME);
      section.conclusion(
          "trend.conclusion",
          Labels.text(
              "report.conclusion.trend",
              real.apply(known.getFirst()),
              known.getFirst().year(),
              real.apply(known.getLast()),
              known.getLast().year()));
      section.heading(
          "trend",
          Labels.text(
              "report.title.trend",
              results.get(Figure.ILI).isKnown()
                  ? Figure.ILI.label()
                  : formats.titled(Figure.REAL_LOSSES.label(), Measure.VOLUME)));
    }
    section.picture(
        "trend",
        Charts.trend(
            years,
            Metric.of(results.get(Figure.ILI).isKnown() ? Figure.ILI : Figure.REAL_LOSSES),
            formats,
            own.id()),
        55);
    section.table("years", Labels.text("report.title.years"), table(years, formats));
    section.note("trend.note", PeerTexts.sinceSigning(results.audit()));
    Portfolio.yearBefore(own, around.audits())
        .flatMap(around.open())
        .map(last -> Explanation.of(Calculation.sheet(last), results.sheet()))
        .filter(explanation -> !explanation.changes().isEmpty())
        .ifPresent(
            explanation -> {
              section.heading(
                  "change",
                  Labels.text("report.trend.why", explanation.before(), explanation.after()));
              section.introduction(
                  "change.text", String.join("\n", explanation.sentences(formats)));
              section.table(
                  "causes", Labels.text("report.title.causes"), explanation.table(formats));
            });
  }

  private static DataTable table(List<AuditDigest> years, Formats formats) {
    List<Facet> figures = COLUMNS.stream().map(key -> Facet.named(key).orElseThrow()).toList();
    return DataTable.of(
        Stream.concat(Stream.of(Facet.YEAR), figures.stream())
            .map(facet -> facet.shortTitle(formats))
            .toList(),
        years.stream()
            .map(
                year ->
                    DataRow.of(
                        year.errors() > 0
                            ? Labels.text("report.trend.has-errors", year.year())
                            : year.year(),
                        figures.stream().map(facet -> facet.printed(year, formats)))));
  }
}
