package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.MappingFile;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Attempt;
import org.watertight.store.FileNames;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;

/** The mappings that a workspace keeps for all its users. */
record SavedMappings(Workspace workspace) {
  /** By name. One that cannot be read is passed to the consumer. */
  Map<String, Mapping> all(Consumer<String> problems) {
    Map<String, Mapping> mappings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (!Files.isDirectory(folder())) {
      return mappings;
    }
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder(), "*" + MappingFile.EXTENSION)) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(MappingFile.EXTENSION, "");
        try {
          mappings.put(name, MappingFile.read(file));
        } catch (UnreadableException fault) {
          problems.accept("The mapping '" + name + "' " + fault.getMessage());
        }
      }
    } catch (IOException failure) {
      problems.accept(new StoreException(folder(), Attempt.READ, failure).getMessage());
    }
    return mappings;
  }

  Path file(String name) {
    return folder().resolve(FileNames.stem(name) + MappingFile.EXTENSION);
  }

  private Path folder() {
    return workspace.folder().resolve(MappingFile.FOLDER);
  }
}
