package org.watertight.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workspace's deleted audits. Nothing empties it. */
public record RecycleBin(Workspace workspace) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);
  private static final Pattern BATCH = Pattern.compile("(\\d{8}-\\d{6}) .*");

  /** A deleted file, and where it was. */
  public record Deleted(Path file, Path from, Instant at) {}

  public Deleted put(Path file) throws StoreException {
    Path root = metadata().folder().getParent();
    Instant now = Instant.now();
    Path target =
        metadata()
            .deleted()
            .resolve(STAMP.format(now) + " " + UUID.randomUUID().toString().substring(0, 8))
            .resolve(root.relativize(file.toAbsolutePath().normalize()));
    try {
      SafeFiles.makeShared(target.getParent());
      HeldFiles.move(file, target);
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.DELETED, failure);
    }
    workspace.tidy(file.getParent());
    return new Deleted(target, file, now);
  }

  /** Newest first. */
  public List<Deleted> contents() {
    List<Deleted> all = new ArrayList<>();
    for (Path batch : SafeFiles.listOrNone(metadata().deleted())) {
      Matcher name = BATCH.matcher(String.valueOf(batch.getFileName()));
      if (name.matches()) {
        new Workspace(batch)
            .files(problem -> {})
            .forEach(
                file ->
                    all.add(
                        new Deleted(
                            file,
                            metadata().folder().resolveSibling(batch.relativize(file)),
                            STAMP.parse(name.group(1), Instant::from))));
      }
    }
    all.sort(Comparator.comparing(Deleted::at).reversed());
    return all;
  }

  /** Puts the file back where it was, under another name if its own is now taken. */
  public Path restore(Deleted deleted) throws StoreException {
    return workspace.moveTo(
        deleted.file, deleted.from.getParent(), Workspace.nameWithoutExtension(deleted.from));
  }

  private WorkspaceMetadata metadata() {
    return WorkspaceMetadata.of(workspace.folder());
  }
}
