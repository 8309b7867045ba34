package org.watertight.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.TypicalLimit;
import org.watertight.ui.entry.WorkingCopy;

/** A window on part of the audit. Its edits apply at once and are undone like any other. */
@NonNullByDefault({})
public final class EditDialog extends org.eclipse.jface.dialogs.Dialog {
  private final WorkingCopy workingCopy;
  private final String title;
  private final EObject subject;
  private final Function<Composite, List<PagePart>> content;
  private final List<PagePart> parts = new ArrayList<>();

  private EditDialog(
      Shell parent,
      WorkingCopy workingCopy,
      EObject subject,
      String title,
      Function<Composite, List<PagePart>> content) {
    super(parent);
    this.workingCopy = workingCopy;
    this.title = title;
    this.subject = subject;
    this.content = content;
    setBlockOnOpen(false);
  }

  /** Opens it, and returns at once. */
  public static EditDialog show(
      Shell parent,
      WorkingCopy workingCopy,
      EObject subject,
      String title,
      Function<Composite, List<PagePart>> content) {
    workingCopy.commitTyping();
    var dialog = new EditDialog(parent, workingCopy, subject, title, content);
    dialog.open();
    return dialog;
  }

  /** The limit, error source, origin and note of one input. */
  static void remarks(Shell parent, WorkingCopy workingCopy, EObject owner, Field field) {
    var limit = new Cell(owner, new LimitEntry(field));
    show(
        parent,
        workingCopy,
        owner,
        Place.of(owner, field).label(),
        body -> {
          var first = new Fields(body, workingCopy, owner, List.of(limit.entry()));
          Composite typical = Widgets.grid(body, TypicalLimit.values().length + 1);
          GridDataFactory.swtDefaults()
              .hint(Theme.digits(typical, Fields.LABEL_DIGITS), SWT.DEFAULT)
              .applyTo(Widgets.label(typical, Labels.text("forms.typical-limit.choose")));
          for (TypicalLimit each : TypicalLimit.values()) {
            Widgets.button(
                typical,
                each.label(),
                Labels.text("forms.typical-limit.tip"),
                () -> {
                  workingCopy.commitTyping();
                  workingCopy.enter(limit, String.valueOf(each.percent()));
                });
          }
          return List.of(first, new Fields(body, workingCopy, owner, RemarkEntry.all(field)));
        });
  }

  public boolean reveal(Place place) {
    return parts.stream().anyMatch(part -> part.reveal(place));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var body = (Composite) super.createDialogArea(parent);
    body.setBackground(Theme.background());
    ((GridData) body.getLayoutData()).widthHint = Theme.digits(body, 108);
    parts.addAll(content.apply(body));
    PagePart.refreshAll(parts);
    Widgets.follow(
        body,
        workingCopy,
        () -> {
          if (!EcoreUtil.isAncestor(workingCopy.audit(), subject)) {
            // Undo has taken the row away, so whatever was typed here would be lost.
            Widgets.later(body, this::close);
          } else if (PagePart.refreshAll(parts)) {
            getShell().layout(true, true);
            Point size = getShell().getSize();
            getShell()
                .setSize(size.x, Math.max(size.y, getShell().computeSize(size.x, SWT.DEFAULT).y));
            constrainShellSize();
          }
        });
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, Labels.text("editor.button.done"), false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  public boolean close() {
    workingCopy.commitTyping();
    return super.close();
  }
}
