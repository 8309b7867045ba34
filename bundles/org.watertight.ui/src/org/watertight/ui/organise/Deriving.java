package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Offspring;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;
import org.watertight.ui.workspace.Shelf;

/** Makes new audits from the chosen ones. */
record Deriving(IWorkbenchPage page) {
  void duplicate(List<Path> audits) {
    if (audits.size() == 1
        || Batch.confirm(
            page, "Duplicate", "Make a second copy of " + Batch.name(audits) + "?", "Duplicate")) {
      openIfOne(
          Batch.run(
              page,
              "Duplicate",
              audits,
              path -> {
                Audit audit = AuditFile.open(path).audit();
                return add(Offspring.duplicate(audit, Audits.title(audit) + " (duplicate)"));
              }));
    }
  }

  void rollForward(List<Path> audits) {
    Shelf shelf = OpenWorkspace.get().shelf();
    if (Batch.confirm(
        page,
        "Roll forward",
        "Start next year's audit from "
            + Batch.name(audits)
            + "?\n\nRows and limits are kept, and volumes are left blank. All other figures are carried over, and stay marked until you confirm them.",
        "Roll forward")) {
      openIfOne(
          Batch.run(
              page,
              "Roll forward",
              audits,
              path -> {
                Audit last = AuditFile.open(path).audit();
                if (Audits.isSum(last)) {
                  throw new StoreException(
                      path, "is a sum. Roll its parts forward, and add those up");
                }
                Audit next = Offspring.nextYear(last);
                if (shelf.siblings(next, path).stream()
                    .anyMatch(
                        other ->
                            other.dates().isPresent()
                                && other.dates().equals(Dates.of(next))
                                && (!other.system().isEmpty()
                                    || other.name().equals(next.getName())))) {
                  throw new StoreException(
                      path,
                      "its system already has an audit for " + Dates.of(next).orElseThrow().year());
                }
                return add(next);
              }));
    }
  }

  void addUp(List<Path> chosen) {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<Path> audits =
        chosen.stream()
            .filter(
                path ->
                    Batch.digests(List.of(path)).stream()
                        .anyMatch(
                            audit ->
                                audit.role() == Digest.Role.SINGLE
                                    || audit.role() == Digest.Role.SUM))
            .toList();
    if (audits.size() < 2) {
      MessageDialog.openInformation(
          shell,
          "Add up",
          "Select two or more zones or systems of one period, in the navigator or the portfolio.");
      return;
    }
    List<String> years =
        Batch.digests(audits).stream()
            .map(Digest::year)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    Question.ask(
            shell,
            "Add up",
            "The sum is an audit of its own, and its ratios come from the summed volumes. Water that passes between the parts counts once, where an import or export names the other part under “Other end”.",
            "Add up",
            body -> {
              Text name = Widgets.text(body, "System or region", "");
              Combo year =
                  Widgets.choice(
                      body,
                      "Of the audits for",
                      years.stream()
                          .map(
                              each ->
                                  (each.isEmpty() ? "no dates" : each)
                                      + ": "
                                      + Texts.count(ofYear(audits, each).size(), "audit"))
                          .toList(),
                      () -> {});
              return () ->
                  Map.entry(Question.required(name, "a name"), years.get(year.getSelectionIndex()));
            })
        .flatMap(
            answer ->
                Progress.run(
                    shell,
                    "Add up",
                    OpenWorkspace.get().workspace().folder(),
                    progress -> {
                      List<Audit> parts = new ArrayList<>();
                      for (Path path : ofYear(audits, answer.getValue())) {
                        parts.add(AuditFile.open(path).asPart());
                      }
                      Audit sum =
                          Offspring.sum((answer.getKey() + " " + answer.getValue()).strip(), parts);
                      sum.setSystem(answer.getKey());
                      return add(sum);
                    }))
        .ifPresent(
            sum -> {
              OpenWorkspace.get().update(List.of(sum));
              openIfOne(List.of(sum));
            });
  }

  private static List<Path> ofYear(List<Path> audits, String year) {
    return audits.stream()
        .filter(
            path ->
                Batch.digests(List.of(path)).stream().anyMatch(audit -> audit.year().equals(year)))
        .toList();
  }

  private static Path add(Audit audit) throws StoreException {
    return OpenWorkspace.get().workspace().add(audit).path();
  }

  private void openIfOne(List<Path> made) {
    if (made.size() == 1) {
      AuditEditor.open(page, made.getFirst());
    }
  }
}
