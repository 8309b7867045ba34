package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.table.DataTable;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** What a file would add to the audit, and what became of its rows. */
@NonNullByDefault({})
final class ChangePage extends WizardPage {
  private static final int MOST_PROBLEMS = 200;

  private final Path path;
  private final ChoicesPage choices;
  private final String auditTitle;
  private Optional<Change> change = Optional.empty();
  private Composite tableBox;
  private Text problems;
  private Button replace;

  ChangePage(Path path, ChoicesPage choices, String auditTitle) {
    super("change", choices.getTitle(), null);
    this.path = path;
    this.choices = choices;
    this.auditTitle = auditTitle;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    tableBox = Widgets.grid(body, 1);
    problems = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    problems.setData(Widgets.ID, "problems");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 9 * problems.getLineHeight())
        .applyTo(tableBox);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 3 * problems.getLineHeight())
        .applyTo(problems);
    replace = new Button(body, SWT.CHECK);
    replace.setData(Widgets.ID, "replace");
    replace.setLayoutData(new GridData());
    Widgets.paragraph(body, Labels.text("imports.change.one-edit", auditTitle));
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      read();
      show();
    }
  }

  Optional<Change> change() {
    return change;
  }

  boolean replaces() {
    return replace.getSelection();
  }

  private void read() {
    change = Optional.empty();
    problems.setText("");
    try {
      change =
          Progress.run(
              getContainer(),
              Labels.text("imports.table.progress"),
              path,
              choices.reading().orElseThrow()::read);
      setMessage(Labels.text("imports.classes.cancelled"), INFORMATION);
    } catch (StoreException problem) {
      setMessage(Labels.text("imports.change.unreadable"), ERROR);
      problems.setText(problem.getMessage());
    }
  }

  private void show() {
    DataTable preview = change.map(Change::preview).orElse(DataTable.EMPTY);
    change.ifPresent(
        found -> {
          setTitle(found.title());
          setMessage(
              Widgets.literal(Sentences.join(found.accounting(), found.caution())),
              preview.rows().isEmpty()
                  ? ERROR
                  : found.problems().isEmpty() && found.caution().isEmpty() ? NONE : WARNING);
          problems.setText(describe(found.problems()));
        });
    Stream.of(tableBox.getChildren()).forEach(Control::dispose);
    new ReadOnlyTable(tableBox, "change", 7, preview.columns().stream().map(this::column).toList())
        .show(preview.rows().stream().map(preview::texts).toList());
    Optional<String> replacement = change.flatMap(Change::replacement);
    replace.setText(Widgets.literal(replacement.orElse("")));
    replace.setSelection(replacement.isPresent());
    Widgets.setShown(replace, replacement.isPresent());
    Widgets.setShown(tableBox, !preview.rows().isEmpty());
    Widgets.setShown(problems, !problems.getText().isEmpty());
    tableBox.getParent().layout(true, true);
    setPageComplete(!preview.rows().isEmpty());
  }

  private ResultTable.Column column(DataTable.Column column) {
    return column.kind() == DataTable.Kind.NUMBER
        ? new ResultTable.Column(column.title(), SWT.RIGHT, column.title().length() + 5)
        : new ResultTable.Column(column.title(), SWT.LEFT, 0);
  }

  /** Errors come first, so that warnings cannot crowd them out of the list. */
  private static String describe(List<Problem> all) {
    return all.stream()
            .sorted(Comparator.comparing(problem -> !problem.isError()))
            .limit(MOST_PROBLEMS)
            .map(problem -> Widgets.sentence(problem.placeAndCause()))
            .collect(Collectors.joining("\n"))
        + (all.size() > MOST_PROBLEMS
            ? "\n" + Labels.text("imports.change.more", MOST_PROBLEMS, all.size())
            : "");
  }
}
