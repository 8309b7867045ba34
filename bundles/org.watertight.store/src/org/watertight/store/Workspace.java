package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/** A plain folder of audit files, with a subfolder for each client. */
public record Workspace(Path folder) {
  /** The audit files in the folder and below it, in natural order. Hidden ones are passed over. */
  public List<Path> files(Consumer<StoreException> problems) {
    List<Path> files = new ArrayList<>();
    collect(folder, files, new HashSet<>(), problems);
    return files;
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
    String client = Texts.tidy(audit.getClient());
    Path parent = client.isEmpty() ? folder : folder.resolve(FileNames.stem(client));
    byte[] content = AuditXml.write(audit);
    Set<String> taken = new HashSet<>();
    while (true) {
      Path path = parent.resolve(FileNames.claim(Audits.title(audit), AuditFile.EXTENSION, taken));
      try {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && SafeFiles.create(path, content)) {
          return new AuditFile(path, audit, content);
        }
      } catch (IOException failure) {
        throw new StoreException(path, "written", failure);
      }
    }
  }

  /** Takes back a file that was just added, and its folder if that leaves it empty. */
  void erase(Path file) throws StoreException {
    try {
      Files.deleteIfExists(file);
      if (!file.getParent().equals(folder)) {
        file.getParent().toFile().delete();
      }
    } catch (IOException failure) {
      throw new StoreException(file, "removed", failure);
    }
  }

  /** Makes the folder, holding these audits, unless it exists. */
  public void createIfAbsent(Supplier<List<Audit>> audits) throws StoreException {
    if (Files.isDirectory(folder)) {
      return;
    }
    SafeFiles.makeFolder(folder);
    for (Audit audit : audits.get()) {
      add(audit);
    }
  }

  private static void collect(
      Path folder, List<Path> files, Set<Path> seen, Consumer<StoreException> problems) {
    List<Path> children;
    try (Stream<Path> list = Files.list(folder)) {
      // A link can lead back to a folder above.
      children =
          seen.add(folder.toRealPath())
              ? list.filter(path -> !path.getFileName().toString().startsWith(".")).toList()
              : List.of();
    } catch (IOException failure) {
      problems.accept(new StoreException(folder, "read", failure));
      return;
    }
    for (Path child : Texts.sorted(children, Workspace::nameWithoutExtension)) {
      if (Files.isDirectory(child)) {
        collect(child, files, seen, problems);
      } else if (AuditFile.isNamedAsOne(child)) {
        files.add(child);
      }
    }
  }

  private static String nameWithoutExtension(Path path) {
    String name = path.getFileName().toString();
    return AuditFile.isNamedAsOne(path)
        ? name.substring(0, name.length() - AuditFile.EXTENSION.length())
        : name;
  }
}
