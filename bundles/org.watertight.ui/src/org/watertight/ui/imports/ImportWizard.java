package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.watertight.exchange.Importers;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.Importer;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * The one wizard for every kind of file. It shows what the file gives before anything is written or
 * changed.
 */
@NonNullByDefault({})
public final class ImportWizard extends Wizard {
  /** The audit in the active editor, with the results of a copy that another thread may read. */
  private record Target(EditorContext editor, Results results, boolean isReadOnly) {
    static Target of(EditorContext editor) {
      WorkingCopy workingCopy = editor.workingCopy();
      workingCopy.commitTyping();
      return new Target(
          editor,
          Results.of(EcoreUtil.copy(workingCopy.audit()), workingCopy.locale()),
          workingCopy.isReadOnly());
    }
  }

  private final Path path;
  private final Workspace workspace = OpenWorkspace.get().workspace();
  private final Optional<Target> target;
  private ImportRoute route;

  /** The kind of file that the user has chosen in place of the one shown. */
  private Optional<Importer> otherKind = Optional.empty();

  private ImportWizard(IWorkbenchPage page, Path path) {
    this.path = path;
    target =
        page.getActiveEditor() instanceof EditorContext editor
            ? Optional.of(Target.of(editor))
            : Optional.empty();
    setWindowTitle(Labels.text("imports.wizard.title", path.getFileName()));
    setNeedsProgressMonitor(true);
  }

  /** Asks for a file of any kind. */
  public static void ask(IWorkbenchPage page) {
    FileChoice.table(
            page.getWorkbenchWindow().getShell(), Labels.text("imports.wizard.choose-file"))
        .ifPresent(path -> open(page, path, Optional.empty()));
  }

  /** Asks for a file of this kind, for the active editor's audit. */
  public static void ask(InputImporter kind) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    FileChoice.table(window.getShell(), kind.prompt())
        .ifPresent(path -> open(window.getActivePage(), path, Optional.of(kind)));
  }

  /**
   * Without a kind, the file's contents decide. If the user chooses another kind, the wizard starts
   * again with that one.
   */
  public static void open(IWorkbenchPage page, Path path, Optional<Importer> kind) {
    Shell shell = page.getWorkbenchWindow().getShell();
    var wizard = new ImportWizard(page, path);
    Progress.run(
            shell,
            Labels.text("imports.table.progress"),
            path,
            progress -> wizard.load(kind, progress))
        .ifPresent(
            route -> {
              wizard.route = route;
              new WizardDialog(shell, wizard).open();
              route.closed(shell);
              if (wizard.otherKind.isPresent()) {
                open(page, path, wizard.otherKind);
              }
            });
  }

  @Override
  public void addPages() {
    route.pages().forEach(this::addPage);
  }

  @Override
  public boolean canFinish() {
    IWizardPage last = route.pages().getLast();
    return getContainer().getCurrentPage() == last && last.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    try {
      return route.finish(getContainer());
    } catch (StoreException problem) {
      Messages.error(getShell(), Labels.text("imports.wizard.stopped"), problem);
      return false;
    }
  }

  private @NonNull ImportRoute load(Optional<Importer> kind, DoubleConsumer progress)
      throws IOException, UnreadableException {
    TableFile file = Importers.load(path, kind, progress);
    Importer importer = kind.orElseGet(() -> Importers.of(file));
    var kinds = new KindPicker(importer, this::startAgain);
    return switch (importer) {
      case AuditImporter audits -> new AuditRoute(path, file, workspace, kinds);
      case InputImporter inputs -> routeOf(inputs, file, kinds);
    };
  }

  private @NonNull ImportRoute routeOf(InputImporter importer, TableFile file, KindPicker kinds) {
    if (target.isEmpty()) {
      return new ObstaclePage(importer, Labels.text("imports.kind.no-audit"), kinds);
    }
    String title = Texts.elide(Audits.title(target.get().results.audit()), 50);
    if (target.get().isReadOnly) {
      return new ObstaclePage(importer, Labels.text("imports.kind.read-only", title), kinds);
    }
    try {
      return new InputRoute(
          path, importer.open(file, target.get().results), target.get().editor, title, kinds);
    } catch (UnreadableException fault) {
      return new ObstaclePage(
          importer,
          Widgets.sentence(
              Labels.text("exchange.problem.at", path.getFileName(), fault.getMessage())),
          kinds);
    }
  }

  private void startAgain(Importer kind) {
    otherKind = Optional.of(kind);
    // Later, since the list that has sent this event is disposed of with the wizard.
    Widgets.later(getShell(), getShell()::close);
  }
}
