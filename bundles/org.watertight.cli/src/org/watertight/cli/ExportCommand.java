package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.audits.AuditExport;
import org.watertight.exchange.table.TableWriter;
import org.watertight.presentation.text.Captions;
import org.watertight.store.Attempt;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the audit table. */
@Command(
    name = "export",
    header = "Write audits to one table, as CSV or .xlsx.",
    description = {
      "Importing the table gives the same results and limits. Where an audit holds more than a row can, a message says what was flattened or left out.",
      ""
    },
    footer = {"", "Example:", "  watertight export ws --out audits.xlsx"})
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Spec CommandLine.Model.@Nullable CommandSpec spec;
  @Mixin Sources sources = new Sources();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "Ends in .csv or .xlsx. It replaces a file of that name.")
  Path file = Path.of("");

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    TableWriter format =
        TableWriter.forName(file)
            .orElseThrow(() -> Watertight.misuse(spec, "--out must end in .csv or .xlsx"));
    try {
      for (Path source : sources.paths) {
        if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
          throw Watertight.misuse(spec, "--out names a file that is being read");
        }
      }
      var export = new AuditExport();
      sources.forEach(
          terminal,
          (audit, row) ->
              export
                  .add(audit)
                  .ifPresent(loss -> terminal.say(Captions.fullName(audit) + ": " + loss)));
      if (export.size() == 0) {
        throw new StoreException(file, "not written, since there is no audit to export");
      }
      SafeFiles.replace(file, export.write(format));
      terminal.out().println(file);
      terminal.say(file + ": " + Terminal.count(export.size(), "audit") + " exported");
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
    return terminal.exitCode();
  }
}
