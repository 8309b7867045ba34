package org.watertight.ui.widgets;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.watertight.labels.Labels;
import org.watertight.store.StoreException;

/** Reads and writes the shared drive in a job, since a drive that hangs would freeze the window. */
public final class DriveWork {
  /**
   * How long to wait before a progress window appears. Nearly all work is over by then, and a
   * window that flashed up would take the keyboard focus.
   */
  private static final Duration MOMENT = Duration.ofMillis(700);

  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

  /** It must not touch a widget, or an audit that is being edited. */
  public interface Work<T> {
    T run() throws StoreException;
  }

  private DriveWork() {}

  /**
   * After a moment a window appears, in which the user can stop waiting. The work itself may then
   * still finish.
   */
  public static <T extends @NonNull Object> T await(Shell shell, Path file, Work<T> work)
      throws StoreException {
    CompletableFuture<T> job = start(work);
    if (!endsWithin(job, MOMENT)) {
      Progress.run(
          new ProgressMonitorDialog(shell),
          Labels.text("editor.drive.waiting", file.getFileName()),
          file,
          progress -> {
            while (!endsWithin(job, BETWEEN_LOOKS)) {
              progress.accept(0);
            }
            return true;
          });
    }
    if (!job.isDone()) {
      throw new StoreException(file, Labels.text("editor.drive.no-answer"));
    }
    try {
      return job.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof StoreException problem
          ? problem
          : unexpected(file, failure);
    }
  }

  /**
   * Runs work whose result the next scan would bring anyway. Empty if the drive takes more than a
   * moment.
   */
  public static <T extends @NonNull Object> Optional<T> ifQuick(Supplier<T> work) {
    CompletableFuture<T> job = start(work::get);
    return endsWithin(job, MOMENT) && !job.isCompletedExceptionally()
        ? Optional.of(job.join())
        : Optional.empty();
  }

  /** Nobody waits. The outcome is handed over on the UI thread, unless the widget has gone. */
  public static <T extends @NonNull Object> void inBackground(
      Widget owner, Path file, Work<T> work, Consumer<T> done, Consumer<StoreException> failed) {
    Display display = owner.getDisplay();
    CompletableFuture<T> job = start(work);
    job.whenComplete(
        (result, failure) ->
            Widgets.later(
                display,
                () -> {
                  if (owner.isDisposed()) {
                    return;
                  }
                  if (failure == null) {
                    done.accept(job.join());
                  } else {
                    failed.accept(
                        failure instanceof StoreException problem
                            ? problem
                            : unexpected(file, failure));
                  }
                }));
  }

  private static <T> CompletableFuture<T> start(Work<T> work) {
    var outcome = new CompletableFuture<T>();
    Job.createSystem(
            Labels.text("workspace.scan.job"),
            (ICoreRunnable)
                monitor -> {
                  try {
                    outcome.complete(work.run());
                  } catch (StoreException | RuntimeException | Error failure) {
                    outcome.completeExceptionally(failure);
                  }
                })
        .schedule();
    return outcome;
  }

  private static boolean endsWithin(CompletableFuture<?> job, Duration patience) {
    return job.handle((result, failure) -> true)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  private static StoreException unexpected(Path file, Throwable failure) {
    ILog.of(DriveWork.class).error(file.toString(), failure);
    return StoreException.unexpected(file, failure);
  }
}
