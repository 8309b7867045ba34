package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.watertight.model.audit.Audit;

/** An audit and the file that it came from. */
public final class AuditFile {
  public static final String EXTENSION = ".wtaudit";

  private static final long MOST_BYTES = 64L << 20;

  private final Path path;
  private final Audit audit;
  private byte[] onDisk;

  AuditFile(Path path, Audit audit, byte[] onDisk) {
    this.path = path;
    this.audit = audit;
    this.onDisk = onDisk;
  }

  public static boolean isNamedAsOne(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static AuditFile open(Path path) throws StoreException {
    try {
      if (Files.size(path) > MOST_BYTES) {
        throw new StoreException(path, "is over 64 MB, too large to be an audit");
      }
      byte[] content = Files.readAllBytes(path);
      return new AuditFile(path, AuditXml.read(path, content), content);
    } catch (IOException failure) {
      throw new StoreException(path, "read", failure);
    }
  }

  public Path path() {
    return path;
  }

  public Audit audit() {
    return audit;
  }

  /**
   * Saves the audit.
   *
   * @throws ChangedOnDiskException if the file has changed since it was opened or last saved here
   */
  public void save() throws StoreException {
    try {
      if (Files.exists(path) && !Arrays.equals(onDisk, Files.readAllBytes(path))) {
        throw new ChangedOnDiskException(path);
      }
    } catch (IOException failure) {
      throw new StoreException(path, "saved", failure);
    }
    overwrite();
  }

  /** Saves the audit over whatever the file now holds. */
  public void overwrite() throws StoreException {
    replaceBy(audit);
  }

  void replaceBy(Audit other) throws StoreException {
    byte[] content = AuditXml.write(other);
    try {
      SafeFiles.replace(path, content);
    } catch (IOException failure) {
      throw new StoreException(path, "saved", failure);
    }
    onDisk = content;
  }
}
