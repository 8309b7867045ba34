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
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.store.AuditImport;
import org.watertight.store.FileNames;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** The audits that the table gives and its problems, before anything is written. */
@NonNullByDefault({})
final class CheckPage extends WizardPage {
  private static final int MOST_SHOWN = 5000;
  private static final int MANY = 50;

  private record Preview(
      List<List<String>> audits, List<Problem> problems, Map<AuditImport.Outcome, Integer> counts) {
    int count(AuditImport.Outcome outcome) {
      return counts.getOrDefault(outcome, 0);
    }
  }

  private final Path path;
  private final AuditSource source;
  private final Workspace workspace;
  private ReadOnlyTable audits;
  private Text problems;
  private Button update;
  private Button reference;
  private Combo collection;
  private Text mappingName;

  CheckPage(Path path, AuditSource source, Workspace workspace) {
    super("check", Labels.text("imports.check.title"), null);
    this.path = path;
    this.source = source;
    this.workspace = workspace;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    audits =
        new ReadOnlyTable(
            body,
            "preview",
            7,
            List.of(
                new ResultTable.Column(Labels.text("imports.check.row"), SWT.LEFT, 7),
                new ResultTable.Column(Labels.text("imports.check.audit"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("imports.check.system-input"), SWT.RIGHT, 17),
                new ResultTable.Column(Labels.text("imports.check.nrw"), SWT.RIGHT, 9),
                new ResultTable.Column(Labels.text("imports.check.ili"), SWT.RIGHT, 8),
                new ResultTable.Column(Labels.text("imports.check.findings"), SWT.LEFT, 20),
                new ResultTable.Column(Labels.text("imports.check.in-workspace"), SWT.LEFT, 18)));
    problems = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    problems.setData(Widgets.ID, "problems");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, 6 * problems.getLineHeight())
        .applyTo(problems);
    update = new Button(body, SWT.CHECK);
    update.setData(Widgets.ID, "update");
    update.setLayoutData(new GridData());
    createLibraryChoice(body);
    Composite line = Widgets.grid(body, 2);
    Widgets.label(line, Labels.text("imports.check.save-mapping"));
    mappingName = new Text(line, SWT.BORDER);
    mappingName.setData(Widgets.ID, "Mapping name");
    mappingName.setMessage(Labels.text("imports.check.save-mapping.hint"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(mappingName);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (!visible) {
      return;
    }
    AuditSource.Reader reader = source.reader();
    var nothing = new Preview(List.of(), List.of(), Map.of());
    try {
      show(
          Progress.run(
                  getContainer(),
                  Labels.text("imports.check.progress"),
                  path,
                  progress -> preview(reader, progress))
              .orElse(nothing));
    } catch (StoreException problem) {
      show(nothing);
      setMessage(Widgets.literal(problem.getMessage()), ERROR);
    }
  }

  boolean updates() {
    return update.getSelection();
  }

  /** The collection of the reference library that they go into, or "" for the firm's own work. */
  String collection() {
    String typed = Texts.tidy(collection.getText());
    return !reference.getSelection()
        ? ""
        : typed.isEmpty() ? FileNames.withoutExtension(path) : typed;
  }

  private void createLibraryChoice(Composite body) {
    Composite line = Widgets.grid(body, 3);
    reference = Widgets.check(line, Labels.text("imports.check.reference"), false);
    reference.setToolTipText(Labels.text("workspace.library.about"));
    collection =
        Widgets.suggesting(
            line,
            Labels.text("model.feature.collection"),
            OpenWorkspace.get().auditIndex().collections(),
            FileNames.withoutExtension(path));
    collection.setEnabled(false);
    reference.addListener(SWT.Selection, event -> collection.setEnabled(reference.getSelection()));
  }

  Optional<String> mappingName() {
    return Optional.of(mappingName.getText().strip())
        .filter(name -> !name.isEmpty() && source.ownMapping().isPresent());
  }

  private Preview preview(AuditSource.Reader reader, DoubleConsumer progress)
      throws StoreException {
    var preview =
        new Preview(new ArrayList<>(), new ArrayList<>(), new EnumMap<>(AuditImport.Outcome.class));

    AuditImport auditImport = AuditImport.preview(workspace);
    reader.read(
        entry -> {
          try {
            AuditImport.Outcome outcome = auditImport.foresee(entry.audit());
            preview.counts.merge(outcome, 1, Integer::sum);
            if (preview.audits.size() < MOST_SHOWN) {
              preview.audits.add(line(entry, outcome));
            }
          } catch (StoreException problem) {
            preview.problems.add(
                Problem.error(path.toString(), Table.row(entry.row()), problem.getMessage()));
          }
        },
        preview.problems::add,
        progress);
    return preview;
  }

  private static List<String> line(AuditImporter.Entry entry, AuditImport.Outcome outcome) {
    Results results = Results.of(entry.audit(), Locale.getDefault(Locale.Category.FORMAT));
    Function<Figure, String> figure =
        shown -> results.formats().withUnit(results.get(shown), shown.measure());
    return List.of(
        String.valueOf(entry.row()),
        entry.audit().getSubmission().isSuperseded()
            ? Labels.text("imports.check.superseded", Audits.title(entry.audit()))
            : Audits.title(entry.audit()),
        figure.apply(Figure.SYSTEM_INPUT),
        figure.apply(Figure.NRW_PERCENT),
        figure.apply(Figure.ILI),
        Captions.findings(results.findings()),
        state(outcome));
  }

  private static String state(AuditImport.Outcome outcome) {
    return switch (outcome) {
      case ADDED -> Labels.text("imports.check.state.new");
      case UNCHANGED -> Labels.text("imports.check.state.same");
      default -> Labels.text("imports.check.state.different");
    };
  }

  private static String tally(AuditImport.Outcome outcome, int count) {
    return Labels.count(
        switch (outcome) {
          case ADDED -> "imports.check.tally.new";
          case UNCHANGED -> "imports.check.tally.same";
          default -> "imports.check.tally.different";
        },
        count);
  }

  private void show(Preview preview) {
    int total = preview.counts.values().stream().mapToInt(Integer::intValue).sum();
    long errors = preview.problems.stream().filter(Problem::isError).count();
    int differing = preview.count(AuditImport.Outcome.KEPT);
    audits.show(preview.audits);
    problems.setText(
        preview.problems.isEmpty()
            ? Labels.text("imports.check.no-problems")
            : preview.problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .limit(MOST_SHOWN)
                .map(
                    problem ->
                        Widgets.sentence(
                            problem.file().equals(path.toString())
                                ? problem.placeAndCause()
                                : Labels.text(
                                    "exchange.problem.at",
                                    Path.of(problem.file()).getFileName(),
                                    problem.placeAndCause())))
                .collect(Collectors.joining("\n")));
    reference.setSelection(reference.getSelection() || (source.isOfFilings() && total > MANY));
    collection.setEnabled(reference.getSelection());
    update.setText(Labels.count("imports.check.overwrite", differing));
    Widgets.setShown(update, differing > 0);
    Widgets.setShown(mappingName.getParent(), source.ownMapping().isPresent());
    if (mappingName.getText().isEmpty()) {
      mappingName.setText(source.savedName().orElse(""));
    }
    update.getParent().layout(true, true);
    String counts =
        preview.counts.entrySet().stream()
            .map(count -> tally(count.getKey(), count.getValue()))
            .reduce((first, next) -> Labels.text("imports.check.tallies", first, next))
            .orElse("");
    setMessage(
        total == 0
            ? Labels.text("imports.check.no-audits")
            : Stream.of(
                    Labels.count("imports.check.audits", total, counts),
                    errors > 0 ? Labels.text("imports.check.errors-left-out") : "",
                    total > MOST_SHOWN ? Labels.text("imports.check.first-listed", MOST_SHOWN) : "",
                    Labels.text("imports.check.nothing-written"))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" ")),
        total == 0 ? ERROR : errors > 0 ? WARNING : NONE);
    setPageComplete(total > 0);
  }
}
