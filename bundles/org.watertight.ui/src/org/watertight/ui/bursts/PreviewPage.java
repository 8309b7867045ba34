package org.watertight.ui.bursts;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.logs.LogRecipe;
import org.watertight.exchange.logs.LogSummary;
import org.watertight.exchange.logs.RepairLog;
import org.watertight.labels.Labels;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;

/** The classes that the log gives, and what became of every row. */
@NonNullByDefault({})
final class PreviewPage extends WizardPage {
  private static final int MOST_PROBLEMS = 200;

  private final Path file;
  private final RepairLog log;
  private final RecipePage recipe;
  private final Draft draft;
  private final List<Text> assumed = new ArrayList<>();
  private List<LogSummary.Group> groups = List.of();
  private Table table;
  private Text problems;
  private Button replace;

  PreviewPage(Path file, RepairLog log, RecipePage recipe, Draft draft) {
    super("preview", Labels.text("imports.classes.title"), null);
    this.file = file;
    this.log = log;
    this.recipe = recipe;
    this.draft = draft;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    table.setData(Widgets.ID, "classes");
    table.setHeaderVisible(true);
    table.setHeaderForeground(Look.quiet());
    addColumn(Labels.text("imports.classes.class"), SWT.LEFT, 32);
    addColumn(Labels.text("imports.classes.count"), SWT.RIGHT, 11);
    addColumn(Labels.text("imports.classes.time-running"), SWT.LEFT, 40);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, 7 * table.getItemHeight())
        .applyTo(table);
    problems = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    problems.setData(Widgets.ID, "problems");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, 3 * problems.getLineHeight())
        .applyTo(problems);
    Composite times = Widgets.grid(body, 4);
    for (String label :
        List.of(
            Labels.text("imports.classes.awareness"), Labels.text("imports.classes.location"))) {
      Widgets.label(times, label);
      var days = new Text(times, SWT.BORDER | SWT.RIGHT);
      days.setText("1");
      days.setToolTipText(Labels.text("imports.classes.assumed.hint"));
      GridDataFactory.swtDefaults().hint(Look.digits(days, 5), SWT.DEFAULT).applyTo(days);
      days.addListener(SWT.Modify, event -> validate());
      assumed.add(days);
    }
    replace = new Button(body, SWT.CHECK);
    replace.setLayoutData(new GridData());
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      summarise();
    }
  }

  boolean replaces() {
    return replace.getSelection();
  }

  List<BurstClass> classes(String logName) {

    return groups.stream()
        .map(group -> group.toClass(logName, days(assumed.get(0)), days(assumed.get(1))))
        .toList();
  }

  private void addColumn(String title, int alignment, int digits) {
    var column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(Look.digits(table, digits));
  }

  private void summarise() {
    groups = List.of();
    try {
      LogRecipe chosen = recipe.recipe();
      Optional<LogSummary> summary =
          Progress.run(
              getContainer(),
              Labels.text("imports.log.progress"),
              file,
              progress -> log.summarise(chosen, progress));
      groups = summary.map(LogSummary::groups).orElse(List.of());
      String caution = caution(chosen);
      setMessage(
          summary
              .map(
                  found ->
                      found.accounting()
                          + ". "
                          + (caution.isEmpty()
                              ? Labels.text("imports.classes.reference-flows")
                              : caution))
              .orElse(Labels.text("imports.classes.cancelled")),
          summary
                  .filter(
                      found ->
                          !found.problems().isEmpty() || found.counted() == 0 || !caution.isEmpty())
                  .isPresent()
              ? WARNING
              : NONE);
      problems.setText(
          summary.stream()
              .flatMap(found -> found.problems().stream())
              .limit(MOST_PROBLEMS)
              .map(problem -> Texts.capitalise(problem.placeAndCause()))
              .collect(Collectors.joining("\n")));
    } catch (UnreadableException | StoreException fault) {
      setMessage(Labels.text("imports.classes.none"), ERROR);
      problems.setText(fault.getMessage());
    }
    table.removeAll();
    groups.forEach(
        group ->
            new TableItem(table, SWT.NONE)
                .setText(
                    new String[] {
                      group.name(),
                      String.valueOf(group.count()),
                      group.repairDays().isPresent()
                          ? Labels.text(
                              "imports.classes.repair-days",
                              draft.formats().decimal(group.repairDays().getAsDouble(), 2))
                          : Labels.text("imports.classes.reference-duration")
                    }));
    int present = recipe.kind().classes(draft.audit()).size();
    replace.setText(
        Labels.count(
            recipe.kind() == Leakage.REPORTED
                ? "imports.classes.replace-reported"
                : "imports.classes.replace-unreported",
            present));
    replace.setSelection(present > 0);
    Widgets.setShown(replace, present > 0);
    Widgets.setShown(problems, !problems.getText().isEmpty());
    Widgets.setShown(
        assumed.getFirst().getParent(),
        groups.stream().anyMatch(group -> group.repairDays().isPresent()));
    boolean reported = recipe.kind() == Leakage.REPORTED;
    if (reported != assumed.getFirst().getEnabled()) {
      assumed.getFirst().setText(reported ? "1" : "");
      assumed.getFirst().setEnabled(reported);
    }
    table.getParent().layout(true, true);
    validate();
  }

  private String caution(LogRecipe chosen) {
    Estimate days = draft.results().get(Figure.DAYS);
    if (days.is(count -> Math.abs(count - chosen.period().days()) > 1)) {
      return Labels.text(
          "imports.classes.other-period",
          chosen.period().days(),
          draft.formats().withUnit(days, Measure.DAYS));
    }
    return recipe.kind() == Leakage.UNREPORTED && !Field.SURVEY_INTERVAL.isGiven(draft.audit())
        ? Labels.text("imports.classes.survey-interval")
        : "";
  }

  private void validate() {
    boolean readable =
        assumed.stream().allMatch(text -> text.getText().isBlank() || days(text).isPresent());
    setErrorMessage(readable ? null : Labels.text("imports.classes.bad-times"));
    setPageComplete(readable && !groups.isEmpty());
  }

  private Optional<BigDecimal> days(Text text) {
    return NumberReader.of(draft.locale())
        .tryRead(text.getText())
        .filter(days -> days.signum() >= 0 && NumberReader.isSane(days));
  }
}
