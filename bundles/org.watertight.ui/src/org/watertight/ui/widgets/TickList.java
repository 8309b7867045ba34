package org.watertight.ui.widgets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/**
 * A long list to tick things in, with a search above it. What is ticked stays so while it is
 * searched away.
 */
public final class TickList<T extends @NonNull Object> {
  /** Filling a table with more would make typing slow. */
  private static final int MOST_SHOWN = 300;

  private final Map<T, String> names = new LinkedHashMap<>();
  private final Map<T, String> words = new HashMap<>();
  private final Set<T> ticked;
  private final Text search;
  private final Table table;
  private final Label count;
  private List<T> shown = List.of();

  /** It spans both columns of a {@link Question}. Those ticked at first come first. */
  public TickList(
      Composite parent, String id, int rows, List<T> all, List<T> first, Function<T, String> name) {
    ticked = new LinkedHashSet<>(first);
    Stream.concat(first.stream(), all.stream()).forEach(item -> names.computeIfAbsent(item, name));
    names.forEach((item, text) -> words.put(item, Texts.plain(text)));
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false).span(2, 1);
    search = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setData(Widgets.ID, id + " search");
    search.setMessage(Labels.text("editor.ticks.search"));
    across.applyTo(search);
    table = new Table(parent, SWT.CHECK | SWT.BORDER);
    table.setData(Widgets.ID, id);
    across
        .copy()
        .grab(true, true)
        .hint(Theme.digits(table, 60), rows * Theme.extent(table, "0").y * 4 / 3)
        .applyTo(table);
    count = Widgets.paragraph(parent, "");
    across.copy().hint(100, SWT.DEFAULT).applyTo(count);
    search.addListener(SWT.Modify, event -> fill());
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            take((TableItem) event.item);
          }
        });
    fill();
  }

  /** In the order in which they were ticked. */
  public List<T> ticked() {
    return List.copyOf(ticked);
  }

  private void take(TableItem row) {
    T item = shown.get(table.indexOf(row));
    if (row.getChecked()) {
      ticked.add(item);
    } else {
      ticked.remove(item);
    }
    recount();
  }

  private void fill() {
    List<String> wanted = List.of(Texts.plain(search.getText()).split(" "));
    shown =
        names.keySet().stream()
            .filter(item -> wanted.stream().allMatch(words.get(item)::contains))
            .limit(MOST_SHOWN)
            .toList();
    table.removeAll();
    for (T item : shown) {
      var row = new TableItem(table, SWT.NONE);
      row.setText(names.get(item));
      row.setChecked(ticked.contains(item));
    }
    recount();
  }

  private void recount() {
    Widgets.show(
        count, Labels.text("editor.ticks.count", ticked.size(), shown.size(), names.size()));
  }
}
