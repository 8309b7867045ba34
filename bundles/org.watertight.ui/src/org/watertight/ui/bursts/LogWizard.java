package org.watertight.ui.bursts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.logs.RepairLog;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.BurstClass;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;

/** Reads a repair log, shows what it gives, and only then adds the classes as one edit. */
@NonNullByDefault({})
public final class LogWizard extends Wizard {

  private final Draft draft;
  private final Path file;
  private final RecipePage recipe;
  private final PreviewPage preview;

  private LogWizard(Draft draft, Path file, GuessedLog guessed) {
    this.draft = draft;
    this.file = file;
    recipe = new RecipePage(file, guessed, draft);
    preview = new PreviewPage(file, guessed.log(), recipe, draft);
    setWindowTitle(Labels.text("imports.log.title", file.getFileName()));
    setNeedsProgressMonitor(true);
    addPage(recipe);
    addPage(preview);
  }

  public static void ask(Shell shell, Draft draft) {
    FileChoice.table(shell, Labels.text("imports.log.choose-file"))
        .ifPresent(file -> open(shell, draft, file));
  }

  public static void open(Shell shell, Draft draft, Path file) {
    draft.commitTyping();
    Progress.run(
            shell,
            Labels.text("imports.log.progress"),
            file,
            progress ->
                RepairLog.sheets(file, ReadOptions.NONE.forWizard(), progress).stream()
                    .map(GuessedLog::of)
                    .toList())
        .flatMap(logs -> logs.size() == 1 ? Optional.of(logs.getFirst()) : chooseSheet(shell, logs))
        .ifPresent(log -> new WizardDialog(shell, new LogWizard(draft, file, log)).open());
  }

  private static Optional<GuessedLog> chooseSheet(Shell shell, List<GuessedLog> logs) {
    return Question.ask(
        shell,
        Labels.text("imports.log.sheets.title"),
        Labels.text("imports.log.sheets.several"),
        Labels.text("imports.log.sheets.read"),
        body -> {
          Combo sheet =
              Widgets.choice(
                  body,
                  Labels.text("imports.log.sheets.sheet"),
                  logs.stream().map(each -> each.log().sheet()).toList(),
                  () -> {});
          return () -> logs.get(sheet.getSelectionIndex());
        });
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && preview.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    List<BurstClass> added = preview.classes(file.getFileName().toString());
    List<BurstClass> classes = recipe.kind().classes(draft.audit());
    boolean replace = preview.replaces();
    draft.edit(
        () -> {
          if (replace) {
            classes.clear();
          }
          classes.addAll(added);
        });
    return true;
  }
}
