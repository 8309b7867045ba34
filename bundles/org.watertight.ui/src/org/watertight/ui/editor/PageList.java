package org.watertight.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.Pages;
import org.watertight.ui.widgets.Tables;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The list of an audit's pages, each marked as done, empty, or with its open findings. The arrow
 * keys turn the pages, and Enter goes into one.
 */
final class PageList {
  /** A row of the list: a page, or the title of a group. */
  private record Line(String title, Optional<Form> form, Mark mark, int findings) {}

  private enum Mark {
    NONE(""),
    EMPTY("○"),
    DONE("✓"),
    WARNING("▲"),
    ERROR("✕");

    private final String sign;

    Mark(String sign) {
      this.sign = sign;
    }
  }

  private final Table table;
  private final WorkingCopy workingCopy;
  private final Consumer<Form> turnTo;
  private List<Line> lines = List.of();
  private Optional<Form> current = Optional.empty();

  /**
   * @param enter puts the cursor into the page that is shown
   */
  PageList(Composite parent, WorkingCopy workingCopy, Consumer<Form> turnTo, Runnable enter) {
    this.workingCopy = workingCopy;
    this.turnTo = turnTo;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    table.setData(Widgets.ID, "pages");
    table.setFont(Theme.font(0.9, SWT.NORMAL));
    table.setBackground(Theme.sidebar());
    table.setSize(200, 200);
    String titles =
        Pages.of(workingCopy.audit()).stream()
            .map(page -> page.form().title())
            .collect(Collectors.joining("\n"));
    int titleWidth = Theme.extent(table, titles).x + Theme.digits(table, 2);
    int markWidth = Theme.extent(table, "▲ 00").x + Theme.digits(table, 1);
    new TableColumn(table, SWT.LEFT).setWidth(titleWidth);
    new TableColumn(table, SWT.LEFT).setWidth(markWidth);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(titleWidth + markWidth, 100)
        .applyTo(table);

    table.addListener(SWT.Selection, event -> pick(table.getSelectionIndex()));
    table.addListener(SWT.MouseUp, event -> enter.run());
    table.addListener(SWT.DefaultSelection, event -> enter.run());
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
            key.doit = false;
            turnTo.accept(neighbour(key.keyCode == SWT.ARROW_UP ? -1 : 1));
          }
        });
    Tables.tips(table, row -> tip(lines.get(row)));
    refresh();
    Widgets.follow(table, workingCopy, this::refresh);
  }

  boolean hasFocus() {
    return table.isFocusControl();
  }

  void setFocus() {
    table.setFocus();
  }

  /**
   * Selects the page that is in front. It is listed even if it does not apply, as when a link has
   * led to it.
   */
  void show(Form form) {
    current = Optional.of(form);
    refresh();
    select();
  }

  /** The listed page so many places after the one in front, going round at the ends. */
  Form neighbour(int by) {
    List<Form> forms = lines.stream().flatMap(line -> line.form.stream()).toList();
    return forms.get(Math.floorMod(current.map(forms::indexOf).orElse(0) + by, forms.size()));
  }

  /** A group's title leads to its first page. */
  private void pick(int index) {
    if (index >= 0) {
      lines.stream().skip(index).flatMap(line -> line.form.stream()).findFirst().ifPresent(turnTo);
      select();
    }
  }

  private void select() {
    IntStream.range(0, lines.size())
        .filter(
            index ->
                current.isPresent()
                    && lines.get(index).form.equals(current)
                    && table.getSelectionIndex() != index)
        .forEach(table::setSelection);
  }

  private void refresh() {
    List<Line> before = lines;
    lines = lines(workingCopy.results());
    if (lines.equals(before)) {
      return;
    }
    table.setItemCount(lines.size());
    for (int index = 0; index < lines.size(); index++) {
      if (index >= before.size() || !before.get(index).equals(lines.get(index))) {
        fill(table.getItem(index), lines.get(index));
      }
    }
    select();
  }

  private List<Line> lines(Results results) {
    Map<Optional<Form>, List<Finding>> open =
        results.findings().stream()
            .filter(finding -> finding.isOpen() && !finding.places().isEmpty())
            .collect(
                Collectors.groupingBy(
                    finding -> Pages.with(finding.places().getFirst(), results.audit())));
    List<Line> all = new ArrayList<>();
    for (Pages.Stage stage : Pages.stages(results.audit())) {
      if (!stage.titleKey().isEmpty()) {
        all.add(new Line(Labels.text(stage.titleKey()), Optional.empty(), Mark.NONE, 0));
      }
      for (Pages.Page page : stage.pages()) {
        Optional<Form> form = Optional.of(page.form());
        List<Finding> findings = open.getOrDefault(form, List.of());
        if (page.applies().test(results.audit()) || form.equals(current) || !findings.isEmpty()) {
          all.add(
              new Line(page.form().title(), form, mark(page, findings, results), findings.size()));
        }
      }
    }
    return all;
  }

  private static Mark mark(Pages.Page page, List<Finding> findings, Results results) {
    if (!findings.isEmpty()) {
      return findings.stream().anyMatch(Finding::isError) ? Mark.ERROR : Mark.WARNING;
    }
    return page.isDone()
        .map(isDone -> isDone.test(results) ? Mark.DONE : Mark.EMPTY)
        .orElse(Mark.NONE);
  }

  private static void fill(TableItem item, Line line) {
    item.setText(
        new String[] {
          line.form.isPresent()
              ? "  " + line.title
              : line.title.toUpperCase(Labels.language().locale()),
          line.mark.sign + (line.findings > 0 ? " " + line.findings : "")
        });
    item.setFont(0, line.form.isPresent() ? null : Theme.font(0.8, SWT.BOLD));
    item.setForeground(0, line.form.isPresent() ? null : Theme.quiet());
    item.setForeground(
        1,
        switch (line.mark) {
          case DONE -> Theme.good();
          case WARNING -> Theme.warning();
          case ERROR -> Theme.error();
          case NONE, EMPTY -> Theme.quiet();
        });
  }

  private static String tip(Line line) {
    return switch (line.mark) {
      case NONE -> "";
      case EMPTY -> Labels.text("editor.pages.empty");
      case DONE -> Labels.text("editor.pages.done");
      case WARNING, ERROR -> Labels.count("editor.pages.findings", line.findings);
    };
  }
}
