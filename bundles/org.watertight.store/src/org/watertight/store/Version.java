package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;

/** One state of an audit, as the bytes of a file. Nothing changes its audit. */
public record Version(byte[] content, String fingerprint, Audit audit) {
  private static final long MOST_BYTES = 64L << 20;

  public static Version read(Path file) throws StoreException {
    return of(file, bytes(file));
  }

  static Version of(Path file, byte[] content) throws StoreException {
    return new Version(content, fingerprint(content), AuditXml.read(file, content));
  }

  static byte[] bytes(Path file) throws StoreException {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new StoreException(file, Labels.text("store.file.too-large"));
      }
      return HeldFiles.opening(file, () -> Files.readAllBytes(file));
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.READ, failure);
    }
  }

  static String fingerprint(byte[] content) {
    return UUID.nameUUIDFromBytes(content).toString().replace("-", "").substring(0, 16);
  }

  public String author() {
    return audit.getSavedBy() == null
        ? Labels.text("store.author.unknown")
        : Texts.tidy(audit.getSavedBy());
  }

  /** In the reader's time zone; empty for a file that does not say. */
  public Optional<LocalDateTime> savedAt() {
    return Optional.ofNullable(audit.getSavedAt())
        .map(utc -> LocalDateTime.ofInstant(utc.toInstant(ZoneOffset.UTC), ZoneId.systemDefault()));
  }
}
