package org.watertight.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Conventions;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints an audit under both conventions. */
@Command(
    name = "conventions",
    header = "Show each audit under the IWA and the AWWA convention, and say why they differ.",
    footer = {"", "Example:", "  watertight conventions 'ws/North/North 2025.wtaudit'"})
final class ConventionsCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin Sources sources = new Sources();

  ConventionsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    sources.forEach(
        terminal,
        (audit, row) -> {
          Conventions both = Conventions.of(audit, Locale.getDefault(Locale.Category.FORMAT));
          Formats formats = both.iwa().formats().detailed();
          terminal
              .out()
              .printf(
                  "%s%n  %-34s %16s %16s  %-16s %s%n",
                  Terminal.printable(Captions.fullName(audit)), "", "IWA", "AWWA v5", "", "Why");
          for (Conventions.Line line : both.lines()) {
            Measure measure = line.figure().measure();
            terminal
                .out()
                .println(
                    Terminal.printable(
                            "  %-34s %16s %16s  %-16s %s"
                                .formatted(
                                    line.label(),
                                    formats.number(line.iwa(), measure),
                                    formats.number(line.awwa(), measure),
                                    formats.unit(measure),
                                    line.reason()))
                        .stripTrailing());
          }
        });
    return terminal.exitCode();
  }
}
