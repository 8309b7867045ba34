package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.Results;
import org.watertight.analysis.display.Captions;
import org.watertight.analysis.figures.Figure;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.Intake;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Listed;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** The audits that the table gives and its problems, before anything is written. */
@NonNullByDefault({})
final class CheckPage extends WizardPage {
  private static final int MOST_SHOWN = 5000;

  private record Preview(
      List<List<String>> audits, List<Problem> problems, Map<Intake.Outcome, Integer> counts) {
    int count(Intake.Outcome outcome) {
      return counts.getOrDefault(outcome, 0);
    }
  }

  private final Path path;
  private final ColumnsPage columns;
  private final Workspace workspace;
  private Listed audits;
  private Text problems;
  private Button update;
  private Text mappingName;
  private int total;

  CheckPage(Path path, ColumnsPage columns, Workspace workspace) {
    super("check", "Check before importing", null);
    this.path = path;
    this.columns = columns;
    this.workspace = workspace;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    audits =
        new Listed(
            body,
            "preview",
            7,
            List.of(
                new ResultTable.Column("Row", SWT.LEFT, 7),
                new ResultTable.Column("Audit", SWT.LEFT, 0),
                new ResultTable.Column("System input", SWT.RIGHT, 17),
                new ResultTable.Column("NRW", SWT.RIGHT, 9),
                new ResultTable.Column("ILI", SWT.RIGHT, 8),
                new ResultTable.Column("Findings", SWT.LEFT, 20),
                new ResultTable.Column("In the workspace", SWT.LEFT, 18)));
    problems = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    problems.setData(Widgets.ID, "problems");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, 6 * problems.getLineHeight())
        .applyTo(problems);
    update = new Button(body, SWT.CHECK);
    update.setData(Widgets.ID, "update");
    update.setLayoutData(new GridData());
    Composite line = Widgets.grid(body, 2);
    Widgets.label(line, "Save the mapping as");
    mappingName = new Text(line, SWT.BORDER);
    mappingName.setData(Widgets.ID, "Mapping name");
    mappingName.setMessage("A name, to use it again here or with --mapping");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(mappingName);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (!visible) {
      return;
    }
    Mapping mapping = columns.mapping();
    TableFile file = columns.file();
    var nothing = new Preview(List.of(), List.of(), Map.of());
    try {
      show(
          Progress.run(
                  getContainer(),
                  "Checking the rows",
                  path,
                  progress -> preview(file, mapping, progress))
              .orElse(nothing));
    } catch (StoreException problem) {
      show(nothing);
      setMessage(Widgets.literal(problem.getMessage()), ERROR);
    }
  }

  boolean updates() {
    return update.getSelection();
  }

  int audits() {
    return total;
  }

  Optional<String> mappingName() {
    return Optional.of(mappingName.getText().strip())
        .filter(name -> !name.isEmpty() && columns.isOwnLayout());
  }

  private Preview preview(TableFile file, Mapping mapping, DoubleConsumer progress)
      throws StoreException {
    var preview =
        new Preview(new ArrayList<>(), new ArrayList<>(), new EnumMap<>(Intake.Outcome.class));
    var intake = new Intake(workspace, false, alreadyInTheNavigator -> {});
    double rows = file.grids().stream().mapToInt(sheet -> sheet.lines().size()).sum();
    AuditTable.read(
        file,
        mapping,
        entry -> {
          progress.accept(entry.row() / rows);
          try {
            Intake.Outcome outcome = intake.foresee(entry.audit());
            preview.counts.merge(outcome, 1, Integer::sum);
            if (preview.audits.size() < MOST_SHOWN) {
              preview.audits.add(line(entry, outcome));
            }
          } catch (StoreException problem) {
            preview.problems.add(
                Problem.error(file.name(), "row " + entry.row(), problem.getMessage()));
          }
        },
        preview.problems::add);
    List<String> unread =
        mapping.columns().entrySet().stream()
            .filter(column -> column.getValue().isEmpty())
            .map(column -> "“" + column.getKey() + "”")
            .sorted()
            .toList();
    if (!unread.isEmpty()) {
      preview.problems.addFirst(
          Problem.warning(file.name(), "", "not read: " + Texts.list(unread)));
    }
    return preview;
  }

  private static List<String> line(AuditTable.Entry entry, Intake.Outcome outcome) {
    Results results = Results.of(entry.audit(), Locale.getDefault(Locale.Category.FORMAT));
    Function<Figure, String> figure =
        shown -> results.formats().withUnit(results.get(shown), shown.measure());
    return List.of(
        String.valueOf(entry.row()),
        Audits.title(entry.audit()) + (entry.audit().isSuperseded() ? " (superseded)" : ""),
        figure.apply(Figure.SYSTEM_INPUT),
        figure.apply(Figure.NRW_PERCENT),
        figure.apply(Figure.ILI),
        Captions.findings(results.findings()),
        state(outcome));
  }

  private static String state(Intake.Outcome outcome) {
    return switch (outcome) {
      case ADDED -> "new";
      case UNCHANGED -> "there already";
      default -> "there, but different";
    };
  }

  private void show(Preview preview) {
    total = preview.counts.values().stream().mapToInt(Integer::intValue).sum();
    long errors = preview.problems.stream().filter(Problem::isError).count();
    int differing = preview.count(Intake.Outcome.KEPT);
    audits.show(preview.audits);
    problems.setText(
        preview.problems.isEmpty()
            ? "No problems."
            : preview.problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .limit(MOST_SHOWN)
                .map(CheckPage::text)
                .collect(Collectors.joining("\n")));
    update.setText(
        "Overwrite the "
            + (differing == 1 ? "audit that differs" : differing + " audits that differ")
            + ", including anything added to them here. Otherwise they are skipped");
    Widgets.setShown(update, differing > 0);
    Widgets.setShown(mappingName.getParent(), columns.isOwnLayout());
    if (mappingName.getText().isEmpty()) {
      mappingName.setText(columns.savedName().orElse(""));
    }
    update.getParent().layout(true, true);
    String counts =
        preview.counts.entrySet().stream()
            .map(count -> count.getValue() + " " + state(count.getKey()))
            .collect(Collectors.joining("; "));
    setMessage(
        total == 0
            ? "No row gives an audit. The problems are listed below."
            : Texts.count(total, "audit")
                + ": "
                + counts
                + ". "
                + (errors > 0 ? "Rows with an error are left out. " : "")
                + (total > MOST_SHOWN ? "The first " + MOST_SHOWN + " are listed. " : "")
                + "Nothing is written until you finish.",
        total == 0 ? ERROR : errors > 0 ? WARNING : NONE);
    setPageComplete(total > 0);
  }

  private static String text(Problem problem) {
    return Texts.capitalise(problem.placeAndCause()) + ".";
  }
}
