package org.watertight.ui.workspace;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.watertight.labels.Labels;
import org.watertight.store.Catalogue;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Widgets;

/** Keeps a catalogue up to date. It polls, since shared drives announce no changes. */
@NonNullByDefault({})
final class ScanJob extends Job {
  record News(AuditIndex auditIndex, Map<String, String> holders, String notice, boolean isWhole) {}

  private static final long LEAST_PAUSE_MS = 2000;
  private static final long BETWEEN_UPDATES_MS = 1500;

  private final Catalogue catalogue;
  private final Display display;
  private final BiConsumer<ScanJob, News> listener;
  private final AtomicBoolean asked = new AtomicBoolean();
  private volatile boolean stopped;
  private News last;
  private long lastTold;

  ScanJob(Workspace workspace, Display display, BiConsumer<ScanJob, News> listener) {
    super(Labels.text("workspace.scan.job"));

    this.display = display;
    this.listener = listener;
    catalogue = new Catalogue(workspace);
    setSystem(true);
  }

  /** The listener hears of the next scan, even if it finds nothing new. */
  void hurry() {
    asked.set(true);
    wakeUp();
    schedule();
  }

  void stop() {
    stopped = true;
    cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    long pause = LEAST_PAUSE_MS;
    try {
      pause = scan();
    } catch (OperationCanceledException stopping) {
      return org.eclipse.core.runtime.Status.CANCEL_STATUS;
    } catch (RuntimeException failure) {
      // The next scan may succeed, so scanning goes on. If it stopped, the list would go out of
      // date unnoticed.
      String notice = Labels.text("workspace.scan.failed");
      if (last == null || !last.notice.equals(notice)) {
        ILog.of(ScanJob.class).error(notice, failure);
        tell(new News(last == null ? AuditIndex.EMPTY : last.auditIndex, Map.of(), notice, true));
      }
    } finally {
      if (!stopped) {
        schedule(asked.get() ? 0 : pause);
      }
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  /** Returns the pause until the next one. */
  private long scan() {
    boolean mustTell = asked.getAndSet(false);
    if (last == null) {
      catalogue.recall();
      var recalled = new AuditIndex(catalogue.listings());
      tell(
          new News(
              recalled,
              Map.of(),
              recalled.listings().isEmpty() ? Labels.text("workspace.scan.reading") : "",
              !recalled.listings().isEmpty()));
    }
    long start = System.currentTimeMillis();
    long pause = LEAST_PAUSE_MS;
    try {
      boolean changed = catalogue.scan(this::progress);
      Map<String, String> holders = catalogue.holders();
      if (changed || mustTell || !holders.equals(last.holders) || !last.notice.isEmpty()) {
        boolean isStale = changed || !last.notice.isEmpty();
        tell(
            new News(
                isStale ? new AuditIndex(catalogue.listings()) : last.auditIndex,
                holders,
                "",
                true));
      }
      // A slow drive is left alone for longer.
      pause = changed ? pause : Math.max(pause, 15 * (System.currentTimeMillis() - start));
      catalogue.store();
    } catch (StoreException gone) {
      if (mustTell || last.notice.isEmpty() || !last.isWhole) {
        tell(new News(last.auditIndex, Map.of(), Labels.text("workspace.scan.unreachable"), true));
      }
    }
    return pause;
  }

  private void progress(int left) {
    if (stopped) {
      throw new OperationCanceledException();
    }
    if (left > 0 && System.currentTimeMillis() - lastTold > BETWEEN_UPDATES_MS) {
      tell(
          new News(
              new AuditIndex(catalogue.listings()),
              last.holders,
              Labels.count("workspace.scan.to-go", left, String.format("%,d", left)),
              false));
    }
  }

  private void tell(News news) {
    last = news;
    lastTold = System.currentTimeMillis();
    Widgets.later(display, () -> listener.accept(this, news));
  }
}
