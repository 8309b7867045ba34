package org.watertight.store;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;

/**
 * What the catalogue knows of one file, without keeping the audit in memory.
 *
 * @param stamp changes whenever the file or its history does
 * @param digest empty for a file that cannot be read
 * @param trouble why it cannot be read, or what about it needs a decision; else empty
 */
public record Listing(
    Path path, long stamp, String fingerprint, Optional<AuditDigest> digest, String trouble) {
  static Listing read(Path path, long stamp, Predicate<String> hasHistory) {
    try {
      AuditFile file = AuditFile.open(path);
      String fingerprint = file.fingerprint();
      boolean strays =
          hasHistory.test(WorkspaceMetadata.key(file.audit(), path))
              && !file.history().crossedFiles(fingerprint, file.audit().getParents()).isEmpty();
      return new Listing(
          path,
          stamp,
          fingerprint,
          Optional.of(Results.of(file.audit(), Locale.getDefault(Locale.Category.FORMAT)).digest()),
          strays ? Labels.text("store.listing.unmerged") : "");
    } catch (StoreException problem) {
      return unreadable(problem, stamp);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return unreadable(StoreException.unexpected(path, failure), stamp);
    }
  }

  static Listing unreadable(StoreException problem, long stamp) {
    return new Listing(
        problem.file(), stamp, "", Optional.empty(), String.valueOf(problem.getMessage()));
  }

  public String id() {
    return digest.map(AuditDigest::id).orElse("");
  }

  public boolean isCopy() {
    return digest.filter(audit -> audit.role() == AuditDigest.Role.COPY).isPresent();
  }

  boolean isNamedAfterItsAudit() {
    return digest
        .filter(
            audit ->
                String.valueOf(path.getFileName())
                    .equals(FileNames.stem(audit.name()) + AuditFile.EXTENSION))
        .isPresent();
  }

  Listing asCopyOf(Path original) {
    return new Listing(
        path,
        stamp,
        fingerprint,
        digest.map(AuditDigest::asCopy),
        Labels.text("store.listing.copy", path.getFileName(), original.getFileName()));
  }
}
