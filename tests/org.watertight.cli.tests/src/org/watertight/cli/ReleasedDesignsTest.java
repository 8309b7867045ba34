package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;

/** A firm's copies of the designs that were released, which ask for each piece by its key. */
class ReleasedDesignsTest {
  private static final Path RELEASED =
      Checkout.path("tests/org.watertight.cli.tests/frozen/designs-1");

  @TempDir static Path folder = Path.of("");
  private static Path workspace = Path.of("");

  @BeforeAll
  static void fillTheWorkspace() throws IOException, StoreException {
    workspace = RecordedWorkspace.makeIn(folder).folder();
    Files.createDirectories(workspace.resolve("Firm"));
  }

  @AfterEach
  void takeTheDesignsAway() throws IOException {
    try (Stream<Path> designs = Files.list(workspace.resolve("Firm"))) {
      for (Path design : designs.toList()) {
        Files.delete(design);
      }
    }
  }

  private static void useReleased(String... designs) throws IOException {
    for (String design : designs) {
      Files.copy(RELEASED.resolve(design), workspace.resolve("Firm").resolve(design));
    }
  }

  /** The business case is not asked for, since the released designs have no place for it. */
  private static Run report(Path audit, String kind, String format) {
    Stream<String> sections =
        kind.equals("full")
            ? Stream.of(
                "--sections",
                Topics.ALL.stream()
                    .map(Topic::key)
                    .filter(key -> !List.of("business-case", "path").contains(key))
                    .collect(Collectors.joining(",")))
            : Stream.empty();
    Run run =
        Run.of(
            Stream.concat(
                    Stream.<Object>of(
                        "report",
                        audit,
                        "--kind",
                        kind,
                        "--format",
                        format,
                        "--out",
                        folder.resolve("out")),
                    sections)
                .toArray());
    assertEquals(0, run.code(), run.err());
    return run;
  }

  private static String text(Run run) throws IOException {
    return ReportText.of(Path.of(run.out().strip()));
  }

  /** A firm may have kept the library, a design, or both. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          night-full    | Made-up examples/Night flow example.wtaudit    | full      | full.rptdesign watertight.rptlibrary
          night-full    | Made-up examples/Night flow example.wtaudit    | full      | full.rptdesign
          night-summary | Made-up examples/Night flow example.wtaudit    | summary   | summary.rptdesign watertight.rptlibrary
          years-full    | Made-up client 1/Made-up system 1 2022.wtaudit | full      | full.rptdesign
          awwa-full     | Made-up client 1/Made-up system 2 2020.wtaudit | full      | full.rptdesign
          format-2-full | format-2.wtaudit                               | full      | full.rptdesign
          portfolio     | South African utilities                        | portfolio | portfolio.rptdesign watertight.rptlibrary
          """)
  void theyShowAllThatTheyDid(String recording, String audit, String kind, String designs)
      throws IOException {
    useReleased(designs.split(" "));
    Run theirs = report(workspace.resolve(audit), kind, "html");

    new Recordings(folder).assertSame("released-" + recording + ".html.txt", text(theirs));
    assertEquals(kind.equals("portfolio"), theirs.err().contains("warning"), theirs.err());
  }

  @ParameterizedTest
  @CsvSource({
    "full, html, watertight.rptlibrary",
    "summary, html, watertight.rptlibrary",
    "full, xlsx, workbook.rptdesign"
  })
  void theReleasedLibraryAndWorkbookServeTodaysReports(String kind, String format, String design)
      throws IOException {
    Path audit = workspace.resolve(RecordedWorkspace.NIGHT_FLOW);
    String ours = text(report(audit, kind, format));
    useReleased(design);

    assertEquals(ours, text(report(audit, kind, format)));
  }

  @Test
  void aSectionThatADesignLacksIsLeftOutOfTheContentsAndNamed() throws IOException {
    Files.writeString(
        workspace.resolve("Firm/full.rptdesign"),
        Files.readString(RELEASED.resolve("full.rptdesign"))
            .replaceAll("\"(economics|costs)([.\"])", "\"unknown$2"));
    Run run = report(workspace.resolve(RecordedWorkspace.NIGHT_FLOW), "full", "html");
    assertTrue(
        run.err().contains("full.rptdesign has no place for the section Economics of surveys"),
        run.err());
    assertFalse(text(run).contains("Economics of surveys"));
    assertTrue(
        text(run).contains("7 Pressure management\n8 What measures would change"), "the contents");
  }

  @Test
  void sixValvesAreAllShownByOurDesignAndFourByTheReleasedOne(@TempDir Path elsewhere)
      throws IOException, StoreException {
    Audit audit = AuditFile.open(workspace.resolve(RecordedWorkspace.NIGHT_FLOW)).audit();
    List<District> zones = audit.getNight().getDistricts();
    for (int copy = 2; copy <= 6; copy++) {
      zones.add(EcoreUtil.copy(zones.getLast()));
      zones.getLast().setName("Hill " + copy);
    }
    Audits.contents(audit).stream()
        .filter(Row.class::isInstance)
        .forEach(row -> ((Row) row).setId(UUID.randomUUID().toString()));
    Path file = new Workspace(elsewhere).add(audit).path();
    Pattern inflowChart = Pattern.compile("Inflow of Hill");
    String ours = text(report(file, "full", "html"));
    assertEquals(6, inflowChart.matcher(ours).results().count());
    String onlyFour = Labels.text("report.pressure.more", 4);
    assertFalse(ours.contains(onlyFour));
    Files.copy(
        RELEASED.resolve("full.rptdesign"),
        Files.createDirectory(elsewhere.resolve("Firm")).resolve("full.rptdesign"));
    String theirs = text(report(file, "full", "html"));
    assertEquals(4, inflowChart.matcher(theirs).results().count());
    assertTrue(theirs.contains(onlyFour));
  }
}
