package org.watertight.ui.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** A small form in a dialog. */
@NonNullByDefault({})
public final class Question<T> extends org.eclipse.jface.dialogs.Dialog {
  /** Reads the form. A refusal is shown, and the dialog stays open. */
  public interface Answer<T> {
    T read() throws UnreadableException;
  }

  private final String title;
  private final String message;
  private final String verb;
  private final Function<Composite, Answer<T>> content;
  private Answer<T> answer;
  private Label refusal;
  private Optional<T> given = Optional.empty();

  private Question(
      Shell parent,
      String title,
      String message,
      String verb,
      Function<Composite, Answer<T>> content) {
    super(parent);
    this.title = title;
    this.message = message;
    this.verb = verb;
    this.content = content;
  }

  /** The content fills a grid of two columns. Empty if the user cancels. */
  public static <T> Optional<T> ask(
      Shell parent,
      String title,
      String message,
      String verb,
      Function<Composite, Answer<T>> content) {
    var question = new Question<>(parent, title, message, verb, content);
    question.open();
    return question.given;
  }

  /** The box's text, which must not be blank. */
  public static String required(Text box, String what) throws UnreadableException {
    if (box.getText().isBlank()) {
      throw new UnreadableException(Labels.text("editor.question.required", what));
    }
    return Texts.tidy(box.getText());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var body = (Composite) super.createDialogArea(parent);
    if (!message.isEmpty()) {
      Label text = Widgets.paragraph(body, message);
      text.setForeground(Theme.text());
      ((GridData) text.getLayoutData()).widthHint = Theme.digits(body, 64);
    }
    Composite form = Widgets.grid(body, 2);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    answer = content.apply(form);
    refusal = Widgets.paragraph(body, "");
    refusal.setForeground(Theme.error());
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, verb, true).setData(Widgets.ID, verb);
    createButton(parent, CANCEL, Labels.text("editor.button.cancel"), false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void okPressed() {
    try {
      given = Optional.of(answer.read());
      super.okPressed();
    } catch (UnreadableException fault) {
      Widgets.show(refusal, Widgets.sentence(fault.getMessage()));
      refusal.requestLayout();
    }
  }
}
