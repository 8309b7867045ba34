package org.watertight.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.MappingFile;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Intake;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Shows what a table gives, and only then writes its audits. */
@NonNullByDefault({})
public final class ImportWizard extends Wizard {
  private record Loaded(TableFile file, SavedMappings.Found mappings) {}

  private final Path path;
  private final Workspace workspace = OpenWorkspace.get().workspace();
  private final ColumnsPage columns;
  private final CheckPage check;
  private Optional<String> outcome = Optional.empty();
  private final List<String> failures = new ArrayList<>();

  private ImportWizard(Path path, Loaded loaded) {
    this.path = path;
    columns = new ColumnsPage(path, loaded.file(), loaded.mappings());
    check = new CheckPage(path, columns, workspace);
    setWindowTitle(Labels.text("imports.wizard.title", path.getFileName()));
    setNeedsProgressMonitor(true);
    addPage(columns);
    addPage(check);
  }

  public static void ask(Shell shell) {
    FileChoice.table(shell, Labels.text("imports.wizard.choose-file"))
        .ifPresent(path -> open(shell, path));
  }

  public static void open(Shell shell, Path path) {
    var mappings = new SavedMappings(OpenWorkspace.get().workspace());
    Progress.run(
            shell,
            Labels.text("imports.table.progress"),
            path,
            progress -> {
              TableFile file =
                  AuditTable.load(path, Mapping.NONE.with(ReadOptions.NONE.forWizard()), progress);
              if (file.grids().stream().allMatch(sheet -> sheet.lines().isEmpty())) {
                throw new UnreadableException(Labels.text("imports.table.empty"));
              }
              return new Loaded(file, mappings.all());
            })
        .ifPresent(
            loaded -> {
              var wizard = new ImportWizard(path, loaded);
              new WizardDialog(shell, wizard).open();
              OpenWorkspace.get().refresh();
              wizard.outcome.ifPresent(
                  summary ->
                      Messages.list(
                          shell,
                          Labels.text("imports.wizard.outcome"),
                          Widgets.sentence(summary),
                          wizard.failures,
                          Optional.empty()));
            });
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == check && check.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    Mapping mapping = columns.mapping();
    TableFile file = columns.file();
    boolean update = check.updates();
    int expected = check.audits();
    Optional<Path> saveAs = check.mappingName().map(new SavedMappings(workspace)::file);
    if (saveAs.filter(Files::exists).isPresent()
        && !check.mappingName().equals(columns.savedName())
        && !MessageDialog.openQuestion(
            getShell(),
            Labels.text("imports.mapping.save"),
            Labels.text("imports.mapping.replace"))) {
      return false;
    }
    try {
      outcome =
          Progress.run(
              getContainer(),
              Labels.text("imports.wizard.progress"),
              path,
              progress -> {
                String summary;
                try (Intake intake =
                    Intake.begin(
                        workspace, false, alreadyInTheNavigator -> {}, () -> progress.accept(0))) {
                  summary = write(intake, file, mapping, update, expected, progress);
                }
                if (saveAs.isPresent()) {
                  SafeFiles.replace(saveAs.get(), MappingFile.write(mapping));
                }
                return summary;
              });
      check.setMessage(Labels.text("imports.wizard.cancelled"), IMessageProvider.INFORMATION);
    } catch (StoreException problem) {
      Messages.error(getShell(), Labels.text("imports.wizard.stopped"), problem);
    }
    return outcome.isPresent();
  }

  /** Audits are overwritten last, so that cancelling has only new files to take back. */
  private String write(
      Intake intake,
      TableFile file,
      Mapping mapping,
      boolean update,
      int expected,
      DoubleConsumer progress)
      throws StoreException {
    Map<Intake.Receipt, Audit> kept = new LinkedHashMap<>();
    int[] done = {0};
    failures.clear();
    try {
      AuditTable.read(
          file,
          mapping,
          entry -> {
            progress.accept(done[0]++ / (double) expected);
            try {
              Intake.Receipt receipt = intake.take(entry.audit());
              if (update && receipt.outcome() == Intake.Outcome.KEPT) {
                kept.put(receipt, entry.audit());
              }
            } catch (StoreException problem) {
              failures.add(problem.getMessage());
            }
          },
          shownBefore -> {});
    } catch (OperationCanceledException cancelled) {
      intake.cancel();
      throw cancelled;
    }
    kept.forEach(
        (receipt, audit) -> {
          try {
            intake.replace(receipt, audit);
          } catch (StoreException problem) {
            failures.add(problem.getMessage());
          }
        });
    intake.finish(problem -> failures.add(problem.getMessage()));
    return intake.summary();
  }
}
