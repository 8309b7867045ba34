package org.watertight.store;

import java.util.concurrent.CompletableFuture;
import org.watertight.model.inputs.Audits;

/**
 * Sets EMF and the model up on another core, while a start does something that needs neither. EMF's
 * classes initialise each other in circles, so two threads that both began on them would deadlock.
 */
public final class HeadStart implements AutoCloseable {
  private final CompletableFuture<?> work;

  private HeadStart(CompletableFuture<?> work) {
    this.work = work;
  }

  public static HeadStart begin() {
    return new HeadStart(
        CompletableFuture.runAsync(() -> Audits.create(""), task -> new Thread(task).start()));
  }

  public static HeadStart none() {
    return new HeadStart(CompletableFuture.completedFuture(true));
  }

  /** Comes before any use of the model. */
  public void await() {
    work.join();
  }

  /** Equinox must not stop while classes are being loaded. */
  @Override
  public void close() {
    await();
  }
}
