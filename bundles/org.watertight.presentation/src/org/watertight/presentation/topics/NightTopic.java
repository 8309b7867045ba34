package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Priorities;

/** The zones' night flows, and the leakage that they show. */
public record NightTopic() implements Topic {
  @Override
  public String key() {
    return "night";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return measured(results).findAny().isPresent();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Estimate real = results.get(Figure.NIGHT_REAL_LOSSES);
    section.conclusion(
        "night.conclusion",
        Sentences.join(
            real.isKnown()
                ? Labels.text(
                    "report.conclusion.night", results.formats().plusMinus(real, Measure.VOLUME))
                : Labels.text("report.conclusion.zones", results.show(Figure.ZONE_LEAKAGE)),
            Priorities.whereToSearch(results).orElse("")));
    section.paragraph("night.text", Labels.text("report.night.text"));
    if (!results.get(Figure.COMPONENT_REAL_LOSSES).isKnown()) {
      ComponentsTopic.writeEstimates(results, section, "night.estimates");
    }
    section.table("measured", Labels.text("report.title.measured"), measurements(results));
    section.note(
        "measured.note",
        Sentences.join(
            Labels.text("report.night.formula"), Labels.text("display.classes.assumed")));
    section.table("zones", Labels.text("report.title.zones"), zones(results));
    section.figures(
        "nightTotals",
        Labels.text("report.title.night-totals"),
        results,
        Figure.ZONE_LEAKAGE,
        Figure.ZONE_COVERAGE,
        Figure.NIGHT_REAL_LOSSES,
        Figure.REAL_LOSSES,
        Figure.COMPONENT_REAL_LOSSES,
        Figure.NIGHT_ICF);
    List<Curves> charts =
        results.zones().stream()
            .filter(zone -> zone.district().getSeries() != null)
            .flatMap(
                zone ->
                    around
                        .nights()
                        .apply(zone.district().getSeries())
                        .flatMap(nights -> new ActionCharts(results).nights(zone, nights))
                        .stream())
            .toList();
    for (int index = 0; index < charts.size(); index++) {
      section.picture("nights." + (index + 1), charts.get(index), 50);
    }
  }

  /** The figures keep their digits, or they would not give the zone's leakage. */
  private static DataTable measurements(Results results) {
    Formats formats = results.formats().detailed();
    List<Field> fields =
        List.of(
            Field.DISTRICT_CONNECTIONS,
            Field.DISTRICT_NIGHT_PRESSURE,
            Field.DISTRICT_NIGHT_FLOW,
            Field.DISTRICT_NIGHT_USE,
            Field.DISTRICT_DAY_FACTOR);
    return DataTable.of(
        Stream.of(
                Stream.of(Labels.text("display.zones.zone")),
                fields.stream().map(field -> formats.titled(field.label(), field.measure())),
                Stream.of(formats.titled(Labels.text("display.zones.leakage"), Measure.VOLUME)))
            .flatMap(Function.identity())
            .toList(),
        measured(results)
            .map(
                zone ->
                    DataRow.of(
                        zone.name(),
                        Stream.concat(
                            fields.stream()
                                .map(
                                    field -> {
                                      Estimate value = results.sheet().get(zone.district(), field);
                                      return LeakageTable.marked(
                                          formats.cells().number(value, field.measure()), value);
                                    }),
                            Stream.of(
                                results
                                    .formats()
                                    .cells()
                                    .number(zone.volume(), Measure.VOLUME))))));
  }

  /** The zone to search first comes first. */
  public static DataTable zones(Results results) {
    Formats formats = results.formats();
    Cells cells = formats.cells();
    List<DataRow> rows = new ArrayList<>();
    for (ZoneLeakage zone : measured(results).toList()) {
      int rank = rows.size();
      rows.add(
          DataRow.of(
                  zone.name(),
                  cells.number(
                      results.sheet().get(zone.district(), Field.DISTRICT_NIGHT_USE),
                      Measure.BURST_FLOW),
                  cells.number(zone.background(), Measure.BURST_FLOW),
                  cells.number(zone.excess(), Measure.BURST_FLOW),
                  cells.number(zone.bursts(), Measure.RATIO),
                  cells.number(zone.volume(), Measure.VOLUME),
                  cells.limit(zone.volume(), Measure.VOLUME))
              .explaining(
                  later ->
                      measured(later)
                          .skip(rank)
                          .findFirst()
                          .map(same -> same.bursts().or(same.volume()))));
    }
    return DataTable.of(
            List.of(
                Labels.text("display.zones.zone"),
                formats.titled(Labels.text("display.common.night-use"), Measure.BURST_FLOW),
                formats.titled(Labels.text("display.zones.background"), Measure.BURST_FLOW),
                formats.titled(Labels.text("display.zones.excess"), Measure.BURST_FLOW),
                Labels.text("display.zones.bursts"),
                formats.titled(Labels.text("display.zones.leakage"), Measure.VOLUME),
                Labels.text("display.common.limit")),
            rows.stream())
        .widths(18, 17, 13, 13, 13, 14, 12);
  }

  private static Stream<ZoneLeakage> measured(Results results) {
    return results.zones().stream().filter(zone -> zone.leakage().isKnown());
  }
}
