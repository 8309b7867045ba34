package org.watertight.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Spreads work over the cores, and finishes each piece on the caller's thread in the order given.
 */
final class Pipeline implements AutoCloseable {
  /** Small, since every garbage collection copies the audits that are waiting. */
  private static final int BATCH = 24;

  private static final int HELPERS =
      Math.clamp(Runtime.getRuntime().availableProcessors() - 1, 1, 6);

  /** Bounds the memory, however long the input. */
  private static final int MOST_WAITING = 4 * (HELPERS + 1);

  /** Java compiles a method once it has been called some 200 times. */
  private static final int REHEARSALS = 300;

  private final ExecutorService helpers = Executors.newFixedThreadPool(HELPERS);
  private final Deque<FutureTask<List<Runnable>>> waiting = new ArrayDeque<>();
  private List<Supplier<Runnable>> batch = new ArrayList<>();
  private volatile boolean hasWork;

  /** The work may run on any thread. What it returns runs on this one. */
  void add(Supplier<Runnable> work) {
    hasWork = true;
    batch.add(work);
    if (batch.size() == BATCH) {
      helpers.execute(seal());
      finishDownTo(MOST_WAITING);
    }
  }

  /**
   * Has another core repeat an example of the work until the real work comes. Java has then loaded
   * and compiled the code, while this thread was still reading.
   */
  void rehearse(Runnable example) {
    var task =
        new FutureTask<>(
            () -> {
              for (int i = 0; i < REHEARSALS && !hasWork; i++) {
                example.run();
              }
            },
            List.<Runnable>of());
    waiting.add(task);
    helpers.execute(task);
  }

  @Override
  public void close() {
    try {
      seal();
      finishDownTo(0);
    } finally {
      helpers.shutdownNow();
    }
  }

  private FutureTask<List<Runnable>> seal() {
    List<Supplier<Runnable>> full = batch;
    batch = new ArrayList<>();
    var task = new FutureTask<>(() -> full.stream().map(Supplier::get).toList());
    waiting.add(task);
    return task;
  }

  private void finishDownTo(int most) {
    while (waiting.size() > most) {
      // Rather than wait, take batches that no helper has begun. One that is begun returns at once.
      for (var next = waiting.descendingIterator();
          !waiting.getFirst().isDone() && next.hasNext(); ) {
        next.next().run();
      }
      outcome(waiting.removeFirst()).forEach(Runnable::run);
    }
  }

  private static List<Runnable> outcome(Future<List<Runnable>> task) {
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(failure.getCause());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
