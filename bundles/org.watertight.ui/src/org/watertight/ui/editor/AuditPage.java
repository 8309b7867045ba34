package org.watertight.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.FormParts;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Widgets;

/**
 * One page of the editor. Its widgets are made when it is first shown, and refreshed while it is.
 */
@NonNullByDefault({})
final class AuditPage extends FormPage {
  private final WorkingCopy workingCopy;
  private final Form content;
  private final EditorContext context;
  private Optional<PagePart> part = Optional.empty();
  private Optional<Control> lastFocus = Optional.empty();
  private boolean isLaidOut;

  /** Its id is the key of its title, which no language and no firm changes. */
  AuditPage(FormEditor editor, Form content, EditorContext context) {
    super(editor, content.titleKey(), content.title());
    this.content = content;
    this.context = context;
    workingCopy = context.workingCopy();
  }

  Form content() {
    return content;
  }

  @Override
  protected void createFormContent(IManagedForm form) {
    Composite body = form.getForm().getBody();
    // On GTK the scroll bar covers the right margin.
    GridLayoutFactory.fillDefaults().extendedMargins(10, 20, 4, 6).spacing(0, 6).applyTo(body);
    part = Optional.of(new FormParts(body, form.getToolkit(), content, workingCopy, context));
    track(body);

    Widgets.follow(
        body,
        workingCopy,
        () -> {
          if (isActive()) {
            refresh();
          }
        });
  }

  /** Returns null for a page that was released, which makes the editor build it again. */
  @Override
  public @Nullable Control getPartControl() {
    Control control = super.getPartControl();
    return control == null || control.isDisposed() ? null : control;
  }

  void release() {
    isLaidOut = false;

    part = Optional.empty();
    lastFocus = Optional.empty();
    getManagedForm().getForm().dispose();
  }

  @Override
  public void setActive(boolean active) {
    workingCopy.commitTyping();
    super.setActive(active);
    if (active) {
      refresh();
    }
  }

  @Override
  public void setFocus() {
    if (part.isPresent()
        && lastFocus.filter(control -> !control.isDisposed() && control.setFocus()).isEmpty()
        && part.filter(PagePart::focus).isEmpty()) {
      // A page without a field takes the cursor itself, so that the keys scroll it.
      getManagedForm().getForm().forceFocus();
    }
  }

  /**
   * Notes where the cursor is, and scrolls there when a key brought it; a click must not scroll.
   */
  private void track(Control control) {
    if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(this::track);
    }
    if (control instanceof Text
        || control instanceof Table
        || control instanceof Combo
        || control instanceof Spinner) {
      control.addListener(
          SWT.FocusIn,
          event -> {
            lastFocus = Optional.of(control);
          });
      control.addListener(
          SWT.KeyUp,
          event -> {
            // The keys that turned to this page must leave it at its top.
            if (event.keyCode != SWT.MOD1
                && event.keyCode != SWT.PAGE_DOWN
                && event.keyCode != SWT.PAGE_UP) {
              FormToolkit.ensureVisible(control);
            }
          });
    }
  }

  void reveal(Place place) {
    part.ifPresent(shown -> shown.reveal(place));
  }

  void refresh() {
    if (part.isPresent() && (part.get().refresh() || !isLaidOut)) {
      Widgets.layOut(getManagedForm().getForm());
      isLaidOut = true;
    }
  }
}
