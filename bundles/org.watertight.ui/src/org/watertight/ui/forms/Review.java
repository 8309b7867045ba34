package org.watertight.ui.forms;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.store.Preferences;
import org.watertight.store.Release;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.TagsEntry;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** The page for an audit's status, its tags and its history. */
public final class Review {
  public static final Form FORM =
      new Form(
          "forms.page.review",
          Group.of("forms.review.status", Review::status).having(Literals.REVIEW_RECORD__STATUS),
          Group.fields("", new TagsEntry()),
          Group.of("forms.review.issued", Review::issued).when(Audits::isFinal),
          Group.of("forms.history.title", HistoryPart::new),
          Group.of("forms.review.commentary", SectionPreview::new)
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

  private Review() {}

  public static void reopen(Shell shell, Draft draft, Guide guide) {
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            Labels.text("forms.reopen.title"),
            Labels.text("forms.reopen.message", draft.audit().getReview().getRevision() + 1),
            SWT.NONE,
            Labels.text("forms.reopen.confirm"),
            Labels.text("forms.reopen.cancel"))
        == 0) {
      draft.takeIn(() -> Signing.reopen(draft.audit()), true);
      guide.save();
    }
  }

  private static Part status(Composite parent, Draft draft, Guide guide) {
    Audit audit = draft.audit();
    Composite line = Widgets.grid(parent, 6);
    Label state = Widgets.paragraph(line, "");
    state.setData(Widgets.ID, "status");
    state.setForeground(Look.text());
    Map<Button, BooleanSupplier> buttons = new LinkedHashMap<>();
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.confirm"),
            Labels.text("forms.review.confirm.tip"),
            () -> draft.edit(() -> carried(audit).forEach(quantity -> quantity.setCarried(false)))),
        () -> !Audits.isFinal(audit) && !carried(audit).isEmpty());
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.send"),
            Labels.text("forms.review.send.tip"),
            () -> move(draft, guide, Status.IN_REVIEW)),
        () -> audit.getReview().getStatus() == Status.DRAFT);
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.to-draft"),
            Labels.text("forms.review.to-draft.tip"),
            () -> move(draft, guide, Status.DRAFT)),
        () -> audit.getReview().getStatus() == Status.IN_REVIEW);
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.sign"),
            Labels.text("forms.review.sign.tip"),
            () -> sign(parent.getShell(), draft, guide)),
        () -> !Audits.isFinal(audit));
    buttons.put(
        Widgets.button(
            line,
            Labels.text("forms.review.reopen"),
            Labels.text("forms.review.reopen.tip"),
            () -> reopen(parent.getShell(), draft, guide)),
        () -> Audits.isFinal(audit));
    buttons.keySet().forEach(button -> button.setLayoutData(new GridData()));
    return () -> {
      boolean resized = Widgets.show(state, Signing.describe(audit));
      for (Map.Entry<Button, BooleanSupplier> button : buttons.entrySet()) {
        resized |=
            Widgets.setShown(button.getKey(), button.getValue().getAsBoolean() && !draft.isHeld());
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

  private static void move(Draft draft, Guide guide, Status status) {
    draft.commitTyping();
    draft.edit(() -> draft.audit().getReview().setStatus(status));
    guide.save();
  }

  /** It saves first, so that what is signed includes whatever a colleague has saved. */
  private static void sign(Shell shell, Draft draft, Guide guide) {
    if (!guide.save() || Audits.isFinal(draft.audit())) {
      return;
    }
    String open = Captions.findings(draft.results().findings());
    String shown = guide.file().fingerprint();
    Question.ask(
            shell,
            Labels.text("forms.sign.title"),
            Labels.text("forms.sign.message")
                + (open.isEmpty() ? "" : "\n\n" + Labels.text("forms.sign.open", open)),
            Labels.text("forms.sign.confirm"),
            body -> {
              Text name = Widgets.text(body, Labels.text("forms.sign.name"), Preferences.author());
              return () -> {
                if (!shown.equals(guide.file().fingerprint())) {
                  throw new UnreadableException(Labels.text("forms.sign.changed"));
                }
                return Question.required(name, Labels.text("forms.sign.your-name"));
              };
            })
        .ifPresent(
            name -> {
              draft.takeIn(
                  () -> Signing.sign(draft.audit(), name, LocalDateTime.now(), Release.version()),
                  true);
              guide.save();
            });
  }

  private static Part issued(Composite parent, Draft draft, Guide guide) {
    var table = new TextTable(parent, "issued");
    return () -> {
      Formats formats = draft.formats().detailed();
      Map<Figure, Issued> issued = Issued.of(draft.audit());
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
                                  formats.withUnit(draft.results().get(figure), figure.measure()))))
              .toList());
    };
  }
}
