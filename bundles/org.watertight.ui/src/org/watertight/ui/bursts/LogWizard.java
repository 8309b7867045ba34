package org.watertight.ui.bursts;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.RepairLog;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;

/** Reads a repair log, shows what it gives, and only then adds the classes as one edit. */
@NonNullByDefault({})
public final class LogWizard extends Wizard {
  /** Work on a log, which reports its progress. */
  interface Reading<T> {
    T run(DoubleConsumer progress) throws IOException, UnreadableException;
  }

  private final Draft draft;
  private final Path file;
  private final RecipePage recipe;
  private final PreviewPage preview;

  private LogWizard(Draft draft, Path file, RepairLog log) {
    this.draft = draft;
    this.file = file;
    recipe = new RecipePage(log, draft);
    preview = new PreviewPage(log, recipe, draft);
    setWindowTitle("Burst classes from " + file.getFileName());
    setNeedsProgressMonitor(true);
    addPage(recipe);
    addPage(preview);
  }

  public static void ask(Shell shell, Draft draft) {
    Widgets.chooseTable(shell, "Choose a repair log").ifPresent(file -> open(shell, draft, file));
  }

  public static void open(Shell shell, Draft draft, Path file) {
    draft.commitTyping();
    try {
      Optional<RepairLog> log =
          withProgress(
              new ProgressMonitorDialog(shell), progress -> RepairLog.read(file, progress));
      log.ifPresent(read -> new WizardDialog(shell, new LogWizard(draft, file, read)).open());
    } catch (UnreadableException fault) {
      Messages.error(shell, "The log cannot be read", new StoreException(file, fault.getMessage()));
    }
  }

  /** Runs outside the UI thread. Empty if the user cancels. */
  static <T> Optional<T> withProgress(
      org.eclipse.jface.operation.IRunnableContext context, Reading<T> reading)
      throws UnreadableException {
    var outcome = new AtomicReference<T>();
    try {
      context.run(
          true,
          true,
          monitor -> {
            SubMonitor steps = SubMonitor.convert(monitor, "Reading the log", 100);
            int[] done = {0};
            try {
              outcome.set(
                  reading.run(
                      share -> {
                        int now = Math.max(done[0], (int) (100 * share));
                        steps.checkCanceled().worked(now - done[0]);
                        done[0] = now;
                      }));
            } catch (IOException | UnreadableException fault) {
              throw new InvocationTargetException(fault);
            }
          });
    } catch (InterruptedException | OperationCanceledException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException failure) {
      throw failure.getCause() instanceof UnreadableException fault
          ? fault
          : new UnreadableException("cannot be read: " + failure.getCause());
    }
    return Optional.ofNullable(outcome.get());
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
