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
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Widgets;

/** The widgets of a {@link Form}. */
public final class FormParts implements Part {
  private record Built(Group group, Composite section, Part part) {}

  private final Draft draft;
  private final List<Built> built = new ArrayList<>();

  public FormParts(Composite body, FormToolkit toolkit, Form form, Draft draft, Guide guide) {
    this.draft = draft;
    for (Group group : form.groups()) {
      Composite section =
          group.title().get().isEmpty() ? Widgets.grid(body, 1) : section(body, toolkit, group);
      Composite client =
          section instanceof ExpandableComposite titled ? (Composite) titled.getClient() : section;
      built.add(new Built(group, section, group.content().create(client, draft, guide)));
    }
  }

  @Override
  public boolean refresh() {
    boolean resized = false;
    for (Built each : built) {
      boolean shown = each.group().isShown().test(draft.audit());
      resized |= Widgets.setShown(each.section(), shown);
      // A total that was typed on the balance page must not hide in a folded section.
      if (each.section() instanceof ExpandableComposite titled
          && !titled.isExpanded()
          && each.group().isOpen().test(draft.audit())) {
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

  @Override
  public boolean focus() {
    return built.stream().anyMatch(each -> each.part().focus());
  }

  private Composite section(Composite body, FormToolkit toolkit, Group group) {
    boolean folds = !group.isOpen().test(Audits.blank());
    Section section =
        toolkit.createSection(
            body, folds ? ExpandableComposite.TWISTIE : ExpandableComposite.EXPANDED);
    section.setText(group.title().get());
    section.setFont(Look.bold());
    section.setTitleBarForeground(Look.accent());
    section.setToggleColor(Look.accent());
    section.setClient(Widgets.grid(section, 1));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(section);
    return section;
  }
}
