package org.watertight.ui.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Comment;
import org.watertight.model.inputs.Comments;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Widgets;

/**
 * Review comments, a line for each, with a link that leads to its subject and opens its answers.
 */
public final class CommentList {
  private static final int MOST_LETTERS = 160;

  private final LinkList lines;
  private final EditorContext context;
  private final CommentDialogs dialogs;

  public CommentList(Composite parent, String id, EditorContext context) {
    this.context = context;
    lines = new LinkList(parent, id);
    dialogs = new CommentDialogs(parent.getShell(), context);
  }

  /** All of an audit's comments, for its page Review and sign. */
  static PagePart all(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Label none = Widgets.paragraph(parent, Labels.text("forms.comment.none"));
    var list = new CommentList(parent, "comments", context);
    return () -> {
      List<Comment> comments = Comments.all(workingCopy.audit());
      return Widgets.setShown(none, comments.isEmpty()) | list.show(comments);
    };
  }

  /** Returns whether it needs another size now. */
  public boolean show(List<Comment> comments) {
    return lines.show(
        comments.stream()
            .map(
                comment ->
                    new LinkList.Line(
                        (Comments.isOpen(comment) ? "● " : "✓ ")
                            + summary(comment, context.workingCopy().audit()),
                        Labels.text(
                            Comments.isOpen(comment)
                                ? "forms.comment.answer"
                                : "forms.comment.read"),
                        () -> open(comment)))
            .toList());
  }

  static String summary(Comment comment, Audit audit) {
    int answers = comment.getReplies().size();
    return Sentences.join(
        Labels.text(
            "forms.comment.summary",
            subject(comment, audit),
            Texts.tidy(comment.getAuthor()),
            Texts.shorten(Texts.tidy(comment.getText()), MOST_LETTERS)),
        answers == 0 ? "" : Labels.count("forms.comment.answers", answers));
  }

  static String subject(Comment comment, Audit audit) {
    return comment.getQuoted() != null
        ? Texts.tidy(comment.getQuoted())
        : Labels.text("forms.comment.page", page(comment, audit).orElse(ReviewPage.FORM).title());
  }

  private static Optional<Form> page(Comment comment, Audit audit) {
    return Pages.of(audit).stream()
        .map(Pages.Page::form)
        .filter(form -> form.titleKey().equals(comment.getPage()))
        .findFirst();
  }

  private void open(Comment comment) {
    Audit audit = context.workingCopy().audit();
    Place.withId(audit, Texts.orEmpty(comment.getSubject()))
        .ifPresentOrElse(
            context::reveal,
            () -> page(comment, audit).ifPresent(form -> context.showPage(form.titleKey())));
    dialogs.answer(comment);
  }
}
