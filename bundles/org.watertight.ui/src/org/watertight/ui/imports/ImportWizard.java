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
  private final Path path;
  private final Workspace workspace = OpenWorkspace.get().workspace();
  private final ColumnsPage columns;
  private final CheckPage check;
  private Optional<String> outcome = Optional.empty();
  private final List<String> failures = new ArrayList<>();

  private ImportWizard(Path path, TableFile file) {
    this.path = path;
    columns = new ColumnsPage(path, file, new SavedMappings(workspace));
    check = new CheckPage(path, columns, workspace);
    setWindowTitle("Import " + path.getFileName());
    setNeedsProgressMonitor(true);
    addPage(columns);
    addPage(check);
  }

  public static void ask(Shell shell) {
    FileChoice.table(shell, "Import a table of audits").ifPresent(path -> open(shell, path));
  }

  public static void open(Shell shell, Path path) {
    Progress.run(
            shell,
            "Reading the table",
            path,
            progress -> {
              TableFile file =
                  AuditTable.load(path, Mapping.NONE.with(ReadOptions.NONE.forWizard()), progress);
              if (file.grids().stream().allMatch(sheet -> sheet.lines().isEmpty())) {
                throw new UnreadableException("is empty");
              }
              return file;
            })
        .ifPresent(
            file -> {
              var wizard = new ImportWizard(path, file);
              new WizardDialog(shell, wizard).open();
              OpenWorkspace.get().refresh();
              wizard.outcome.ifPresent(
                  summary ->
                      Messages.list(
                          shell,
                          "Import",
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
            getShell(), "Save the mapping", "A mapping of that name exists. Replace it?")) {
      return false;
    }
    try {
      outcome =
          Progress.run(
              getContainer(),
              "Importing",
              path,
              progress -> {
                String summary = write(file, mapping, update, expected, progress);
                if (saveAs.isPresent()) {
                  SafeFiles.replace(saveAs.get(), MappingFile.write(mapping));
                }
                return summary;
              });
      check.setMessage("Cancelled. Nothing was imported.", IMessageProvider.INFORMATION);
    } catch (StoreException problem) {
      Messages.error(getShell(), "The import stopped", problem);
    }
    return outcome.isPresent();
  }

  /** Audits are overwritten last, so that cancelling has only new files to take back. */
  private String write(
      TableFile file, Mapping mapping, boolean update, int expected, DoubleConsumer progress)
      throws StoreException {
    var intake = new Intake(workspace, false, alreadyInTheNavigator -> {});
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
