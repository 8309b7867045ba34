package org.watertight.cli;

import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints results. */
@Command(
    name = "calc",
    header = "Print the water balance and indicators of each audit.",
    description = {
      "The table shows the headline figures in each audit's own units. csv and json give every figure unrounded, in metric units, each with the half-width of its 95%% interval.",
      ""
    },
    footer = {"", "Example:", "  watertight calc audits.csv --format csv > results.csv"})
final class CalcCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin Sources sources = new Sources();

  @Mixin FormatOption output = new FormatOption();

  CalcCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    ResultWriter writer =
        output.format == Format.table
            ? new ResultTable(terminal)
            : new ResultRecords(output.format, terminal.out());
    try (var pipeline = new Pipeline()) {
      if (sources.namesLongFile()) {
        Audit sample = Samples.componentExample();
        pipeline.rehearse(
            () -> writer.prepare(Results.of(sample, output.format.locale()), OptionalInt.empty()));
      }
      sources.forEach(
          terminal,
          (audit, row) ->
              pipeline.add(
                  sources.guarded(
                      terminal,
                      () -> writer.prepare(Results.of(audit, output.format.locale()), row))));
    }
    writer.finish();
    return terminal.exitCode();
  }
}
