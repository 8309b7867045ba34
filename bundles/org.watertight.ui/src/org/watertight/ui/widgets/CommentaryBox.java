package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.topics.SummaryTopic;
import org.watertight.presentation.topics.Topic;
import org.watertight.ui.entry.WorkingCopy;

/** The consultant's own words on one section. They are an edit to the audit, like any other. */
public final class CommentaryBox implements WorkingCopy.Typing {
  private final Label caption;
  private final Text text;
  private Optional<WorkingCopy> workingCopy = Optional.empty();
  private Topic section = new SummaryTopic();
  private boolean typed;
  private boolean showing;

  public CommentaryBox(Composite parent) {
    Composite box = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(box);
    caption = Widgets.paragraph(box, "");
    text = new Text(box, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setData(Widgets.ID, "commentary");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 4 * text.getLineHeight())
        .applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            workingCopy.ifPresent(open -> open.setTyping(this));
          }
        });
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Dispose, event -> commit());
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
  }

  /** Without a working copy there is nothing to write in. */
  public void show(Optional<WorkingCopy> of, Topic wanted) {
    if (typed && of.equals(workingCopy) && wanted.equals(section)) {
      return;
    }
    commit();
    workingCopy = of;
    section = wanted;
    showing = true;
    text.setText(of.map(open -> Audits.commentary(open.audit(), wanted.key())).orElse(""));
    showing = false;
    text.setEditable(of.filter(open -> !open.isReadOnly()).isPresent());
    Widgets.show(
        caption,
        of.isEmpty()
            ? Labels.text("workspace.commentary.no-audit")
            : Labels.text(
                text.getEditable()
                    ? "workspace.commentary.caption"
                    : "workspace.commentary.caption-read-only",
                wanted.title()));
  }

  @Override
  public void commit() {
    if (typed) {
      String words = text.getText();
      Topic about = section;
      typed = false;
      workingCopy.ifPresent(
          open -> {
            open.setTyping(null);
            open.edit(() -> Audits.comment(open.audit(), about.key(), words));
          });
    }
  }

  @Override
  public void cancel() {
    typed = false;
    workingCopy.ifPresent(open -> open.setTyping(null));
    show(workingCopy, section);
  }
}
