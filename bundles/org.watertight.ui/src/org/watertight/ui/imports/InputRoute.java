package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Progress;

/** Shows what a file would add to the open audit, and only then enters it as one edit. */
final class InputRoute implements ImportRoute {
  private final EditorContext editor;
  private final ChoicesPage choices;
  private final ChangePage preview;
  private Optional<Change> entered = Optional.empty();

  InputRoute(
      Path path,
      InputImporter.Questions questions,
      EditorContext editor,
      String auditTitle,
      KindPicker kinds) {
    this.editor = editor;
    choices = new ChoicesPage(questions, auditTitle, kinds);
    preview = new ChangePage(path, choices, auditTitle);
  }

  @Override
  public List<WizardPage> pages() {
    return List.of(choices, preview);
  }

  @Override
  public boolean finish(IWizardContainer container) throws StoreException {
    Change change = preview.change().orElseThrow();
    boolean replaces = preview.replaces();
    Path audit = editor.file().path();
    Optional<List<String>> fingerprints =
        Progress.run(
            container,
            Labels.text("imports.wizard.progress"),
            audit,
            progress -> store(change.series(), audit, progress));
    // A colleague may have signed the audit while the wizard was open.
    if (editor.workingCopy().isReadOnly()) {
      throw new StoreException(
          audit, Labels.text("imports.kind.read-only", Audits.title(editor.workingCopy().audit())));
    }
    fingerprints.ifPresent(
        stored ->
            editor
                .workingCopy()
                .edit(() -> change.enter(editor.workingCopy().audit(), replaces, stored)));
    entered = Optional.of(change).filter(any -> fingerprints.isPresent());
    return entered.isPresent();
  }

  @Override
  public void closed(Shell shell) {
    entered.ifPresent(
        change -> editor.reveal(new Place(editor.workingCopy().audit(), change.list())));
  }

  private static List<String> store(List<Change.Logged> series, Path audit, DoubleConsumer progress)
      throws StoreException {
    List<String> fingerprints = new ArrayList<>();
    for (Change.Logged logged : series) {
      progress.accept(fingerprints.size() / (double) series.size());
      fingerprints.add(
          SeriesStore.beside(audit).put(new SeriesStore.Kept(logged.series(), logged.window())));
    }
    return fingerprints;
  }
}
