package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.AuditFile;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Moves the chosen audits into the reference library, and out of it. */
record LibraryActions(IWorkbenchPage page) {
  void moveIn(List<Path> audits) {
    List<String> stored = OpenWorkspace.get().auditIndex().collections();
    List<String> shown = stored.stream().map(StoredText::shown).toList();
    List<String> clients =
        AuditBatch.digests(audits).stream().map(AuditDigest::client).distinct().toList();
    Question.ask(
            page.getWorkbenchWindow().getShell(),
            Labels.text("workspace.library.move-in"),
            Labels.text("workspace.library.move-in-message", AuditBatch.name(audits)),
            Labels.text("workspace.library.move"),
            body -> {
              Combo name =
                  Widgets.suggesting(
                      body,
                      Labels.text("model.feature.collection"),
                      shown,
                      clients.size() == 1 ? clients.getFirst() : "");
              return () -> {
                String typed = Texts.tidy(name.getText());
                if (typed.isEmpty()) {
                  throw new UnreadableException(
                      Labels.text(
                          "editor.question.required", Labels.text("workspace.field.a-name")));
                }
                return shown.contains(typed) ? stored.get(shown.indexOf(typed)) : typed;
              };
            })
        .ifPresent(
            collection -> move(Labels.text("workspace.library.move-in"), audits, collection));
  }

  void moveOut(List<Path> chosen) {
    String title = Labels.text("workspace.library.move-out");
    List<Path> audits =
        chosen.stream()
            .filter(
                path ->
                    AuditBatch.digests(List.of(path)).stream().anyMatch(AuditDigest::isReference))
            .toList();
    if (audits.isEmpty()) {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          title,
          Labels.text("workspace.library.none-chosen"));
    } else if (AuditBatch.confirm(
        page,
        title,
        Labels.text("workspace.library.move-out-message", AuditBatch.name(audits)),
        Labels.text("workspace.library.move"))) {
      move(title, audits, "");
    }
  }

  private void move(String title, List<Path> audits, String collection) {
    AuditBatch.run(
        page,
        title,
        audits,
        path -> {
          AuditFile file = AuditFile.open(path);
          OpenWorkspace.get().workspace().moveToCollection(file, collection);
          return file.path();
        });
  }
}
