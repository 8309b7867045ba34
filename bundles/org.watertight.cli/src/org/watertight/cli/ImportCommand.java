package org.watertight.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.AuditImport;
import org.watertight.store.Delivery;
import org.watertight.store.FileNames;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes audit files from tables. */
@Command(
    name = "import",
    header = "Make one audit file for each row of a table, or unpack a parcel.",
    description = {
      "A header is a name with its unit in brackets, such as 'system input [Ml]'; docs/audit-table.md lists them. California's export and a filled-in data request are recognised too. A row with a bad cell is reported and left out. The paths of the files written go to standard output.",
      ""
    },
    footer = {"", "Example:", "  watertight import audits.csv --workspace ws"})
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;
  private boolean hasParcels;
  private boolean hasRows;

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

  @Option(
      names = "--reference",
      order = 3,
      description =
          "Put the audits into the reference library. They serve as peers, and stay out of the firm's lists and totals.")
  boolean reference;

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      order = 4,
      description =
          "Their collection in the library. It implies --reference. Default: the name of the file.")
  @Nullable
  String collection;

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
      if (!isReference()) {
        sources.onParcel(this::receive);
      }
      sources.forEach(terminal, (audit, row) -> take(auditImport, audit));
      auditImport.finish(terminal::fail);
      if (hasRows || !hasParcels) {
        terminal.say(folder + ": " + auditImport.summary());
      }
    }
    return terminal.exitCode();
  }

  private boolean isReference() {
    return reference || collection != null;
  }

  private void receive(Path parcel) throws StoreException {
    for (Delivery.Receipt receipt : Delivery.into(new Workspace(folder), parcel, terminal::fail)) {
      terminal.say(parcel + ": " + receipt.describe());
      if (receipt.outcome() != Delivery.Outcome.ALREADY_HERE) {
        terminal.out().println(receipt.path());
      }
    }
    hasParcels = true;
  }

  private void take(AuditImport auditImport, Audit audit) {
    if (isReference()) {
      auditImport.intoCollection(
          Texts.tidy(collection).isEmpty()
              ? FileNames.withoutExtension(sources.currentArgument())
              : Texts.tidy(collection));
    }
    hasRows = true;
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
