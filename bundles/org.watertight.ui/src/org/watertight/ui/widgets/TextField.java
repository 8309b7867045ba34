package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.WorkingCopy;

/** A text box for one cell. It commits on Enter and on leaving, and keeps what cannot be read. */
public final class TextField implements WorkingCopy.Typing {
  private final WorkingCopy workingCopy;
  private final Cell cell;
  private final Text text;
  private boolean showing;
  private boolean typed;

  public TextField(Composite parent, WorkingCopy workingCopy, Cell cell, int digits) {
    this.workingCopy = workingCopy;
    this.cell = cell;
    Entry entry = cell.entry();
    text = new Text(parent, SWT.BORDER | SWT.SINGLE | (entry.isNumeric() ? SWT.RIGHT : SWT.LEFT));
    text.setData(
        Widgets.ID,
        entry instanceof LimitEntry limit ? limit.field().label() + " limit" : entry.label());
    GridDataFactory.swtDefaults().hint(Theme.digits(text, digits), SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            workingCopy.setTyping(this);
          }
        });
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          commit();
          text.selectAll();
        });
    // So that typing replaces the figure, and never runs into it.
    text.addListener(
        SWT.FocusIn,
        event -> {
          if (!typed) {
            text.selectAll();
          }
        });
    text.addListener(
        SWT.FocusOut,
        event -> {
          commit();
          text.clearSelection();
        });
    text.addListener(SWT.Traverse, this::traverse);
    // In a dialog, where the window's own keys do not reach.
    text.addListener(
        SWT.KeyDown,
        key -> {
          if (Widgets.modifiers(key) == SWT.MOD1 && key.keyCode == 'z') {
            workingCopy.undo();
          } else if (Widgets.modifiers(key) == SWT.MOD1 && key.keyCode == 'y') {
            workingCopy.redo();
          }
        });
  }

  public Text control() {
    return text;
  }

  @Override
  public void commit() {
    if (typed && !text.isDisposed()) {
      stopTyping();
      workingCopy.enter(cell, text.getText());
    }
  }

  @Override
  public void cancel() {
    stopTyping();
    workingCopy.dropRefusal(cell);
  }

  public Optional<String> problem() {
    return ProblemMark.at(workingCopy, cell).map(ProblemMark::message);
  }

  public void refresh() {
    String shown = workingCopy.text(cell);
    if (!typed && !shown.equals(text.getText())) {
      showing = true;
      text.setText(shown);
      showing = false;
    }
    boolean editable = cell.entry().isEditable(workingCopy, cell.owner());
    text.setEditable(editable && !workingCopy.isReadOnly());
    text.setMessage(cell.entry().implied(workingCopy, cell.owner()));
    Color fill = ProblemMark.at(workingCopy, cell).map(ProblemMark::fill).orElse(Theme.field());
    Color ink = editable ? Theme.text() : Theme.quiet();
    // Each change of colour makes GTK parse a style sheet.
    if (!fill.equals(text.getBackground()) || !ink.equals(text.getForeground())) {
      text.setBackground(fill);
      text.setForeground(ink);
    }
  }

  private void stopTyping() {
    typed = false;
    workingCopy.setTyping(null);
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE && (typed || workingCopy.refusal(cell).isPresent())) {
      event.doit = false;
      cancel();
    } else if (event.detail == SWT.TRAVERSE_RETURN) {
      commit();
    }
  }
}
