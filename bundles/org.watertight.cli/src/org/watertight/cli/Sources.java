package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.MappingFile;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.store.AuditFile;
import org.watertight.store.FileNames;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The audits that a command is given, and the options that say how to read a table. */
final class Sources {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "An audit file, a folder of them, or a table of audits: CSV, TSV, .xlsx or .xls.")
  List<Path> paths = new ArrayList<>();

  @Mixin TableStyle style = new TableStyle();

  @Option(
      names = "--volume-unit",
      paramLabel = "UNIT",
      order = 22,
      converter = VolumeUnit.class,
      description =
          "For volume columns with no unit, or with a bare MG or gallons: m3, Ml, Mm3, 'MG US', 'MG imp', 'gal US', 'gal imp', acre-ft or Mft3.")
  @Nullable
  Unit volumeUnit;

  @Option(
      names = "--mapping",
      paramLabel = "NAME|FILE",
      order = 25,
      description = "Read tables by a mapping that the import wizard has saved.")
  @Nullable
  String mappingName;

  private Optional<Path> workspace = Optional.empty();
  private Optional<Map<Path, TableFile>> kept = Optional.empty();

  /** Where to look for a mapping first. */
  void useWorkspace(Path folder) {
    workspace = Optional.of(folder);
  }

  /**
   * For a command that goes through its audits twice. A table takes far less room than its audits.
   */
  void keepTables() {
    kept = Optional.of(new HashMap<>());
  }

  /** Hands over each audit in input order, with its row if it comes from a table. */
  void forEach(Terminal terminal, BiConsumer<Audit, OptionalInt> action) throws StoreException {
    Mapping mapping = mapping().with(style.options(Optional.ofNullable(volumeUnit)));
    for (Path path : paths) {
      try {
        if (Files.isDirectory(path)) {
          folder(new Workspace(path), terminal, action);
        } else if (AuditFile.isNamedAsOne(path)) {
          action.accept(AuditFile.open(path).audit(), OptionalInt.empty());
        } else {
          AuditTable.read(
              StoreException.reading(path, () -> load(path, mapping)),
              mapping,
              entry -> action.accept(entry.audit(), OptionalInt.of(entry.row())),
              terminal::report);
        }
      } catch (StoreException problem) {
        terminal.fail(problem);
      }
    }
  }

  private TableFile load(Path path, Mapping mapping) throws IOException, UnreadableException {
    TableFile file = kept.map(tables -> tables.get(path)).orElse(null);
    TableFile loaded = file != null ? file : AuditTable.load(path, mapping, share -> {});
    kept.ifPresent(tables -> tables.put(path, loaded));
    return loaded;
  }

  private Mapping mapping() throws StoreException {
    String name = mappingName;
    if (name == null) {
      return Mapping.NONE;
    }
    // A table often lies in, or just below, the workspace that has its mapping.
    List<Path> places =
        Stream.of(
                workspace.stream(),
                Stream.of(Path.of("")),
                paths.stream().map(path -> path.resolveSibling("")),
                Stream.of(UserFolders.defaultWorkspace()))
            .flatMap(Function.identity())
            .map(
                folder ->
                    folder
                        .resolve(MappingFile.FOLDER)
                        .resolve(FileNames.stem(name) + MappingFile.EXTENSION))
            .toList();
    Path file =
        Stream.concat(Stream.of(Path.of(name)), places.stream())
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new StoreException(
                        places.getFirst(),
                        "there is no such mapping. Give its name as saved, or the path of its "
                            + MappingFile.EXTENSION
                            + " file"));
    return StoreException.reading(file, () -> MappingFile.read(file));
  }

  private static void folder(
      Workspace workspace, Terminal terminal, BiConsumer<Audit, OptionalInt> action) {
    if (workspace.forEach(file -> action.accept(file.audit(), OptionalInt.empty()), terminal::fail)
        == 0) {
      terminal.say(
          workspace.folder()
              + ": warning: the folder holds no "
              + AuditFile.EXTENSION
              + " files. Name a table by its own path");
    }
  }

  /** Takes any spelling of a volume unit. */
  @NonNullByDefault({})
  static final class VolumeUnit implements CommandLine.ITypeConverter<Unit> {
    @Override
    public Unit convert(String text) {
      Predicate<Unit> isVolume = unit -> unit.dimension() == Dimension.VOLUME;
      return UnitNames.find(text, isVolume)
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + text + "' is not one of " + UnitNames.choices(isVolume)));
    }
  }
}
