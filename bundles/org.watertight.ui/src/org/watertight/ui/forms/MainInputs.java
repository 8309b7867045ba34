package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Field;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.TotalEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextField;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The eight figures that give an ILI, to be typed without leaving the first page. */
final class MainInputs implements PagePart {
  /**
   * One of the inputs. It has a short label of its own, since four must fit across a small screen.
   */
  private record Main(String labelKey, Entry entry) {}

  private static final List<Main> ENTRIES =
      List.of(
          new Main("forms.main.system-input", new TotalEntry(Figure.SYSTEM_INPUT)),
          new Main("forms.main.billed", new TotalEntry(Figure.BILLED)),
          new Main("forms.main.unbilled", new TotalEntry(Figure.UNBILLED)),
          new Main("forms.main.apparent", new TotalEntry(Figure.APPARENT_LOSSES)),
          new Main("forms.main.period", new NumberEntry(Field.PERIOD_DAYS)),
          new Main(
              "forms.main.mains",
              new TotalEntry(
                  Figure.DISTRIBUTION_MAINS,
                  Literals.PIPE_NETWORK__DISTRIBUTION_MAINS,
                  Field.LENGTH)),
          new Main(
              "forms.main.connections",
              new TotalEntry(
                  Figure.CONNECTIONS, Literals.PIPE_NETWORK__CONNECTIONS, Field.CONNECTIONS)),
          new Main("forms.main.pressure", new NumberEntry(Field.AVERAGE_PRESSURE)));

  private record Input(Cell cell, String name, Label label, TextField field) {}

  private final WorkingCopy workingCopy;
  private final List<Input> inputs = new ArrayList<>();
  private final Label refusal;

  MainInputs(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    Composite box = Widgets.grid(parent, 1);
    Composite title = Widgets.grid(box, 2);
    Widgets.heading(title, Labels.text("forms.main.title"));
    refusal = Widgets.paragraph(title, "");
    refusal.setData(Widgets.ID, "refusal");
    Composite grid = Widgets.grid(box, 8);
    Widgets.onNarrow(grid, narrow -> ((GridLayout) grid.getLayout()).numColumns = narrow ? 4 : 8);
    for (Main main : ENTRIES) {
      Entry entry = main.entry();
      var cell = new Cell(workingCopy.audit(), entry);
      Label label = Widgets.label(grid, "");
      GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);

      var field = new TextField(grid, workingCopy, cell, 7);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(Theme.digits(label, 7), SWT.DEFAULT)
          .applyTo(field.control());
      // A digit typed into a sum leads to its rows too, so that it does not seem to be ignored.
      for (int type : new int[] {SWT.DefaultSelection, SWT.MouseDoubleClick, SWT.KeyDown}) {
        field
            .control()
            .addListener(
                type,
                event -> {
                  if ((type != SWT.KeyDown || isDigit(event))
                      && entry instanceof TotalEntry total
                      && !entry.isEditable(workingCopy, workingCopy.audit())) {
                    context.reveal(
                        total
                            .figure()
                            .item()
                            .map(item -> item.placeIn(workingCopy.audit()))
                            .orElse(cell.place()));
                  }
                });
      }
      inputs.add(new Input(cell, Labels.text(main.labelKey()), label, field));
    }
  }

  private static boolean isDigit(Event key) {
    return Character.isDigit(key.character) && (key.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
  }

  @Override
  public boolean refresh() {
    boolean resized = false;
    boolean anySum = false;
    for (Input input : inputs) {
      Entry entry = input.cell().entry();
      String unit = entry.unit(workingCopy);
      boolean editable = entry.isEditable(workingCopy, workingCopy.audit());
      anySum |= !editable;
      resized |= Widgets.show(input.label(), input.name() + (unit.isEmpty() ? "" : ", " + unit));
      input.field().refresh();
      input
          .field()
          .control()
          .setToolTipText(
              Widgets.literal(
                  input
                      .field()
                      .problem()
                      .orElse(editable ? entry.hint() : Labels.text("forms.main.calculated"))));
    }
    Optional<String> problem =
        inputs.stream()
            .filter(input -> workingCopy.refusal(input.cell()).isPresent())
            .findFirst()
            .flatMap(
                input ->
                    input
                        .field()
                        .problem()
                        .map(
                            message ->
                                Labels.text(
                                    "forms.common.named", input.cell().entry().label(), message)));
    refusal.setForeground(problem.isPresent() ? Theme.error() : Theme.quiet());
    return resized
        | Widgets.show(
            refusal,
            problem.orElse(
                anySum
                    ? Labels.text("forms.main.note-calculated")
                    : Labels.text("forms.main.note")));
  }

  @Override
  public boolean focus() {
    return inputs.getFirst().field().control().setFocus();
  }
}
