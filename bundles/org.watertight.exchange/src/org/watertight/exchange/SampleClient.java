package org.watertight.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.lifecycle.Shelf;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.FileStamp;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * A made-up client over three years. Its latest audit is made from the client's files, just as a
 * user's would be.
 */
public final class SampleClient {

  public static final String NAME = "Made-up Water";

  private static final String FIRST = "2021/22";
  private static final String LATEST = "2023/24";
  private static final String FOLDER = "Made-up Water files";
  private static final LocalDate SENT = LocalDate.of(2024, 10, 7);

  /** The register and the log hold for the earlier years too. */
  private static final List<String> FOR_EVERY_YEAR = List.of("pipes.csv", "repairs.csv");

  private static final List<String> FILES =
      List.of(
          "production.csv",
          "billing.csv",
          "meter-tests.csv",
          "pipes.csv",
          "repairs.csv",
          "zones.csv",
          "zone-loggers.csv");

  private SampleClient() {}

  /** Whether it is the audit to look at first. */
  public static boolean isLatest(AuditDigest audit) {
    return audit.client().equals(NAME) && audit.name().equals(LATEST);
  }

  /** Returns the latest audit. */
  static <E extends Exception> Audit putOn(Shelf<E> shelf) throws E {
    for (Audit earlier : Samples.read("client/earlier-years.csv")) {
      enter(earlier, FOR_EVERY_YEAR, shelf);
      if (earlier.getName().equals(FIRST)) {
        SampleCase.signFirstYear(earlier);
      }
      shelf.add(earlier);
    }
    Audit latest = Samples.read("client/audit.csv").getFirst();
    enter(latest, FILES, shelf);
    SampleCase.addTo(latest);
    shelf.add(latest);
    for (String name : FILES) {
      shelf.add(FOLDER, name, Samples.content("client/" + name));
    }
    return latest;
  }

  private static <E extends Exception> void enter(Audit audit, List<String> names, Shelf<E> shelf)
      throws E {
    audit.setNote(
        "All figures are made up. The client's files are in the workspace's folder “"
            + FOLDER
            + "”.");

    audit.getBenchmarking().setNotAPeer(true);
    audit.getAssumptions().setAssumedLimits(true);
    audit.getAssumptions().setBurstFlows(BurstFlows.BY_SIZE);
    NightFlowSample.set(audit, Field.SURVEY_INTERVAL, 365);
    Results target = Results.of(EcoreUtil.copy(audit), Locale.UK);
    var additions =
        new Additions(
            names.stream().map(name -> read(name, target)).toList(), Typed.keep, Earlier.corrected);
    List<String> fingerprints = new ArrayList<>();
    for (Change.Logged logged : additions.series()) {
      fingerprints.add(shelf.add(logged.series(), logged.window()));
    }
    additions.enter(audit, fingerprints);
    SourceFiles.all(audit).forEach(file -> file.setAdded(SENT));
    // No file says how good its meters are, so the consultant does.
    Map.of(
            BalanceItem.OWN_SOURCES,
            3,
            BalanceItem.BILLED_METERED,
            1,
            BalanceItem.UNBILLED_UNMETERED,
            50,
            BalanceItem.UNAUTHORISED,
            50)
        .forEach(
            (item, limit) ->
                item.rows(audit)
                    .forEach(
                        row ->
                            Audits.update(
                                row,
                                Field.ROW_VOLUME,
                                volume -> volume.setLimit(BigDecimal.valueOf(limit)))));
  }

  private static Addition read(String name, Results target) {
    byte[] content = Samples.content("client/" + name);
    try {
      TableFile file =
          TableFile.ofText(name, content, ReadOptions.NONE, title -> false, share -> {});
      return new Intake(
              (InputImporter) Importers.of(file),
              file,
              FileStamp.of(name, content, SENT),
              target,
              ReadOptions.NONE,
              Optional.empty())
          .read(share -> {});
    } catch (IOException | UnreadableException fault) {
      throw new IllegalStateException(name, fault);
    }
  }
}
