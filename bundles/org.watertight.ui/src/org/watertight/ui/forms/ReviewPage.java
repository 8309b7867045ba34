package org.watertight.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.portfolio.Workload;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.ReviewRecord;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.TagsEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** The page for an audit's status, its review and its history. */
public final class ReviewPage {
  public static final Form FORM =
      new Form(
          "forms.page.review",
          FormSection.of("forms.review.status", ReviewPage::status)
              .having(Literals.REVIEW_RECORD__STATUS),
          FormSection.fields(
              "",
              new PlainEntry(
                  Literals.REVIEW_RECORD__OWNER, "model.feature.owner", "forms.review.owner.hint"),
              new PlainEntry(
                  Literals.REVIEW_RECORD__REVIEWER,
                  "model.feature.reviewer",
                  "forms.review.reviewer.hint"),
              new PlainEntry(
                  Literals.REVIEW_RECORD__DUE, "model.feature.due", "forms.review.due.hint"),
              new TagsEntry()),
          FormSection.of("model.feature.comments", CommentList::all)
              .having(Literals.REVIEW_RECORD__COMMENTS),
          FormSection.of("forms.review.issued", ReviewPage::issued).when(Audits::isFinal),
          FormSection.of("forms.history.title", HistoryPart::new),
          FormSection.of("forms.review.commentary", SectionPreview::new)
              .having(Literals.REVIEW_RECORD__COMMENTARY));

  private static final List<Figure> ISSUED =
      List.of(
          Figure.SYSTEM_INPUT,
          Figure.NRW,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES,
          Figure.ILI,
          Figure.REAL_PER_CONNECTION,
          Figure.COMPONENT_REAL_LOSSES);

  private ReviewPage() {}

  public static void reopen(Shell shell, WorkingCopy workingCopy, EditorContext context) {
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            Labels.text("forms.reopen.title"),
            Labels.text("forms.reopen.message", workingCopy.audit().getReview().getRevision() + 1),
            SWT.NONE,
            Labels.text("forms.reopen.confirm"),
            Labels.text("forms.reopen.cancel"))
        == 0) {
      workingCopy.takeIn(() -> Signing.reopen(workingCopy.audit()), true);
      context.save();
    }
  }

  private static PagePart status(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Audit audit = workingCopy.audit();
    Composite line = Widgets.grid(parent, 6);
    Label state = Widgets.paragraph(line, "");
    state.setData(Widgets.ID, "status");
    state.setForeground(Theme.text());
    Map<Button, BooleanSupplier> buttons = new LinkedHashMap<>();
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.confirm"),
            Labels.text("forms.review.confirm.tip"),
            () ->
                workingCopy.edit(
                    () -> carried(audit).forEach(quantity -> quantity.setCarried(false)))),
        () -> !Audits.isFinal(audit) && !carried(audit).isEmpty());
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.send"),
            Labels.text("forms.review.send.tip"),
            () -> sendToReview(parent.getShell(), workingCopy, context)),
        () -> audit.getReview().getStatus() == Status.DRAFT);
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.to-draft"),
            Labels.text("forms.review.to-draft.tip"),
            () -> backToDraft(workingCopy, context)),
        () -> audit.getReview().getStatus() == Status.IN_REVIEW);
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.sign"),
            Labels.text("forms.review.sign.tip"),
            () -> {
              SignDialog.ask(parent.getShell(), context);
              // Signing hides this button, and no key would work while it kept the cursor.
              line.setFocus();
            }),
        () -> !Audits.isFinal(audit));
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.reopen"),
            Labels.text("forms.review.reopen.tip"),
            () -> reopen(parent.getShell(), workingCopy, context)),
        () -> Audits.isFinal(audit));
    buttons.keySet().forEach(button -> button.setLayoutData(new GridData()));
    return () -> {
      boolean resized = Widgets.show(state, Signing.describe(audit));
      for (Map.Entry<Button, BooleanSupplier> button : buttons.entrySet()) {
        resized |=
            Widgets.setShown(
                button.getKey(), button.getValue().getAsBoolean() && !workingCopy.isHeld());
      }
      return resized;
    };
  }

  private static List<Quantity> carried(Audit audit) {
    return Audits.contents(audit).stream()
        .filter(Quantity.class::isInstance)
        .map(Quantity.class::cast)
        .filter(Quantity::isCarried)
        .toList();
  }

  /** Without a reviewer it would wait in nobody's list. */
  private static void sendToReview(Shell shell, WorkingCopy workingCopy, EditorContext context) {
    workingCopy.commitTyping();
    ReviewRecord review = workingCopy.audit().getReview();
    Optional.ofNullable(review.getReviewer())
        .or(
            () ->
                Question.ask(
                    shell,
                    Labels.text("forms.review.send"),
                    Labels.text("forms.review.who-reviews"),
                    Labels.text("forms.review.send"),
                    body -> {
                      Combo name =
                          Widgets.suggesting(
                              body,
                              Labels.text("model.feature.reviewer"),
                              Workload.people(OpenWorkspace.get().auditIndex().ours()),
                              "");
                      return () -> Texts.tidy(name.getText());
                    }))
        .ifPresent(
            reviewer -> {
              workingCopy.edit(
                  () -> {
                    review.setReviewer(reviewer.isEmpty() ? null : reviewer);
                    review.setStatus(Status.IN_REVIEW);
                  });
              context.save();
            });
  }

  private static void backToDraft(WorkingCopy workingCopy, EditorContext context) {
    workingCopy.commitTyping();
    workingCopy.edit(() -> workingCopy.audit().getReview().setStatus(Status.DRAFT));
    context.save();
  }

  private static PagePart issued(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    var table = new TextTable(parent, "issued");
    return () -> {
      Formats formats = workingCopy.formats().detailed();
      Map<Figure, Issued> issued = Issued.of(workingCopy.audit());
      return table.show(
          Stream.concat(
                  Stream.of(
                      List.of(
                          Labels.text("forms.common.figure"),
                          Labels.text("forms.review.as-issued"),
                          Labels.text("forms.review.limit"),
                          Labels.text("forms.review.now"))),
                  ISSUED.stream()
                      .filter(issued::containsKey)
                      .map(
                          figure ->
                              List.of(
                                  figure.label(),
                                  formats.withUnit(issued.get(figure).value(), figure.measure()),
                                  issued.get(figure).limit() == 0
                                      ? ""
                                      : "± "
                                          + formats.number(
                                              issued.get(figure).limit(), figure.measure()),
                                  formats.withUnit(
                                      workingCopy.results().get(figure), figure.measure()))))
              .toList());
    };
  }
}
