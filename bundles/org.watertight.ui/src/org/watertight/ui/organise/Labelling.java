package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.fieldassist.AutoCompleteField;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.ui.entry.TagsEntry;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Renames, moves and tags the chosen audits. */
record Labelling(IWorkbenchPage page) {
  private static final String SEVERAL = "(several: left as they are)";

  void move(List<Path> audits) {
    List<Digest> chosen = Batch.digests(audits);
    Question.<Map<EAttribute, String>>ask(
            page.getWorkbenchWindow().getShell(),
            "Rename or move " + Texts.shorten(Batch.name(audits), 50),
            "Each file moves to its client's folder, and takes the audit's name.",
            "Apply",
            body -> {
              Map<EAttribute, Text> boxes = new HashMap<>();
              if (audits.size() == 1) {
                boxes.put(
                    Literals.AUDIT__NAME, Widgets.text(body, "Name", shared(chosen, Digest::name)));
              }
              boxes.put(
                  Literals.AUDIT__CLIENT,
                  Widgets.text(body, "Client", shared(chosen, Digest::client)));
              boxes.put(
                  Literals.AUDIT__SYSTEM,
                  Widgets.text(body, "System", shared(chosen, Digest::system)));
              new AutoCompleteField(
                  boxes.get(Literals.AUDIT__CLIENT),
                  new TextContentAdapter(),
                  OpenWorkspace.get().shelf().clients().toArray(String[]::new));
              return () ->
                  boxes.entrySet().stream()
                      .filter(box -> !box.getValue().getText().equals(SEVERAL))
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, box -> box.getValue().getText().strip()));
            })
        .ifPresent(
            texts ->
                Batch.run(
                    page,
                    "Rename or move",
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
    List<Digest> chosen = Batch.digests(audits);
    List<String> shared =
        chosen.stream()
            .flatMap(audit -> audit.tags().stream())
            .distinct()
            .filter(tag -> chosen.stream().allMatch(audit -> audit.tags().contains(tag)))
            .toList();
    Question.ask(
            page.getWorkbenchWindow().getShell(),
            "Tag " + Texts.shorten(Batch.name(audits), 50),
            "Separate tags by commas. The search finds them, and the portfolio can group by them.",
            "Apply",
            body -> {
              Text tags = Widgets.text(body, "Tags", String.join(", ", shared));
              return () -> TagsEntry.split(tags.getText());
            })
        .filter(tags -> !tags.equals(shared))
        .ifPresent(
            tags ->
                Batch.run(
                    page,
                    "Tag",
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

  private static String shared(List<Digest> audits, Function<Digest, String> text) {
    List<String> texts = audits.stream().map(text).distinct().toList();
    return texts.size() == 1 ? texts.getFirst() : SEVERAL;
  }
}
