package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.insight.Provenance;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** Where an audit's main figures come from, how good they are, and what was assumed. */
record QualityTables(Results results) {
  /**
   * The limits up to which a figure is good or fair. They are the first two of the IWA's accuracy
   * bands.
   */
  private static final double GOOD = 0.05;

  private static final double FAIR = 0.2;

  private static final List<Figure> NETWORK =
      List.of(Figure.TRUNK_MAINS, Figure.DISTRIBUTION_MAINS, Figure.CONNECTIONS, Figure.PRESSURE);

  String conclusion() {
    List<Figure> main = mainFigures();
    int defaults = used().size();
    return main.isEmpty()
        ? ""
        : Sentences.join(
            Labels.text(
                "report.conclusion.quality",
                main.size(),
                main.stream().filter(figure -> isWithin(figure, GOOD)).count(),
                main.stream().filter(figure -> results.get(figure).isExact()).count()),
            defaults == 0 ? "" : Labels.count("report.conclusion.defaults", defaults));
  }

  /** The items of the balance that are not just the sum of others, and the size of the network. */
  private List<Figure> mainFigures() {
    List<Figure> items =
        Arrays.stream(Figure.values())
            .filter(
                figure -> figure.item().isPresent() && results.get(figure).is(value -> value != 0))
            .toList();
    return Stream.concat(
            items.stream()
                .filter(
                    total ->
                        items.stream()
                            .noneMatch(
                                part ->
                                    total
                                        .item()
                                        .orElseThrow()
                                        .parts()
                                        .contains(part.item().orElseThrow()))),
            NETWORK.stream().filter(figure -> results.get(figure).is(value -> value != 0)))
        .toList();
  }

  DataTable sources() {
    Cells cells = results.formats().cells();
    return DataTable.of(
            Stream.of(
                    "report.column.figure",
                    "report.column.value",
                    "report.column.limit-95",
                    "report.column.quality",
                    "report.column.source")
                .map(Labels::text)
                .toList(),
            mainFigures().stream()
                .map(
                    figure ->
                        DataRow.of(
                            results.label(figure),
                            cells.withUnit(results.get(figure), figure.measure()),
                            cells.limit(results.get(figure), figure.measure()),
                            DataCell.of(quality(figure)),
                            DataCell.of(origin(results.get(figure))))))
        .kinds(
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.NUMBER,
            DataTable.Kind.TERM,
            DataTable.Kind.REMARK)
        .widths(26, 16, 12, 14, 32)
        .withoutBlankColumns();
  }

  private String quality(Figure figure) {
    return Labels.text(
        results.get(figure).isExact()
            ? "report.quality.unknown"
            : isWithin(figure, GOOD)
                ? "report.quality.good"
                : isWithin(figure, FAIR) ? "report.quality.fair" : "report.quality.poor");
  }

  private boolean isWithin(Figure figure, double share) {
    Estimate estimate = results.get(figure);
    return !estimate.isExact()
        && estimate.is(
            value -> !Thresholds.isOver(estimate.limit().orElseThrow(), share * Math.abs(value)));
  }

  private static String origin(Estimate figure) {
    Provenance from = Provenance.of(List.of(figure));
    return Texts.capitalise(
        Stream.concat(
                from.entered().stream()
                    .map(
                        quantity ->
                            InputTable.file(quantity).isEmpty()
                                ? Labels.text(
                                    Audits.ASSUMED.equals(quantity.getOrigin())
                                        ? "report.quality.assumed"
                                        : "report.quality.entered")
                                : Labels.text("report.quality.file", InputTable.file(quantity))),
                from.defaults().stream().map(any -> Labels.text("report.quality.assumed")))
            .distinct()
            .collect(Collectors.joining(", ")));
  }

  /** Rows that take one value for one field share a line. */
  DataTable defaults() {
    Formats formats = results.formats().detailed();
    return DataTable.of(
            Stream.of(
                    "report.column.input",
                    "report.column.assumed-value",
                    "report.column.unit",
                    "report.column.limit-95",
                    "report.column.used-for")
                .map(Labels::text)
                .toList(),
            used().stream()
                .map(
                    alike -> {
                      Variable first = alike.getFirst();
                      DataCell value = formats.cells().number(first, first.measure());
                      return DataRow.of(
                          name(first),
                          value.between(LeakageTable.ASSUMED, ""),
                          DataCell.of(Cells.unitAfter(value, formats.unit(first.measure()))),
                          results.formats().cells().limit(first, first.measure()),
                          DataCell.of(
                              Texts.clauses(
                                  alike.stream()
                                      .flatMap(each -> each.place().stream())
                                      .map(Place::owner)
                                      .filter(Row.class::isInstance)
                                      .map(row -> Place.label((Row) row))
                                      .toList())));
                    }))
        .kinds(
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.REMARK)
        .widths(28, 12, 10, 10, 40)
        .withoutBlankColumns();
  }

  private Collection<List<Variable>> used() {
    return Provenance.of(Arrays.stream(Figure.values()).map(results::get).toList())
        .defaults()
        .stream()
        .sorted(
            Comparator.comparingInt(
                each ->
                    each.place()
                        .flatMap(place -> Field.of(place.feature()))
                        .map(Field::ordinal)
                        .orElse(Integer.MAX_VALUE)))
        .collect(
            Collectors.groupingBy(
                each -> name(each) + each.value() + each.limit(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  private static String name(Variable value) {
    return value.place().map(place -> Place.label(place.feature())).orElseGet(value::label);
  }
}
