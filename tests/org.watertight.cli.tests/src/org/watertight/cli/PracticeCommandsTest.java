package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.store.AuditFile;
import org.watertight.store.Workspace;
import org.watertight.testing.MadeUp;

class PracticeCommandsTest {
  @TempDir Path folder = Path.of("");

  /** Systems like the made-up town, whose real losses rise from the given volume. */
  private Path peers(String name, int year, int leastLoss) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".csv"),
        "client,calendar year,system input [Ml],billed metered [Ml],apparent losses [Ml],mains [km],connections,pressure [m]\n"
            + IntStream.range(0, 11)
                .mapToObj(
                    i ->
                        "%s utility %d,%d,%d,700,100,100,6000,50\n"
                            .formatted(name, i, year, 800 + leastLoss + i))
                .collect(Collectors.joining()));
  }

  private static Audit town(int year) {
    Audit audit = MadeUp.town();
    audit.setName("Town " + year);
    audit.setClient("Our client");
    MadeUp.year(audit, year);
    return audit;
  }

  private String report(Path audit, String kind) throws IOException {
    Run run =
        Run.of("report", audit, "--out", folder.resolve("out"), "--kind", kind, "--format", "html");
    assertEquals(0, run.code(), run.err());
    return ReportText.of(Path.of(run.out().strip()));
  }

  @Test
  void aSignedReportStaysTheSameWhateverBecomesOfTheWorkspace() throws Exception {
    var workspace = new Workspace(folder.resolve("ws"));
    Run.of("import", peers("North", 2019, 300), "--workspace", workspace.folder(), "--reference");
    AuditFile before = workspace.add(town(2022));
    AuditFile draft = workspace.add(town(2023));
    AuditFile signed = workspace.add(town(2023));
    Surroundings today =
        new OtherAudits(sourcesOf(signed.path())).listed(Optional.of(workspace)).orElseThrow();
    Signing.sign(
        signed.audit(),
        "AB",
        LocalDateTime.of(2024, 3, 4, 5, 6),
        "1",
        SignedSurroundings.gather(signed.audit(), today.audits(), today.open()));
    signed.save();
    String full = report(signed.path(), "full");
    String summary = report(signed.path(), "summary");
    String unsigned = report(draft.path(), "full");
    assertTrue(full.contains("All come from the collection “North”, with figures for 2019."), full);
    assertFalse(full.contains("North utility"));

    Run.of(
        "import",
        peers("South", 2023, 20),
        "--workspace",
        workspace.folder(),
        "--collection",
        "The south");
    MadeUp.set(before.audit(), Field.AVERAGE_PRESSURE, 30);
    before.save();
    workspace.add(town(2024));
    assertEquals(full, report(signed.path(), "full"));
    assertEquals(summary, report(signed.path(), "summary"));
    assertNotEquals(unsigned, report(draft.path(), "full"));
    assertTrue(
        report(draft.path(), "full")
            .contains(
                "Of the peers, 11 come from the collection “The south”, with figures for 2023."));

    draft.audit().getReview().setStatus(Status.FINAL);
    draft.save();
    assertTrue(report(draft.path(), "full").contains("its peers and its trend are today's"));
  }

  private static Sources sourcesOf(Path path) {
    var sources = new Sources();
    sources.paths.add(path);
    return sources;
  }

  @Test
  void theLibraryStaysOutOfTotalsAndTakesInWhatWasImportedBefore() throws Exception {
    Path workspace = folder.resolve("ws");
    Path table = peers("North", 2019, 300);
    List<String> files = Run.of("import", table, "--workspace", workspace).out().lines().toList();
    AuditFile workedOn = AuditFile.open(Path.of(files.getFirst()));
    workedOn.audit().getReview().setOwner("AB");
    workedOn.save();
    String said = Run.of("import", table, "--workspace", workspace, "--reference").err();
    assertTrue(
        said.contains(
            "1 audit unchanged, 10 audits moved to the reference library. 1 of them has been worked on"),
        said);
    Run ours = Run.of("calc", workspace, "--format", "csv");
    assertEquals(1, ours.records().size());
    assertTrue(ours.err().contains("left out 10 audits of the reference library"), ours.err());
    assertEquals(
        11,
        Run.of("calc", workspace, workspace.resolve(Workspace.LIBRARY), "--format", "csv")
            .records()
            .size());
  }

  @Test
  void anAssignmentTravelsInTheTableAndSurvivesARowWithoutIt() throws Exception {
    Path workspace = folder.resolve("ws");
    Path table = folder.resolve("a.csv");
    Files.writeString(
        table, "name,system input [Ml],owner,reviewer,due\nTown,100,AB,CD,2031-02-03\n");
    Run.of("import", table, "--workspace", workspace);
    Files.writeString(table, "name,system input [Ml]\nTown,120\n");
    assertEquals(0, Run.of("import", table, "--workspace", workspace, "--replace").code());
    Run.of("export", workspace, "--out", table);
    CSVRecord row = Run.parse(Files.readString(table)).getFirst();
    assertEquals(
        List.of("120", "AB", "CD", "2031-02-03"),
        Stream.of("system input [Ml]", "owner", "reviewer", "due").map(row::get).toList());
  }

  @Test
  void aClientIsSentAsOneFile() throws Exception {
    var home = new Workspace(folder.resolve("home"));
    home.createIfAbsent(
        shelf -> {
          shelf.add(town(2022));
          shelf.add(town(2023));
        });
    Path parcel = folder.resolve("client.wtparcel");
    assertEquals(0, Run.of("send", home.folder().resolve("Our client"), "--out", parcel).code());
    assertEquals(
        List.of("Town 2022", "Town 2023"),
        Run.of("calc", parcel, "--format", "csv").column("name"));
    assertEquals(
        2, Run.of("import", parcel, "--workspace", folder.resolve("away")).out().lines().count());
    assertEquals("", Run.of("import", parcel, "--workspace", folder.resolve("away")).out());
  }

  @Test
  void aCopyWithoutTheHiddenFolderKeepsTheFirmsLook() throws Exception {
    var workspace = new Workspace(folder.resolve("ws"));
    workspace.createIfAbsent(
        shelf ->
            shelf.add(
                "Firm",
                "firm.properties",
                "name=Made-up Consultants".getBytes(StandardCharsets.UTF_8)));
    Path audit = workspace.add(town(2023)).path();
    Files.delete(workspace.folder().resolve(".watertight"));
    assertTrue(report(audit, "summary").contains("Made-up Consultants"));
  }
}
