package org.watertight.ui.editor;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Widgets;

/**
 * One tab of the editor. Its widgets are made when it is first shown, and refreshed while it is.
 */
@NonNullByDefault({})
final class AuditPage extends FormPage {
  private final Draft draft;
  private final BiFunction<Composite, FormToolkit, Part> content;
  private Optional<Part> part = Optional.empty();

  AuditPage(
      FormEditor editor,
      String title,
      Draft draft,
      BiFunction<Composite, FormToolkit, Part> content) {
    super(editor, title, title);
    this.draft = draft;
    this.content = content;
  }

  @Override
  protected void createFormContent(IManagedForm form) {
    Composite body = form.getForm().getBody();
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 4, 6).spacing(0, 6).applyTo(body);
    part = Optional.of(content.apply(body, form.getToolkit()));
    Widgets.follow(
        body,
        draft,
        () -> {
          if (isActive()) {
            refresh(false);
          }
        });
  }

  @Override
  public void setActive(boolean active) {
    draft.commitTyping();
    super.setActive(active);
    if (active) {
      refresh(true);
    }
  }

  void reveal(Place place) {
    part.ifPresent(shown -> shown.reveal(place));
  }

  private void refresh(boolean alwaysReflow) {
    if (part.isPresent() && (part.get().refresh() || alwaysReflow)) {
      ScrolledForm form = getManagedForm().getForm();
      form.getBody().layout(true, true);
      form.reflow(true);
    }
  }
}
