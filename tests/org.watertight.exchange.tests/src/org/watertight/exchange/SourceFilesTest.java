package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Typed;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.SourcesTopic;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;

/** What becomes of an audit's figures as files are added, corrected and awaited. */
class SourceFilesTest {
  private static final String MONTHS = "Source (m3),Jan-23,Feb-23,Mar-23~";

  private final Path folder;
  private final Client client;

  SourceFilesTest(@TempDir Path folder) {
    this.folder = folder;
    client = new Client(folder);
  }

  private VolumeRow firstSource() {
    return client.audit.getVolumes().getOwnSources().getFirst();
  }

  @Test
  void aFigureNamesItsFileAndThatItsFingerprint() throws Exception {
    client.add("supply.csv", MONTHS + "A,1,2,3");
    SourceFile file =
        SourceFiles.of(firstSource().getReadings().getFirst().getVolume()).orElseThrow();
    assertEquals("supply.csv", file.getName());
    assertEquals(
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256")
                    .digest(Files.readAllBytes(folder.resolve("supply.csv")))),
        file.getFingerprint());
    assertEquals(
        Optional.of("supply.csv"),
        SourceFiles.of(
                AuditCopies.duplicate(client.audit, "Copy")
                    .getVolumes()
                    .getOwnSources()
                    .getFirst()
                    .getReadings()
                    .getFirst()
                    .getVolume())
            .map(SourceFiles::name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"supply.csv", "supply corrected.csv"})
  void aCorrectedFileReplacesTheFirstAndKeepsTheUsersLimit(String name) throws Exception {
    client.add("supply.csv", MONTHS + "A,1,2,3~B,10,20,30");
    Audits.update(firstSource(), Field.ROW_VOLUME, volume -> volume.setLimit(BigDecimal.TWO));
    client.add(name, MONTHS + "A,4,,6~C,100,100,100");
    assertEquals(310, client.get(Figure.SYSTEM_INPUT));
    assertEquals(List.of("A", "C"), client.rows(Literals.VOLUMES__OWN_SOURCES));
    assertEquals(List.of(name), client.files());
    assertEquals(List.of("supply.csv"), client.outcome().replaced());
    assertEquals(BigDecimal.TWO, firstSource().getVolume().getLimit());
  }

  @Test
  void filesWithOtherRecordsStandSideBySide() throws Exception {
    client.add("wells.csv", MONTHS + "A,1,2,3");
    client.add("works.csv", MONTHS + "B,10,20,30");
    client.add("later.csv", "Source (m3),Apr-23,May-23,Jun-23~B,100,100,100");
    client.add("east.csv", MONTHS + "A,1000,0,0", Typed.keep, Earlier.keep);
    client.add("east.csv", MONTHS + "A,2000,0,0");
    assertEquals(2366, client.get(Figure.SYSTEM_INPUT));
    assertEquals(List.of("A", "B", "A (east.csv)"), client.rows(Literals.VOLUMES__OWN_SOURCES));
  }

  @ParameterizedTest
  @CsvSource({
    "supply_v2.csv, corrected, 60",
    "other.csv, corrected, 66",
    "other.csv, replace, 60",
    "supply_v2.csv, keep, 66"
  })
  void aCorrectionThatRenamesItsSourcesIsNeverAddedUnseen(
      String name, Earlier earlier, double expected) throws Exception {
    client.add("supply.csv", MONTHS + "Well 1,1,2,3");
    client.add(name, MONTHS + "Well No. 1,10,20,30", Typed.keep, earlier);
    assertEquals(expected, client.get(Figure.SYSTEM_INPUT));
    assertEquals(expected == 66 ? List.of("source-several") : List.of(), client.findings());
  }

  @Test
  void aTypedCellIsOverwrittenOnlyIfAskedTo() throws Exception {
    client.add("supply.csv", MONTHS + "A,1,2,3");
    Audits.setValue(
        firstSource().getReadings().getFirst().getVolume(),
        BigDecimal.valueOf(100),
        Unit.CUBIC_METRE);
    client.add("supply.csv", MONTHS + "A,1,20,30");
    assertEquals(150, client.get(Figure.SYSTEM_INPUT));
    assertEquals(List.of("Own sources: A: 2023-01 (100 m³)"), client.outcome().clashes());
    client.add("supply.csv", MONTHS + "A,1,20,30", Typed.replace, Earlier.corrected);
    assertEquals(51, client.get(Figure.SYSTEM_INPUT));
  }

  @ParameterizedTest
  @CsvSource({
    "keep, OWN_SOURCES, 5000",
    "replace, OWN_SOURCES, 6",
    "add, OWN_SOURCES, 5006",
    "keep, SYSTEM_INPUT, 5000",
    "replace, SYSTEM_INPUT, 6"
  })
  void aTypedTotalIsNeverCountedTwiceUnasked(Typed typed, BalanceItem item, double expected)
      throws Exception {
    MadeUp.volume(client.audit, item, 5);
    client.add("supply.csv", MONTHS + "A,1,2,3", typed, Earlier.corrected);
    assertEquals(expected, client.get(Figure.SYSTEM_INPUT));
    assertEquals(1, client.outcome().clashes().size());
  }

  @Test
  void nextYearAwaitsTheFilesAndRemembersHowTheyWereRead() throws Exception {
    client
        .choosing("sources.column.volume-unit", "Ml")
        .add("supply 2023.csv", "Source,Jan,Feb,Mar~A,1,2,3~Old,1,1,1");
    client.add("zones.csv", "Zone,Connections~North,100");
    Audit next = AuditCopies.nextYear(client.audit);
    assertTrue(SourceFiles.all(next).stream().allMatch(SourceFiles::isAwaited));
    client.add(
        Files.writeString(folder.resolve("supply 2024.csv"), "Source,Jan,Feb,Mar\nA,2,3,4"),
        next,
        Typed.keep,
        Earlier.corrected);
    Results results = Results.of(next, Locale.UK);
    assertEquals(9000, results.get(Figure.SYSTEM_INPUT).value().orElseThrow());
    assertEquals(
        List.of("A"), next.getVolumes().getOwnSources().stream().map(VolumeRow::getName).toList());
    assertEquals(12, next.getVolumes().getOwnSources().getFirst().getReadings().size());
    assertTrue(
        results.findings().stream()
            .anyMatch(finding -> finding.message().contains("still lacks: zones.csv.")));
  }

  @Test
  void choicesMadeInFrenchAreStoredInEnglish() throws Exception {
    String rows = "Account,Previous read date,Read date,Use (m3)~1,2022-12-31,2023-04-10,200";
    Labels.in(
        new Vocabulary(Language.fr, Map.of()),
        () -> {
          client.choosing("sources.billing.gaps", Labels.text("sources.billing.gaps.fill"));
          return assertDoesNotThrow(() -> client.add("bills.csv", rows));
        });
    assertEquals(
        "Set by the consultant: Days without a bill: fill them at the account’s rate",
        SourcesTopic.choices(SourceFiles.all(client.audit).getFirst(), true));
    client.add("bills.csv", rows);
    assertEquals(
        List.of("All customers", "Days without a bill, estimated"),
        client.rows(Literals.VOLUMES__BILLED_METERED));
  }

  @Test
  void aFileThatWasReadForAnotherPeriodDrawsAWarning() throws Exception {
    client.add("supply.csv", MONTHS + "A,1,2,3");
    client.audit.setPeriodEnd(LocalDate.of(2024, 6, 30));
    assertEquals(List.of("source-period"), client.findings());
  }

  @Test
  void aFileOfTheWrongKindSaysWhatItLooksLike() {
    assertTrue(
        client
            .as(SourceKind.BILLING)
            .refusal("Zone,Connections~North,100")
            .endsWith("The file looks like another kind: list of zones."));
    assertTrue(
        client
            .refusal("name,system input [Ml],mains [km]~North,100,20")
            .contains("holds whole audits"));
    assertTrue(
        client.refusal("Colour,Shape~red,round").contains("(Colour, Shape) do not show what kind"));
  }

  @Test
  void aLoggerOfPressureAloneGivesTheMeanAndTheProfile() throws Exception {
    client.add(
        "North.csv",
        "Time,Pressure (bar)~"
            + IntStream.range(0, 36)
                .mapToObj(
                    hour ->
                        LocalDateTime.of(2023, 5, 1, 0, 0).plusHours(hour)
                            + ","
                            + (hour % 24 < 6 ? 6 : 4))
                .collect(Collectors.joining("~")));
    District zone = client.audit.getNight().getDistricts().getFirst();
    assertEquals("North", zone.getName());
    // The morning is logged twice, and still counts once. A bar is 10.197 m.
    assertEquals(4.5 * 10.197, client.get(Figure.PRESSURE), 0.01);
    assertEquals(
        6 * 10.197, zone.getHours().get(2).getAveragePressure().getValue().doubleValue(), 0.01);
    assertNull(zone.getSeries());
  }

  /**
   * Whatever the order, each file enters the same, adding it again changes nothing, and removing
   * all leaves nothing.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSampleClientsFilesGiveOneBalanceInAnyOrder(int seed) throws Exception {
    client.audit.setPeriodStart(LocalDate.of(2023, 7, 1));
    client.audit.setPeriodEnd(LocalDate.of(2024, 6, 30));
    Audit empty = EcoreUtil.copy(client.audit);
    List<Path> files = new ArrayList<>(Checkout.clientsFiles());
    Collections.shuffle(files, new Random(seed));
    for (Path file : files) {
      client.add(file, client.audit, Typed.keep, Earlier.corrected);
    }
    assertEquals(75_586, client.get(Figure.METER_INACCURACIES), 0.5);
    assertEquals(
        147_400,
        client.audit.getNight().getDistricts().stream()
            .mapToDouble(zone -> Audits.baseValue(zone.getMains()).orElseThrow())
            .sum(),
        5);
    Audit once = EcoreUtil.copy(client.audit);
    for (Path file : files) {
      client.add(file, client.audit, Typed.keep, Earlier.corrected);
    }
    assertTrue(EcoreUtil.equals(once, client.audit));
    List.copyOf(SourceFiles.all(client.audit)).forEach(Ledger::remove);
    assertTrue(EcoreUtil.equals(empty, client.audit));
  }
}
