package org.watertight.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.analysis.lifecycle.Shelf;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/**
 * A plain folder of audit files, with a subfolder for each client, and one for the reference
 * library.
 */
public record Workspace(Path folder) {
  /** The folder of the reference library, which has a subfolder for each collection. */
  public static final String LIBRARY = "Reference library";

  static final String FIRM = "Firm";

  /** Where the firm keeps its look, its designs and its labels. */
  public Path firmFolder() {
    return folder.resolve(FIRM);
  }

  /** The audit files in the folder and below it, in natural order. Hidden ones are passed over. */
  public List<Path> files(Consumer<StoreException> problems) {
    List<Path> files = new ArrayList<>();
    walk(
        (file, attributes) -> {
          if (AuditFile.isNamedAsOne(file) && !String.valueOf(file.getFileName()).startsWith(".")) {
            files.add(file);
          }
        },
        problems);
    // Sorted folder by folder. A name comes before the longer names that start with it.
    return Texts.sorted(
        files,
        file ->
            folder
                .relativize(file)
                .resolveSibling(nameWithoutExtension(file))
                .toString()
                .replace(folder.getFileSystem().getSeparator(), " ! "));
  }

  /**
   * Opens each audit in turn. One that cannot be read costs no other. Returns the number of files.
   */
  public int forEach(Consumer<AuditFile> action, Consumer<StoreException> problems) {
    List<Path> files = files(problems);
    for (Path path : files) {
      try {
        action.accept(AuditFile.open(path));
      } catch (StoreException problem) {
        problems.accept(problem);
      }
    }
    return files.size();
  }

  /** Writes a new file, named after the audit. It never overwrites one. */
  public AuditFile add(Audit audit) throws StoreException {
    return add(
        audit, AuditXml.write(homeOf(audit), audit, List.of()), folderOf(audit), title(audit));
  }

  /**
   * Writes a version that came from elsewhere byte for byte, so that its history still knows it.
   */
  Path add(Version received) throws StoreException {
    return add(
            received.audit(),
            received.content(),
            folderOf(received.audit()),
            title(received.audit()))
        .path();
  }

  AuditFile add(Audit audit, byte[] content, Path parent, String name) throws StoreException {
    prepare();
    Set<String> taken = new HashSet<>();
    while (true) {
      Path path = parent.resolve(FileNames.claim(name, AuditFile.EXTENSION, taken));
      try {
        SafeFiles.makeShared(parent);
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && SafeFiles.create(path, content)) {
          return new AuditFile(path, audit, content);
        }
      } catch (IOException failure) {
        throw new StoreException(path, Attempt.WRITTEN, failure);
      }
    }
  }

  /** Moves a saved audit's file to where its client and its name now put it. */
  public void refile(AuditFile file) throws StoreException {
    Path old = file.path();
    if (!old.equals(homeOf(file.audit()))) {
      file.follow(moveTo(old, folderOf(file.audit()), title(file.audit())));
      tidy(old.getParent());
    }
  }

  /**
   * Moves a saved audit into a collection of the reference library, or with "" to the firm's own
   * work.
   */
  public void moveToCollection(AuditFile file, String collection) throws StoreException {
    if (!Texts.tidy(file.audit().getBenchmarking().getCollection()).equals(collection)) {
      file.audit().getBenchmarking().setCollection(collection.isEmpty() ? null : collection);
      file.saveMerging();
    }
    refile(file);
  }

  /** Whether the folder is the reference library's, or lies within it. */
  public boolean isInLibrary() {
    return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .limit(3)
        .anyMatch(above -> above.endsWith(LIBRARY));
  }

  /** Gives a copied file an id, and so a history, of its own. */
  public void separate(AuditFile copy) throws StoreException {
    Version before = copy.base();
    Audit audit = before.audit();
    audit.setId(UUID.randomUUID().toString());
    try {
      if (copy.newer().isEmpty()) {
        SafeFiles.replace(copy.path(), AuditXml.write(copy.path(), audit, List.of()));
      }
    } catch (IOException failure) {
      throw new StoreException(copy.path(), Attempt.SAVED, failure);
    }
  }

  /** Makes the folder with its first contents, unless it exists. */
  public void createIfAbsent(Shelf.Stock<StoreException> stock) throws StoreException {
    if (!Files.isDirectory(folder)) {
      SafeFiles.makeFolder(folder);
      stock.putOn(new WorkspaceShelf(this));
    }
  }

  /**
   * Makes the hidden folder, so that all audits below share it. The workspace itself is never made
   * again once it has gone.
   */
  public void prepare() throws StoreException {
    if (!Files.isDirectory(folder)) {
      throw new StoreException(folder, Labels.text("store.folder.unreachable"));
    }
    try {
      SafeFiles.makeShared(WorkspaceMetadata.of(folder).folder());
    } catch (IOException failure) {
      throw new StoreException(folder, Attempt.WRITTEN_TO, failure);
    }
  }

  /** For a workspace that an older release or another system has made. */
  public void hideOwnFolder() {
    SafeFiles.hide(WorkspaceMetadata.of(folder).folder());
  }

  /** Takes back a file that was just added. */
  void erase(Path file) throws StoreException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.REMOVED, failure);
    }
    tidy(file.getParent());
  }

  /**
   * Removes a client's folder if it is empty. A link or a junction would go however full it is, so
   * it stays.
   */
  void tidy(Path client) {
    try {
      BasicFileAttributes own =
          Files.readAttributes(client, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!client.equals(folder) && own.isDirectory() && !own.isOther()) {
        Files.delete(client);
        if (client.getParent().startsWith(folder.resolve(LIBRARY))) {
          tidy(client.getParent());
        }
      }
    } catch (IOException notEmpty) {
      return;
    }
  }

  /** Under the first free name. */
  Path moveTo(Path file, Path parent, String name) throws StoreException {
    Set<String> taken = new HashSet<>();
    while (true) {
      Path target = parent.resolve(FileNames.claim(name, AuditFile.EXTENSION, taken));
      try {
        SafeFiles.makeShared(parent);
        return HeldFiles.move(file, target);
      } catch (FileAlreadyExistsException inUse) {
        if (!Files.isDirectory(parent)) {
          throw new StoreException(file, Attempt.MOVED, inUse);
        }
      } catch (IOException failure) {
        throw new StoreException(file, Attempt.MOVED, failure);
      }
    }
  }

  /** Every file that is in no hidden folder, in no order. */
  void walk(BiConsumer<Path, BasicFileAttributes> files, Consumer<StoreException> problems) {
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new Walker(folder, files, problems, new HashSet<>()));
    } catch (IOException failure) {
      problems.accept(new StoreException(folder, Attempt.READ, failure));
    }
  }

  static String nameWithoutExtension(Path path) {
    String name = String.valueOf(path.getFileName());
    return AuditFile.isNamedAsOne(path)
        ? name.substring(0, name.length() - AuditFile.EXTENSION.length())
        : name;
  }

  /**
   * The title for the file's name. It is the same in every language, so that colleagues do not keep
   * renaming each other's files.
   */
  private static String title(Audit audit) {
    return Audits.storedTitle(audit);
  }

  private Path homeOf(Audit audit) {
    return folderOf(audit).resolve(FileNames.stem(title(audit)) + AuditFile.EXTENSION);
  }

  private Path folderOf(Audit audit) {
    String client = Texts.tidy(audit.getClient());
    String collection = Texts.tidy(audit.getBenchmarking().getCollection());
    Path above =
        collection.isEmpty() ? folder : folder.resolve(LIBRARY).resolve(FileNames.stem(collection));
    return client.isEmpty() || client.equals(collection)
        ? above
        : above.resolve(FileNames.stem(client));
  }

  @NonNullByDefault({})
  private record Walker(
      Path root,
      BiConsumer<Path, BasicFileAttributes> files,
      Consumer<StoreException> problems,
      Set<Object> seen)
      implements FileVisitor<Path> {
    /** A link can lead to a folder a second time. */
    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean isHidden = !folder.equals(root) && folder.getFileName().toString().startsWith(".");
      return isHidden || (attributes.fileKey() != null && !seen.add(attributes.fileKey()))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      files.accept(file, attributes);
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (!(failure instanceof FileSystemLoopException)
          && (file.equals(root)
              || !(failure instanceof NoSuchFileException
                  || file.getFileName().toString().startsWith(".")))) {
        problems.accept(new StoreException(file, Attempt.READ, failure));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }

  /** The workspace that an audit file or a folder lies in, if it lies in one. */
  public static Optional<Workspace> around(Path path) {
    WorkspaceMetadata metadata =
        Files.isDirectory(path) ? WorkspaceMetadata.of(path) : WorkspaceMetadata.around(path);
    return Optional.of(metadata.folder().getParent())
        .filter(top -> Files.isDirectory(metadata.folder()) || WorkspaceMetadata.isTopOfACopy(top))
        .map(Workspace::new);
  }
}
