package org.watertight.ui.reports;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.report.FileFormat;
import org.watertight.report.Kind;
import org.watertight.report.Reports;
import org.watertight.report.content.Content;
import org.watertight.store.AuditFile;
import org.watertight.store.ListedSurroundings;
import org.watertight.store.Preferences;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.OpenWorkspace;

/** Asks what report is wanted, shows it, and writes it or a batch of them. */
@NonNullByDefault({})
public final class ReportWizard extends Wizard {
  private static final String FOLDER = "reports.folder";

  private final Shell window;
  private final ChoicePage choice;
  private final PagesPage preview;
  private final Surroundings around =
      ListedSurroundings.of(OpenWorkspace.get().auditIndex().listings());

  private ReportWizard(IWorkbenchPage page, List<ReportScope> scopes) {
    window = page.getWorkbenchWindow().getShell();
    choice =
        new ChoicePage(
            scopes,
            page.getActivePart() instanceof PortfolioEditor portfolio
                ? Optional.of(portfolio)
                : Optional.empty());
    preview = new PagesPage(this);
    setWindowTitle(Labels.text("workspace.report.title"));
    setNeedsProgressMonitor(true);
    addPage(choice);
    addPage(preview);
  }

  public static void open(IWorkbenchPage page, List<Path> chosen) {
    if (page.getActiveEditor() instanceof AuditEditor editor && !editor.isReadyToReport()) {
      return;
    }
    List<ReportScope> scopes = ReportScope.available(page, chosen);
    if (scopes.isEmpty()) {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          Labels.text("workspace.report.title"),
          Labels.text("workspace.report.no-audits"));
      return;
    }
    new WizardDialog(page.getWorkbenchWindow().getShell(), new ReportWizard(page, scopes)).open();
  }

  /** The first report as a PDF, to be made in the background. */
  Progress.Work<byte[]> firstAsPdf() throws StoreException {
    ReportRequest order = choice.order();
    Callable<Map.Entry<String, Content>> first = jobs(order).getFirst();
    return progress -> {
      try {
        return new Reports(order.firm())
            .render(order.kind(), FileFormat.pdf, first.call().getValue());
      } catch (StoreException problem) {
        throw problem;
      } catch (Exception failure) {
        throw new UnreadableException(String.valueOf(failure.getMessage()));
      }
    };
  }

  String previewCaption() {
    return choice.caption();
  }

  @Override
  public boolean performFinish() {
    try {
      ReportRequest order = choice.order();
      List<Callable<Map.Entry<String, Content>>> jobs = jobs(order);
      Path folder = choice.folder();
      if (Arrays.stream(
                  PlatformUI.getWorkbench()
                      .getActiveWorkbenchWindow()
                      .getActivePage()
                      .getDirtyEditors())
              .anyMatch(
                  editor ->
                      choice.scope().open().isEmpty()
                          && editor.getEditorInput() instanceof AuditInput input
                          && choice.scope().files().contains(input.path()))
          && !MessageDialog.openConfirm(
              getShell(),
              Labels.text("workspace.report.title"),
              Labels.text("workspace.report.unsaved"))) {
        return false;
      }
      SafeFiles.makeFolder(folder);
      Preferences.put(FOLDER, folder.toString());
      choice.remember();
      new BatchWindow(window, order, folder, jobs).start();
      return true;
    } catch (StoreException | UnreadableException problem) {
      Messages.error(getShell(), Labels.text("workspace.report.failed"), problem);
      return false;
    }
  }

  static Path lastFolder() {
    return Preferences.get(FOLDER).map(Path::of).orElseGet(UserFolders::reports);
  }

  /** Each gives a file's name and its content, and may be called in any thread. */
  private List<Callable<Map.Entry<String, Content>>> jobs(ReportRequest order) {
    ReportScope scope = choice.scope();
    if (order.kind() == Kind.portfolio) {
      List<AuditDigest> audits = scope.digests();
      boolean countsErrors = choice.countsErrors();
      return List.of(() -> order.of(audits, countsErrors, around));
    }
    Optional<Audit> onScreen = scope.onScreen();
    return scope.files().stream()
        .<Callable<Map.Entry<String, Content>>>map(
            file ->
                () -> {
                  Audit audit =
                      onScreen.isPresent() ? onScreen.get() : AuditFile.open(file).audit();
                  return Map.entry(Captions.fullName(audit), order.of(audit, around));
                })
        .toList();
  }
}
