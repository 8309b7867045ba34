package org.watertight.store;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.Results;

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
    return new HeadStart(inBackground(HeadStart::setUp));
  }

  private static void setUp() {
    // The factory alone would leave the package, and Ecore's own, for later.
    AuditPackage.eINSTANCE.getAudit();
    Audits.create("");
  }

  public static HeadStart none() {
    return new HeadStart(CompletableFuture.completedFuture(true));
  }

  /**
   * Loads the calculation by working out a blank audit. Once the model is set up, nothing need wait
   * for this: our own classes initialise each other in one direction only.
   */
  public static void rehearse() {
    inBackground(() -> Results.of(Audits.create(""), Locale.getDefault()));
  }

  private static CompletableFuture<?> inBackground(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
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
