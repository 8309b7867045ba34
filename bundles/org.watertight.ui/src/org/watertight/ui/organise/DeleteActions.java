package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Status;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.store.RecycleBin;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.OpenWorkspace;

/** Deletes audits, and brings them back. */
record DeleteActions(IWorkbenchPage page) {
  void delete(List<Path> audits) {
    List<AuditDigest> chosen = AuditBatch.digests(audits);
    if (sumsWith(chosen)
        .filter(
            sums ->
                AuditBatch.confirm(
                    page,
                    Labels.text("workspace.delete.title"),
                    question(audits, chosen, sums),
                    Labels.text("workspace.delete.title")))
        .isPresent()) {
      page.closeEditors(
          audits.stream()
              .flatMap(
                  path ->
                      Arrays.stream(
                          page.findEditors(new AuditInput(path), null, IWorkbenchPage.MATCH_INPUT)))
              .toArray(IEditorReference[]::new),
          false);
      AuditBatch.run(
          page, Labels.text("workspace.delete.title"), audits, path -> bin().put(path).from());
    }
  }

  void offerBack() {
    RecycleBin bin = bin();
    read(Labels.text("workspace.deleted.title"), progress -> bin.contents()).ifPresent(this::offer);
  }

  private void offer(List<RecycleBin.Deleted> deleted) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (deleted.isEmpty()) {
      MessageDialog.openInformation(
          shell, Labels.text("workspace.deleted.title"), Labels.text("workspace.deleted.none"));
      return;
    }
    Question.ask(
            shell,
            Labels.text("workspace.deleted.title"),
            Labels.text("workspace.deleted.select"),
            Labels.text("workspace.deleted.bring-back"),
            body -> {
              var list =
                  new ReadOnlyTable(
                      body,
                      "deleted",
                      10,
                      List.of(
                          new ResultTable.Column(Labels.text("workspace.field.audit"), SWT.LEFT, 0),
                          new ResultTable.Column(
                              Labels.text("workspace.field.folder"), SWT.LEFT, 0),
                          new ResultTable.Column(
                              Labels.text("workspace.deleted.when"), SWT.LEFT, 18)));
              ((GridData) list.table().getLayoutData()).widthHint = Theme.digits(body, 90);
              list.show(
                  deleted.size(),
                  index ->
                      List.of(
                          String.valueOf(deleted.get(index).from().getFileName())
                              .replace(AuditFile.EXTENSION, ""),
                          String.valueOf(deleted.get(index).from().getParent().getFileName()),
                          Widgets.when(deleted.get(index).at())));
              list.table().select(0);
              return () ->
                  Arrays.stream(list.table().getSelectionIndices())
                      .mapToObj(deleted::get)
                      .collect(Collectors.toMap(RecycleBin.Deleted::file, Function.identity()));
            })
        .ifPresent(
            wanted ->
                AuditBatch.run(
                    page,
                    Labels.text("workspace.deleted.bring-back"),
                    List.copyOf(wanted.keySet()),
                    file -> bin().restore(wanted.get(file))));
  }

  private static String question(List<Path> audits, List<AuditDigest> chosen, List<String> sums) {
    long signed = chosen.stream().filter(audit -> audit.status() == Status.FINAL).count();
    String holders =
        chosen.stream()
            .flatMap(audit -> OpenWorkspace.get().holder(audit.id()).stream())
            .distinct()
            .collect(Collectors.joining(", "));
    return Labels.text("workspace.delete.question", AuditBatch.name(audits))
        + (signed > 0 ? " " + Labels.count("workspace.delete.includes-final", signed) : "")
        + (holders.isEmpty() ? "" : " " + Labels.text("workspace.delete.still-open", holders))
        + (sums.isEmpty()
            ? ""
            : "\n\n"
                + Labels.count(
                    "workspace.delete.in-sums", sums.size(), Texts.shorten(Texts.list(sums), 200)))
        + "\n\n"
        + Labels.text("workspace.delete.can-be-undone");
  }

  /** The names of the sums that stay, and have one of these as a part. Empty if cancelled. */
  private Optional<List<String>> sumsWith(List<AuditDigest> chosen) {
    AuditIndex auditIndex = OpenWorkspace.get().auditIndex();
    Set<String> ids =
        chosen.stream()
            .filter(audit -> audit.role() != AuditDigest.Role.COPY)
            .map(AuditDigest::id)
            .collect(Collectors.toSet());
    List<AuditDigest> sums =
        auditIndex.digests().stream()
            .filter(audit -> audit.role() == AuditDigest.Role.SUM && !ids.contains(audit.id()))
            .toList();
    return read(
        Labels.text("workspace.delete.looking-for-sums"),
        progress -> {
          List<String> names = new ArrayList<>();
          for (int i = 0; i < sums.size(); i++) {
            progress.accept(i / (double) sums.size());
            if (hasPart(auditIndex.pathOf(sums.get(i)).orElseThrow(), ids)) {
              names.add(Labels.text("workspace.organise.quoted", sums.get(i).name()));
            }
          }
          return names;
        });
  }

  private static boolean hasPart(Path sum, Set<String> ids) {
    try {
      return AuditFile.open(sum).audit().getParts().stream()
          .anyMatch(part -> ids.contains(part.getId()));
    } catch (StoreException goneSince) {
      return false;
    }
  }

  private <T extends @NonNull Object> Optional<T> read(String title, Progress.Work<T> work) {
    try {
      return Progress.run(
          Progress.unobtrusive(), title, OpenWorkspace.get().workspace().folder(), work);
    } catch (StoreException problem) {
      Messages.error(page.getWorkbenchWindow().getShell(), title, problem);
      return Optional.empty();
    }
  }

  private static RecycleBin bin() {
    return new RecycleBin(OpenWorkspace.get().workspace());
  }
}
