package org.watertight.cli;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.store.FirmLabels;
import org.watertight.store.Preferences;
import org.watertight.store.Workspace;
import picocli.CommandLine.Option;

/** The language of what is written for a client. All else that commands print is in English. */
final class LanguageOption {
  @Option(
      names = "--language",
      paramLabel = "en|es|fr|pt",
      order = 5,
      description = "Default: the one chosen in the workbench, or else the system's.")
  @Nullable
  Language language;

  /** Until the command ends, with the firm's own labels where it works in a workspace. */
  void use(Optional<Workspace> workspace, Terminal terminal) {
    Language chosen = Objects.requireNonNullElseGet(language, Preferences::language);
    Labels.use(
        workspace
            .map(home -> new FirmLabels(home, chosen).vocabulary(terminal::fail))
            .orElseGet(() -> new Vocabulary(chosen, Map.of())));
  }
}
