package org.watertight.ui.widgets;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Attempt;
import org.watertight.store.StoreException;

/** Runs long work outside the UI thread, with a progress bar and a way to cancel. */
public final class Progress {
  /** Work that tells what share of it is done. Telling throws once the user has cancelled. */
  public interface Work<T> {
    T run(DoubleConsumer progress) throws IOException, UnreadableException, StoreException;
  }

  private static final int STEPS = 1000;

  private Progress() {}

  /** Empty if the user cancels. The exception names the file. */
  public static <T extends @NonNull Object> Optional<T> run(
      IRunnableContext context, String title, Path file, Work<T> work) throws StoreException {
    List<T> outcome = new CopyOnWriteArrayList<>();
    try {
      context.run(
          true,
          true,
          monitor -> {
            SubMonitor steps = SubMonitor.convert(monitor, title, STEPS);
            int[] done = {0};
            try {
              outcome.add(
                  work.run(
                      share -> {
                        int now = Math.max(done[0], (int) (STEPS * share));
                        steps.checkCanceled().worked(now - done[0]);
                        done[0] = now;
                      }));
            } catch (IOException | UnreadableException | StoreException | OutOfMemoryError fault) {
              throw new InvocationTargetException(fault);
            }
          });
    } catch (InterruptedException | OperationCanceledException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException failure) {
      throw switch (failure.getCause()) {
        case StoreException problem -> problem;
        case UnreadableException fault ->
            new StoreException(file, String.valueOf(fault.getMessage()));
        case IOException broken -> new StoreException(file, Attempt.USED, broken);
        case OutOfMemoryError full ->
            new StoreException(file, Labels.text("editor.file.too-large"));
        case null, default -> throw new IllegalStateException(failure.getCause());
      };
    }
    return outcome.stream().findFirst();
  }

  /** For work that is usually over at once: a window appears only if it is not. */
  public static IRunnableContext unobtrusive() {
    return PlatformUI.getWorkbench().getProgressService();
  }

  /** In a window of its own. A failure is shown, and gives nothing. */
  public static <T extends @NonNull Object> Optional<T> run(
      Shell shell, String title, Path file, Work<T> work) {
    try {
      return run(new ProgressMonitorDialog(shell), title, file, work);
    } catch (StoreException problem) {
      Messages.error(shell, title, problem);
      return Optional.empty();
    }
  }
}
