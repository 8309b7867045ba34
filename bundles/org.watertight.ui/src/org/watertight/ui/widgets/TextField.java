package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;

/** A text box for one cell. It commits on Enter and on leaving, and keeps what cannot be read. */
public final class TextField implements Draft.Typing {
  private final Draft draft;
  private final Cell cell;
  private final Text text;
  private boolean showing;
  private boolean typed;

  public TextField(Composite parent, Draft draft, Cell cell, int digits) {
    this.draft = draft;
    this.cell = cell;
    Entry entry = cell.entry();
    text = new Text(parent, SWT.BORDER | SWT.SINGLE | (entry.isNumeric() ? SWT.RIGHT : SWT.LEFT));
    text.setData(
        Widgets.ID,
        entry instanceof LimitEntry limit ? limit.field().label() + " limit" : entry.label());
    GridDataFactory.swtDefaults().hint(Look.digits(text, digits), SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            draft.setTyping(this);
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
            draft.undo();
          } else if (Widgets.modifiers(key) == SWT.MOD1 && key.keyCode == 'y') {
            draft.redo();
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
      draft.enter(cell, text.getText());
    }
  }

  @Override
  public void cancel() {
    stopTyping();
    draft.dropRefusal(cell);
  }

  public Optional<String> problem() {
    return Mark.at(draft, cell).map(Mark::message);
  }

  public void refresh() {
    String shown = draft.text(cell);
    if (!typed && !shown.equals(text.getText())) {
      showing = true;
      text.setText(shown);
      showing = false;
    }
    boolean editable = cell.entry().isEditable(draft, cell.owner());
    text.setEditable(editable && !draft.isReadOnly());
    text.setMessage(cell.entry().implied(draft, cell.owner()));
    Color fill = Mark.at(draft, cell).map(Mark::fill).orElse(Look.field());
    Color ink = editable ? Look.text() : Look.quiet();
    // Each change of colour makes GTK parse a style sheet.
    if (!fill.equals(text.getBackground()) || !ink.equals(text.getForeground())) {
      text.setBackground(fill);
      text.setForeground(ink);
    }
  }

  private void stopTyping() {
    typed = false;
    draft.setTyping(null);
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE && (typed || draft.refusal(cell).isPresent())) {
      event.doit = false;
      cancel();
    } else if (event.detail == SWT.TRAVERSE_RETURN) {
      commit();
    }
  }
}
