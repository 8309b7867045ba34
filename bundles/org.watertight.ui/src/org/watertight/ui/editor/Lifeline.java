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
import org.watertight.store.Presence;
import org.watertight.store.Rescue;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;

/** Keeps an editor's unsaved work on this computer, and tells colleagues that the audit is open. */
final class Lifeline {
  private static final int AFTER_EDIT_MS = 1000;

  /** One thread, so that a snapshot is never written after it was dropped. */
  private static final ExecutorService WRITER =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Unsaved work").factory());

  /** Another, since a shared drive that hangs is just when the snapshots are needed. */
  private static final ExecutorService ANNOUNCER =
      Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().name("Locks").factory());

  private final AuditFile file;
  private final Draft draft;
  private final Display display = Display.getCurrent();
  private final Instant since = Instant.now();
  private final Runnable keep = this::keep;
  private final Runnable beat = this::beat;
  private Optional<Rescue> offer;
  private Optional<Path> kept = Optional.empty();
  private volatile String trouble = "";
  private volatile Runnable onTrouble = () -> {};

  Lifeline(AuditFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
    offer = Rescue.of(file.path());
    draft.onChange(() -> display.timerExec(AFTER_EDIT_MS, keep));
    beat();
  }

  /** Work from before a crash. It stays on disk until {@link #answered} is called. */
  Optional<Rescue> offer() {
    return offer;
  }

  /** Why the last snapshot could not be written; empty once one is, or none is needed. */
  String trouble() {
    return draft.isDirty() ? trouble : "";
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

  /** Brings what is kept into line with the draft. */
  void keep() {
    if (offer.isPresent()) {
      return;
    }
    kept.filter(path -> !draft.isDirty() || !path.equals(file.path()))
        .ifPresent(path -> WRITER.execute(() -> Rescue.drop(path)));
    kept = Optional.of(file.path()).filter(path -> draft.isDirty());
    if (kept.isPresent()) {
      AuditFile snapshot = file.copy();
      WRITER.execute(() -> write(snapshot));
    }
  }

  private void write(AuditFile snapshot) {
    String before = trouble;
    try {
      Rescue.keep(snapshot);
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
            CompletableFuture.runAsync(() -> given.ifPresent(Rescue::drop), WRITER),
            CompletableFuture.runAsync(() -> Presence.withdraw(file), ANNOUNCER))
        .completeOnTimeout(null, 2, TimeUnit.SECONDS)
        .join();
  }

  private void beat() {
    ANNOUNCER.execute(() -> Presence.announce(file, since));
    display.timerExec((int) Presence.HEARTBEAT.toMillis(), beat);
  }
}
