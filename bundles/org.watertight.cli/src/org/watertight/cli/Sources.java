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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.lifecycle.YearsBefore;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Importers;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.columns.MappingFile;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.store.AuditFile;
import org.watertight.store.FileNames;
import org.watertight.store.Parcel;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The audits that a command is given, and the options that say how to read a table. */
final class Sources {
  /** In bytes: about a thousand audits. */
  private static final long LONG_FILE = 1 << 18;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "An audit file, a folder or a parcel of them, a WB-EasyCalc workbook or a folder of those, or a table of audits: CSV, TSV, .xlsx or .xls.")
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

  private Runnable beforeEachPath = () -> {};
  private Optional<ParcelTaker> parcels = Optional.empty();

  /** The file whose audit is being handed over. */
  private Path current = Path.of("");

  private Path argument = Path.of("");

  /** The file or folder, as the user named it, that is being read. */
  Path currentArgument() {
    return argument;
  }

  boolean namesLongFile() {
    return paths.stream().anyMatch(path -> path.toFile().length() > LONG_FILE);
  }

  /** Hands parcels over whole, in place of their audits. */
  void onParcel(ParcelTaker taker) {
    parcels = Optional.of(taker);
  }

  void beforeEachPath(Runnable action) {
    beforeEachPath = action;
  }

  /**
   * For work on the current audit that is done later. If it fails, its file is named and the rest
   * goes on.
   */
  Supplier<Runnable> guarded(Terminal terminal, Supplier<Runnable> work) {
    Path file = current;
    return () -> {
      try {
        return work.get();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        return () -> terminal.fail(StoreException.unexpected(file, failure));
      }
    };
  }

  /** Names the workspace in which to look for a mapping first. */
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
    var yearsBefore = new YearsBefore();
    BiConsumer<Audit, OptionalInt> alone =
        (audit, row) ->
            attempt(
                terminal,
                () -> {
                  if (row.isPresent()) {
                    yearsBefore.complete(audit);
                  }
                  yearsBefore.remember(audit);
                  action.accept(audit, row);
                });
    for (Path path : paths) {
      argument = path;
      beforeEachPath.run();
      if (Files.isDirectory(path)) {
        folder(new Workspace(path), terminal, alone);
      } else {
        file(path, mapping, terminal, alone);
      }
    }
  }

  private void file(
      Path path, Mapping mapping, Terminal terminal, BiConsumer<Audit, OptionalInt> action) {
    current = path;
    attempt(
        terminal,
        () -> {
          if (AuditFile.isNamedAsOne(path)) {
            action.accept(AuditFile.open(path).audit(), OptionalInt.empty());
          } else if (Parcel.isNamedAsOne(path) && parcels.isPresent()) {
            parcels.get().take(path);
          } else if (Parcel.isNamedAsOne(path)) {
            Parcel.read(path)
                .items()
                .forEach(item -> action.accept(item.current().audit(), OptionalInt.empty()));
          } else {
            AuditTable.read(
                StoreException.reading(path, () -> load(path, mapping)),
                mapping,
                entry -> action.accept(entry.audit(), OptionalInt.of(entry.row())),
                terminal::report);
          }
        });
  }

  interface ParcelTaker {
    void take(Path parcel) throws StoreException;
  }

  private interface Step {
    void run() throws StoreException;
  }

  /** However one file or one audit fails, it costs no other. */
  private void attempt(Terminal terminal, Step step) {
    try {
      step.run();
    } catch (StoreException problem) {
      terminal.fail(problem);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      terminal.fail(StoreException.unexpected(current, failure));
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

  private void folder(
      Workspace workspace, Terminal terminal, BiConsumer<Audit, OptionalInt> action) {
    List<Path> files = workspace.files(terminal::fail);
    if (files.isEmpty()) {
      workbooks(workspace.folder(), terminal, action);
    }
    boolean wantsLibrary = workspace.isInLibrary();
    var skipped = new AtomicInteger();
    files.forEach(
        path ->
            file(
                path,
                Mapping.NONE,
                terminal,
                (audit, row) -> {
                  if (wantsLibrary || !Audits.isReference(audit)) {
                    action.accept(audit, row);
                  } else {
                    skipped.incrementAndGet();
                  }
                }));
    if (skipped.get() > 0) {
      terminal.say(
          workspace.folder()
              + ": left out "
              + Terminal.count(skipped.get(), "audit")
              + " of the reference library. To include the library, name its folder too: '"
              + workspace.folder().resolve(Workspace.LIBRARY)
              + "'");
    }
  }

  private void workbooks(Path folder, Terminal terminal, BiConsumer<Audit, OptionalInt> action) {
    var found = new AtomicBoolean();
    current = folder;
    attempt(
        terminal,
        () -> {
          for (Path path :
              StoreException.reading(
                  folder, () -> Importers.workbooksIn(folder, Integer.MAX_VALUE))) {
            current = path;
            attempt(
                terminal,
                () ->
                    StoreException.reading(
                        path,
                        () -> {
                          AuditTable.readFromFolder(
                              path,
                              entry -> {
                                found.set(true);
                                action.accept(entry.audit(), OptionalInt.empty());
                              },
                              terminal::report);
                          return path;
                        }));
          }
        });
    if (!found.get()) {
      terminal.fail(
          folder
              + ": the folder holds no "
              + AuditFile.EXTENSION
              + " files, and no WB-EasyCalc workbook that could be read. Name a table by its own path");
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
