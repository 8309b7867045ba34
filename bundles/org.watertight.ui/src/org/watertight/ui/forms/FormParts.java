package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The widgets of a {@link Form}. */
public final class FormParts implements PagePart {
  private record Built(FormSection group, Composite section, PagePart part) {}

  private final WorkingCopy workingCopy;
  private final List<Built> built = new ArrayList<>();

  public FormParts(
      Composite body,
      FormToolkit toolkit,
      Form form,
      WorkingCopy workingCopy,
      EditorContext context) {
    this.workingCopy = workingCopy;
    for (FormSection group : form.groups()) {
      Composite section =
          group.title().get().isEmpty() ? Widgets.grid(body, 1) : section(body, toolkit, group);
      Composite client =
          section instanceof ExpandableComposite titled ? (Composite) titled.getClient() : section;
      built.add(new Built(group, section, group.content().create(client, workingCopy, context)));
    }
  }

  @Override
  public boolean refresh() {
    boolean resized = false;
    for (Built each : built) {
      boolean shown = each.group().isShown().test(workingCopy.audit());
      resized |= Widgets.setShown(each.section(), shown);
      // A total that was typed on the balance page must not hide in a folded section.
      if (each.section() instanceof ExpandableComposite titled
          && !titled.isExpanded()
          && each.group().isOpen().test(workingCopy.audit())) {
        titled.setExpanded(true);
        resized = true;
      }
      resized |= shown && each.part().refresh();
    }
    return resized;
  }

  @Override
  public boolean reveal(Place place) {
    for (Built each : built) {
      if (each.group().has(place) && each.section().getVisible()) {
        if (each.section() instanceof ExpandableComposite titled && !titled.isExpanded()) {
          titled.setExpanded(true);
          Widgets.reflow(titled);
        }
        return each.part().reveal(place);
      }
    }
    return false;
  }

  /** A table in a folded section would take the cursor too, and then keys that nobody sees. */
  @Override
  public boolean focus() {
    return built.stream()
        .filter(each -> each.section().getVisible())
        .filter(
            each -> !(each.section() instanceof ExpandableComposite titled) || titled.isExpanded())
        .anyMatch(each -> each.part().focus());
  }

  private Composite section(Composite body, FormToolkit toolkit, FormSection group) {
    boolean folds = !group.isOpen().test(Audits.blank());
    Section section =
        toolkit.createSection(
            body, folds ? ExpandableComposite.TWISTIE : ExpandableComposite.EXPANDED);
    section.setText(group.title().get());
    section.setFont(Theme.bold());
    section.setTitleBarForeground(Theme.accent());
    section.setToggleColor(Theme.accent());
    section.setClient(Widgets.grid(section, 1));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(section);
    return section;
  }
}
