package org.watertight.ui.forms;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Comment;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Comments;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.store.Preferences;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Writes a review comment, and answers one. Each is an edit like any other. */
public record CommentDialogs(Shell shell, EditorContext context) {
  /**
   * What a comment can be about.
   *
   * @param id empty for the whole page
   */
  private record About(String id, String words) {}

  private static final List<Figure> RESULTS =
      List.of(
          Figure.SYSTEM_INPUT,
          Figure.NRW,
          Figure.NRW_PERCENT,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES,
          Figure.COMPONENT_REAL_LOSSES,
          Figure.ILI,
          Figure.REAL_PER_CONNECTION);

  public void add(Form page) {
    WorkingCopy workingCopy = context.workingCopy();
    workingCopy.commitTyping();
    if (workingCopy.isReadOnly()) {
      MessageDialog.openInformation(
          shell, Labels.text("forms.comment.title"), Labels.text("forms.comment.read-only"));
      return;
    }
    List<About> subjects = subjects(page);
    Question.ask(
            shell,
            Labels.text("forms.comment.title"),
            Labels.text("forms.comment.message"),
            Labels.text("forms.comment.add"),
            body -> {
              Combo about =
                  Widgets.choice(
                      body,
                      Labels.text("forms.comment.about"),
                      subjects.stream().map(subject -> Texts.elide(subject.words, 80)).toList(),
                      () -> {});
              Text text = box(body, "forms.comment.text", SWT.NONE, 5);
              text.setFocus();
              return () -> {
                Question.required(text, Labels.text("forms.comment.a-comment"));
                return Map.entry(subjects.get(about.getSelectionIndex()), text.getText());
              };
            })
        .ifPresent(
            given ->
                workingCopy.edit(
                    () -> {
                      Comment comment =
                          Comments.add(
                              workingCopy.audit(),
                              page.titleKey(),
                              Preferences.author(),
                              given.getValue());
                      if (!given.getKey().id.isEmpty()) {
                        comment.setSubject(given.getKey().id);
                        comment.setQuoted(given.getKey().words);
                      }
                    }));
  }

  /** Shows the comment with its answers. Nothing more can be said of a final audit. */
  void answer(Comment comment) {
    WorkingCopy workingCopy = context.workingCopy();
    workingCopy.commitTyping();
    if (workingCopy.isReadOnly()) {
      MessageDialog.openInformation(
          shell, Labels.text("forms.comment.title"), Widgets.literal(thread(comment)));
      return;
    }
    Question.ask(
            shell,
            Labels.text("forms.comment.title"),
            CommentList.subject(comment, workingCopy.audit()),
            Labels.text("workspace.button.apply"),
            body -> {
              box(body, "forms.comment.so-far", SWT.READ_ONLY, 7).setText(thread(comment));
              Text text = box(body, "forms.comment.your-answer", SWT.NONE, 3);
              Widgets.label(body, "");
              Button resolved =
                  Widgets.check(
                      body, Labels.text("forms.comment.resolve"), !Comments.isOpen(comment));
              text.setFocus();
              return () -> Map.entry(text.getText(), resolved.getSelection());
            })
        .filter(given -> !given.getKey().isBlank() || given.getValue() == Comments.isOpen(comment))
        .ifPresent(
            given ->
                workingCopy.edit(
                    () -> {
                      if (!given.getKey().isBlank()) {
                        Comments.answer(comment, Preferences.author(), given.getKey());
                      }
                      if (given.getValue() == Comments.isOpen(comment)) {
                        comment.setResolvedBy(given.getValue() ? Preferences.author() : null);
                      }
                    }));
  }

  /**
   * The page, the figures that are entered on it, and the main results with the one last explained.
   * Each is quoted as it stands.
   */
  private List<About> subjects(Form page) {
    WorkingCopy workingCopy = context.workingCopy();
    Audit audit = workingCopy.audit();
    Stream<About> inputs =
        Audits.contents(audit).stream()
            .filter(object -> object instanceof Quantity quantity && quantity.getValue() != null)
            .map(quantity -> new Place(quantity.eContainer(), quantity.eContainmentFeature()))
            .filter(place -> Pages.with(place, audit).equals(Optional.of(page)))
            .map(
                place -> {
                  Field field = Field.of(place.feature()).orElseThrow();
                  return new About(
                      place.id(),
                      quote(
                          place.label(),
                          workingCopy.results().sheet().get(place.owner(), field),
                          field.measure()));
                });
    Stream<About> results =
        Stream.of(Figure.values())
            .filter(
                figure ->
                    (RESULTS.contains(figure) || figure.label().equals(context.explained().label()))
                        && workingCopy.results().get(figure).isKnown())
            .map(
                figure ->
                    new About(
                        figure.key(),
                        quote(
                            figure.label(), workingCopy.results().get(figure), figure.measure())));
    return Stream.of(
            Stream.of(new About("", Labels.text("forms.comment.page", page.title()))),
            inputs,
            results)
        .flatMap(Function.identity())
        .toList();
  }

  private String quote(String label, Estimate value, Measure measure) {
    return label + " = " + context.workingCopy().formats().withUnit(value, measure);
  }

  private static String thread(Comment comment) {
    return Stream.concat(
            Comments.thread(comment).stream()
                .map(
                    note ->
                        Texts.tidy(note.getAuthor())
                            + Optional.ofNullable(note.getWritten())
                                .map(at -> ", " + Widgets.when(at.toInstant(ZoneOffset.UTC)))
                                .orElse("")
                            + "\n"
                            + Texts.orEmpty(note.getText())),
            Stream.ofNullable(comment.getResolvedBy())
                .map(who -> Labels.text("forms.comment.resolved-by", who)))
        .collect(Collectors.joining("\n\n"));
  }

  private static Text box(Composite body, String labelKey, int style, int lines) {
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(Widgets.label(body, Labels.text(labelKey)));
    var text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | style);
    text.setData(Widgets.ID, Labels.text(labelKey));
    text.addListener(SWT.Traverse, key -> key.doit |= key.detail == SWT.TRAVERSE_TAB_NEXT);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Theme.digits(text, 56), lines * text.getLineHeight())
        .applyTo(text);
    return text;
  }
}
