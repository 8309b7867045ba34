package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.request.DataRequest;
import org.watertight.exchange.table.TableWriter;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.Attempt;
import org.watertight.store.AuditFile;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a data request. */
@Command(
    name = "request",
    header = "Write a workbook that asks a client for an audit's figures.",
    description = {
      "Import the workbook once it is filled in: it becomes an audit, and what is still missing is listed.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  watertight request 'ws/North/North 2025.wtaudit' --out request.xlsx"
    })
final class RequestCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Spec CommandLine.Model.@Nullable CommandSpec spec;
  @CommandLine.Mixin LanguageOption language = new LanguageOption();

  @Parameters(
      arity = "0..1",
      paramLabel = "AUDIT",
      description =
          "Last year's audit file, whose rows and units to follow. Without one, the request is blank.")
  @Nullable
  Path last;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.xlsx",
      order = 1,
      description = "It never replaces a file, which might be a filled-in one.")
  Path file = Path.of("");

  @Option(
      names = "--volume-unit",
      paramLabel = "UNIT",
      order = 2,
      converter = Sources.VolumeUnit.class,
      description = "The other units follow it. Default: the audit's, or m3.")
  @Nullable
  Unit volumeUnit;

  RequestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    if (!TableWriter.forName(file).equals(Optional.of(TableWriter.XLSX))) {
      throw Watertight.misuse(spec, "--out must end in .xlsx");
    }
    Path source = last;
    Audit audit = source == null ? Audits.create("") : AuditFile.open(source).audit();
    language.use(Optional.ofNullable(source).flatMap(Workspace::around), terminal);
    Unit unit = volumeUnit;
    audit.setUnits(unit == null ? Audits.units(audit) : UnitSystem.showing(unit));
    try {
      if (!SafeFiles.create(file, DataRequest.following(audit))) {
        throw new StoreException(file, "exists, and was kept. Choose another name");
      }
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
    terminal.out().println(file);
    return terminal.exitCode();
  }
}
