package org.watertight.ui.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;
import org.watertight.store.ListedSurroundings;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.CommentaryBox;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * A section of the report, under the box for the consultant's commentary on it. It is worked out in
 * the background, since it may read other audits and logger series.
 */
final class SectionPreview implements PagePart {
  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Combo choice;
  private final CommentaryBox commentary;
  private final Label caption;
  private final PieceViews views;

  /** The results and the topic that are shown, or being worked on. */
  private List<Object> asked = List.of();

  SectionPreview(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    choice =
        Widgets.choice(
            Widgets.grid(parent, 2),
            Labels.text("forms.review.section"),
            Topics.ALL.stream().map(Topic::title).toList(),
            this::refresh);
    commentary = new CommentaryBox(parent);
    caption = Widgets.paragraph(parent, "");
    caption.setData(Widgets.ID, "section caption");
    views = new PieceViews(parent, workingCopy, context);
  }

  @Override
  public boolean refresh() {
    Topic topic = Topics.ALL.get(choice.getSelectionIndex());
    commentary.show(Optional.of(workingCopy), topic);
    List<Object> wanted = List.of(workingCopy.results(), topic);
    if (!wanted.equals(asked)) {
      asked = wanted;
      Audit copy = EcoreUtil.copy(workingCopy.audit());
      Surroundings around = ListedSurroundings.of(OpenWorkspace.get().auditIndex().listings());
      DriveWork.inBackground(
          caption,
          context.file().path(),
          () -> pieces(topic, around.results(copy, workingCopy.locale()), around),
          pieces ->
              show(
                  wanted,
                  pieces,
                  Labels.text(
                      pieces.isEmpty()
                          ? "forms.review.section-empty"
                          : "forms.review.section-shown")),
          problem -> show(wanted, List.of(), String.valueOf(problem.getMessage())));
    }
    return false;
  }

  private static List<Piece> pieces(Topic topic, Results results, Surroundings around) {
    return topic.appliesTo(results, around) ? topic.pieces(results, around) : List.of();
  }

  private void show(List<Object> answered, List<Piece> pieces, String text) {
    if (answered.equals(asked) && (Widgets.show(caption, text) | views.show(pieces))) {
      Widgets.layOutAround(caption);
    }
  }
}
