package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.ui.entry.TagsEntry;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Renames, moves and tags the chosen audits. */
record RenameActions(IWorkbenchPage page) {

  void move(List<Path> audits) {
    List<AuditDigest> chosen = AuditBatch.digests(audits);
    Question.<Map<EAttribute, String>>ask(
            page.getWorkbenchWindow().getShell(),
            Labels.text("workspace.move.title-of", Texts.shorten(AuditBatch.name(audits), 50)),
            Labels.text("workspace.move.message"),
            Labels.text("workspace.button.apply"),
            body -> {
              Map<EAttribute, SharedText> boxes = new HashMap<>();
              if (audits.size() == 1) {
                boxes.put(
                    Literals.AUDIT__NAME,
                    SharedText.of(
                        body, Labels.text("workspace.field.name"), chosen, AuditDigest::name));
              }
              boxes.put(
                  Literals.AUDIT__CLIENT,
                  SharedText.of(
                          body, Labels.text("workspace.field.client"), chosen, AuditDigest::client)
                      .suggesting(OpenWorkspace.get().auditIndex().clients()));
              boxes.put(
                  Literals.AUDIT__SYSTEM,
                  SharedText.of(
                      body, Labels.text("workspace.field.system"), chosen, AuditDigest::system));

              return () ->
                  boxes.entrySet().stream()
                      .filter(box -> box.getValue().isAnswered())
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, box -> box.getValue().text().getText().strip()));
            })
        .ifPresent(
            texts ->
                AuditBatch.run(
                    page,
                    Labels.text("workspace.move.title"),
                    audits,
                    path -> {
                      AuditFile file = AuditFile.open(path);
                      if (texts.entrySet().stream()
                          .anyMatch(
                              text ->
                                  !text.getValue()
                                      .equals(
                                          Texts.tidy((String) file.audit().eGet(text.getKey()))))) {
                        texts.forEach(
                            (attribute, text) ->
                                file.audit().eSet(attribute, text.isEmpty() ? null : text));
                        file.saveMerging();
                      }
                      OpenWorkspace.get().workspace().refile(file);
                      return file.path();
                    }));
  }

  /** The box holds the tags that all have. Those that only some have stay as they are. */
  void tag(List<Path> audits) {
    List<AuditDigest> chosen = AuditBatch.digests(audits);
    List<String> shared =
        chosen.stream()
            .flatMap(audit -> audit.tags().stream())
            .distinct()
            .filter(tag -> chosen.stream().allMatch(audit -> audit.tags().contains(tag)))
            .toList();
    Question.ask(
            page.getWorkbenchWindow().getShell(),
            Labels.text("workspace.tag.title-of", Texts.shorten(AuditBatch.name(audits), 50)),
            Labels.text("workspace.tag.message"),
            Labels.text("workspace.button.apply"),
            body -> {
              Text tags =
                  Widgets.text(body, Labels.text("workspace.tag.tags"), String.join(", ", shared));
              return () -> TagsEntry.split(tags.getText());
            })
        .filter(tags -> !tags.equals(shared))
        .ifPresent(
            tags ->
                AuditBatch.run(
                    page,
                    Labels.text("workspace.tag.title"),
                    audits,
                    path -> {
                      AuditFile file = AuditFile.open(path);
                      file.audit()
                          .getTags()
                          .removeIf(tag -> shared.contains(tag) && !tags.contains(tag));
                      file.audit()
                          .getTags()
                          .addAll(
                              tags.stream()
                                  .filter(tag -> !file.audit().getTags().contains(tag))
                                  .toList());
                      file.saveMerging();
                      return path;
                    }));
  }
}
