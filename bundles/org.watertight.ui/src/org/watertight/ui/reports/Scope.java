package org.watertight.ui.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.Listing;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.editor.AuditInput;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.workspace.OpenWorkspace;
import org.watertight.ui.workspace.Shelf;

/**
 * The audits that the report wizard was started on.
 *
 * @param open the editor's audit, which is reported as it stands on the screen
 */
record Scope(String label, List<Path> files, Optional<Draft> open) {
  /** The selection or the open audit first, and the whole workspace last. */
  static List<Scope> available(IWorkbenchPage page, List<Path> chosen) {
    Shelf shelf = OpenWorkspace.get().shelf();
    List<Scope> scopes = new ArrayList<>();
    if (chosen.size() == 1) {
      Optional<Draft> draft =
          page.findEditor(new AuditInput(chosen.getFirst())) instanceof AuditEditor editor
              ? Optional.of(editor.draft())
              : Optional.empty();
      scopes.add(
          new Scope(
              Texts.shorten(
                  draft
                      .map(open -> Audits.title(open.audit()))
                      .orElse(
                          shelf
                              .at(chosen.getFirst())
                              .flatMap(Listing::digest)
                              .map(Digest::name)
                              .orElse(Labels.text("workspace.scope.selected-audit"))),
                  50),
              chosen,
              draft));
    } else if (!chosen.isEmpty()) {
      scopes.add(
          new Scope(
              Labels.text("workspace.scope.selected-audits", chosen.size()),
              chosen,
              Optional.empty()));
    }
    if (page.getActivePart() instanceof PortfolioEditor portfolio) {
      scopes.add(of("workspace.scope.filtered", portfolio.filtered().audits()));
    }
    scopes.add(of("workspace.scope.all", shelf.digests()));
    return scopes.stream().filter(scope -> !scope.files.isEmpty()).toList();
  }

  /** A copy, so that it can be read in the background. */
  Optional<Audit> onScreen() {
    return open.map(draft -> EcoreUtil.copy(draft.audit()));
  }

  List<Digest> digests() {
    return files.stream()
        .flatMap(file -> OpenWorkspace.get().shelf().at(file).flatMap(Listing::digest).stream())
        .toList();
  }

  private static Scope of(String key, List<Digest> audits) {
    return new Scope(
        Labels.count(key, audits.size()),
        audits.stream()
            .flatMap(audit -> OpenWorkspace.get().shelf().pathOf(audit).stream())
            .toList(),
        Optional.empty());
  }
}
