package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.fieldassist.AutoCompleteField;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.widgets.Composite;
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
  /** A box for a text. Where the audits differ in it, a stand-in says so until it is typed over. */
  private record Box(Text text, Optional<String> standIn) {
    static Box of(
        Composite body,
        String label,
        List<AuditDigest> audits,
        Function<AuditDigest, String> value) {
      List<String> texts = audits.stream().map(value).distinct().toList();
      String first = texts.size() == 1 ? texts.getFirst() : Labels.text("workspace.move.several");
      return new Box(
          Widgets.text(body, label, first), Optional.of(first).filter(any -> texts.size() != 1));
    }

    boolean isAnswered() {
      return !standIn.equals(Optional.of(text.getText()));
    }
  }

  void move(List<Path> audits) {
    List<AuditDigest> chosen = AuditBatch.digests(audits);
    Question.<Map<EAttribute, String>>ask(
            page.getWorkbenchWindow().getShell(),
            Labels.text("workspace.move.title-of", Texts.shorten(AuditBatch.name(audits), 50)),
            Labels.text("workspace.move.message"),
            Labels.text("workspace.button.apply"),
            body -> {
              Map<EAttribute, Box> boxes = new HashMap<>();
              if (audits.size() == 1) {
                boxes.put(
                    Literals.AUDIT__NAME,
                    Box.of(body, Labels.text("workspace.field.name"), chosen, AuditDigest::name));
              }
              boxes.put(
                  Literals.AUDIT__CLIENT,
                  Box.of(body, Labels.text("workspace.field.client"), chosen, AuditDigest::client));
              boxes.put(
                  Literals.AUDIT__SYSTEM,
                  Box.of(body, Labels.text("workspace.field.system"), chosen, AuditDigest::system));
              new AutoCompleteField(
                  boxes.get(Literals.AUDIT__CLIENT).text(),
                  new TextContentAdapter(),
                  OpenWorkspace.get().auditIndex().clients().toArray(String[]::new));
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
