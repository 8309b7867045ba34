package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.columns.Mapping;
import org.watertight.store.StoreException;
import org.watertight.testing.Checkout;
import org.watertight.testing.FaultyDrive;

/** More of each kind that {@link FaultyFilesTest} has one of. In the tables, a bar ends a row. */
class KindsOfFileTest {
  private static final String AUDITS =
      "name,client,system input [Ml],billed authorised [Ml],connections|";
  private Path file = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    file = folder.resolve("a.csv");
  }

  private Run run(String command, String table, String... options) throws IOException {
    Files.writeString(file, table.replace('|', '\n'));
    return Run.of(
        Stream.concat(Stream.of(command, file, "--format", "csv"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      A,,10,7,500|B,,21,15,900|Total Valley,,12,8,400 > A B Total Valley
      A,,10,7,500|Total Valley,,10,7,500 > A Total Valley
      A,,10,7,500|B,,21,15,900|The region,,31,22,1400 > A B
      A,,10.4,7.4,500|B,,21.4,15.4,900|,,32,23,1400 > A B
      A,,10,7,500|B,,21,15,900|C,,31,23,1500 > A B C
      The region,,31,22,1400|A,,10,7,500|B,,21,15,900 > A B
      A,N,10,7,500|N total,,10,7,500|B,S,21,15,900|C,S,2,1,90|S total,,23,16,990|Both,,33,23,1490 > A B C
      X,,5,4,300|A,,10,7,500|B,,21,15,900|Summe Süd,,31,22,1400 > X A B
      A,,10,8,500|B,,20,14,900|Average of all,,15,11,700 > A B
      Firm,,40,28,1790|North,,31,22,1400|A,,10,7,500|B,,21,15,900|South,,9,6,390|C,,2,1,90|D,,7,5,300 > A B C D
      A,,10,7,500|B,,21,15,900|C,,2,1,90|D,,7,5,300|North,,31,22,1400|South,,9,6,390|Firm,,40,28,1790 > A B C D
      A,,10,7,500|B,,21,15,900|North,,31,22,1400|C,,2,1,90|South,,2,1,90|Firm,,33,23,1490 > A B C
      A,,10,7,500|B,,10,7,500|Total,,20,14,1000 > A B
      A,,10,7,|B,,,,500|C,,10,7,500 > A B C
      """)
  void aTotalIsToldByItsArithmetic(String rows, String audits) throws IOException {
    assertEquals(audits, String.join(" ", run("calc", AUDITS + rows).column("name")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,system input [Ml]|A,1|South,|name,system input [m3]|B,2000",
        "name,system input,mains|,Ml,km|A,1,5|,m3,mi|B,2000,3",
        "Audits of 2024|Item;Unit of measure;A;B|system input;Ml;1;2|mains;km;5;3|connections;;40;50",
        ";A;B|system input [Ml];1;2|mains [km];5;3|connections;40;50"
      })
  void blocksAndTurnedTablesKeepTheirUnits(String table) throws IOException {
    Run run = run("calc", table);
    assertEquals(
        List.of(List.of("A", "B"), List.of("1000", "2000")),
        List.of(run.column("name"), run.column("system_input_m3")),
        run.err());
  }

  @Test
  void aBadCellOfATurnedTableIsPlacedAsTheSheetHasIt() throws IOException {
    assertTrue(
        run("calc", "name,A,B|days,365,365|mains [km],5,x|connections,40,50")
            .err()
            .contains("column C, row 3 (mains [km])"));
  }

  @Test
  void anAwwaFilingThatEndsBeforeItStartsKeepsItsResults() throws IOException {
    Run run =
        run(
            "calc",
            "name,convention,period start,period end,own sources [Ml],billed metered [Ml]|A,awwa-v5,2017-07-01,2017-06-30,10,7");
    assertEquals(List.of("3000"), run.column("nrw_m3"), run.err());
    assertTrue(run.column("findings").getFirst().contains("before it starts"), run.out());
  }

  @Test
  void anOldWorkbooksFootnotesAndHiddenRowsAreSeenToo() throws IOException {
    try (Workbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      var sheet = book.createSheet();
      Font raised = book.createFont();
      raised.setTypeOffset(Font.SS_SUPER);
      List<List<String>> rows =
          List.of(List.of("name", "system input [m3]"), List.of("A", "80"), List.of("B", "801"));
      for (List<String> cells : rows) {
        Row row = sheet.createRow(rows.indexOf(cells));
        row.createCell(0).setCellValue(cells.getFirst());
        RichTextString text = book.getCreationHelper().createRichTextString(cells.getLast());
        int digit = Math.max(cells.getLast().indexOf('3'), cells.getLast().indexOf('1'));
        if (digit > 0) {
          text.applyFont(digit, digit + 1, raised);
        }
        row.createCell(1).setCellValue(text);
      }
      sheet.getRow(1).setZeroHeight(true);
      book.write(out);
    }
    Run run = Run.of("calc", file, "--format", "csv");
    assertEquals(List.of("80"), run.column("system_input_m3"));
    assertTrue(
        run.err().contains("'80¹' is not a number") && run.err().contains("1 row is hidden"),
        run.err());
  }

  @Test
  void aWorkbookThatIsOpenElsewhereIsNotCalledDamaged() {
    var drive = new FaultyDrive();
    Path held =
        drive.path(Checkout.path("tests/org.watertight.cli.tests/faults/audits-tick-box.xlsx"));
    drive.inject(
        (operation, path) -> {
          if (operation.equals("open")) {
            throw FaultyDrive.sharingViolation(path);
          }
        });
    String message =
        assertThrows(
                StoreException.class,
                () ->
                    StoreException.reading(
                        held, () -> AuditTable.load(held, Mapping.NONE, share -> {})))
            .getMessage();
    assertTrue(message.contains("open in another program"), message);
  }

  /**
   * 13 and 14 June, hourly: 9 m³/h, but 4 from 05:00 to 06:00 and 1 in the hours just outside the
   * night.
   */
  private static String readings(String pattern, String language, Duration shift, double unit) {
    return IntStream.range(0, 48)
        .mapToObj(
            hour ->
                DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language))
                        .format(
                            LocalDateTime.of(2024, 6, 13, 0, 0)
                                .plusHours(hour)
                                .plus(shift)
                                .atOffset(ZoneOffset.UTC))
                    + ";"
                    + (hour % 24 == 5 ? 4 : hour % 24 == 6 || hour % 24 == 23 ? 1 : 9) * unit)
        .collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      textBlock =
          """
      Time > d MMMM yyyy HH:mm > pl > 0 > ""
      Time > EEE d MMM yyyy h:mm a > en > 0 > ""
      Year;Month;Day;Hour;Minute > yyyy;M;d;H;m > en > 0 > ""
      Date;Time > yyyyMMdd;HHmm > en > 0 > ""
      Serial;Date;Time > '1234567890;'dd.MM.yyyy;H'h'mm > en > 0 > ""
      Date;Time > yyyy-MM-dd' 00:00:00;1899-12-30 'HH:mm:ss > en > 0 > ""
      Date;Hour ending > yyyy-MM-dd;H > en > 1 > ""
      Time > yyyy-MM-dd HH:mm > en > 1 > --stamps=end
      Time > yy/MM/dd HH:mm > en > 0 > ""
      Date;Time > yyyy-MM-dd;HH:mm'-'HH':59' > en > 0 > ""
      Time (UTC);Local time > yyyy-MM-dd' 03:00;'yyyy-MM-dd HH:mm > en > 0 > ""
      Time > yyyy-MM-dd'T'HH:mm:ssX > en > 7 > --time-zone=America/Los_Angeles
      Time (GMT+1) > yyyy-MM-dd HH:mm > en > -1 > --time-zone=europe/paris
      """)
  void aLoggerFileGivesTheSameNightsHoweverItWritesItsTimes(
      String header, String pattern, String language, int shift, String option) throws IOException {
    Run run =
        run(
            "nightflow",
            header + ";North (m3/h)|" + readings(pattern, language, Duration.ofHours(shift), 1),
            option.isEmpty() ? "--night=0-6" : option);
    assertEquals(
        "zone,date,mnf_m3_per_h\nNorth (m3/h),2024-06-13,4\nNorth (m3/h),2024-06-14,4\n",
        run.out(),
        run.err());
  }

  @Test
  void aSecondHeaderChangesTheUnit() throws IOException {
    String pattern = "yyyy-MM-dd HH:mm";
    Run run =
        run(
            "nightflow",
            "Time;North (m3/h)|"
                + readings(pattern, "en", Duration.ZERO, 1)
                + "|Time;North (m3/day)|"
                + readings(pattern, "en", Duration.ofDays(2), 24));
    assertEquals(List.of("4", "4", "4", "4"), run.column("mnf_m3_per_h"), run.err());
  }

  /** The expected minimum is sought minute by minute. */
  @Test
  void unevenReadingsCountForAsLongAsEachHolds() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      var random = new Random(seed);
      int[] minutes = new int[12 * 60];
      var table = new StringBuilder("Time,A (m3/h)");
      for (int at = 0; at < minutes.length; ) {
        int flow = 1 + random.nextInt(50);
        table
            .append('|')
            .append(LocalDateTime.of(2024, 6, 12, 21, 0).plusMinutes(at))
            .append(',')
            .append(flow);
        int next = Math.min(minutes.length, at + 5 * (2 + random.nextInt(3)));
        Arrays.fill(minutes, at, next, flow);
        at = next;
      }
      double lowest =
          IntStream.rangeClosed(180, 480)
              .mapToDouble(
                  start -> Arrays.stream(minutes, start, start + 60).average().orElseThrow())
              .min()
              .orElseThrow();
      assertEquals(
          lowest,
          Double.parseDouble(run("nightflow", table.toString()).column("mnf_m3_per_h").getFirst()),
          1e-9,
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '\'',
      textBlock =
          """
      size (cm) > 100|150|150 > 100 150
      size > DN 100|15 cm|6" > 100 150 152.4
      size > PE 63|90 PVC|0.3 m|150/100 > 63 90 300 -
      diameter (m) > 0.1|0.15 > 100 150
      size > 6|16|20|24 > -
      size > ¾|1½|1-1/4 > 19.05 31.75 38.1
      size > 100|150|2 > 100 150 -
      """)
  void sizesAreReadAsLogsWriteThem(String title, String sizes, String millimetres)
      throws IOException {
    Run run =
        run(
            "bursts",
            "date;" + title + ("|" + sizes).replace("|", "|2024-02-14;"),
            "--from=2024-01-01",
            "--to=2024-12-31");
    assertEquals(
        millimetres,
        run.column("size_mm").stream()
            .map(size -> size.isEmpty() ? "-" : size)
            .collect(Collectors.joining(" ")),
        run.err());
  }

  @Test
  void footersWideDigitsAndUnitsInCellsAreNoFaults() throws IOException {
    Run logger =
        run(
            "nightflow",
            "Time;North (m3/h)|"
                + readings("yyyy-MM-dd HH:mm", "en", Duration.ZERO, 1).replace(";4.0", ";４．０ m³/h")
                + "|Maximum;9|Exported by the logger");
    assertEquals(List.of("4", "4"), logger.column("mnf_m3_per_h"), logger.err());
    Run log =
        run(
            "bursts",
            "id,date,size|1,2024-02-14,100|Total,,100",
            "--from=2024-01-01",
            "--to=2024-12-31");
    assertTrue(log.err().contains("1 counted, 1 filtered out, 0 unreadable"), log.err());
    assertEquals(List.of(0, 0), List.of(logger.code(), log.code()));
  }

  @Test
  void dailyFiguresGiveNoNightFlow() throws IOException {
    Run run = run("nightflow", "Date,North (l/s)|2024-06-13,20|2024-06-14,20|2024-06-15,20");
    assertTrue(
        run.code() == 1
            && run.records().isEmpty()
            && run.err().contains("at least one every two hours"),
        run.err());
  }

  @Test
  void aDateMayStandOnceADayAndMidnightMayEndIt() throws IOException {
    String rows =
        IntStream.range(0, 48)
            .mapToObj(
                hour ->
                    (hour % 24 == 0 ? "2024-06-1" + (3 + hour / 24) : "")
                        + ",%02d:00,%d"
                            .formatted(
                                (hour + 1) % 24, hour % 24 == 5 ? 4 : hour % 24 == 23 ? 1 : 9))
            .collect(Collectors.joining("|"));
    assertEquals(
        List.of("4", "4"),
        run("nightflow", "Date,Time,North (m3/h)|" + rows).column("mnf_m3_per_h"));
  }

  @Test
  void loggersUnderCaptionsAreZonesOfTheirOwn() throws IOException {
    String block = "|Time;Flow (m3/h)|" + readings("yyyy-MM-dd HH:mm", "en", Duration.ZERO, 1);
    assertEquals(
        List.of("North", "North", "South", "South"),
        run("nightflow", "Logger: North" + block + "|Logger: South" + block).column("zone"));
  }

  @Test
  void aLogsOwnDatesTimesAndSizeAreFoundAmongOthers() throws IOException {
    Run run =
        run(
            "bursts",
            "Install date,Break date,Time,Due date,Date fixed,Time fixed,Crew size,Pipe (mm)|1965-01-01,2024-03-14,22:00,2024-03-28,2024-03-15,04:00,3,150|1965-01-01,2024-03-14,22:00,2024-03-28,9999-12-31,,3,150",
            "--from=2024-01-01",
            "--to=2024-12-31");
    assertEquals(
        "name,part,size_mm,count,repair_days,timed_repairs\n\"Mains, 150 mm\",mains,150,2,0.25,1\n",
        run.out(),
        run.err());
  }
}
