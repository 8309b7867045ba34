package org.watertight.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.watertight.report.content.Content;
import org.watertight.store.Attempt;
import org.watertight.store.FileNames;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;

/**
 * Writes reports into a folder on all cores. One that fails costs no other, and two with one name
 * get two files.
 */
public final class ReportBatch implements AutoCloseable {
  /** Hears of each report in the order that they were added, on the thread that adds them. */
  public interface Listener {
    void written(Path file);

    void failed(Exception problem);

    /** Asked about each file that exists. If it must stay, the report gets another name. */
    default boolean mayReplace(Path file) {
      return true;
    }

    /** Gets each file's content, on the thread that has made it. */
    default void rendered(byte[] report) {}

    /** Each different warning is given once. */
    void warned(String warning);
  }

  /** More threads than this only wait for each other inside BIRT. */
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final Path folder;
  private final Kind kind;
  private final FileFormat format;
  private final Listener listener;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS, Thread.ofPlatform().daemon().name("Report ", 1).factory());
  private final Deque<Future<Path>> pending = new ArrayDeque<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private boolean warm;

  public ReportBatch(Path folder, Kind kind, FileFormat format, Listener listener)
      throws StoreException {
    this.folder = folder;
    this.kind = kind;
    this.format = format;
    this.listener = listener;
    SafeFiles.makeFolder(folder);
  }

  /** Waits while enough are under way, so that memory stays flat. */
  public void add(String name, Reports reports, Content content) {
    try {
      reports.warnings(kind, format, content).stream()
          .filter(warnings::add)
          .forEach(listener::warned);
    } catch (ReportException problem) {
      listener.failed(problem);
      return;
    }
    Path file = claim(name);
    pending.add(
        threads.submit(
            () -> {
              try {
                byte[] report = reports.render(kind, format, content);
                SafeFiles.replace(file, report);
                listener.rendered(report);
              } catch (IOException failure) {
                throw new StoreException(file, Attempt.WRITTEN, failure);
              } catch (StackOverflowError | OutOfMemoryError failure) {
                throw StoreException.unexpected(file, failure);
              }
              return file;
            }));
    // BIRT sets much up on its first run, and not safely for two threads.
    while (pending.size() > (warm ? THREADS : 0)) {
      collect();
    }
    warm = true;
  }

  /** Waits for those under way. */
  @Override
  public void close() {
    while (!pending.isEmpty()) {
      collect();
    }
    threads.close();
  }

  private Path claim(String name) {
    while (true) {
      Path file =
          folder.resolve(
              FileNames.claim(
                  FileNames.abridge(name),
                  (kind == Kind.full ? " - full report." : ".") + format,
                  taken));
      if (!Files.exists(file) || listener.mayReplace(file)) {
        return file;
      }
    }
  }

  private void collect() {
    try {
      listener.written(pending.remove().get());
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Exception problem) {
        listener.failed(problem);
      } else {
        throw new IllegalStateException(failure.getCause());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      listener.failed(stopped);
    }
  }
}
