package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.audits.AuditExport;
import org.watertight.exchange.request.DataRequest;
import org.watertight.exchange.request.RequestItem;
import org.watertight.exchange.request.RequestLegend;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;

class RequestLanguageTest {
  private static final Path RELEASED =
      Checkout.path("tests/org.watertight.exchange.tests/frozen/request-1.xlsx");
  private static final Map<RequestItem, Integer> ANSWERS =
      Map.of(
          RequestItem.OWN_SOURCES,
          1_000_000,
          RequestItem.BILLED_METERED,
          700_000,
          RequestItem.MAINS,
          100,
          RequestItem.CONNECTIONS,
          6000,
          RequestItem.PRESSURE,
          50);

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  private static byte[] blank(Vocabulary vocabulary) throws IOException {
    Labels.use(vocabulary);
    return DataRequest.following(Audits.create(""));
  }

  /** The item's first line, in a request of the current wording. */
  private static Row line(Sheet sheet, RequestItem item) {
    String wording = RequestLegend.current().wording(item);
    return IntStream.rangeClosed(3, sheet.getLastRowNum())
        .mapToObj(sheet::getRow)
        .filter(
            row ->
                !row.getZeroHeight()
                    && row.getLastCellNum() > 1
                    && String.valueOf(row.getCell(0)).equals(wording))
        .findFirst()
        .orElseThrow();
  }

  private static void answer(Sheet sheet) {
    line(sheet, RequestItem.PERIOD_START).getCell(2).setCellValue("2025-01-01");
    line(sheet, RequestItem.PERIOD_END).getCell(2).setCellValue("2025-12-31");
    ANSWERS.forEach((item, value) -> line(sheet, item).getCell(2).setCellValue(value));
  }

  private Path filled(byte[] request, Consumer<Sheet> client) throws IOException {
    Path file = Files.createTempFile(folder, "", ".xlsx");
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(request));
        OutputStream out = Files.newOutputStream(file)) {
      client.accept(book.getSheetAt(0));
      book.write(out);
    }
    return file;
  }

  private static List<List<String>> cells(byte[] request) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(request))) {
      for (Row row : book.getSheetAt(0)) {
        rows.add(
            IntStream.range(0, row.getLastCellNum())
                .mapToObj(at -> Objects.toString(row.getCell(at), ""))
                .toList());
      }
    }
    return rows;
  }

  private static String table(Path file) throws IOException {
    var export = new AuditExport();
    export.add(Imported.of(file).only());
    return new String(export.write(TableWriter.CSV), StandardCharsets.UTF_8);
  }

  @Test
  void theEnglishRequestIsAsItWasReleased() throws IOException {
    assertEquals(cells(Files.readAllBytes(RELEASED)), cells(blank(Vocabulary.ENGLISH)));
  }

  @Test
  void theClientReadsItInTheCurrentLanguage() throws IOException {
    List<List<String>> french = cells(blank(Wordings.of(Language.fr)));
    assertEquals(List.of("Poste", "Nom", "Valeur"), french.get(2).subList(0, 3));
    assertTrue(
        french.stream()
            .anyMatch(
                row ->
                    row.getFirst().equals("Population") && row.contains("Habitants desservis.")));
  }

  @ParameterizedTest
  @MethodSource(Wordings.ALL)
  void anyRequestReadsBackAsTheReleasedOneUnderAnyWording(Vocabulary written) throws IOException {
    Path released = filled(Files.readAllBytes(RELEASED), RequestLanguageTest::answer);
    String expected = table(released);
    assertEquals(300_000 / 120_450.0, Imported.of(released).value(Figure.ILI), 1e-9);
    Path worded = filled(blank(written), RequestLanguageTest::answer);
    for (Vocabulary reader : List.of(Vocabulary.ENGLISH, Wordings.of(Language.pt), written)) {
      Labels.use(reader);
      assertEquals(List.of(expected, expected), List.of(table(released), table(worded)));
    }
  }

  @Test
  void whatTheClientSeesCountsWhereALineIsPastedOverAnother() throws IOException {
    Path file =
        filled(
            blank(Wordings.of(Language.es)),
            sheet -> {
              answer(sheet);
              Row pasted = line(sheet, RequestItem.EXPORTED);
              pasted.getCell(0).setCellValue("fuentes propias");
              pasted.getCell(1).setCellValue("Pozo");
              pasted.getCell(2).setCellValue(50_000);
            });
    Labels.use(Vocabulary.ENGLISH);
    Imported read = Imported.of(file);
    assertEquals(1_050_000, read.value(Figure.SYSTEM_INPUT), 1e-6);
    assertEquals(List.of(), read.only().getVolumes().getExported());
  }

  @Test
  void aTranslatedRequestSurvivesBeingSavedAsText() throws IOException {
    Path workbook = filled(blank(Wordings.of(Language.fr)), RequestLanguageTest::answer);
    String text =
        cells(Files.readAllBytes(workbook)).stream()
            .map(row -> String.join("\t", row))
            .collect(Collectors.joining("\n"));
    Labels.use(Vocabulary.ENGLISH);
    assertEquals(
        300_000 / 120_450.0,
        Imported.of(Files.writeString(folder.resolve("saved.txt"), text)).value(Figure.ILI),
        1e-9);
  }

  @Test
  void aBadAnswerIsPlacedByTheHeaderThatTheClientSees() throws IOException {
    Path file =
        filled(
            blank(Wordings.of(Language.fr)),
            sheet -> {
              answer(sheet);
              line(sheet, RequestItem.MAINS).getCell(3).setCellValue("toises");
            });
    Labels.use(Vocabulary.ENGLISH);
    Imported read = Imported.of(file);
    assertTrue(
        read.says("column D (Unité): Mains: 'toises' is not a unit") && read.says("under Unité"),
        read.problems().toString());
    assertFalse(read.says("no item"));
  }

  @Test
  void anUnnamedRowComesBackUnderItsEnglishName() throws IOException {
    Audit last = MadeUp.town();
    MadeUp.volume(last, BalanceItem.OWN_SOURCES, 50);
    Labels.use(Wordings.of(Language.pt));
    Audit next = Imported.of(filled(DataRequest.following(last), sheet -> {})).only();
    assertEquals("Row 2", next.getVolumes().getOwnSources().getLast().getName());
  }
}
