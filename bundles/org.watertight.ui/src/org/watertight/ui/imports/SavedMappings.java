package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.columns.MappingFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Attempt;
import org.watertight.store.FileNames;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;

/** The mappings that a workspace keeps for all its users. */
record SavedMappings(Workspace workspace) {
  /** The mappings, and why any other cannot be read. */
  record Found(Map<String, Mapping> byName, List<String> problems) {}

  Found all() {
    List<String> problems = new ArrayList<>();
    Map<String, Mapping> mappings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (!Files.isDirectory(folder())) {
      return new Found(mappings, problems);
    }
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder(), "*" + MappingFile.EXTENSION)) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(MappingFile.EXTENSION, "");
        try {
          mappings.put(name, MappingFile.read(file));
        } catch (UnreadableException fault) {
          problems.add(Labels.text("imports.mapping.unreadable", name, fault.getMessage()));
        }
      }
    } catch (IOException failure) {
      problems.add(new StoreException(folder(), Attempt.READ, failure).getMessage());
    }
    return new Found(mappings, problems);
  }

  Path file(String name) {
    return folder().resolve(FileNames.stem(name) + MappingFile.EXTENSION);
  }

  private Path folder() {
    return workspace.folder().resolve(MappingFile.FOLDER);
  }
}
