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
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.columns.MappingFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.store.AuditImport;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Shows the audits that a file gives, and only then writes them into the workspace. */
final class AuditRoute implements ImportRoute {
  private final Path path;
  private final Workspace workspace;
  private final AuditSource source;
  private final CheckPage check;
  private final List<String> failures = new ArrayList<>();

  /** A single new audit is opened, which says more than a count would. */
  private boolean isOneAdded;

  private final List<Path> written = new ArrayList<>();
  private Optional<String> outcome = Optional.empty();

  AuditRoute(Path path, AuditSource source, Workspace workspace) {
    this.path = path;
    this.workspace = workspace;
    this.source = source;
    check = new CheckPage(path, source, workspace);
  }

  @Override
  public List<WizardPage> pages() {
    return List.of(source.page(), check);
  }

  @Override
  public boolean finish(IWizardContainer container) throws StoreException {
    AuditSource.Reader reader = source.reader();
    Optional<Mapping> mapping = source.ownMapping();
    boolean update = check.updates();
    String collection = check.collection();
    Optional<Path> saveAs = check.mappingName().map(new SavedMappings(workspace)::file);
    if (saveAs.filter(Files::exists).isPresent()
        && !check.mappingName().equals(source.savedName())
        && !MessageDialog.openQuestion(
            container.getShell(),
            Labels.text("imports.mapping.save"),
            Labels.text("imports.mapping.replace"))) {
      return false;
    }
    outcome =
        Progress.run(
            container,
            Labels.text("imports.wizard.progress"),
            path,
            progress -> {
              String summary;
              try (AuditImport auditImport =
                  AuditImport.begin(
                      workspace, false, alreadyInTheNavigator -> {}, () -> progress.accept(0))) {
                auditImport.intoCollection(collection);
                summary = write(auditImport, reader, update, progress);
              }
              if (saveAs.isPresent()) {
                SafeFiles.replace(saveAs.get(), MappingFile.write(mapping.orElseThrow()));
              }
              return summary;
            });
    check.setMessage(Labels.text("imports.wizard.cancelled"), IMessageProvider.INFORMATION);
    return outcome.isPresent();
  }

  @Override
  public void closed(Shell shell) {
    OpenWorkspace.get().refresh();
    if (outcome.isPresent() && failures.isEmpty() && isOneAdded) {
      OpenWorkspace.get().update(written);
      Editors.open(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), written.getFirst());
    } else {
      outcome.ifPresent(
          summary ->
              Messages.list(
                  shell,
                  Labels.text("imports.wizard.outcome"),
                  Widgets.sentence(summary),
                  failures,
                  Optional.empty()));
    }
  }

  /** Audits are overwritten last, so that cancelling has only new files to take back. */
  private String write(
      AuditImport auditImport, AuditSource.Reader reader, boolean update, DoubleConsumer progress)
      throws StoreException {
    Map<AuditImport.Receipt, Audit> kept = new LinkedHashMap<>();
    written.clear();
    failures.clear();
    try {
      reader.read(
          entry -> {
            try {
              AuditImport.Receipt receipt = auditImport.take(entry.audit());
              isOneAdded = written.isEmpty() && receipt.outcome() == AuditImport.Outcome.ADDED;
              written.add(receipt.path());
              if (update && receipt.outcome() == AuditImport.Outcome.KEPT) {
                kept.put(receipt, entry.audit());
              }
            } catch (StoreException problem) {
              failures.add(problem.getMessage());
            }
          },
          shownBefore -> {},
          progress);
    } catch (OperationCanceledException cancelled) {
      auditImport.cancel();
      throw cancelled;
    }
    kept.forEach(
        (receipt, audit) -> {
          try {
            auditImport.replace(receipt, audit);
          } catch (StoreException problem) {
            failures.add(problem.getMessage());
          }
        });
    auditImport.finish(problem -> failures.add(problem.getMessage()));
    return auditImport.summary();
  }
}
