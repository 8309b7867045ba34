package org.watertight.ui.editor;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.watertight.store.AuditFile;
import org.watertight.store.OpenAuditLock;
import org.watertight.store.RecoveredWork;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.WorkingCopy;

/** Keeps an editor's unsaved work on this computer, and tells colleagues that the audit is open. */
final class Autosave {
  private static final int AFTER_EDIT_MS = 1000;

  /** One thread, so that a snapshot is never written after it was dropped. */
  private static final ExecutorService WRITER =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Unsaved work").factory());

  /**
   * A second thread for the locks on the shared drive, so that a drive that hangs does not hold up
   * the snapshots.
   */
  private static final ExecutorService ANNOUNCER =
      Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().name("Locks").factory());

  private final AuditFile file;
  private final WorkingCopy workingCopy;
  private final Display display = Display.getCurrent();
  private final Instant since = Instant.now();
  private final Runnable keep = this::keep;
  private final Runnable beat = this::beat;
  private Optional<RecoveredWork> offer;
  private Optional<Path> kept = Optional.empty();
  private volatile String trouble = "";
  private volatile Runnable onTrouble = () -> {};

  Autosave(AuditFile file, WorkingCopy workingCopy) {
    this.file = file;
    this.workingCopy = workingCopy;
    offer = RecoveredWork.of(file.path());
    workingCopy.onChange(() -> display.timerExec(AFTER_EDIT_MS, keep));
    beat();
  }

  /** Work from before a crash. It stays on disk until {@link #answered} is called. */
  Optional<RecoveredWork> offer() {
    return offer;
  }

  /** Why the last snapshot could not be written; empty once one is, or none is needed. */
  String trouble() {
    return workingCopy.isDirty() ? trouble : "";
  }

  /** The listener is run on another thread, whenever the trouble begins or ends. */
  void onTrouble(Runnable listener) {
    onTrouble = listener;
  }

  void answered() {
    offer = Optional.empty();
    kept = Optional.of(file.path());
    keep();
  }

  /** Writes a snapshot of the unsaved work, or drops the snapshot if nothing is unsaved. */
  void keep() {
    if (offer.isPresent()) {
      return;
    }
    kept.filter(path -> !workingCopy.isDirty() || !path.equals(file.path()))
        .ifPresent(path -> WRITER.execute(() -> RecoveredWork.drop(path)));
    kept = Optional.of(file.path()).filter(path -> workingCopy.isDirty());
    if (kept.isPresent()) {
      AuditFile snapshot = file.copy();
      WRITER.execute(() -> write(snapshot));
    }
  }

  private void write(AuditFile snapshot) {
    String before = trouble;
    try {
      RecoveredWork.keep(snapshot);
      trouble = "";
    } catch (StoreException problem) {
      trouble = String.valueOf(problem.getMessage());
    } catch (RuntimeException failure) {
      trouble = String.valueOf(StoreException.unexpected(snapshot.path(), failure).getMessage());
    }
    if (!trouble.equals(before)) {
      onTrouble.run();
    }
  }

  /** The editor is closed on purpose, so unsaved work has been given up. */
  void end() {
    Stream.of(keep, beat).forEach(timer -> display.timerExec(-1, timer));
    Optional<Path> given = kept;
    CompletableFuture.allOf(
            CompletableFuture.runAsync(() -> given.ifPresent(RecoveredWork::drop), WRITER),
            CompletableFuture.runAsync(() -> OpenAuditLock.withdraw(file), ANNOUNCER))
        .completeOnTimeout(null, 2, TimeUnit.SECONDS)
        .join();
  }

  private void beat() {
    ANNOUNCER.execute(() -> OpenAuditLock.announce(file, since));
    display.timerExec((int) OpenAuditLock.HEARTBEAT.toMillis(), beat);
  }
}
