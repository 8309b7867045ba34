package org.watertight.ui.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.Meaning;
import org.watertight.exchange.table.Table;
import org.watertight.model.text.Texts;
import org.watertight.ui.widgets.Listed;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** A table's columns with their first values, beside the list of what a column can hold. */
final class MeaningPicker {
  private static final String NOT_READ = "(not read)";
  private static final int SAMPLES = 4;

  private final Runnable onChange;
  private final Listed columns;
  private final Composite side;
  private final Text search;
  private final org.eclipse.swt.widgets.List choices;
  private final Combo unit;
  private final List<Meaning> meanings = new ArrayList<>();
  private List<String> titles = List.of();
  private List<String> samples = List.of();
  private boolean isMapped;

  MeaningPicker(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    Composite both = Widgets.grid(parent, 2);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Look.digits(both, 126), SWT.DEFAULT)
        .applyTo(both);
    columns =
        new Listed(
            both,
            "columns",
            12,
            List.of(
                new ResultTable.Column("Column in the file", SWT.LEFT, 0),
                new ResultTable.Column("First values", SWT.LEFT, 0),
                new ResultTable.Column("Read as", SWT.LEFT, 0)));
    side = Widgets.grid(both, 2);
    GridDataFactory.fillDefaults().hint(Look.digits(side, 30), SWT.DEFAULT).applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Find what it holds");
    search.setData(Widgets.ID, "Find a meaning");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(search);
    choices = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL);
    choices.setData(Widgets.ID, "meanings");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(choices);
    unit = Widgets.choice(side, "Unit", List.of(), this::pickUnit);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(unit);
    columns
        .table()
        .addListener(
            SWT.Selection,
            event -> {
              search.setText("");
              showChoices();
            });
    search.addListener(SWT.Modify, event -> showChoices());
    choices.addListener(SWT.Selection, event -> pickMeaning());
  }

  void show(Optional<Table> table, Mapping saved, boolean mapped) {
    isMapped = mapped;
    titles = table.map(Mapping::titles).orElse(List.of());
    samples =
        IntStream.range(0, titles.size())
            .mapToObj(
                index ->
                    table.orElseThrow().lines().stream()
                        .limit(200)
                        .map(line -> line.text(index))
                        .filter(text -> !text.isEmpty())
                        .limit(SAMPLES)
                        .map(text -> Texts.shorten(text, 30))
                        .collect(Collectors.joining("  |  ")))
            .toList();
    meanings.clear();
    meanings.addAll(table.map(Meaning::propose).orElse(List.of()));
    for (int i = 0; i < titles.size() && !saved.columns().isEmpty(); i++) {
      meanings.set(i, Meaning.of(saved.target(titles.get(i)).orElse(titles.get(i))));
    }
    Widgets.setShown(side, mapped);
    side.requestLayout();
    columns.show(titles.size(), this::row);
    columns
        .table()
        .setSelection(
            IntStream.range(0, titles.size())
                .filter(index -> mapped && lacksUnit(index))
                .findFirst()
                .orElse(0));
    showChoices();
  }

  /** From each title to its heading in the audit table. */
  Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>();
    IntStream.range(0, titles.size())
        .forEach(index -> headings.put(titles.get(index), meanings.get(index).heading()));
    return headings;
  }

  /** What must be settled before the table can be read. */
  Optional<String> openQuestion() {
    List<String> unitless =
        IntStream.range(0, titles.size())
            .filter(this::lacksUnit)
            .mapToObj(index -> "“" + Texts.shorten(titles.get(index), 30) + "”")
            .toList();
    return meanings.stream().allMatch(meaning -> meaning.column().isEmpty())
        ? Optional.of(
            "No column is recognised. Select a column, then pick what it holds from the list. Each row must be one audit.")
        : unitless.isEmpty()
            ? Optional.empty()
            : Optional.of(
                "Choose the unit of "
                    + Texts.shorten(Texts.list(unitless), 140)
                    + ". A unit is never guessed.");
  }

  private boolean lacksUnit(int index) {
    return meanings.get(index).needsUnit() && !samples.get(index).isEmpty();
  }

  private List<String> row(int index) {
    Meaning meaning = meanings.get(index);
    return List.of(
        titles.get(index),
        samples.get(index),
        !isMapped
            ? ""
            : meaning.column().isEmpty()
                ? NOT_READ
                : lacksUnit(index)
                    ? "⚠ " + meaning.column() + " [which unit?]"
                    : meaning.heading());
  }

  private void showChoices() {
    int index = columns.table().getSelectionIndex();
    Meaning meaning = index < 0 ? Meaning.NONE : meanings.get(index);
    String[] items =
        Stream.concat(Stream.of(NOT_READ), Meaning.columns().stream())
            .filter(name -> name.contains(Texts.fold(search.getText())))
            .toArray(String[]::new);
    if (!Arrays.equals(items, choices.getItems())) {
      choices.setItems(items);
    }
    choices.setSelection(new String[] {meaning.column().isEmpty() ? NOT_READ : meaning.column()});
    choices.showSelection();
    showUnits(meaning);
  }

  private void showUnits(Meaning meaning) {
    unit.setItems(meaning.units().toArray(String[]::new));
    unit.select(meaning.units().indexOf(meaning.unit()));
    unit.setEnabled(!meaning.units().isEmpty());
  }

  private void pickMeaning() {
    int index = columns.table().getSelectionIndex();
    if (index >= 0
        && choices.getSelectionCount() > 0
        && !choices.getSelection()[0].equals(meanings.get(index).column())) {
      String name = choices.getSelection()[0];
      set(index, name.equals(NOT_READ) ? Meaning.NONE : Meaning.under(name, titles.get(index)));
      showUnits(meanings.get(index));
    }
  }

  private void pickUnit() {
    int index = columns.table().getSelectionIndex();
    if (index >= 0) {
      set(index, new Meaning(meanings.get(index).column(), unit.getText()));
    }
  }

  private void set(int index, Meaning meaning) {
    meanings.set(index, meaning);
    columns.table().clear(index);
    onChange.run();
  }
}
