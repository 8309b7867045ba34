package org.watertight.analysis.sources;

import java.util.List;
import java.util.Optional;
import org.watertight.analysis.checks.Checks;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MeterGrouping;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** What the client's files leave in doubt, in a few findings for each file. */
public record SourceChecks(Checks checks) {
  /** Starts the code of each of these findings. */
  public static final String CODE = "source-";

  /** The counts of a billing extract that the client should look into. */
  private static final List<Tallied> DOUBTFUL_BILLS =
      List.of(
          Tallied.ESTIMATED,
          Tallied.ZERO,
          Tallied.CREDITS,
          Tallied.DUPLICATES,
          Tallied.OUTLIERS,
          Tallied.CHANGED_METERS);

  public void run() {
    Audit audit = checks.sheet().audit();
    List<SourceFile> files = SourceFiles.all(audit);
    if (files.isEmpty()) {
      return;
    }
    List<String> awaited =
        files.stream().filter(SourceFiles::isAwaited).map(SourceFiles::name).toList();
    if (!awaited.isEmpty()) {
      warn("awaited", Labels.text("sources.check.awaited", Texts.list(awaited)));
    }
    List<String> outdated =
        files.stream()
            .filter(
                file ->
                    Dates.of(file.getReadFrom(), file.getReadTo())
                        .filter(read -> !Dates.of(audit).equals(Optional.of(read)))
                        .isPresent())
            .map(SourceFiles::name)
            .toList();
    if (!outdated.isEmpty()) {
      warn("period", Labels.text("sources.check.period", Texts.list(outdated)));
    }
    for (SourceFile file : files) {
      long unreadable = SourceFiles.tally(file, Tallied.UNREADABLE);
      if (unreadable > 0) {
        warn(
            "unreadable:" + file.getId(),
            Labels.count("sources.check.unreadable", unreadable, SourceFiles.name(file)));
      }
    }
    SourceFiles.of(audit, SourceKind.PRODUCTION).stream()
        .filter(file -> SourceFiles.tally(file, Tallied.MISSING_DAYS) > 0)
        .forEach(
            file ->
                warn(
                    "days:" + file.getId(),
                    Labels.text(
                        "sources.check.missing-days",
                        SourceFiles.name(file),
                        count(file, Tallied.MISSING_DAYS))));
    for (SourceKind kind :
        List.of(SourceKind.PRODUCTION, SourceKind.BILLING, SourceKind.PIPES, SourceKind.REPAIRS)) {
      List<String> names = SourceFiles.of(audit, kind).stream().map(SourceFiles::name).toList();
      if (names.size() > 1) {
        warn(
            "several:" + kind + names.size(),
            Labels.text("sources.check.several", Texts.list(names)));
      }
    }
    SourceFiles.of(audit, SourceKind.BILLING).forEach(this::billing);
    SourceFiles.of(audit, SourceKind.METER_TESTS).forEach(this::meterTests);
  }

  private void billing(SourceFile file) {
    List<String> doubts =
        DOUBTFUL_BILLS.stream()
            .filter(item -> SourceFiles.tally(file, item) > 0)
            .map(item -> Texts.uncapitalise(Place.label(item)) + " " + count(file, item))
            .toList();
    if (!doubts.isEmpty()) {
      warn(
          "bills:" + file.getId(),
          Labels.text(
              "sources.check.bills",
              SourceFiles.name(file),
              count(file, Tallied.BILLS),
              String.join(", ", doubts)));
    }
    Double uncovered = file.getUncoveredVolume();
    if (uncovered != null) {
      warn(
          "uncovered:" + file.getId(),
          Labels.text(
              "sources.check.uncovered",
              SourceFiles.name(file),
              count(file, Tallied.UNCOVERED_DAYS),
              checks.formats().withUnit(uncovered, Measure.VOLUME)));
    }
  }

  private void meterTests(SourceFile file) {
    file.getTestGroups().stream()
        .filter(
            group ->
                group.getGrouping() == MeterGrouping.ALL
                    && group.getMeters() < MeterErrors.FEWEST_METERS)
        .forEach(
            all ->
                warn(
                    "few-meters:" + file.getId(),
                    Labels.text(
                        "sources.check.few-meters",
                        SourceFiles.name(file),
                        all.getMeters(),
                        MeterErrors.FEWEST_METERS)));
    long stopped = SourceFiles.tally(file, Tallied.STOPPED);
    if (stopped > 0) {
      warn(
          "stopped:" + file.getId(),
          Labels.count("sources.check.stopped", stopped, SourceFiles.name(file)));
    }
  }

  private String count(SourceFile file, Tallied item) {
    return checks.formats().withUnit(SourceFiles.tally(file, item), Measure.COUNT);
  }

  private void warn(String code, String message) {
    checks.warn(CODE + code, message, checks.place(Literals.SOURCE_RECORDS__SOURCE_FILES));
  }
}
