package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.model.audit.Status;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.store.Bin;
import org.watertight.ui.editor.AuditInput;
import org.watertight.ui.widgets.Listed;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Deletes audits, and brings them back. */
record Deleting(IWorkbenchPage page) {
  void delete(List<Path> audits) {
    List<Digest> chosen = Batch.digests(audits);
    long signed = chosen.stream().filter(audit -> audit.status() == Status.FINAL).count();
    String holders =
        chosen.stream()
            .flatMap(audit -> OpenWorkspace.get().holder(audit.id()).stream())
            .distinct()
            .collect(Collectors.joining(", "));
    if (Batch.confirm(
        page,
        "Delete",
        "Delete "
            + Batch.name(audits)
            + "?"
            + (signed > 0 ? " That includes " + Texts.count(signed, "final audit") + "." : "")
            + (holders.isEmpty() ? "" : " Still open by " + holders + ".")
            + "\n\nAudit → Deleted Audits brings an audit back, with its history.",
        "Delete")) {
      page.closeEditors(
          audits.stream()
              .flatMap(
                  path ->
                      Arrays.stream(
                          page.findEditors(new AuditInput(path), null, IWorkbenchPage.MATCH_INPUT)))
              .toArray(IEditorReference[]::new),
          false);
      Batch.run(page, "Delete", audits, path -> bin().put(path).from());
    }
  }

  void offerBack() {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<Bin.Deleted> deleted = bin().contents();
    if (deleted.isEmpty()) {
      MessageDialog.openInformation(
          shell, "Deleted audits", "No audit has been deleted from this workspace.");
      return;
    }
    Question.ask(
            shell,
            "Deleted audits",
            "Select the audits to bring back.",
            "Bring back",
            body -> {
              var list =
                  new Listed(
                      body,
                      "deleted",
                      10,
                      List.of(
                          new ResultTable.Column("Audit", SWT.LEFT, 0),
                          new ResultTable.Column("Folder", SWT.LEFT, 0),
                          new ResultTable.Column("Deleted", SWT.LEFT, 18)));
              ((GridData) list.table().getLayoutData()).widthHint = Look.digits(body, 90);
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
                      .collect(Collectors.toMap(Bin.Deleted::file, Function.identity()));
            })
        .ifPresent(
            wanted ->
                Batch.run(
                    page,
                    "Bring back",
                    List.copyOf(wanted.keySet()),
                    file -> bin().restore(wanted.get(file))));
  }

  private static Bin bin() {
    return new Bin(OpenWorkspace.get().workspace());
  }
}
