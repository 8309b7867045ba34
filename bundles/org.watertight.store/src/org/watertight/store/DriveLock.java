package org.watertight.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps other processes, and other threads, out of one piece of work. The system frees the lock of
 * a process that dies.
 */
final class DriveLock implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(2);

  /**
   * The system's lock belongs to the whole process, and closing any channel to its file ends it.
   */
  private static final Set<String> HELD_HERE = ConcurrentHashMap.newKeySet();

  /** Told again and again while someone else has the lock. It may throw to give up. */
  interface Waiting {
    void waited(Duration soFar) throws StoreException;
  }

  private final String name;
  private final FileChannel channel;

  private DriveLock(String name, FileChannel channel) {
    this.name = name;
    this.channel = channel;
  }

  static DriveLock take(Path file, Waiting waiting) throws IOException, StoreException {
    long start = System.nanoTime();
    for (Optional<DriveLock> lock = tryToTake(file); ; lock = tryToTake(file)) {
      if (lock.isPresent()) {
        return lock.get();
      }
      waiting.waited(Duration.ofNanos(System.nanoTime() - start));
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException theWorkIsDone) {
      return;
    } finally {
      HELD_HERE.remove(name);
    }
  }

  private static Optional<DriveLock> tryToTake(Path file) throws IOException {
    String name = file.toAbsolutePath().normalize().toString();
    if (!HELD_HERE.add(name)) {
      return Optional.empty();
    }
    DriveLock lock;
    try {
      lock =
          new DriveLock(
              name,
              HeldFiles.opening(
                  file, () -> FileChannel.open(SafeFiles.share(file), StandardOpenOption.WRITE)));
    } catch (IOException | RuntimeException failure) {
      HELD_HERE.remove(name);
      throw failure;
    }
    if (lock.isGranted()) {
      return Optional.of(lock);
    }
    lock.close();
    return Optional.empty();
  }

  private boolean isGranted() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHereUnderAnotherPath) {
      return false;
    } catch (IOException noLocksOnThisDrive) {
      // This drive cannot lock, so the work goes on without. The history will still reveal two
      // saves in one instant.
      return true;
    }
  }
}
