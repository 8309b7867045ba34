package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.presentation.text.Captions;
import org.watertight.store.Delivery;
import org.watertight.store.Listing;
import org.watertight.store.Parcel;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.ChosenAudits;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Sends audits as one file, and opens an audit or a parcel that has come from elsewhere. */
@NonNullByDefault({})
public final class ParcelHandler extends AbstractHandler {
  private static final int MOST_NAMED = 5;

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Shell shell = page.getWorkbenchWindow().getShell();
    switch (event.getCommand().getId()) {
      case "org.watertight.ui.open" ->
          FileChoice.received(shell).ifPresent(file -> open(page, file));
      case "org.watertight.ui.send" ->
          Optional.of(ChosenAudits.saved(event))
              .filter(audits -> !audits.isEmpty())
              .ifPresent(audits -> send(shell, audits));
      default -> throw Commands.unknown(event);
    }
    return null;
  }

  /**
   * A file from outside the workspace is taken into it first, since only there does it have a
   * history and peers.
   */
  public static void open(IWorkbenchPage page, Path file) {
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenWorkspace open = OpenWorkspace.get();
    if (open.auditIndex().at(file).isPresent()) {
      Editors.open(page, file);
      return;
    }
    String title = Labels.text("imports.parcel.open");
    List<String> failures = new CopyOnWriteArrayList<>();
    Progress.run(shell, title, file, progress -> Parcel.read(file))
        .filter(
            parcel ->
                MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        title,
                        Widgets.literal(question(file, parcel)),
                        SWT.NONE,
                        Labels.text("imports.parcel.take"),
                        Labels.text("workspace.button.cancel"))
                    == 0)
        .flatMap(
            parcel ->
                Progress.run(
                    shell,
                    title,
                    file,
                    progress ->
                        Delivery.into(
                            open.workspace(),
                            file,
                            problem -> failures.add(String.valueOf(problem.getMessage())))))
        .ifPresent(
            receipts -> {
              open.update(receipts.stream().map(Delivery.Receipt::path).toList());
              List<String> remarks =
                  Stream.concat(
                          failures.stream(),
                          receipts.stream()
                              .filter(
                                  receipt ->
                                      receipt.outcome() != Delivery.Outcome.ADDED
                                          || receipt.lacksSeries())
                              .map(Delivery.Receipt::describe))
                      .toList();
              if (!remarks.isEmpty()) {
                Messages.list(
                    shell,
                    title,
                    Labels.count(
                        "imports.parcel.outcome",
                        receipts.stream()
                            .filter(receipt -> receipt.outcome() == Delivery.Outcome.ADDED)
                            .count()),
                    remarks,
                    Optional.empty());
              }
              if (!receipts.isEmpty()) {
                Editors.open(page, receipts.getLast().path());
              }
            });
  }

  private static String question(Path file, Parcel parcel) {
    return Labels.count("imports.parcel.question", parcel.items().size(), file.getFileName())
        + "\n\n"
        + parcel.items().stream()
            .limit(MOST_NAMED)
            .map(item -> Captions.fullName(item.current().audit()))
            .collect(Collectors.joining("\n"))
        + (parcel.items().size() > MOST_NAMED ? "\n…" : "");
  }

  private static void send(Shell shell, List<Path> audits) {
    String title = Labels.text("imports.parcel.send");
    List<AuditDigest> digests =
        audits.stream()
            .flatMap(
                path -> OpenWorkspace.get().auditIndex().at(path).flatMap(Listing::digest).stream())
            .toList();
    List<String> names =
        digests.stream()
            .map(audit -> digests.size() == 1 ? audit.title() : audit.client())
            .distinct()
            .toList();
    List<String> failures = new CopyOnWriteArrayList<>();
    FileChoice.target(
            shell,
            title,
            names.size() == 1 ? names.getFirst() : Labels.text("app.view.navigator"),
            Parcel.EXTENSION)
        .flatMap(
            file ->
                Progress.run(
                    shell,
                    title,
                    file,
                    progress -> {
                      Parcel.of(
                              audits, problem -> failures.add(String.valueOf(problem.getMessage())))
                          .write(file);
                      return file;
                    }))
        .ifPresent(
            file ->
                Messages.list(
                    shell,
                    title,
                    Labels.count("imports.parcel.sent", audits.size(), file),
                    failures,
                    Optional.of(file.toAbsolutePath().getParent())));
  }
}
