package org.watertight.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The one way to write a file: beside its place, forced to disk, then moved in. */
public final class SafeFiles {
  private static final int MOST_LINKS = 40;

  private SafeFiles() {}

  /** Leaves either the old file or the whole new one, whatever happens. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path target = behindLinks(file);
    boolean exists = Files.exists(target);
    if (exists) {
      // Never past a file that its owner has made read-only. Only opening it tells:
      // Files.isWritable
      // says no on many Samba and NAS shares.
      HeldFiles.opening(target, () -> FileChannel.open(target, StandardOpenOption.WRITE)).close();
    }
    Path temporary = writeBeside(target, content);
    try {
      if (exists) {
        keepPermissions(target, temporary);
      }
      HeldFiles.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(temporary);
    }
  }

  /** Returns false, and writes nothing, if the file exists. */
  public static boolean create(Path file, byte[] content) throws IOException {
    Path temporary = writeBeside(file, content);
    try {
      try {
        // A link fails if the name is taken, where a move could overwrite a simultaneous writer.
        Files.createLink(file, temporary);
      } catch (UnsupportedOperationException | FileSystemException noLinksHereOrTaken) {
        HeldFiles.move(temporary, file);
      }
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    } finally {
      discard(temporary);
    }
  }

  /**
   * Removes what is no longer needed, if it can. Failing to must not undo the work, nor hide why
   * that failed.
   */
  static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException heldOrGone) {
      return;
    }
  }

  /** On Windows a name that starts with a dot is not enough. */
  static void hide(Path folder) {
    try {
      if (HeldFiles.isWindows(folder)) {
        Files.setAttribute(folder, "dos:hidden", true);
      }
    } catch (IOException | UnsupportedOperationException staysInSight) {
      return;
    }
  }

  /**
   * The file that a link leads to. It avoids toRealPath, which on Windows needs the right to list
   * every folder above the file.
   */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  public static void makeFolder(Path folder) throws StoreException {
    try {
      createFolders(folder);
    } catch (IOException failure) {
      throw new StoreException(folder, Attempt.MADE_A_FOLDER, failure);
    }
  }

  /**
   * Makes folders that colleagues can write to if they can write to the one above, whatever this
   * user's umask.
   */
  static Path makeShared(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = makeShared(folder.toAbsolutePath().getParent());
      createFolders(folder);
      if (folder.endsWith(WorkspaceMetadata.NAME)) {
        hide(folder);
      }
      if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null
          && (Files.getPosixFilePermissions(parent).contains(PosixFilePermission.GROUP_WRITE))) {
        inheritMode(parent, folder);
      }
    }
    return folder;
  }

  /** Makes an empty file that everyone who can reach it may lock. */
  static Path share(Path file) throws IOException {
    if (file.toFile().createNewFile()) {
      file.toFile().setWritable(true, false);
    }
    return file;
  }

  /** A folder that is absent or closed holds nothing. */
  static List<Path> listOrNone(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    } catch (IOException | UncheckedIOException none) {
      return List.of();
    }
  }

  static boolean isTemporary(String name) {
    return name.matches("\\.[-\\p{XDigit}]{36}\\.tmp");
  }

  /**
   * Copies the parent folder's whole mode. That includes the setgid bit, by which new files get the
   * folder's group.
   */
  private static void inheritMode(Path from, Path to) {
    try {
      Files.setAttribute(to, "unix:mode", Files.getAttribute(from, "unix:mode"));
    } catch (IOException | UnsupportedOperationException notOnThisDrive) {
      return;
    }
  }

  private static void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static Path writeBeside(Path file, byte[] content) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    createFolders(folder);
    Path temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    } catch (IOException failure) {
      discard(temporary);
      throw failure;
    }
    return temporary;
  }

  /** Colleagues who could write the old file must be able to write the new one. */
  private static void keepPermissions(Path from, Path to) {
    try {
      if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
      }
    } catch (IOException theShareSetsThemItself) {
      return;
    }
  }
}
