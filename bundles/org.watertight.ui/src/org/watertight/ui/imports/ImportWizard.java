package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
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
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.FileStamp;
import org.watertight.exchange.importing.Importer;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.AuditFile;
import org.watertight.store.Parcel;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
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
  /**
   * For a file that is one of several, and whose reading the user corrects.
   *
   * @param earlier how it was read, if it could be
   * @param taker gets the new reading, and the audit nothing
   */
  record Correction(Optional<SourceFile> earlier, Consumer<Addition> taker) {}

  private final Optional<Correction> correction;
  private final Path path;
  private final Workspace workspace = OpenWorkspace.get().workspace();
  private final Optional<Target> target;
  private ImportRoute route;

  /** The kind of file that the user has chosen in place of the one shown. */
  private Optional<Importer> otherKind = Optional.empty();

  private ImportWizard(Path path, Optional<Target> target, Optional<Correction> correction) {
    this.path = path;
    this.target = target;
    this.correction = correction;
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
    FileChoice.table(window.getShell(), kind.name())
        .ifPresent(path -> open(window.getActivePage(), path, Optional.of(kind)));
  }

  /**
   * Without a kind, the file's contents decide. If the user chooses another kind, the wizard starts
   * again with that one.
   */
  public static void open(IWorkbenchPage page, Path path, Optional<Importer> kind) {
    if (AuditFile.isNamedAsOne(path) || Parcel.isNamedAsOne(path)) {
      ParcelHandler.open(page, path);
      return;
    }
    open(
        page.getWorkbenchWindow().getShell(),
        path,
        kind,
        page.getActiveEditor() instanceof EditorContext editor
            ? Optional.of(Target.of(editor))
            : Optional.empty(),
        Optional.empty());
  }

  static void open(
      Shell shell,
      Path path,
      Optional<Importer> kind,
      Optional<Target> target,
      Optional<Correction> correction) {
    var wizard = new ImportWizard(path, target, correction);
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
                open(shell, path, wizard.otherKind, target, correction);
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
    TableFile file = Importers.load(path, kind, ReadOptions.NONE.forWizard(), progress);
    Importer importer =
        kind.filter(
                chosen -> chosen instanceof InputImporter || Importers.ofWorkbook(file).isEmpty())
            .orElseGet(() -> Importers.of(file));
    var kinds = new KindPicker(importer, this::startAgain);
    return switch (importer) {
      case AuditImporter audits ->
          new AuditRoute(
              path,
              new ColumnsPage(path, file, new SavedMappings(workspace).all(), kinds),
              workspace);
      case WorkbookImporter workbook ->
          new AuditRoute(path, new WorkbookPage(path, file, workbook), workspace);
      case InputImporter inputs ->
          routeOf(inputs, file, FileStamp.of(path, progress), kinds, kind.isEmpty());
    };
  }

  private @NonNull ImportRoute routeOf(
      InputImporter importer,
      TableFile file,
      FileStamp stamp,
      KindPicker kinds,
      boolean wasRecognised) {
    Optional<String> obstacle =
        target.isEmpty()
            ? Optional.of(Labels.text("imports.kind.no-audit"))
            : target.get().obstacle();
    if (obstacle.isPresent()) {
      return new ObstaclePage(importer, obstacle.get(), kinds);
    }
    try {
      var intake =
          new Intake(
              importer,
              file,
              stamp,
              target.get().results(),
              ReadOptions.NONE.forWizard(),
              correction.flatMap(Correction::earlier));
      return new InputRoute(
          path, intake, target.get(), kinds, correction.map(Correction::taker), wasRecognised);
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
