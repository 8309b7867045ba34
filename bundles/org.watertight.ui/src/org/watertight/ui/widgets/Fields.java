package org.watertight.ui.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.WorkingCopy;

/** Form rows: a label, the entry, its unit, its limit, and its explanation or what is wrong. */
public final class Fields implements PagePart {
  private record FormRow(
      Cell cell, Control control, Runnable refresh, List<Cell> marked, Label hint) {}

  /** One width for all labels, so that the sections of a page line up. */
  public static final int LABEL_DIGITS = 24;

  private final WorkingCopy workingCopy;
  private final Composite grid;
  private final List<FormRow> rows = new ArrayList<>();
  private final Map<Label, Entry> units = new HashMap<>();
  private final List<Control> tabStops = new ArrayList<>();

  public Fields(Composite parent, WorkingCopy workingCopy, EObject owner, List<Entry> entries) {
    this.workingCopy = workingCopy;
    grid = Widgets.grid(parent, 7);
    entries.forEach(entry -> add(new Cell(owner, entry)));
    grid.setTabList(tabStops.toArray(Control[]::new));
  }

  @Override
  public boolean refresh() {
    boolean resized = false;
    for (FormRow row : rows) {
      row.refresh().run();
      Optional<ProblemMark> mark =
          row.marked().stream()
              .flatMap(cell -> ProblemMark.at(workingCopy, cell).stream())
              .min(Comparator.comparing(each -> !each.isError()));
      String change = row.cell().entry().change(workingCopy, row.cell().owner());
      resized |= ProblemMark.show(row.hint(), mark, change + row.cell().entry().hint());
      if (mark.isEmpty() && !change.isEmpty()) {
        row.hint().setForeground(Theme.link());
      }
    }
    for (Map.Entry<Label, Entry> unit : units.entrySet()) {
      resized |= Widgets.show(unit.getKey(), unit.getValue().unit(workingCopy));
    }
    return resized;
  }

  @Override
  public boolean reveal(Place place) {
    Optional<Control> control =
        rows.stream()
            .filter(row -> row.cell().place().equals(place))
            .map(FormRow::control)
            .findFirst();
    control.ifPresent(
        found -> {
          found.setFocus();

          FormToolkit.ensureVisible(found);
        });
    return control.isPresent();
  }

  @Override
  public boolean focus() {
    return tabStops.getFirst().setFocus();
  }

  private void add(Cell cell) {
    Entry entry = cell.entry();
    Label label =
        Widgets.label(
            grid, entry instanceof LimitEntry ? Labels.text("editor.field.limit") : entry.label());

    GridDataFactory.swtDefaults()
        .hint(
            Math.max(
                Theme.digits(label, LABEL_DIGITS), label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x),
            SWT.DEFAULT)
        .applyTo(label);
    if (entry instanceof NumberEntry number
        && number.field().feature().getEContainingClass() == Literals.ASSUMPTIONS) {
      addLimit(cell);
    } else if (entry instanceof NumberEntry number) {
      addNumber(cell, number);
    } else if (entry.choices().isEmpty()) {
      var field =
          new TextField(
              grid,
              workingCopy,
              cell,
              entry.isNumeric() || (entry instanceof PlainEntry plain && !plain.isText())
                  ? 12
                  : 32);
      ((GridData) field.control().getLayoutData()).horizontalSpan = 5;
      addRow(cell, field.control(), field::refresh, List.of(cell));
    } else {
      addChoice(cell);
    }
  }

  private void addNumber(Cell cell, NumberEntry number) {
    var value = new TextField(grid, workingCopy, cell, 12);
    Label unit = Widgets.label(grid, "");
    units.put(unit, number);

    GridDataFactory.swtDefaults().indent(10, 0).applyTo(Widgets.label(grid, "± %"));
    var limitCell = new Cell(cell.owner(), new LimitEntry(number.field()));
    var limit = new TextField(grid, workingCopy, limitCell, 5);
    limit.control().setToolTipText(limitCell.entry().hint());
    Runnable details =
        () -> EditDialog.remarks(grid.getShell(), workingCopy, cell.owner(), number.field());
    Button button = Widgets.button(grid, "…", "", details);
    for (Text text : List.of(value.control(), limit.control())) {
      text.addListener(
          SWT.KeyDown,
          key -> {
            if (Widgets.isEnter(key) && Widgets.modifiers(key) == SWT.ALT) {
              details.run();
            }
          });
    }
    addRow(
        cell,
        value.control(),
        () -> {
          value.refresh();
          limit.refresh();
          String remarks = RemarkEntry.summary(workingCopy, cell.place());
          button.setText(remarks.isEmpty() ? "…" : "✎");
          button.setToolTipText(
              remarks.isEmpty()
                  ? Labels.text("editor.field.remarks-tip")
                  : Widgets.literal(remarks));
        },
        List.of(limitCell, cell));
    tabStops.add(limit.control());
  }

  /** An assumed limit has no limit of its own. */
  private void addLimit(Cell cell) {
    var value = new TextField(grid, workingCopy, cell, 5);
    GridDataFactory.swtDefaults().span(4, 1).applyTo(Widgets.label(grid, "%"));
    addRow(cell, value.control(), value::refresh, List.of(cell));
  }

  private void addChoice(Cell cell) {
    var combo = new Combo(grid, SWT.READ_ONLY);
    combo.setData(Widgets.ID, cell.entry().label());
    combo.setItems(cell.entry().choices().toArray(String[]::new));
    GridDataFactory.swtDefaults().span(5, 1).applyTo(combo);
    combo.addListener(SWT.Selection, event -> workingCopy.enter(cell, combo.getText()));
    // Scrolling the page must not change an input that happens to pass under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    addRow(
        cell,
        combo,
        () -> {
          combo.select(combo.indexOf(workingCopy.text(cell)));
          combo.setEnabled(!workingCopy.isReadOnly());
        },
        List.of(cell));
  }

  private void addRow(Cell cell, Control control, Runnable refresh, List<Cell> marked) {
    tabStops.add(control);
    rows.add(new FormRow(cell, control, refresh, marked, Widgets.paragraph(grid, "")));
  }
}
