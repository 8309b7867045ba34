package org.watertight.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Unsaved work, kept in the user's own folder until it is saved or given up.
 *
 * @param base the version that the work started from
 */
public record RecoveredWork(Path audit, Version base, Version work, Instant keptAt) {
  /** It touches the user's own folder only, never the workspace. */
  public static void keep(AuditFile file) throws StoreException {
    write(file.path(), file.base().content(), AuditXml.write(file.audit()));
  }

  private static void write(Path audit, byte[] base, byte[] work) throws StoreException {
    List<byte[]> parts = List.of(audit.toString().getBytes(StandardCharsets.UTF_8), base, work);
    var bytes = new ByteArrayOutputStream();
    try {
      try (var zip = new ZipOutputStream(bytes)) {
        for (int i = 0; i < parts.size(); i++) {
          zip.putNextEntry(new ZipEntry(List.of("path", "base.wtaudit", "work.wtaudit").get(i)));
          zip.write(parts.get(i));
        }
      }
      SafeFiles.replace(placeOf(audit), bytes.toByteArray());
    } catch (IOException failure) {
      throw new StoreException(folder(), Attempt.WRITTEN_TO, failure);
    }
  }

  public static Optional<RecoveredWork> of(Path audit) {
    return read(placeOf(audit));
  }

  public static List<RecoveredWork> in(Workspace workspace) {
    return SafeFiles.listOrNone(folder()).stream()
        .flatMap(file -> read(file).stream())
        .filter(rescue -> rescue.audit.startsWith(workspace.folder()))
        .toList();
  }

  /** The same work, under the path that its audit has now if that was renamed or moved. */
  public RecoveredWork follow(Workspace workspace) {
    if (Files.exists(audit)) {
      return this;
    }
    List<Path> found = new ArrayList<>();
    try {
      workspace.forEach(
          file -> {
            if (file.audit().getId() != null && file.audit().getId().equals(base.audit().getId())) {
              found.add(file.path());
            }
          },
          unreadable -> {});
      if (found.isEmpty() || of(found.getFirst()).isPresent()) {
        return this;
      }
      write(found.getFirst(), base.content(), work.content());
      drop(audit);
      return of(found.getFirst()).orElse(this);
    } catch (StoreException staysWhereItWas) {
      return this;
    }
  }

  public static void drop(Path audit) {
    SafeFiles.discard(placeOf(audit));
  }

  private static Optional<RecoveredWork> read(Path file) {
    try (var zip = new ZipInputStream(Files.newInputStream(file))) {
      List<byte[]> parts = new ArrayList<>();
      while (zip.getNextEntry() != null) {
        parts.add(zip.readAllBytes());
      }
      return parts.size() < 3
          ? Optional.empty()
          : Optional.of(
              new RecoveredWork(
                  Path.of(new String(parts.get(0), StandardCharsets.UTF_8)),
                  Version.of(file, parts.get(1)),
                  Version.of(file, parts.get(2)),
                  Files.getLastModifiedTime(file).toInstant()));
    } catch (IOException | StoreException none) {
      return Optional.empty();
    }
  }

  private static Path placeOf(Path audit) {
    return folder()
        .resolve(Version.fingerprint(audit.toString().getBytes(StandardCharsets.UTF_8)) + ".zip");
  }

  private static Path folder() {
    return UserFolders.data().resolve("unsaved");
  }
}
