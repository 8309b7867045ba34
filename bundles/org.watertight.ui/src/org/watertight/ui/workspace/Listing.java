package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.checks.YearVolumes;
import org.watertight.analysis.display.Captions;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;

/** What the navigator knows of one file, without keeping the audit in memory. */
record Listing(
    Path path,
    String client,
    String title,
    String ili,
    String remark,
    boolean hasErrors,
    Optional<YearVolumes> year) {
  private static final String NO_CLIENT = "No client";
  private static final String UNREADABLE = "Unreadable files";

  static Listing of(AuditFile file) {
    Results results = Results.of(file.audit(), Locale.getDefault(Locale.Category.FORMAT));
    String client = Texts.tidy(file.audit().getClient());
    String remark =
        Stream.of(
                Audits.title(file.audit()),
                Captions.subtitle(results),
                Captions.findings(results.findings()))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    return new Listing(
        file.path(),
        client.isEmpty() ? NO_CLIENT : client,
        Audits.title(file.audit()),
        results.formats().number(results.get(Figure.ILI), Measure.RATIO),
        remark,
        results.findings().stream().anyMatch(Finding::isError),
        YearVolumes.of(results.sheet()));
  }

  static Listing of(StoreException problem) {
    return new Listing(
        problem.file(),
        UNREADABLE,
        String.valueOf(problem.file().getFileName()),
        "",
        String.valueOf(problem.getMessage()),
        true,
        Optional.empty());
  }

  boolean isReadable() {
    return !ili.isEmpty();
  }

  /** The client as the audit gives it: empty if it gives none. */
  String givenClient() {
    return client.equals(NO_CLIENT) || !isReadable() ? "" : client;
  }
}
