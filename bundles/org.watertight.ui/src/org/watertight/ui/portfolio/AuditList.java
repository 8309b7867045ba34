package org.watertight.ui.portfolio;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.ui.entry.SpreadsheetText;
import org.watertight.ui.widgets.Tables;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditSelection;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * Any number of audits in a table that sorts by a click on a title. Enter or a double click opens
 * one.
 */
final class AuditList {

  /** A text that is longer than so many digits is cut, and shown whole in the tooltip. */
  private static final int WIDEST = 64;

  /**
   * Up to so many rows are measured at every change. A longer list is measured when it has grown.
   */
  private static final int FEW = 200;

  /**
   * GTK adds rows one by one. So a long list gets this many at once, and the rest when typing
   * pauses.
   */
  private static final int AT_ONCE = 500;

  private static final int PAUSE_MILLIS = 250;

  private final Table table;
  private final Runnable completion = this::complete;
  private BiConsumer<IWorkbenchPage, Path> opener = Editors::open;
  private Optional<BiFunction<AuditDigest, Facet, Color>> colours = Optional.empty();
  private int measured;
  private List<Facet> facets = List.of();
  private List<String> titles = List.of();
  private List<PortfolioRow> items = List.of();
  private List<AuditDigest> audits = List.of();
  private Optional<Facet> order = Optional.empty();
  private boolean descending;
  private Runnable onSelection = () -> {};
  private Optional<Facet> grouping = Optional.empty();
  private Portfolio portfolio = new Portfolio(List.of());
  private Formats formats = new Formats(UnitSystem.CUBIC_METRES, "", Locale.ROOT);

  AuditList(Composite parent, String id, IWorkbenchPartSite site) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setData(Widgets.ID, id);
    table.setFont(Theme.font(0.9, SWT.NORMAL));
    table.setHeaderVisible(true);
    table.setHeaderForeground(Theme.quiet());
    table.setSize(400, 200);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just taking away.
          if (event.index >= 0 && event.index < items.size()) {
            fill((TableItem) event.item, items.get(event.index));
          }
        });
    table.addListener(
        SWT.DefaultSelection,
        event ->
            Optional.ofNullable(event.item)
                .flatMap(item -> items.get(table.indexOf((TableItem) item)).audit())
                .flatMap(OpenWorkspace.get().auditIndex()::pathOf)
                .ifPresent(path -> opener.accept(site.getPage(), path)));
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (Widgets.modifiers(key) == SWT.MOD1 && key.keyCode == 'a') {
            complete();
            table.selectAll();
            onSelection.run();
          } else if (Widgets.modifiers(key) == SWT.MOD1 && key.keyCode == 'c') {
            Widgets.copy(
                SpreadsheetText.write(
                    Stream.concat(
                            Stream.of(titles),
                            Arrays.stream(table.getSelectionIndices())
                                .sorted()
                                .mapToObj(index -> items.get(index).texts(facets, formats)))
                        .toList()));
          }
        });
    Tables.tips(
        table,
        row ->
            items
                .get(row)
                .audit()
                .map(
                    audit ->
                        (colours.isPresent() || portfolio.counts(audit)
                                ? audit.name()
                                : Labels.text("workspace.table.left-out", audit.name()))
                            + audit.openFindings().stream()
                                .map(finding -> "\n" + finding)
                                .collect(Collectors.joining()))
                .orElse(""));
    table.addListener(SWT.Selection, event -> onSelection.run());
    AuditSelection.addMenu(site, table);
  }

  void onSelection(Runnable listener) {
    onSelection = listener;
  }

  void openWith(BiConsumer<IWorkbenchPage, Path> other) {
    opener = other;
  }

  /** Colours each cell, where otherwise a row is coloured by whether statistics count it. */
  void colourCells(BiFunction<AuditDigest, Facet, Color> colour) {
    colours = Optional.of(colour);
  }

  /** The audits keep their order until a title is clicked. */
  void show(
      Portfolio whole,
      List<AuditDigest> shown,
      List<Facet> columns,
      Optional<Facet> groupBy,
      Formats units) {
    portfolio = whole;
    audits = shown;
    grouping = groupBy;
    formats = units;
    List<String> wanted = columns.stream().map(facet -> facet.title(units)).toList();
    boolean same = wanted.equals(titles) && keys(columns).equals(keys(facets));
    facets = columns;
    if (!same) {
      titles = wanted;
      makeColumns();
    }
    if (!same || shown.size() <= FEW || shown.size() > measured) {
      widenColumns();
    }
    arrange();
  }

  /** In the order shown. */
  List<PortfolioRow> lines() {
    return items;
  }

  List<AuditDigest> selected() {
    return Arrays.stream(table.getSelectionIndices())
        .sorted()
        .filter(index -> index < items.size())
        .mapToObj(items::get)
        .flatMap(item -> item.audit().stream())
        .toList();
  }

  private static List<String> keys(List<Facet> facets) {
    return facets.stream().map(Facet::key).toList();
  }

  private void makeColumns() {
    table.setRedraw(false);
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    for (int i = 0; i < facets.size(); i++) {
      int index = i;
      Facet facet = facets.get(i);
      var column = new TableColumn(table, facet.isFigure() ? SWT.RIGHT : SWT.LEFT);
      column.setText(facet.shortTitle(formats));
      column.setToolTipText(titles.get(i));
      column.setWidth(
          Math.max(
              Theme.digits(table, facet.digits()),
              Theme.extent(table, column.getText()).x * 9 / 8 + Theme.digits(table, 2)));
      column.addListener(
          SWT.Selection,
          event -> {
            descending =
                order.map(Facet::key).equals(Optional.of(facet.key()))
                    ? !descending
                    : facet.isFigure();
            order = Optional.of(facets.get(index));
            arrange();
            table.setTopIndex(0);
          });
    }
    table.setRedraw(true);
  }

  /** Columns only grow, so that they do not jump about while the user types a search. */
  private void widenColumns() {
    measured = Math.max(measured, audits.size());
    for (int i = 0; i < facets.size(); i++) {
      Facet facet = facets.get(i);
      String longest =
          (facet.metric().isPresent()
                  ? audits.stream()
                      .max(
                          Comparator.comparingDouble(
                              audit -> Math.abs(audit.value(facet.metric().get()).orElse(0))))
                      .stream()
                  : audits.stream())
              .map(audit -> facet.show(audit, formats))
              .distinct()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .limit(5)
              .collect(Collectors.joining("\n"));
      int wanted =
          Math.min(
              Theme.extent(table, longest).x + Theme.digits(table, 2), Theme.digits(table, WIDEST));
      if (wanted > table.getColumn(i).getWidth()) {
        table.getColumn(i).setWidth(wanted);
      }
    }
  }

  private void arrange() {
    Set<AuditDigest> selected = Collections.newSetFromMap(new IdentityHashMap<>());
    selected.addAll(selected());
    int sorted = keys(facets).indexOf(order.map(Facet::key).orElse(""));
    List<AuditDigest> inOrder = sorted < 0 ? audits : facets.get(sorted).sorted(audits, descending);
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    items = PortfolioRow.of(portfolio, inOrder, grouping);
    // GTK takes rows away one by one, which is slower than starting afresh.
    if (items.size() + 200 < table.getItemCount()) {
      table.removeAll();
    }
    table.setItemCount(
        selected.isEmpty()
            ? Math.min(items.size(), Math.max(AT_ONCE, table.getItemCount()))
            : items.size());
    table.getDisplay().timerExec(PAUSE_MILLIS, completion);
    table.clearAll();
    table.deselectAll();
    table.select(
        IntStream.range(0, selected.isEmpty() ? 0 : items.size())
            .filter(index -> items.get(index).audit().filter(selected::contains).isPresent())
            .toArray());
    onSelection.run();
  }

  private void complete() {
    if (!table.isDisposed()) {
      table.setItemCount(items.size());
    }
  }

  private void fill(TableItem row, PortfolioRow item) {
    row.setText(item.texts(facets, formats).toArray(String[]::new));
    row.setFont(item.audit().map(portfolio::isOwn).orElse(true) ? Theme.font(0.9, SWT.BOLD) : null);
    row.setBackground(item.audit().isEmpty() ? Theme.selectionFill() : null);
    if (colours.isPresent()) {
      item.audit()
          .ifPresent(
              audit ->
                  IntStream.range(0, facets.size())
                      .forEach(
                          column ->
                              row.setForeground(
                                  column, colours.get().apply(audit, facets.get(column)))));
      return;
    }
    row.setForeground(
        item.audit().filter(audit -> audit.role() != AuditDigest.Role.SINGLE).isPresent()
            ? Theme.quiet()
            : item.audit().filter(audit -> audit.errors() > 0).isPresent() ? Theme.error() : null);
  }
}
