package org.watertight.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.watertight.store.AuditFile;
import org.watertight.store.OpenAuditLock;
import org.watertight.store.StoreException;
import org.watertight.store.Version;

/**
 * What one look at the drive has found of an open audit's file.
 *
 * @param fingerprint of the version that was open then. Only the holders outlast that version
 * @param trouble why the file cannot be read; else empty
 */
record FileState(
    String fingerprint,
    Path path,
    String trouble,
    Optional<Version> newer,
    List<Version> crossed,
    List<Version> ahead,
    List<OpenAuditLock> others) {

  /** The state to show until the drive has answered. */
  static FileState unknown(AuditFile file, List<OpenAuditLock> others) {
    return new FileState(
        file.fingerprint(), file.path(), "", Optional.empty(), List.of(), List.of(), others);
  }

  static FileState failed(AuditFile file, StoreException problem) {
    return new FileState(
        file.fingerprint(),
        file.path(),
        String.valueOf(problem.getMessage()),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of());
  }

  /**
   * Takes a copy of the open file, and where the workspace lists its audit, in case it was moved.
   */
  static FileState read(AuditFile file, Optional<Path> listedAt) throws StoreException {
    if (!Files.exists(file.path())) {
      listedAt.filter(Files::exists).ifPresent(file::follow);
    }
    Optional<Version> newer = file.newer();
    List<OpenAuditLock> others = new ArrayList<>();
    for (OpenAuditLock other : OpenAuditLock.others(file)) {
      if (other.isDead() && other.isOwn()) {
        other.takeOver();
      } else {
        others.add(other);
      }
    }
    Version current = newer.isPresent() ? newer.get() : file.base();
    return new FileState(
        file.fingerprint(),
        file.path(),
        "",
        newer,
        file.history().crossed(current),
        file.history().ahead(current),
        others);
  }
}
