package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;

/** The audit is for 2023. */
class BillingTest {
  private static final String TWO_DATES =
      "Account,Class,Previous read date,Read date,Consumption (m3),Read type~";
  private static final String REGISTERS = "Account,Read date,Reading (m3)~";

  private final Path folder;
  private final Client client;

  BillingTest(@TempDir Path folder) {
    this.folder = folder;
    client = new Client(folder);
  }

  private double month(int index) {
    return client.audit.getVolumes().getBilledMetered().stream()
        .mapToDouble(
            row -> Audits.baseValue(row.getReadings().get(index).getVolume()).orElseThrow())
        .sum();
  }

  /** The first bill has 20 days, of which 10 are in 2023; the second 355 of its 365. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Account,Previous read date,Read date,Use (m3)~1,2023-01-10,2024-01-10,730~1,2022-12-21,2023-01-10,100",
        "Account,From,To,Use (m3)~1,2023-01-11,2024-01-10,730~1,2022-12-22,2023-01-10,100",
        "Account;Read date;Use (m3)~1;10/01/2024;730~1;21/12/2022;55~1;10/01/2023;100",
        "Account,Read date,Reading (m3)~1,2024-01-10,1830~1,2022-12-21,1000~1,2023-01-10,1100",
        "Account,Previous read date,Read date,Previous reading,Reading (m3)~1,2022-12-21,2023-01-10,9950,50~1,2023-01-10,2024-01-10,50,780"
      })
  void aBillIsSpreadOverTheDaysAfterThePreviousReading(String rows) throws Exception {
    client.add("bills.csv", rows);
    assertEquals(50 + 710, client.get(Figure.BILLED_METERED), 1e-9);
    assertEquals(50 + 21 * 2, month(0), 1e-9);
    assertEquals(28 * 2, month(1), 1e-9);
    assertEquals(0, client.tally(Tallied.UNCOVERED_DAYS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Account,Month,Use (m3)~1,2023-02,7~2,2023-02,3~1,2022-12,99",
        "Account,Year,Month,Use (m3)~1,2023,2,7~2,2023,2,3~1,2022,12,99",
        "Account,Bill date,Use (m3)~1,2023-02-01,7~2,2023-02-01,3~1,2022-12-01,99"
      })
  void aBillWithOnlyAMonthBelongsToIt(String rows) throws Exception {
    client.add("bills.csv", rows);
    assertEquals(10, month(1));
    assertEquals(10, client.get(Figure.BILLED_METERED));
    assertFalse(
        Field.READING_VOLUME.isGiven(
            client.audit.getVolumes().getBilledMetered().getFirst().getReadings().getFirst()));
  }

  @Test
  void aRegisterThatFallsHasRolledOverOrWasChanged() throws Exception {
    client.add(
        "bills.csv",
        REGISTERS
            + "1,2022-12-31,99990~1,2023-12-31,15~2,2022-12-31,5000~2,2023-01-31,5~2,2023-12-31,339");
    assertEquals(25 + 334, client.get(Figure.BILLED_METERED), 0.01);
    assertEquals(
        List.of(1L, 1L, 31L),
        Stream.of(Tallied.ROLLOVERS, Tallied.CHANGED_METERS, Tallied.UNCOVERED_DAYS)
            .map(client::tally)
            .toList());
  }

  /** Each gives 60 m³ of billed water. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Account,Month,Previous reading,Reading (m3),Multiplier~1,2023-02,10,15,10~2,2023-02,10,20,",
        "Account,Read date,Reading (m3),Multiplier~1,2023-01-05,9998,10~1,2023-02-05,4,10",
        "Account,Month,Status,Service,Use (m3)~1,2023-02,Cancelled,Water,900~1,2023-02,Paid,Water,50~1,2023-02,Paid,Sewer,50~2,2023-02,Paid,Water and sewer,10",
        "Account,Month,Class,Use (m3)~1,2023-02,Home,60~2,2023-02,Sewer only,7~3,2023-02,Municipal unbilled,9",
        "Account,Month,UOM,Use~1,2023-02,m3,10~2,2023-02,Ml,0.05"
      })
  void multipliersUnitsAndRowsThatAreNoWaterBillsAreHeeded(String rows) throws Exception {
    client.add("bills.csv", rows);
    assertEquals(60, client.get(Figure.BILLED_METERED), 0.002);
  }

  @Test
  void uncoveredDaysAreReportedAndFilledOnlyIfAsked() throws Exception {
    String rows = TWO_DATES + "1,Home,2022-12-31,2023-04-10,200,A";
    client.add("bills.csv", rows);
    assertEquals(200, client.get(Figure.BILLED_METERED), 1e-9);
    assertEquals(265, client.tally(Tallied.UNCOVERED_DAYS));
    assertEquals(List.of("source-uncovered"), client.findings());
    client
        .choosing("sources.billing.gaps", "fill them at the account’s rate")
        .add("bills.csv", rows);
    assertEquals(730, client.get(Figure.BILLED_METERED), 1e-9);
    assertEquals(
        0.3 * 530,
        Calculation.sheet(client.audit).get(Figure.BILLED_METERED).limit().orElseThrow(),
        1e-9);
    assertEquals(List.of(), client.findings());
  }

  @Test
  void doubtfulBillsGiveOneFindingAndAListButNoAccountIsStored() throws Exception {
    Addition addition =
        client.add(
            "bills.csv",
            TWO_DATES
                + "Q77,Home,2022-12-31,2023-04-30,20,Estimated~Q77,Home,2023-04-30,2023-08-31,20,Estimated~Q77,Home,2023-08-31,2023-12-31,900,Actual~"
                + "Q78,Shop,2022-12-31,2023-12-31,0,Actual~Q79,Shop,2022-12-31,2023-12-31,-5,Actual~"
                + "Q80,Shop,2022-12-31,2023-12-31,40,Actual~Q80,Shop,2022-12-31,2023-12-31,40,Actual~Q81,Shop,2022-12-31,2023-12-31,9,Actual");
    assertEquals(940 - 5 + 80 + 9, client.get(Figure.BILLED_METERED), 0.01);
    assertEquals(List.of("source-bills"), client.findings());
    assertEquals(
        List.of(
            "[Q77, Home, 3, 2, 0, 0, 0, 1, 0]",
            "[Q78, Shop, 1, 0, 1, 0, 0, 0, 0]",
            "[Q79, Shop, 1, 0, 0, 1, 0, 0, 0]",
            "[Q80, Shop, 2, 0, 0, 0, 1, 0, 0]"),
        addition.change().suspects().orElseThrow().rows().stream().map(String::valueOf).toList());
    client
        .audit
        .eAllContents()
        .forEachRemaining(
            object -> assertFalse(object.toString().contains("Q7"), object.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Account,Previous read date,Read date,Use (m3)~1,2020-01-01,2020-04-01,5 | do not reach the audit’s period, 2023-01-01 to 2023-12-31
      Account,Previous read date,Read date,Use~1,2023-01-01,2023-04-01,5 | does not state a clear unit
      Account,Read date,Use (m3)~1,2023-04-05,5~2,2023-04-06,5 | no bill in the period has an earlier reading
      Account,Previous read date,Read date,Use (m3)~1,03/01/2023,04/05/2023,5 | days or months come first
      """)
  void billsThatCannotBePlacedAreRefused(String rows, String cause) {
    String message = client.refusal(rows);
    assertTrue(message.contains(cause), message);
  }

  /**
   * Each account uses the same every day, so its year is known however it is billed. Over 16 MB,
   * the file is streamed.
   */
  @ParameterizedTest
  @CsvSource({"1, 40, UTF-8", "2, 3000, UTF-8", "3, 1500, UTF-16", "4, 3000, windows-1252"})
  void theOrderAndTheLengthOfAnExtractDoNotMatter(int seed, int accounts, String encoding)
      throws Exception {
    var random = new Random(seed);
    List<String> rows = new ArrayList<>();
    long expected = 0;
    for (int account = 0; account < accounts; account++) {
      int daily = 1 + random.nextInt(5);
      expected += 365L * daily;
      for (LocalDate day = LocalDate.of(2022, 12, 31).minusDays(random.nextInt(60));
          day.isBefore(LocalDate.of(2023, 12, 31)); ) {
        int days = 20 + random.nextInt(100);
        rows.add(
            account
                + ",Résidentiel,"
                + day
                + ","
                + day.plusDays(days)
                + ","
                + daily * days
                + ",Actual"
                + " ".repeat(1000));
        day = day.plusDays(days);
      }
    }
    Collections.shuffle(rows, random);
    rows.add("7,Résidentiel,2023-01-01,2023-02-01,many,Actual");
    Path file =
        Files.writeString(
            folder.resolve("bills.csv"),
            "Extract\r\n" + TWO_DATES.replace("~", "\r\n") + String.join("\r\n", rows),
            Charset.forName(encoding));
    assertEquals(seed > 1, TableFile.head(file, ReadOptions.NONE, title -> false).isPresent());
    Addition addition = client.add(file, client.audit, Typed.keep, Earlier.corrected);
    assertEquals(expected, client.get(Figure.BILLED_METERED), 0.01);
    assertEquals(List.of("Résidentiel"), client.rows(Literals.VOLUMES__BILLED_METERED));
    assertEquals(rows.size(), client.tally(Tallied.ROWS));
    assertEquals(
        "row " + (rows.size() + 2) + ", column E (Consumption (m3))",
        addition.problems().getFirst().where());
  }

  /** A quotation mark in a column that is not read must not swallow the bills below it unseen. */
  @ParameterizedTest
  @CsvSource({"10, 5", "17000, 100", "17000, 16990"})
  void anUnclosedQuotationMarkStopsTheReading(int bills, int broken) {
    String message =
        client.refusal(
            "Account,Month,Use (m3),Note~"
                + IntStream.range(0, bills)
                    .mapToObj(
                        bill ->
                            bill
                                + ",2023-01,5,"
                                + (bill == broken ? "\"" : "")
                                + "x".repeat(1000)
                                + (bill % 2 == 0 ? "~" : "~~"))
                    .collect(Collectors.joining()));
    assertTrue(message.startsWith("from row " + (2 + broken + broken / 2) + " on"), message);
  }

  @Test
  void santaMonicasBillsOf2015AreAsPublished() throws Exception {
    Path file = folder.resolve("bills.csv");
    try (var in =
        new GZIPInputStream(Files.newInputStream(Checkout.outside("santa-monica-bills.csv.gz")))) {
      Files.copy(in, file);
    }
    MadeUp.year(client.audit, 2015);
    client.add(file, client.audit, Typed.keep, Earlier.corrected);
    assertEquals(62_199, client.tally(Tallied.BILLS));
    assertEquals(
        3_216_566, Unit.HUNDRED_CUBIC_FEET.fromBase(client.get(Figure.BILLED_METERED)), 0.01);
    VolumeRow houses =
        client
            .audit
            .getVolumes()
            .getBilledMetered()
            .get(client.rows(Literals.VOLUMES__BILLED_METERED).indexOf("RESIDENTIAL_SINGLE"));
    assertEquals(
        619_625,
        houses.getReadings().stream()
            .mapToDouble(month -> month.getVolume().getValue().doubleValue())
            .sum(),
        0.01);
  }

  @Test
  void estimatedReadsAreFoundUnderAShortTitleAndByTheirLetter() throws Exception {
    client.add(
        "bills.csv",
        TWO_DATES.replace("Read type", "Rd Type")
            + "Q77,Home,2022-12-31,2023-06-30,20,E~Q77,Home,2023-06-30,2023-12-31,20,E~Q78,Home,2022-12-31,2023-12-31,40,A");
    assertEquals(List.of("source-bills"), client.findings());
  }
}
