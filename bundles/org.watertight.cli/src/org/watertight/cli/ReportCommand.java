package org.watertight.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes reports. */
@Command(
    name = "report",
    header = "Write a PDF summary of each audit.",
    description = {
      "Each file is named after its audit, and replaces an earlier report of that name. The paths go to standard output.",
      ""
    },
    footer = {"", "Example:", "  watertight report ws --out reports"})
final class ReportCommand implements Callable<Integer> {
  /** The kinds of report. The names are the option's values. */
  enum Kind {
    summary
  }

  /** The file formats. The names are the option's values. */
  enum FileFormat {
    pdf
  }

  private final Terminal terminal;

  @Mixin Sources sources = new Sources();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to. It is made if it does not exist.")
  Path folder = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "summary",
      order = 2,
      description = "The balance, indicators, band, charts and findings. It is the only kind.")
  Kind kind = Kind.summary;

  @Option(
      names = "--format",
      paramLabel = "pdf",
      order = 3,
      description = "PDF on A4. It is the only format.")
  FileFormat format = FileFormat.pdf;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    var reports = new ReportFolder(folder, terminal);
    sources.forEach(terminal, (audit, row) -> reports.write(audit));
    reports.finish();
    return terminal.exitCode();
  }
}
