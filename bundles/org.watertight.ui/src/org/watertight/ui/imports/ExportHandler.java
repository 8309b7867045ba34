package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.exchange.audits.AuditExport;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.store.AuditFile;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.workspace.ChosenAudits;

/** Writes the chosen audits to a table, and says what the table could not hold. */
@NonNullByDefault({})
public final class ExportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    List<Path> audits = ChosenAudits.saved(event);
    if (!audits.isEmpty()) {
      FileChoice.target(
              shell,
              Labels.count("imports.export.choose-file", audits.size()),
              audits.size() == 1
                  ? audits.getFirst().getFileName().toString().replace(AuditFile.EXTENSION, "")
                  : Labels.text("imports.export.file-name"),
              ".xlsx",
              ".csv")
          .ifPresent(file -> export(shell, audits, file));
    }
    return null;
  }

  public static void export(Shell shell, List<Path> audits, Path file) {
    List<String> notes = new ArrayList<>();
    Progress.run(
            shell,
            Labels.text("imports.export.progress"),
            file,
            progress -> {
              var export = new AuditExport();
              for (Path path : audits) {
                progress.accept(export.size() / (double) audits.size());
                try {
                  Audit audit = AuditFile.open(path).audit();
                  export
                      .add(audit)
                      .ifPresent(
                          loss ->
                              notes.add(
                                  Labels.text("imports.export.loss", Audits.title(audit), loss)));
                } catch (StoreException problem) {
                  notes.add(problem.getMessage());
                }
              }
              SafeFiles.replace(file, export.write(TableWriter.forName(file).orElseThrow()));
              return export.size();
            })
        .ifPresent(
            count ->
                Messages.list(
                    shell,
                    Labels.text("imports.export.title"),
                    Labels.count("imports.export.done", count, file)
                        + (notes.isEmpty() ? "" : "\n" + Labels.text("imports.export.losses")),
                    notes,
                    Optional.of(file)));
  }
}
