package org.watertight.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.analysis.display.Captions;
import org.watertight.report.ReportException;
import org.watertight.report.Reports;
import org.watertight.report.Summary;
import org.watertight.store.FileNames;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;

/** Writes the active audit's summary, as it stands on the screen. */
@NonNullByDefault({})
public final class ReportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof AuditEditor editor) {
      write(editor);
    }
    return null;
  }

  static void write(AuditEditor editor) {
    editor.draft().commitTyping();
    if (!editor.goOnDespiteRefusals("Report without them")) {
      return;
    }
    var dialog = new FileDialog(editor.getSite().getShell(), SWT.SAVE);
    dialog.setText("Summary report");
    dialog.setFilterExtensions("*.pdf");
    dialog.setFileName(FileNames.stem(Captions.fullName(editor.draft().audit())) + ".pdf");
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      Shell shell = editor.getSite().getShell();
      Path file =
          Path.of(
              chosen.toLowerCase(Locale.ROOT).endsWith(".pdf") ? chosen : unusedPdfName(chosen));
      write(
          editor,
          file,
          () -> {
            if (MessageDialog.open(
                    MessageDialog.INFORMATION,
                    shell,
                    "Summary report",
                    Widgets.literal("The report is in " + file),
                    SWT.NONE,
                    "Open it",
                    "Close")
                == 0) {
              Program.launch(file.toString());
            }
          });
    }
  }

  /** The dialog asked only about the name as typed, so the completed one must overwrite nothing. */
  private static String unusedPdfName(String typed) {
    String name = typed + ".pdf";
    for (int n = 2; Files.exists(Path.of(name)); n++) {
      name = typed + " (" + n + ").pdf";
    }
    return name;
  }

  /** Renders in the background. The last argument runs in the UI thread once the file is there. */
  public static void write(AuditEditor editor, Path file, Runnable whenWritten) {
    var summary = new Summary(editor.draft().results());
    Shell shell = editor.getSite().getShell();
    shell.setCursor(shell.getDisplay().getSystemCursor(SWT.CURSOR_APPSTARTING));
    Job.create(
            "Writing the report",
            (ICoreRunnable)
                monitor -> {
                  Optional<Exception> problem = render(summary, file);
                  Widgets.later(
                      shell,
                      () -> {
                        shell.setCursor(null);
                        problem.ifPresentOrElse(
                            failure -> Messages.error(shell, "The report was not written", failure),
                            whenWritten);
                      });
                })
        .schedule();
  }

  private static Optional<Exception> render(Summary summary, Path file) {
    try {
      SafeFiles.replace(file, Reports.pdf(summary));
      return Optional.empty();
    } catch (ReportException failure) {
      return Optional.of(failure);
    } catch (IOException failure) {
      return Optional.of(new StoreException(file, "written", failure));
    }
  }
}
