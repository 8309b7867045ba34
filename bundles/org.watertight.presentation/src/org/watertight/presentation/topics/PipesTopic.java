package org.watertight.presentation.topics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The mains by material, size and age, and how often each kind breaks. */
public final class PipesTopic implements Topic {
  /** A chart of more bars would not fit on a page. Its table has them all. */
  private static final int MOST_BARS = 12;

  /**
   * Pipes that make up less of the network have intervals so wide that they would squash the other
   * bars.
   */
  private static final double LEAST_CHARTED = 0.01;

  @Override
  public String key() {
    return "pipes";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !SourceFiles.of(results.audit(), SourceKind.PIPES).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    BreakRates.of(results.audit())
        .ifPresent(
            rates -> {
              var writer = new Writer(rates, results.formats(), section);
              section.conclusion("pipes.conclusion", writer.conclusion());
              section.paragraph(
                  "pipes.about",
                  rates.span().map(writer::summary).orElse(Labels.text("sources.breaks.no-log")));
              for (BreakRates.By by : BreakRates.By.values()) {
                List<BreakRates.Rate> rows = rates.by(by);
                if (by == BreakRates.By.material
                    || rows.stream().anyMatch(rate -> !rate.name().isEmpty())) {
                  writer.write(
                      by.name(),
                      rows,
                      rate -> name(by, rate.name(), results.formats()),
                      by != BreakRates.By.decade);
                  section.note(
                      "pipes." + by + ".untold",
                      rates.untold(by) == 0
                          ? ""
                          : Labels.count("sources.breaks.untold", rates.untold(by)));
                }
              }
              if (rates.byYear().size() > 1) {
                writer.write("year", rates.byYear(), BreakRates.Rate::name, true);
              }
            });
  }

  private static String name(BreakRates.By by, String name, Formats formats) {
    return name.isEmpty()
        ? Labels.text("sources.column.not-stated")
        : switch (by) {
          case material -> name;
          case size ->
              formats.unit(Measure.SMALL_LENGTH).equals(Unit.MILLIMETRE.label())
                  ? name + " " + Unit.MILLIMETRE.label()
                  : formats.decimal(
                          formats.shown(
                              Unit.MILLIMETRE.toBase(Double.parseDouble(name)),
                              Measure.SMALL_LENGTH),
                          1)
                      + " "
                      + formats.unit(Measure.SMALL_LENGTH);
          case decade -> Formats.between(name, name.replaceFirst("0$", "9"));
        };
  }

  /** Rates are for 100 km, or for 100 miles where the audit has its lengths in miles. */
  private record Writer(BreakRates rates, Formats formats, SectionWriter section) {
    /**
     * Names the material whose rate is most surely high, so that a short length with one break does
     * not lead.
     */
    String conclusion() {
      return rates.by(BreakRates.By.material).stream()
          .filter(rate -> rate.per100Km().orElse(0) > 0)
          .max(Comparator.comparingDouble(BreakRates.Rate::low))
          .map(
              worst ->
                  Labels.text(
                      "report.conclusion.breaks",
                      name(BreakRates.By.material, worst.name(), formats),
                      text(worst.per100Km().orElseThrow()),
                      length(),
                      text(BreakRates.REFERENCE)))
          .orElse(
              Labels.text(
                  "report.conclusion.mains",
                  formats.withUnit(rates.whole().metres(), Measure.MAINS_LENGTH)));
    }

    String summary(Dates span) {
      BreakRates.Rate whole = rates.whole();
      return Sentences.join(
          Labels.text(
              "sources.breaks.summary",
              Formats.date(span.start()),
              Formats.date(span.end()),
              formats.decimal(whole.breaks(), 0),
              text(whole.per100Km().orElse(Double.NaN)),
              length(),
              text(BreakRates.REFERENCE)),
          rates.unmatched() == 0
              ? ""
              : Labels.count("sources.breaks.unmatched", rates.unmatched()));
    }

    void write(
        String by,
        List<BreakRates.Rate> rows,
        Function<BreakRates.Rate, String> name,
        boolean isCharted) {
      String key = "pipes." + by;
      String grouping = Texts.uncapitalise(Labels.text("sources.breaks.heading." + by));
      boolean hasRates = rows.stream().anyMatch(rate -> rate.per100Km().isPresent());
      DataTable table =
          DataTable.of(
              List.of(
                  Labels.text("sources.breaks.by." + by),
                  formats.titled(Labels.text("sources.pipes.length"), Measure.MAINS_LENGTH),
                  Labels.text("sources.breaks.count"),
                  Labels.text("sources.breaks.rate", length()),
                  Labels.text("sources.breaks.range")),
              rows.stream()
                  .map(
                      rate ->
                          DataRow.of(
                              name.apply(rate),
                              formats.cells().number(rate.metres(), Measure.MAINS_LENGTH),
                              formats.cells().decimal(rate.breaks(), 0),
                              formats.cells().decimal(shown(rate.per100Km().orElse(Double.NaN)), 1),
                              rate.per100Km().isPresent()
                                  ? Cells.range(
                                      formats.cells().decimal(shown(rate.low()), 1),
                                      formats.cells().decimal(shown(rate.high()), 1))
                                  : DataCell.of(Formats.NONE))));
      section.table(
          key,
          Labels.text(hasRates ? "report.title.breaks" : "report.title.mains", grouping),
          hasRates ? table : table.only(List.of(0, 1)));
      List<BreakRates.Rate> charted =
          rows.stream()
              .filter(
                  rate ->
                      isCharted
                          && rate.per100Km().isPresent()
                          && rate.metres() >= LEAST_CHARTED * rates.whole().metres())
              .limit(MOST_BARS)
              .toList();
      if (charted.size() > 1) {
        section.picture(
            key + ".chart",
            Labels.text("report.title.break-rates", grouping),
            new StackedBars(
                Labels.text("sources.breaks.axis", length()),
                charted.size() < rows.size() ? Labels.text("sources.breaks.short-left-out") : "",
                charted.stream().map(rate -> bar(name.apply(rate), rate)).toList(),
                Optional.of(
                    new StackedBars.Marker(
                        Labels.text("sources.breaks.reference", text(BreakRates.REFERENCE)),
                        shown(BreakRates.REFERENCE)))));
      }
    }

    private StackedBars.Bar bar(String name, BreakRates.Rate rate) {
      double value = rate.per100Km().orElseThrow();
      return new StackedBars.Bar(
          name,
          text(value),
          List.of(new StackedBars.Segment("", shown(value), Surface.Ink.FIRST)),
          Optional.of(
              new StackedBars.Whisker(shown(value), shown(rate.low()), shown(rate.high()))));
    }

    private String length() {
      return formats.unit(Measure.MAINS_LENGTH);
    }

    private double shown(double per100Km) {
      return formats.shown(Unit.PER_KILOMETRE.toBase(per100Km), Measure.DENSITY);
    }

    private String text(double per100Km) {
      return formats.decimal(shown(per100Km), 1);
    }
  }
}
