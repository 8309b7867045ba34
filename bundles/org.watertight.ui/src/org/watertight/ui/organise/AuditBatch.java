package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.store.Listing;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Does one thing to each of some files. One that fails is named, and the rest are done. */
final class AuditBatch {
  /** Returns the file that it made or changed. */
  interface Step {
    Path apply(Path file) throws StoreException;
  }

  private AuditBatch() {}

  static List<Path> run(IWorkbenchPage page, String title, List<Path> files, Step step) {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<Path> done = new CopyOnWriteArrayList<>();
    List<String> failures = new CopyOnWriteArrayList<>();
    Progress.run(
        shell,
        title,
        OpenWorkspace.get().workspace().folder(),
        progress -> {
          for (Path file : files) {
            progress.accept((done.size() + failures.size()) / (double) files.size());
            try {
              done.add(step.apply(file));
            } catch (StoreException problem) {
              failures.add(String.valueOf(problem.getMessage()));
            }
          }
          return done;
        });
    OpenWorkspace.get().update(Stream.concat(files.stream(), done.stream()).distinct().toList());
    if (done.size() < files.size()) {
      Messages.list(
          shell,
          title,
          Labels.count("workspace.organise.done-for", files.size(), done.size()),
          failures,
          Optional.empty());
    }
    return done;
  }

  /** The audit's name, or how many there are. */
  static String name(List<Path> files) {
    return files.size() == 1
        ? Labels.text(
            "workspace.organise.quoted",
            digests(files).stream()
                .findFirst()
                .map(AuditDigest::name)
                .orElse(String.valueOf(files.getFirst().getFileName())))
        : Labels.count("workspace.organise.audits", files.size());
  }

  static List<AuditDigest> digests(List<Path> files) {
    return files.stream()
        .flatMap(
            file -> OpenWorkspace.get().auditIndex().at(file).flatMap(Listing::digest).stream())
        .toList();
  }

  static boolean confirm(IWorkbenchPage page, String title, String question, String verb) {
    return MessageDialog.open(
            MessageDialog.QUESTION,
            page.getWorkbenchWindow().getShell(),
            title,
            Widgets.literal(question),
            SWT.NONE,
            verb,
            Labels.text("workspace.button.cancel"))
        == 0;
  }
}
