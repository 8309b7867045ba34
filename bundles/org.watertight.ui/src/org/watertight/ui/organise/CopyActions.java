package org.watertight.ui.organise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Makes new audits from the chosen ones. */
record CopyActions(IWorkbenchPage page) {
  void duplicate(List<Path> audits) {
    if (audits.size() == 1
        || AuditBatch.confirm(
            page,
            Labels.text("workspace.duplicate.title"),
            Labels.text("workspace.duplicate.question", AuditBatch.name(audits)),
            Labels.text("workspace.duplicate.title"))) {
      openIfOne(
          AuditBatch.run(
              page,
              Labels.text("workspace.duplicate.title"),
              audits,
              path -> {
                Audit audit = AuditFile.open(path).audit();
                return add(AuditCopies.variant(audit, "duplicate"));
              }));
    }
  }

  void rollForward(List<Path> audits) {
    AuditIndex auditIndex = OpenWorkspace.get().auditIndex();
    if (AuditBatch.confirm(
        page,
        Labels.text("workspace.roll-forward.title"),
        Labels.text("workspace.roll-forward.question", AuditBatch.name(audits)),
        Labels.text("workspace.roll-forward.title"))) {
      openIfOne(
          AuditBatch.run(
              page,
              Labels.text("workspace.roll-forward.title"),
              audits,
              path -> {
                Audit last = AuditFile.open(path).audit();
                if (Audits.isSum(last)) {
                  throw new StoreException(path, Labels.text("workspace.roll-forward.is-sum"));
                }
                Audit next = AuditCopies.nextYear(last);
                if (auditIndex.siblings(next, path).stream()
                    .anyMatch(
                        other ->
                            other.dates().isPresent()
                                && other.dates().equals(Dates.of(next))
                                && (!other.system().isEmpty()
                                    || other.name().equals(next.getName())))) {
                  throw new StoreException(
                      path,
                      Labels.text(
                          "workspace.roll-forward.year-taken",
                          Dates.of(next).orElseThrow().year()));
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
                path -> AuditBatch.digests(List.of(path)).stream().anyMatch(AuditDigest::isCurrent))
            .toList();
    if (audits.size() < 2) {
      MessageDialog.openInformation(
          shell, Labels.text("workspace.add-up.title"), Labels.text("workspace.add-up.too-few"));
      return;
    }
    List<String> years =
        AuditBatch.digests(audits).stream()
            .map(AuditDigest::year)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    Question.ask(
            shell,
            Labels.text("workspace.add-up.title"),
            Labels.text("workspace.add-up.message"),
            Labels.text("workspace.add-up.title"),
            body -> {
              Text name = Widgets.text(body, Labels.text("workspace.add-up.name"), "");
              Combo year =
                  Widgets.choice(
                      body,
                      Labels.text("workspace.add-up.year"),
                      years.stream()
                          .map(
                              each ->
                                  Labels.count(
                                      "workspace.add-up.year-and-audits",
                                      ofYear(audits, each).size(),
                                      each.isEmpty()
                                          ? Labels.text("workspace.add-up.no-dates")
                                          : each))
                          .toList(),
                      () -> {});
              return () ->
                  Map.entry(
                      Question.required(name, Labels.text("workspace.field.a-name")),
                      years.get(year.getSelectionIndex()));
            })
        .flatMap(
            answer -> sum(answer.getKey(), answer.getValue(), ofYear(audits, answer.getValue())))
        .ifPresent(
            sum -> {
              OpenWorkspace.get().update(List.of(sum));
              openIfOne(List.of(sum));
            });
  }

  private Optional<Path> sum(String system, String year, List<Path> audits) {
    return Progress.run(
        page.getWorkbenchWindow().getShell(),
        Labels.text("workspace.add-up.title"),
        OpenWorkspace.get().workspace().folder(),
        progress -> {
          List<Audit> parts = new ArrayList<>();
          for (Path path : audits) {
            progress.accept(parts.size() / (double) audits.size());
            parts.add(AuditFile.open(path).asPart());
          }
          Audit sum = AuditCopies.sum((system + " " + year).strip(), parts);
          sum.setSystem(system);
          return add(sum);
        });
  }

  private static List<Path> ofYear(List<Path> audits, String year) {
    return audits.stream()
        .filter(
            path ->
                AuditBatch.digests(List.of(path)).stream()
                    .anyMatch(audit -> audit.year().equals(year)))
        .toList();
  }

  private static Path add(Audit audit) throws StoreException {
    return OpenWorkspace.get().workspace().add(audit).path();
  }

  private void openIfOne(List<Path> made) {
    if (made.size() == 1) {
      Editors.open(page, made.getFirst());
    }
  }
}
