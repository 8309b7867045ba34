package org.watertight.cli;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.watertight.model.inputs.Audits;

/**
 * Sets EMF and the model up on another core while a short command's arguments are parsed. EMF's
 * classes initialise each other in circles, so two threads that both began on them would deadlock.
 */
final class HeadStart implements AutoCloseable {
  /** Their options are parsed without EMF. */
  private static final Set<String> COMMANDS = Set.of("calc", "check");

  private final CompletableFuture<?> work;

  HeadStart(List<String> arguments) {
    work =
        !arguments.isEmpty() && COMMANDS.contains(arguments.getFirst())
            ? CompletableFuture.runAsync(() -> Audits.create(""), task -> new Thread(task).start())
            : CompletableFuture.completedFuture(true);
  }

  /** Comes before any use of the model. */
  void await() {
    work.join();
  }

  /** Equinox must not stop while classes are being loaded. */
  @Override
  public void close() {
    await();
  }
}
