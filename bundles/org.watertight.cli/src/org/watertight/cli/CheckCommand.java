package org.watertight.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.checks.Finding;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints findings. */
@Command(
    name = "check",
    header = "Print what is impossible, missing or unlikely in each audit.",
    description = {
      "Exits with 1 if any finding is an error. Warnings that were accepted in the workbench are listed with their reason. Audits of one system are also compared year on year. csv and json give one record per finding.",
      ""
    },
    footer = {"", "Example:", "  watertight check ws"})
final class CheckCommand implements Callable<Integer> {
  private record Given(Audit audit, OptionalInt row) {}

  private final Terminal terminal;

  @Mixin Sources sources = new Sources();

  @Mixin FormatOption output = new FormatOption();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    sources.keepTables();
    Map<List<String>, List<YearVolumes>> systems = new HashMap<>();
    // A first, silent pass finds each audit's year before.
    sources.forEach(
        Terminal.silent(),
        (audit, row) -> {
          YearVolumes.of(Calculation.sheet(audit))
              .ifPresent(
                  year ->
                      systems
                          .computeIfAbsent(year.system(), system -> new ArrayList<>())
                          .add(year));
        });

    Optional<RecordWriter> records =
        output.format == Format.table
            ? Optional.empty()
            : Optional.of(
                RecordWriter.of(
                    output.format,
                    List.of(
                        "name",
                        "client",
                        "system",
                        "source_row",
                        "severity",
                        "message",
                        "accepted"),
                    terminal.out()));
    List<Finding> all = new ArrayList<>();
    int[] audits = {0};
    sources.forEach(
        terminal,
        (audit, row) -> {
          var given = new Given(audit, row);
          audits[0]++;
          List<Finding> findings =
              Results.of(
                      given.audit(),
                      output.format.locale(),
                      systems.getOrDefault(Audits.system(given.audit()), List.of()))
                  .findings();
          // The findings are kept without their places, which would hold every audit in memory.
          findings.forEach(
              finding ->
                  all.add(
                      new Finding(
                          "", finding.severity(), "", List.of(), finding.acceptedBecause())));
          findings.forEach(
              finding ->
                  records.ifPresentOrElse(
                      writer -> writer.write(record(given, finding)), () -> print(given, finding)));
        });
    records.ifPresent(RecordWriter::finish);
    String found = Captions.findings(all);
    terminal.say(
        Terminal.count(audits[0], "audit")
            + " checked: "
            + (found.isEmpty() ? "nothing open" : found));
    return all.stream().anyMatch(Finding::isError) ? 1 : terminal.exitCode();
  }

  private void print(Given given, Finding finding) {
    String row = given.row().isPresent() ? " (row " + given.row().getAsInt() + ")" : "";
    terminal
        .out()
        .println(
            Terminal.printable(
                Captions.fullName(given.audit())
                    + row
                    + ": "
                    + finding.severity().key()
                    + ": "
                    + finding.text()));
  }

  private static Map<String, Object> record(Given given, Finding finding) {
    Map<String, Object> record = ResultRecords.identity(given.audit(), given.row());
    record.put("severity", finding.severity().key());
    record.put("message", finding.message());
    finding.acceptedBecause().ifPresent(reason -> record.put("accepted", reason));
    return record;
  }
}
