package org.watertight.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.watertight.model.audit.Comment;
import org.watertight.model.inputs.Comments;
import org.watertight.model.text.Texts;
import org.watertight.ui.forms.CommentList;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.ReviewPage;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The open review comments on the page in front, above that page. */
final class CommentStrip {
  /** More would push the page out of sight. The page Review and sign has them all. */
  private static final int MOST_SHOWN = 3;

  private final EditorContext context;
  private final Composite strip;
  private final CommentList list;
  private Optional<Form> page = Optional.empty();

  CommentStrip(Composite parent, EditorContext context) {
    this.context = context;
    strip = Widgets.grid(parent, 1);
    strip.setBackground(Theme.warningFill());
    GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(strip);
    list = new CommentList(strip, "page comments", context);
    Widgets.setShown(strip, false);
    Widgets.follow(strip, context.workingCopy(), this::refresh);
  }

  void show(Form front) {
    page = Optional.of(front).filter(form -> !form.equals(ReviewPage.FORM));
    refresh();
  }

  private void refresh() {
    List<Comment> open =
        Comments.open(context.workingCopy().audit()).stream()
            .filter(
                comment ->
                    page.map(Form::titleKey).equals(Optional.of(Texts.orEmpty(comment.getPage()))))
            .limit(MOST_SHOWN)
            .toList();
    if (list.show(open) | Widgets.setShown(strip, !open.isEmpty())) {
      strip.getParent().layout(true, true);
    }
  }
}
