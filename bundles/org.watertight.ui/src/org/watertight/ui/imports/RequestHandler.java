package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.exchange.DataRequest;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.AuditFile;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Chosen;

/** Writes a data request: blank, or for the year after the chosen audit's. */
@NonNullByDefault({})
public final class RequestHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    List<Path> chosen = Chosen.paths(event);
    try {
      Optional<Audit> last =
          chosen.size() == 1
              ? Optional.of(AuditFile.open(chosen.getFirst()).audit())
              : Optional.empty();
      ask(shell, last)
          .ifPresent(
              audit ->
                  FileChoice.target(
                          shell,
                          "Data request",
                          ("Data request " + Texts.tidy(audit.getClient())).strip(),
                          ".xlsx")
                      .ifPresent(
                          file ->
                              Progress.run(
                                      shell,
                                      "Writing the request",
                                      file,
                                      progress -> {
                                        SafeFiles.replace(file, DataRequest.following(audit));
                                        return file;
                                      })
                                  .ifPresent(
                                      written ->
                                          Messages.list(
                                              shell,
                                              "Data request",
                                              "The request is in "
                                                  + file
                                                  + "\nImport it when the client sends it back.",
                                              List.of(),
                                              Optional.of(file)))));
    } catch (StoreException problem) {
      Messages.error(shell, "Data request", problem);
    }
    return null;
  }

  private static Optional<Audit> ask(Shell shell, Optional<Audit> last) {
    List<String> layouts =
        Stream.concat(
                last
                    .map(
                        audit ->
                            "The rows of " + Texts.shorten(Audits.title(audit), 50) + ", a year on")
                    .stream(),
                Stream.of("Blank"))
            .toList();
    return Question.ask(
        shell,
        "Data request",
        "A workbook for the client to fill in, with units and explanations.",
        "Save…",
        body -> {
          Combo layout = Widgets.choice(body, "Layout", layouts, () -> {});
          Combo units =
              Widgets.choice(
                  body,
                  "Units",
                  Arrays.stream(UnitSystem.values()).map(UnitSystem::label).toList(),
                  () -> {});
          units.select(last.map(audit -> Audits.units(audit).ordinal()).orElse(0));
          return () -> {
            Audit audit =
                last.filter(any -> layout.getSelectionIndex() == 0)
                    .orElseGet(() -> Audits.create(""));
            audit.setUnits(UnitSystem.values()[units.getSelectionIndex()]);
            return audit;
          };
        });
  }
}
