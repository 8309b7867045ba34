package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;

/** A workspace's hidden folder, which holds the histories, the locks and the deleted audits. */
record WorkspaceMetadata(Path folder) {
  static final String NAME = ".watertight";

  private static final Pattern OUR_FILES =
      Pattern.compile("(firm|labels.*)\\.properties|.*\\.(rptdesign|rptlibrary|wtseries)");
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** Work on one audit's file. */
  interface Work {
    void run() throws IOException, StoreException;
  }

  /**
   * The hidden folder nearest above the file. So it is the same folder whichever part of the
   * workspace a user has opened.
   */
  static WorkspaceMetadata around(Path file) {
    return of(file.toAbsolutePath().normalize().getParent());
  }

  static WorkspaceMetadata of(Path folder) {
    Path start = folder.toAbsolutePath().normalize();
    return new WorkspaceMetadata(
        nearest(start, above -> Files.isDirectory(above.resolve(NAME)))
            .or(() -> nearest(start, WorkspaceMetadata::isTopOfACopy))
            .orElse(start)
            .resolve(NAME));
  }

  /**
   * Copying a workspace often leaves its hidden folder behind. The firm's files or the logger
   * series still show where it starts.
   */
  static boolean isTopOfACopy(Path folder) {
    return Stream.of(Workspace.FIRM, SeriesStore.FOLDER)
        .flatMap(name -> SafeFiles.listOrNone(folder.resolve(name)).stream())
        .anyMatch(file -> OUR_FILES.matcher(String.valueOf(file.getFileName())).matches());
  }

  private static Optional<Path> nearest(Path start, Predicate<Path> wanted) {
    return Stream.iterate(start, Objects::nonNull, Path::getParent).filter(wanted).findFirst();
  }

  /**
   * The name under which an audit's history and locks are kept. It is the audit's id, which a file
   * written by hand may lack.
   */
  static String key(Audit audit, Path file) {
    return key(Texts.orEmpty(audit.getId()), file);
  }

  static String key(String id, Path file) {
    return FileNames.stem(id.isBlank() ? String.valueOf(file.getFileName()) : id);
  }

  Path history() {
    return folder.resolve("history");
  }

  Path locks() {
    return folder.resolve("locks");
  }

  Path deleted() {
    return folder.resolve("deleted");
  }

  /** Keeps out other savers of this audit. */
  void exclusively(String key, Path file, Work work) throws StoreException {
    try (DriveLock lock =
        DriveLock.take(
            SafeFiles.makeShared(history().resolve(key)).resolve("saving"),
            waited -> {
              if (waited.compareTo(PATIENCE) > 0) {
                throw new StoreException(file, Labels.text("store.file.being-saved"));
              }
            })) {
      work.run();
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.SAVED, failure);
    }
  }

  /** Keeps out other imports, for as long as they take. */
  DriveLock lockForImport(DriveLock.Waiting waiting) throws StoreException {
    try {
      return DriveLock.take(folder.resolve("importing"), waiting);
    } catch (IOException failure) {
      throw new StoreException(folder.getParent(), Attempt.WRITTEN_TO, failure);
    }
  }
}
