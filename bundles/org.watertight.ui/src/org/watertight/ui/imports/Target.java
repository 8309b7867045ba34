package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.operation.IRunnableContext;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Change;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;

/** The audit that files are added to, with the results of a copy that another thread may read. */
record Target(EditorContext editor, Results results, boolean isReadOnly) {
  static Target of(EditorContext editor) {
    WorkingCopy workingCopy = editor.workingCopy();
    workingCopy.commitTyping();
    return new Target(
        editor,
        Results.of(EcoreUtil.copy(workingCopy.audit()), workingCopy.locale()),
        workingCopy.isReadOnly());
  }

  String title() {
    return Texts.elide(Audits.title(results.audit()), 50);
  }

  /** Why no file can be added. */
  Optional<String> obstacle() {
    return isReadOnly
        ? Optional.of(Labels.text("imports.kind.read-only", title()))
        : Optional.of(
                Widgets.sentence(
                    Labels.text("exchange.problem.at", title(), Labels.text("sources.add.sum"))))
            .filter(any -> Audits.isSum(results.audit()));
  }

  /**
   * Stores the files' series, and then enters the files as one edit. Returns false if the user
   * cancels.
   */
  boolean enter(Additions additions, IRunnableContext context) throws StoreException {
    Path audit = editor.file().path();
    List<Change.Logged> series = additions.series();
    Optional<List<String>> stored =
        series.isEmpty()
            ? Optional.of(List.of())
            : Progress.run(
                context,
                Labels.text("imports.wizard.progress"),
                audit,
                progress -> {
                  List<String> fingerprints = new ArrayList<>();
                  for (Change.Logged logged : series) {
                    progress.accept(fingerprints.size() / (double) series.size());
                    fingerprints.add(
                        SeriesStore.beside(audit)
                            .put(new SeriesStore.Kept(logged.series(), logged.window())));
                  }
                  return fingerprints;
                });
    // A colleague may have signed the audit while the files were being read.
    if (editor.workingCopy().isReadOnly()) {
      throw new StoreException(audit, Labels.text("imports.kind.read-only", title()));
    }
    stored.ifPresent(
        fingerprints ->
            editor
                .workingCopy()
                .edit(() -> additions.enter(editor.workingCopy().audit(), fingerprints)));
    return stored.isPresent();
  }

  void showSourceFiles() {
    editor.reveal(new Place(editor.workingCopy().audit(), Literals.SOURCE_RECORDS__SOURCE_FILES));
  }
}
