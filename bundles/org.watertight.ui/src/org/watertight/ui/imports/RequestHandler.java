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
import org.watertight.exchange.request.DataRequest;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.AuditFile;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.LanguageChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.ChosenAudits;
import org.watertight.ui.workspace.OpenWorkspace;

/** Writes a data request: blank, or for the year after the chosen audit's. */
@NonNullByDefault({})
public final class RequestHandler extends AbstractHandler {
  private record Wanted(Audit last, Vocabulary words) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    List<Path> chosen = ChosenAudits.paths(event);
    if (chosen.size() == 1) {
      Path path = chosen.getFirst();
      Progress.run(
              shell,
              Labels.text("imports.request.title"),
              path,
              progress -> AuditFile.open(path).audit())
          .flatMap(last -> ask(shell, Optional.of(last)))
          .ifPresent(wanted -> save(shell, wanted));
    } else {
      ask(shell, Optional.empty()).ifPresent(wanted -> save(shell, wanted));
    }
    return null;
  }

  private static void save(Shell shell, Wanted wanted) {
    Audit last = wanted.last();
    String title = Labels.text("imports.request.title");
    FileChoice.target(shell, title, (title + " " + Texts.tidy(last.getClient())).strip(), ".xlsx")
        .flatMap(
            file ->
                Progress.run(
                    shell,
                    Labels.text("imports.request.progress"),
                    file,
                    progress -> {
                      SafeFiles.replace(
                          file, Labels.in(wanted.words(), () -> DataRequest.following(last)));
                      return file;
                    }))
        .ifPresent(
            file ->
                Messages.list(
                    shell,
                    title,
                    Labels.text("imports.request.written", file)
                        + "\n"
                        + Labels.text("imports.request.what-next"),
                    List.of(),
                    Optional.of(file)));
  }

  private static Optional<Wanted> ask(Shell shell, Optional<Audit> last) {
    List<String> layouts =
        Stream.concat(
                last
                    .map(
                        audit ->
                            Labels.text(
                                "imports.request.layout.next-year",
                                Texts.shorten(Audits.title(audit), 50)))
                    .stream(),
                Stream.of(Labels.text("imports.request.layout.blank")))
            .toList();
    return Question.ask(
        shell,
        Labels.text("imports.request.title"),
        Labels.text("imports.request.about"),
        Labels.text("imports.request.save"),
        body -> {
          Combo layout =
              Widgets.choice(body, Labels.text("imports.request.layout"), layouts, () -> {});
          Combo units =
              Widgets.choice(
                  body,
                  Labels.text("imports.request.units"),
                  Arrays.stream(UnitSystem.values()).map(UnitSystem::label).toList(),
                  () -> {});
          units.select(last.map(audit -> Audits.units(audit).ordinal()).orElse(0));
          var language = new LanguageChoice(body);
          return () -> {
            Audit audit =
                last.filter(any -> layout.getSelectionIndex() == 0)
                    .orElseGet(() -> Audits.create(""));
            audit.setUnits(UnitSystem.values()[units.getSelectionIndex()]);
            try {
              return new Wanted(audit, language.vocabulary(OpenWorkspace.get().workspace()));
            } catch (StoreException problem) {
              throw new UnreadableException(String.valueOf(problem.getMessage()));
            }
          };
        });
  }
}
