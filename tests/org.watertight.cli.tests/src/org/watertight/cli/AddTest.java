package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Status;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.store.AuditFile;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.testing.Checkout;

/** The commands that read a client's own files. */
class AddTest {
  private final Path folder;
  private final Path audit;

  AddTest(@TempDir Path folder) {
    this.folder = folder;
    audit =
        Path.of(
            Run.of(
                    "import",
                    Checkout.sample("client/audit.csv"),
                    "--workspace",
                    folder.resolve("ws"))
                .out()
                .strip());
  }

  private Run add(Object... arguments) {
    return Run.of(Stream.concat(Stream.of("add", audit), Stream.of(arguments)).toArray());
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('~', '\n'));
  }

  private double figure(Figure figure) throws StoreException {
    return Calculation.sheet(AuditFile.open(audit).audit()).get(figure).value().orElse(Double.NaN);
  }

  /** The figures are those that the files were made up to give. */
  @Test
  void theSevenFilesGiveTheBalanceAndAllThreeEstimates() throws Exception {
    Run run = add(Checkout.clientsFiles().toArray());
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains("meter-tests.csv: meter-tests"), run.out());
    assertEquals(2_461_866, figure(Figure.SYSTEM_INPUT), 0.5);
    assertEquals(1_776_423, figure(Figure.BILLED_METERED), 0.5);
    assertEquals(75_586, figure(Figure.METER_INACCURACIES), 0.5);
    assertEquals(579_857, figure(Figure.REAL_LOSSES), 0.5);
    assertEquals(147_400, figure(Figure.ALL_MAINS), 5);
    assertTrue(figure(Figure.COMPONENT_REAL_LOSSES) > 0 && figure(Figure.NIGHT_REAL_LOSSES) > 0);
    assertEquals(
        56,
        SeriesStore.beside(audit)
            .get(AuditFile.open(audit).audit().getNight().getDistricts().getFirst().getSeries())
            .nights()
            .nights()
            .size());
    assertFalse(Files.readString(audit).contains("100001"), "an account is stored");
    byte[] once = Files.readAllBytes(audit);
    assertEquals(0, add(Checkout.clientsFiles().toArray()).code());
    assertArrayEquals(once, Files.readAllBytes(audit));
    String shown = Run.of("show", audit).out();
    Stream.of("Month by month", "Meter tests", "Mains and their breaks", "Source files")
        .forEach(title -> assertTrue(shown.contains("\n" + title + "\n"), title));
  }

  @Test
  void aDryRunABadFileAndAWrongOptionChangeNothing() throws Exception {
    byte[] before = Files.readAllBytes(audit);
    Path bare = file("supply.csv", "Source,Jul-23,Aug-23,Sep-23~A,1,2,3");
    Run dry = add(bare, "--volume-unit", "Ml", "--dry-run");
    assertEquals(0, dry.code(), dry.err());
    assertTrue(dry.out().contains("6,000 m³"), dry.out());
    Run unitless = add(bare);
    assertEquals(1, unitless.code());
    assertTrue(
        unitless.err().contains("supply.csv: the file does not state a clear unit"),
        unitless.err());
    assertEquals(1, add(bare, "--as", "billing").code());
    assertEquals(1, add(folder.resolve("absent.csv")).code());
    assertEquals(2, add(bare, "--as", "invoices").code());
    assertEquals(2, add(bare, "--volume-unit", "Ml", "--choose", "Colour=red").code());
    assertArrayEquals(before, Files.readAllBytes(audit));
  }

  @Test
  void choicesCorrectTheReading() throws Exception {
    Path supply = file("supply.csv", "Source (m3),Jul-23,Aug-23,Sep-23~A,1,2,3~B,10,20,30");
    assertEquals(
        0, add(supply, "--choose", "volumes in=Ml", "--choose", "These are exports=B").code());
    assertEquals(
        List.of(6000.0, 60_000.0), List.of(figure(Figure.SYSTEM_INPUT), figure(Figure.EXPORTED)));
  }

  @Test
  void aFinalAuditIsRefused() throws Exception {
    AuditFile file = AuditFile.open(audit);
    file.audit().getReview().setStatus(Status.FINAL);
    file.save();
    Run run = add(Checkout.clientsFiles().getFirst());
    assertEquals(1, run.code());
    assertTrue(run.err().contains("is final"), run.err());
  }

  @Test
  void suspectAccountsAreExportedAsText() throws Exception {
    Path list = folder.resolve("suspects.csv");
    add(
        file("bills.csv", "Account,Month,Use (m3)~=1+1,2023-08,0~2,2023-08,5"),
        "--suspects",
        list,
        "--dry-run");
    assertEquals(
        List.of("'=1+1,,1,0,1,0,0,0,0"), Files.readAllLines(list).stream().skip(1).toList());
  }

  @Test
  void twoColleaguesWhoAddDifferentFilesBothKeepThem() throws Exception {
    AuditFile mine = AuditFile.open(audit);
    mine.audit().setNote("Mine");
    add(Checkout.clientsFiles().getFirst());
    mine.saveMerging();
    AuditFile later = AuditFile.open(audit);
    later.audit().setNote("Later");
    add(file("production.csv", "Source (m3),Jul-23,Aug-23,Sep-23~North wells,1,2,3"));
    later.saveMerging();
    assertEquals(6, figure(Figure.SYSTEM_INPUT));
    assertEquals(
        1,
        SourceFiles.tally(SourceFiles.all(AuditFile.open(audit).audit()).getFirst(), Tallied.ROWS));
  }

  @Test
  void aZoneIsItsInletsLessItsOutlets() throws Exception {
    Path loggers =
        file(
            "loggers.csv",
            "Time,In-1 (m3/h),In-1 B (m3/h),Out (m3/h),Other (m3/h)~"
                + IntStream.range(0, 48)
                    .mapToObj(
                        hour ->
                            LocalDateTime.of(2023, 8, 1, 0, 0).plusHours(hour)
                                + (hour == 2
                                    ? ",5,9,4"
                                    : hour == 3 ? ",9,5,6" : hour == 26 ? ",9,,1" : ",9,9,1")
                                + ",x")
                    .collect(Collectors.joining("~")));
    Run run = Run.of("nightflow", loggers, "--zone", "North=In-1+In-1 B - out", "--format", "csv");
    assertEquals(0, run.code(), run.err());
    // No meter's own minimum is the zone's, and the second night lacks a reading.
    assertEquals("zone,date,mnf_m3_per_h\nNorth,2023-08-01,8\n", run.out());
    assertTrue(
        Run.of("nightflow", loggers, "--zone", "North=In-1+West")
            .err()
            .contains("names a flow that the file does not have"));
    assertEquals(2, Run.of("nightflow", loggers, "--zone", "North").code());
    assertEquals(0, add(loggers, "--zone", "North=In-1+In-1 B-Out").code());
    assertEquals(
        8,
        AuditFile.open(audit)
            .audit()
            .getNight()
            .getDistricts()
            .getFirst()
            .getNightFlow()
            .getValue()
            .doubleValue());
  }

  @Test
  void kitchenersBreaksOf2022AreAsPublished() throws Exception {
    Run run =
        Run.of(
            "pipes",
            Checkout.outside("kitchener-mains.csv"),
            "--repairs",
            Checkout.outside("kitchener-main-breaks.csv"),
            "--from",
            "2022-01-01",
            "--to",
            "2022-12-31",
            "--where",
            "STATUS=REPAIR COMPLETED",
            "--format",
            "csv");
    Map<String, CSVRecord> materials =
        Run.parse(run.out()).stream()
            .collect(Collectors.toMap(record -> record.get("material"), record -> record));
    assertEquals(
        928.94,
        materials.values().stream()
            .mapToDouble(record -> Double.parseDouble(record.get("length_km")))
            .sum(),
        0.005);
    assertEquals(
        List.of("47", "39", "1", "1"),
        Stream.of("CI", "DI", "PVC", "AC").map(name -> materials.get(name).get("breaks")).toList());
    assertEquals(
        47 / 1.637, Double.parseDouble(materials.get("CI").get("breaks_per_100_km_year")), 0.01);
    assertEquals(321.1, Double.parseDouble(materials.get("DI").get("length_km")), 0.05);
    assertTrue(run.err().contains("89 breaks of mains, of which 1 matches no pipe"), run.err());
  }

  @Test
  void net3HasItsPublishedLengthAndWithoutALogNoBreaks() throws Exception {
    Run run = Run.of("pipes", Checkout.outside("net3.inp"), "--format", "csv");
    assertEquals(
        215_711.8 * 0.3048 / 1000, Double.parseDouble(run.column("length_km").getFirst()), 1e-6);
    assertEquals(List.of(""), run.column("breaks"));
    assertTrue(run.err().contains("117 used"), run.err());
  }
}
