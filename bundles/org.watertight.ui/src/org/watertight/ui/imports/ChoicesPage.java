package org.watertight.ui.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.exchange.importing.Choice;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Intake;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.UnreadableException;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The questions that an importer has about a file. */
@NonNullByDefault({})
final class ChoicesPage extends WizardPage {
  private final Intake intake;
  private final String auditTitle;
  private final KindPicker kinds;
  private final Choices choices;

  /** By a choice's key, what shows that choice in its widget. */
  private final Map<String, Consumer<Choice>> widgets = new HashMap<>();

  private boolean isShowing;

  ChoicesPage(Intake intake, String auditTitle, KindPicker kinds) {
    super("choices", intake.importer().name(), null);
    this.intake = intake;
    choices = intake.choices();
    this.auditTitle = auditTitle;
    this.kinds = kinds;
    setDescription(Widgets.literal(Sentences.join(intake.about(), intake.recalled())));
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    kinds.create(body, Labels.text("imports.kind.adds-to", auditTitle));
    Composite form = Widgets.grid(body, 4);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    ask();
    for (Choice choice : choices.all()) {
      widgets.put(
          choice.key(),
          switch (choice.kind()) {
            case ONE_OF -> list(form, choice);
            case SOME_OF -> checkList(form, choice);
            case TEXT -> box(form, choice);
          });
    }
    show();
    setControl(body);
  }

  private void ask() {
    try {
      intake.ask();
      setMessage(null);
      setPageComplete(true);
    } catch (UnreadableException fault) {
      setMessage(Widgets.literal(Widgets.sentence(fault.getMessage())), INFORMATION);
      setPageComplete(false);
    }
  }

  private void show() {
    isShowing = true;
    choices.all().forEach(choice -> widgets.get(choice.key()).accept(choice));
    isShowing = false;
  }

  /** One answer can change the options and proposals of other choices. */
  private void take(Runnable answer) {
    if (!isShowing) {
      answer.run();
      ask();
      show();
    }
  }

  private Consumer<Choice> list(Composite form, Choice choice) {
    Widgets.label(form, choice.label());
    var list = new Combo(form, SWT.READ_ONLY);
    place(list, choice);
    list.addListener(
        SWT.Selection, event -> take(() -> choices.answer(choice.key(), list.getText())));
    return now -> {
      if (!List.of(list.getItems()).equals(now.options())) {
        list.setItems(now.options().toArray(String[]::new));
      }
      list.select(now.options().indexOf(now.chosen().getFirst()));
    };
  }

  private Consumer<Choice> box(Composite form, Choice choice) {
    Widgets.label(form, choice.label());
    var box = new Text(form, SWT.BORDER);
    place(box, choice);
    box.addListener(SWT.Modify, event -> take(() -> choices.answer(choice.key(), box.getText())));
    return now -> {
      if (!box.getText().equals(now.chosen().getFirst())) {
        box.setText(now.chosen().getFirst());
      }
    };
  }

  private Consumer<Choice> checkList(Composite form, Choice choice) {
    Label label = Widgets.label(form, choice.label());
    label.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    var table = new Table(form, SWT.CHECK | SWT.BORDER);
    place(table, choice);

    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            take(() -> choices.tick(choice.key(), item.getText(), item.getChecked()));
          }
        });
    return now -> {
      Stream.of(label, table).forEach(control -> control.setVisible(!now.options().isEmpty()));
      // A list without options keeps its cell, so that the pairs after it stay together, but takes
      // no height.
      GridDataFactory.fillDefaults()
          .grab(true, !now.options().isEmpty())
          .hint(Theme.digits(table, 28), now.options().isEmpty() ? 0 : 3 * table.getItemHeight())
          .applyTo(table);
      table.requestLayout();
      table.setItemCount(now.options().size());
      for (int i = 0; i < now.options().size(); i++) {
        table.getItem(i).setText(now.options().get(i));
        table.getItem(i).setChecked(now.chosen().contains(now.options().get(i)));
      }
    };
  }

  private void place(Control control, Choice choice) {
    control.setData(Widgets.ID, Vocabulary.ENGLISH.pattern(choice.key()));
    control.setToolTipText(choice.hint().isEmpty() ? null : choice.hint());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(choices.hasOwnRow(choice) ? 3 : 1, 1)
        .grab(true, false)
        .hint(Theme.digits(control, 28), SWT.DEFAULT)
        .applyTo(control);
  }
}
