package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The audits that a command is given, and the options that settle an ambiguous table. */
final class Sources {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "An audit file, a folder of them, or a CSV table with one audit a row.")
  List<Path> paths = new ArrayList<>();

  @Mixin TableStyle style = new TableStyle();

  @Option(
      names = "--volume-unit",
      paramLabel = "UNIT",
      order = 22,
      converter = VolumeUnit.class,
      description =
          "For volume columns with no unit, or with a bare MG: m3, Ml, Mm3, 'MG US', 'MG imp', acre-ft or Mft3.")
  @Nullable
  Unit volumeUnit;

  /** Hands over each audit in input order, with its row if it comes from a table. */
  void forEach(Terminal terminal, BiConsumer<Audit, OptionalInt> action) {
    ReadOptions options = style.options(Optional.ofNullable(volumeUnit));
    for (Path path : paths) {
      try {
        if (Files.isDirectory(path)) {
          folder(new Workspace(path), terminal, action);
        } else if (AuditFile.isNamedAsOne(path)) {
          action.accept(AuditFile.open(path).audit(), OptionalInt.empty());
        } else {
          AuditTable.read(
              path,
              options,
              entry -> action.accept(entry.audit(), OptionalInt.of(entry.row())),
              terminal::report);
        }
      } catch (StoreException problem) {
        terminal.fail(problem);
      } catch (IOException failure) {
        terminal.fail(new StoreException(path, "read", failure));
      }
    }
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
