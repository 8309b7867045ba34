package org.watertight.presentation.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.Change;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The changes in real losses and in the ILI between two audits, from the earlier to the later. */
public record Explanation(List<Change> changes, String before, String after) {
  /** Without dates to order them, the first is the earlier. */
  public static Explanation of(Sheet one, Sheet other) {
    boolean reversed =
        Dates.of(one.audit())
            .flatMap(
                first -> Dates.of(other.audit()).map(second -> second.end().isBefore(first.end())))
            .orElse(false);
    Sheet first = reversed ? other : one;
    Sheet second = reversed ? one : other;
    List<String> years =
        Stream.of(first, second)
            .map(sheet -> Dates.of(sheet.audit()).map(Dates::year).orElse(""))
            .toList();
    List<String> names =
        years.contains("") || years.get(0).equals(years.get(1))
            ? Stream.of(first, second)
                .map(sheet -> Texts.shorten(Audits.title(sheet.audit()), 24))
                .toList()
            : years;
    return new Explanation(
        Stream.of(Figure.REAL_LOSSES, Figure.ILI)
            .flatMap(figure -> Change.of(figure, first, second).stream())
            .toList(),
        names.get(0),
        names.get(1));
  }

  public List<String> sentences(Formats formats) {
    return changes.isEmpty()
        ? List.of(Labels.text("portfolio.change.unknown"))
        : changes.stream()
            .map(change -> describe(change, formats, change == changes.getFirst()))
            .toList();
  }

  /** Each input with its two values, and its effect on each of the results. */
  public DataTable table(Formats formats) {
    Map<Integer, Change.Part> inputs = new LinkedHashMap<>();
    changes
        .reversed()
        .forEach(change -> change.parts().forEach(part -> inputs.putIfAbsent(part.input(), part)));
    if (inputs.isEmpty()) {
      return DataTable.EMPTY;
    }
    Cells detailed = formats.detailed().cells();
    List<DataRow> rows = new ArrayList<>();
    inputs
        .values()
        .forEach(
            input ->
                rows.add(
                    row(
                        input.label(),
                        Stream.of(input.before(), input.after())
                            .map(
                                value ->
                                    value.isPresent()
                                        ? detailed.withUnit(value.getAsDouble(), input.measure())
                                        : DataCell.of(Formats.NONE)),
                        change ->
                            change.parts().stream()
                                .filter(part -> part.input() == input.input())
                                .findFirst()
                                .map(part -> signed(part.effect(), change, formats))
                                .orElse(DataCell.BLANK))));
    rows.add(
        row(
                Labels.text("portfolio.change.whole"),
                Stream.of(DataCell.BLANK, DataCell.BLANK),
                change -> signed(change.movement(), change, formats))
            .strongIf(true));
    return DataTable.of(
        Stream.concat(
                Stream.of(Labels.text("portfolio.change.input"), before, after),
                changes.stream()
                    .map(
                        change ->
                            Labels.text(
                                "portfolio.change.effect",
                                Texts.uncapitalise(
                                    Charts.title(Metric.of(change.figure()), formats)))))
            .toList(),
        rows.stream());
  }

  private DataRow row(String label, Stream<DataCell> values, Function<Change, DataCell> effect) {
    return DataRow.of(label, Stream.concat(values, changes.stream().map(effect)));
  }

  /** With one number of decimals for a column, so that it can be added up by eye. */
  private static DataCell signed(double effect, Change change, Formats formats) {
    double largest =
        formats.shown(
            change.parts().stream().mapToDouble(part -> Math.abs(part.effect())).max().orElse(1),
            change.figure().measure());
    return formats
        .cells()
        .decimal(
            formats.shown(effect, change.figure().measure()),
            Math.clamp(2 - (long) Math.floor(Math.log10(largest)), 0, 6))
        .between(effect < 0 ? "" : "+", "");
  }

  /** The movement, its largest cause and whether it can be trusted, in sentences. */
  public static String describe(Change change, Formats formats, boolean withSharedErrors) {
    Figure figure = change.figure();
    Measure measure = figure.measure();
    if (change.parts().isEmpty()) {
      return Labels.text(
          "portfolio.change.stayed", figure.label(), formats.withUnit(change.after(), measure));
    }
    String cause =
        change.parts().stream()
            .filter(part -> part.effect() * change.movement() > 0)
            .findFirst()
            .map(part -> Labels.text("portfolio.change.cause", Texts.uncapitalise(part.label())))
            .orElse("");
    return Sentences.join(
        Labels.text(
            change.movement() < 0 ? "portfolio.change.fell" : "portfolio.change.rose",
            figure.label(),
            formats.number(change.before(), measure),
            formats.withUnit(change.after(), measure)),
        cause,
        change
            .isSignificant()
            .map(
                real ->
                    Labels.text(
                        real ? "portfolio.change.significant" : "portfolio.change.within-limit",
                        formats.withUnit(Math.abs(change.movement()), measure),
                        formats.withUnit(change.limit(), measure)))
            .orElse(Labels.text("portfolio.change.no-limits")),
        change.sharedErrors().isEmpty() || !withSharedErrors
            ? ""
            : Labels.text("portfolio.change.shared-errors", Texts.list(change.sharedErrors())));
  }
}
