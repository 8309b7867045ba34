package org.watertight.ui.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.Subject;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.widgets.BarChart;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;

/** The components of one audit as lines of a table and bars of a chart. */
record ComponentLines(Results results, Components components, EditorContext context) {
  private static final String INDENT = "  ";

  List<BarChart.Bar> bars() {
    Map<NetworkPart, List<BarChart.Segment>> parts = new EnumMap<>(NetworkPart.class);
    components
        .losses()
        .forEach(
            loss ->
                parts
                    .computeIfAbsent(loss.part(), part -> new ArrayList<>())
                    .add(
                        new BarChart.Segment(
                            loss.volume().value().orElseThrow(), Theme.fill(loss.kind()))));
    return Stream.concat(
            parts.entrySet().stream()
                .map(part -> new BarChart.Bar(Place.label(part.getKey()), part.getValue(), 0)),
            results.get(Figure.STORAGE).value().stream()
                .mapToObj(
                    volume ->
                        new BarChart.Bar(
                            Labels.text("editor.components.storage"),
                            List.of(new BarChart.Segment(volume, Theme.quiet())),
                            0)))
        .toList();
  }

  List<ResultTable.Line> losses() {
    Formats formats = results.formats();
    boolean priced = Field.REAL_LOSS_COST.isGiven(results.audit());
    List<ResultTable.Line> lines = new ArrayList<>();
    for (Leakage kind : Leakage.values()) {
      List<Components.Loss> losses =
          components.losses().stream().filter(loss -> loss.kind() == kind).toList();
      if (!losses.isEmpty()) {
        lines.add(
            title(
                kind.label(),
                formats.unit(Measure.VOLUME),
                !priced
                    ? ""
                    : formats.unit(Measure.MONEY).isEmpty()
                        ? Labels.text("editor.components.value")
                        : formats.unit(Measure.MONEY)));
      }
      losses.forEach(
          loss ->
              lines.add(
                  line(
                      subject(loss),
                      INDENT + Place.label(loss.part()),
                      formats.number(loss.volume(), Measure.VOLUME),
                      priced ? formats.number(loss.value(), Measure.MONEY) : "")));
    }
    Map<Figure, String> totals =
        new EnumMap<>(
            Map.of(
                Figure.STORAGE,
                Labels.text("editor.components.storage"),
                Figure.COMPONENT_REAL_LOSSES,
                Labels.text("editor.components.bottom-up"),
                Figure.HIDDEN_LOSSES,
                Labels.text("editor.components.hidden")));
    totals.forEach(
        (figure, label) -> {
          if (results.get(figure).isKnown()) {
            lines.add(
                line(
                    Subject.of(figure),
                    label,
                    formats.number(results.get(figure), Measure.VOLUME),
                    priced
                        ? formats.number(results.sheet().atProductionCost(figure), Measure.MONEY)
                        : ""));
          }
        });
    return lines;
  }

  List<ResultTable.Line> frequencies() {
    Formats formats = results.formats();
    List<ResultTable.Line> lines = new ArrayList<>();
    for (Leakage kind : Leakage.BURSTS) {
      List<Components.Frequency> frequencies =
          components.frequencies().stream().filter(frequency -> frequency.kind() == kind).toList();
      if (!frequencies.isEmpty()) {
        lines.add(
            title(
                kind.label(),
                Labels.text("editor.components.count"),
                Labels.text("editor.components.reference"),
                "×"));
      }
      frequencies.forEach(
          frequency ->
              lines.add(
                  line(
                      Subject.of(kind.total()),
                      INDENT + Place.label(frequency.part()),
                      formats.number(frequency.count(), Measure.COUNT),
                      formats.number(frequency.reference(), Measure.COUNT),
                      frequency.ratio().isKnown()
                          ? formats.decimal(frequency.ratio().value().orElseThrow(), 1)
                          : Formats.NONE)));
    }
    return lines;
  }

  private static ResultTable.Line title(String... cells) {
    return new ResultTable.Line(List.of(cells), false, () -> {});
  }

  private ResultTable.Line line(Subject subject, String... cells) {
    return new ResultTable.Line(List.of(cells), true, () -> context.explain(subject));
  }

  private static Subject subject(Components.Loss shown) {
    return new Subject(
        shown.kind().total().label(),
        later ->
            later.components().stream()
                .flatMap(all -> all.losses().stream())
                .filter(loss -> loss.kind() == shown.kind() && loss.part() == shown.part())
                .map(Components.Loss::volume)
                .findFirst());
  }
}
