package org.watertight.ui.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.Listing;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * The audits that the report wizard was started on.
 *
 * @param open the editor's audit, which is reported as it stands on the screen
 */
record ReportScope(String label, List<Path> files, Optional<WorkingCopy> open) {
  /** The selection or the open audit first, and the whole workspace last. */
  static List<ReportScope> available(IWorkbenchPage page, List<Path> chosen) {
    AuditIndex auditIndex = OpenWorkspace.get().auditIndex();
    List<ReportScope> scopes = new ArrayList<>();
    if (chosen.size() == 1) {
      Optional<WorkingCopy> workingCopy =
          page.findEditor(new AuditInput(chosen.getFirst())) instanceof AuditEditor editor
              ? Optional.of(editor.workingCopy())
              : Optional.empty();
      scopes.add(
          new ReportScope(
              Texts.shorten(
                  workingCopy
                      .map(open -> Audits.title(open.audit()))
                      .orElse(
                          auditIndex
                              .at(chosen.getFirst())
                              .flatMap(Listing::digest)
                              .map(AuditDigest::name)
                              .orElse(Labels.text("workspace.scope.selected-audit"))),
                  50),
              chosen,
              workingCopy));
    } else if (!chosen.isEmpty()) {
      scopes.add(
          new ReportScope(
              Labels.text("workspace.scope.selected-audits", chosen.size()),
              chosen,
              Optional.empty()));
    }
    if (page.getActivePart() instanceof PortfolioEditor portfolio) {
      scopes.add(of("workspace.scope.filtered", portfolio.filtered().audits()));
    }
    scopes.add(of("workspace.scope.all", auditIndex.ours()));
    return scopes.stream().filter(scope -> !scope.files.isEmpty()).toList();
  }

  /** A copy, so that it can be read in the background. */
  Optional<Audit> onScreen() {
    return open.map(workingCopy -> EcoreUtil.copy(workingCopy.audit()));
  }

  List<AuditDigest> digests() {
    return files.stream()
        .flatMap(
            file -> OpenWorkspace.get().auditIndex().at(file).flatMap(Listing::digest).stream())
        .toList();
  }

  private static ReportScope of(String key, List<AuditDigest> audits) {
    return new ReportScope(
        Labels.count(key, audits.size()),
        audits.stream()
            .flatMap(audit -> OpenWorkspace.get().auditIndex().pathOf(audit).stream())
            .toList(),
        Optional.empty());
  }
}
