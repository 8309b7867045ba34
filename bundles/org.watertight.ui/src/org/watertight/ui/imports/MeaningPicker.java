package org.watertight.ui.imports;

import java.util.ArrayList;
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
import org.watertight.exchange.audits.Meaning;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** A table's columns with their first values, beside the list of what a column can hold. */
final class MeaningPicker {

  private static final int SAMPLES = 4;

  private final Runnable onChange;
  private final ReadOnlyTable columns;
  private final Composite side;
  private final Text search;
  private final org.eclipse.swt.widgets.List choices;
  private final Combo unit;
  private final List<Meaning> meanings = new ArrayList<>();
  private List<String> titles = List.of();
  private List<String> samples = List.of();
  private List<String> offered = List.of();
  private Map<Integer, String> contested = Map.of();
  private boolean isMapped;

  MeaningPicker(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    Composite both = Widgets.grid(parent, 2);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Theme.digits(both, 134), SWT.DEFAULT)
        .applyTo(both);
    columns =
        new ReadOnlyTable(
            both,
            "columns",
            12,
            List.of(
                new ResultTable.Column(Labels.text("imports.picker.column"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("imports.picker.first-values"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("imports.picker.read-as"), SWT.LEFT, 0)));
    side = Widgets.grid(both, 2);
    GridDataFactory.fillDefaults().hint(Theme.digits(side, 38), SWT.DEFAULT).applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage(Labels.text("imports.picker.search"));
    search.setData(Widgets.ID, "Find a meaning");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(search);
    choices = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    choices.setData(Widgets.ID, "meanings");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(choices);
    unit = Widgets.choice(side, Labels.text("imports.picker.unit"), List.of(), this::pickUnit);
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
    titles = table.map(mapped ? Mapping::titles : MeaningPicker::upToLastTitle).orElse(List.of());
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
    contested =
        table
            .filter(any -> mapped && saved.columns().isEmpty())
            .map(Meaning::contested)
            .orElse(Map.of());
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
            .mapToObj(index -> Labels.text("imports.quoted", Texts.shorten(titles.get(index), 30)))
            .toList();
    return meanings.stream().allMatch(meaning -> meaning.column().isEmpty())
        ? Optional.of(Labels.text("imports.picker.none-recognised"))
        : unitless.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Labels.text(
                    "imports.picker.choose-unit", Texts.shorten(Texts.list(unitless), 140)));
  }

  /**
   * Names columns that could each be the same input, until one of them is chosen. The table can be
   * read without.
   */
  Optional<String> openChoice() {
    return contested.values().stream()
        .filter(column -> meanings.stream().noneMatch(meaning -> meaning.column().equals(column)))
        .findFirst()
        .map(
            column ->
                Labels.text(
                    "imports.picker.which-column",
                    Texts.shorten(
                        Texts.list(
                            contested.keySet().stream()
                                .filter(index -> column.equals(contested.get(index)))
                                .map(
                                    index ->
                                        Labels.text(
                                            "imports.quoted", Texts.shorten(titles.get(index), 30)))
                                .toList()),
                        140),
                    shown(column)));
  }

  private static List<String> upToLastTitle(Table table) {
    return table.titles().reversed().stream().dropWhile(String::isEmpty).toList().reversed();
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
            : lacksUnit(index)
                ? Labels.text("imports.picker.which-unit", shown(meaning.column()))
                : new Meaning(shown(meaning.column()), meaning.unit()).heading());
  }

  private void showChoices() {
    int index = columns.table().getSelectionIndex();
    Meaning meaning = index < 0 ? Meaning.NONE : meanings.get(index);
    String wanted = Texts.plain(search.getText());
    List<String> found =
        Stream.concat(Stream.of(""), Meaning.columns().stream())
            .filter(name -> name.contains(wanted) || Texts.plain(shown(name)).contains(wanted))
            .toList();
    if (!found.equals(offered)) {
      offered = found;
      choices.setItems(found.stream().map(MeaningPicker::shown).toArray(String[]::new));
    }
    choices.setSelection(offered.indexOf(meaning.column()));
    choices.showSelection();
    showUnits(meaning);
  }

  private static String shown(String column) {
    return column.isEmpty() ? Labels.text("imports.picker.not-read") : Meaning.label(column);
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
        && !offered.get(choices.getSelectionIndex()).equals(meanings.get(index).column())) {
      String name = offered.get(choices.getSelectionIndex());
      set(index, name.isEmpty() ? Meaning.NONE : Meaning.under(name, titles.get(index)));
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
