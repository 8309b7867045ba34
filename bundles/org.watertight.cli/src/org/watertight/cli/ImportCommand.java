package org.watertight.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.store.AuditImport;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes audit files from tables. */
@Command(
    name = "import",
    header = "Make one audit file for each row of a table.",
    description = {
      "A header is a name with its unit in brackets, such as 'system input [Ml]'; docs/audit-table.md lists them. California's export and a filled-in data request are recognised too. A row with a bad cell is reported and left out. The paths of the files written go to standard output.",
      ""
    },
    footer = {"", "Example:", "  watertight import audits.csv --workspace ws"})
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin Sources sources = new Sources();

  @Option(
      names = "--workspace",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder of audits. It is made if it does not exist.")
  Path folder = Path.of("");

  @Option(
      names = "--replace",
      order = 2,
      description =
          "Overwrite an audit with the same client, system, name and dates. Without this, one that differs is kept and reported.")
  boolean replace;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    var told = new AtomicBoolean();
    try (AuditImport auditImport =
        AuditImport.begin(
            new Workspace(folder),
            replace,
            unreadable -> terminal.say("warning: " + unreadable.getMessage()),
            () -> {
              if (!told.getAndSet(true)) {
                terminal.say(folder + ": waiting for another import into this workspace to end");
              }
            })) {
      sources.useWorkspace(folder);
      sources.beforeEachPath(auditImport::nextSource);
      sources.forEach(terminal, (audit, row) -> take(auditImport, audit));
      auditImport.finish(terminal::fail);
      terminal.say(folder + ": " + auditImport.summary());
    }
    return terminal.exitCode();
  }

  private void take(AuditImport auditImport, Audit audit) {
    try {
      AuditImport.Receipt receipt = auditImport.take(audit);
      if (receipt.outcome() == AuditImport.Outcome.KEPT) {
        terminal.fail(
            receipt.path()
                + ": holds '"
                + Audits.title(audit)
                + "' with other contents, and was kept. Give --replace to overwrite it");
      } else if (receipt.outcome() != AuditImport.Outcome.UNCHANGED) {
        terminal.out().println(receipt.path());
      }
    } catch (StoreException problem) {
      terminal.fail(problem);
    }
  }
}
