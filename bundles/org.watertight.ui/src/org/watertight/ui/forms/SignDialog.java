package org.watertight.ui.forms;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Comment;
import org.watertight.model.audit.IssuedSurroundings;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Comments;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.store.ListedSurroundings;
import org.watertight.store.Preferences;
import org.watertight.store.Release;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Says what is still open, and signs the audit with the peers and the trend that it has now. */
final class SignDialog {
  private static final int MOST_COMMENTS = 5;

  private SignDialog() {}

  /** It saves first, so that what is signed includes whatever a colleague has saved. */
  static void ask(Shell shell, EditorContext context) {
    WorkingCopy workingCopy = context.workingCopy();
    if (!context.save() || Audits.isFinal(workingCopy.audit())) {
      return;
    }
    String shown = context.file().fingerprint();
    Question.ask(
            shell,
            Labels.text("forms.sign.title"),
            message(workingCopy),
            Labels.text("forms.sign.confirm"),
            body -> {
              Text name = Widgets.text(body, Labels.text("forms.sign.name"), Preferences.author());
              return () -> {
                String by = Question.required(name, Labels.text("forms.sign.your-name"));
                IssuedSurroundings around = surroundings(body.getShell(), context);
                if (!shown.equals(context.file().fingerprint())) {
                  throw new UnreadableException(Labels.text("forms.sign.changed"));
                }
                return Map.entry(by, around);
              };
            })
        .ifPresent(
            given -> {
              workingCopy.takeIn(
                  () ->
                      Signing.sign(
                          workingCopy.audit(),
                          given.getKey(),
                          LocalDateTime.now(),
                          Release.version(),
                          given.getValue()),
                  true);
              context.save();
            });
  }

  private static String message(WorkingCopy workingCopy) {
    Audit audit = workingCopy.audit();
    String findings = Captions.findings(workingCopy.results().findings());
    List<Comment> comments = Comments.open(audit);
    return Stream.of(
            Sentences.join(
                Labels.text("forms.sign.message"), Labels.text("forms.sign.keeps-peers")),
            findings.isEmpty() ? "" : Labels.text("forms.sign.open", findings),
            comments.isEmpty()
                ? ""
                : Labels.count("forms.sign.comments", comments.size())
                    + comments.stream()
                        .limit(MOST_COMMENTS)
                        .map(comment -> "\n● " + CommentList.summary(comment, audit))
                        .collect(Collectors.joining()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** Half a workspace would give other peers, and those would be kept for good. */
  private static IssuedSurroundings surroundings(Shell shell, EditorContext context)
      throws UnreadableException {
    if (!OpenWorkspace.get().isLoaded()) {
      throw new UnreadableException(Labels.text("forms.sign.still-reading"));
    }
    Audit copy = EcoreUtil.copy(context.workingCopy().audit());
    Surroundings today = ListedSurroundings.of(OpenWorkspace.get().auditIndex().listings());
    try {
      return DriveWork.await(
          shell,
          context.file().path(),
          () -> SignedSurroundings.gather(copy, today.audits(), today.open()));
    } catch (StoreException problem) {
      throw new UnreadableException(String.valueOf(problem.getMessage()));
    }
  }
}
