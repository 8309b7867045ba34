package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.Briefing;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.text.Priorities;

/**
 * The pieces of a summary's first page. The full report's executive summary has some of them. Each
 * writes nothing where the audit lacks its data.
 */
public record FirstPage(Results results, SectionWriter section) {
  private static final int FIRST_STEPS = 3;
  private static final int MOST_MEASURES = 6;
  private static final int MOST_TILES = 3;
  private static final int PATH_HEIGHT = 36;

  public void opening() {
    var briefing = new Briefing(results);
    section.paragraph("first.lead", briefing.lead(), Piece.Role.LEAD);
    if (!results.get(Figure.REAL_LOSSES).is(volume -> volume >= 0)) {
      return;
    }
    String range = results.formats().range(results.get(Figure.REAL_LOSSES), Measure.VOLUME);
    List<Piece.Tile> tiles = new ArrayList<>();
    tiles.add(
        new Piece.Tile(
            results.show(briefing.isPriced() ? Figure.NRW_VALUE : Figure.NRW),
            Labels.text(briefing.isAYear() ? "display.tile.lost-a-year" : "display.tile.lost")));
    if (results.get(Figure.APPARENT_LOSSES).isKnown() || results.get(Figure.ILI).isKnown()) {
      tiles.add(
          new Piece.Tile(
              results.show(Figure.REAL_LOSSES),
              range.isEmpty()
                  ? Labels.text("display.tile.leakage")
                  : Labels.text("display.tile.leakage-range", range)));
    }
    if (results.get(Figure.ILI).isKnown()) {
      tiles.add(
          new Piece.Tile(
              Labels.text("display.tile.times", results.show(Figure.ILI)),
              Labels.text("display.tile.ili")));
    }
    if (tiles.size() < MOST_TILES && results.get(Figure.NRW_PERCENT).isKnown()) {
      tiles.add(
          new Piece.Tile(results.show(Figure.NRW_PERCENT), Labels.text("display.tile.share")));
    }
    section.tiles("first.tiles", tiles);
  }

  public void whereTheWaterWent() {
    new LossCharts(results)
        .inPlainWords()
        .ifPresent(
            chart ->
                section.picture(
                    "first.water",
                    Labels.text("display.first.water", results.show(results.rules().supply())),
                    chart));
  }

  /** The estimates side by side. One alone is better shown on the World Bank's bands. */
  public void leakage() {
    var charts = new LossCharts(results);
    if (Agreement.ALL.stream().filter(figure -> results.get(figure).isKnown()).count() > 1) {
      charts
          .estimates()
          .ifPresent(
              chart ->
                  section.picture(
                      "first.estimates",
                      Comparison.headline(results),
                      chart.withNote(
                          results.agreement().agrees() ? "" : Comparison.verdict(results))));
    } else {
      charts
          .bands()
          .ifPresent(
              chart ->
                  section.picture(
                      "first.bands",
                      Labels.text("display.first.band", results.band().orElseThrow()),
                      chart.withNote(Captions.bandMeaning(results))));
    }
  }

  /** The chosen measures with their money; or, without any, the most pressing advice. */
  public void whatToDo() {
    String heading = Labels.text("report.steps.first");
    Optional<BusinessCase> found = businessCase();
    if (found.isEmpty()) {
      section.list(
          "first.steps",
          heading,
          Priorities.of(results).stream().limit(FIRST_STEPS).toList(),
          true);
      return;
    }
    List<Action> actions = found.get().programme().actions();
    int listed = actions.size() > MOST_MEASURES ? MOST_MEASURES - 1 : actions.size();
    List<DataRow> rows = new ArrayList<>();
    actions
        .subList(0, listed)
        .forEach(
            action ->
                rows.add(row(rows.size() + 1 + ". " + action.name(), found.get().of(action))));
    if (listed < actions.size()) {
      rows.add(
          row(
              Labels.text("display.first.further", actions.size() - listed),
              found.get().of(actions.subList(listed, actions.size()))));
    }
    if (actions.size() > 1) {
      rows.add(row(Labels.text("display.plan.together"), found.get().programme()).strongIf(true));
    }
    Formats formats = results.formats();
    section.table(
        "first.measures",
        heading,
        DataTable.of(
                List.of(
                    Labels.text("business.column.measure"),
                    Labels.text("display.first.starts"),
                    formats.titled(Figure.PLAN_CAPITAL.label(), Measure.MONEY),
                    formats.titled(Labels.text("business.column.running"), Measure.MONEY),
                    formats.titled(Labels.text("business.column.water"), Measure.VOLUME),
                    formats.titled(Labels.text("display.first.net-gain"), Measure.MONEY),
                    Labels.text("display.first.pays-back")),
                rows.stream())
            .widths(34, 9, 12, 11, 11, 12, 11));
    section.note(
        "first.measures.note",
        Sentences.join(
            Labels.text("display.first.note"),
            found.get().programme().part(Appraisal.Part.LOST_REVENUE).is(lost -> lost > 0)
                ? Labels.text("display.first.lost-revenue")
                : "",
            new PathCharts(results, found.get())
                .dates(1)
                .map(year -> Labels.text("display.first.year-one", year))
                .orElse("")));
  }

  private DataRow row(String name, Appraisal appraisal) {
    Cells cells = results.formats().cells();
    OptionalInt years = appraisal.yearsToPayBack();
    return DataRow.of(
        name,
        cells.decimal(appraisal.start(), 0),
        cells.number(appraisal.investment(), Measure.MONEY),
        cells.number(appraisal.runningCost(), Measure.MONEY),
        cells.number(appraisal.water(), Measure.VOLUME),
        cells.number(appraisal.netGain(), Measure.MONEY),
        DataCell.of(
            years.isPresent()
                ? Labels.count("display.first.years", years.getAsInt())
                : appraisal.netPresentValue().isKnown()
                    ? Labels.text("business.payback.never")
                    : Formats.NONE));
  }

  public void path(Surroundings around) {
    businessCase()
        .filter(found -> found.today().real().isKnown())
        .ifPresent(
            found -> {
              var charts = new PathCharts(results, found);
              section.picture(
                  "first.path",
                  charts.realLosses(
                      Labels.text(
                          "display.first.path",
                          charts.headline(),
                          results.formats().unit(Measure.VOLUME)),
                      around,
                      false),
                  PATH_HEIGHT);
            });
  }

  /** No measure is advised on figures that have errors. */
  private Optional<BusinessCase> businessCase() {
    return results
        .sheet()
        .get(BusinessCase.FOUND)
        .filter(any -> results.programme().isPresent() && !results.hasErrors());
  }
}
