package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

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
    section.introduction("night.text", Labels.text("report.night.text"));
    section.table("zones", "", zones(results));
    section.figures(
        "nightTotals",
        "",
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
