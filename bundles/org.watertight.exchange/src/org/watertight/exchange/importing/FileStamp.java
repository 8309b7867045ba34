package org.watertight.exchange.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.function.DoubleConsumer;

/** What tells one of the client's files from every other, and from its own later versions. */
public record FileStamp(String name, String fingerprint, LocalDate modified) {
  /**
   * @param progress is told the share read so far, and may throw to cancel
   */
  public static FileStamp of(Path file, DoubleConsumer progress) throws IOException {
    MessageDigest digest = sha256();
    double size = Math.max(1, Files.size(file));
    byte[] buffer = new byte[1 << 20];
    try (InputStream in = Files.newInputStream(file)) {
      long done = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
        done += count;
        progress.accept(done / size);
      }
    }
    return new FileStamp(
        String.valueOf(file.getFileName()),
        HexFormat.of().formatHex(digest.digest()),
        LocalDate.ofInstant(Files.getLastModifiedTime(file).toInstant(), ZoneId.systemDefault()));
  }

  public static FileStamp of(String name, byte[] content, LocalDate modified) {
    return new FileStamp(name, HexFormat.of().formatHex(sha256().digest(content)), modified);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
