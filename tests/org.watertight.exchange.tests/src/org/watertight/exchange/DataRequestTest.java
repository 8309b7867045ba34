package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.request.DataRequest;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

class DataRequestTest {
  /** Answers are given by item and name. */
  private static Imported fill(byte[] request, Path folder, Map<String, Object> answers)
      throws IOException {
    Path file = folder.resolve("filled.xlsx");
    try (var book = new XSSFWorkbook(new ByteArrayInputStream(request));
        OutputStream out = Files.newOutputStream(file)) {
      for (Row row : book.getSheetAt(0)) {
        Object answer = answers.get((row.getCell(0) + " " + row.getCell(1)).strip());
        if (answer instanceof Number number) {
          row.getCell(2).setCellValue(number.doubleValue());
        } else if (answer instanceof String text) {
          row.getCell(2).setCellValue(text);
        }
      }
      book.write(out);
    }
    return Imported.of(file);
  }

  @Test
  void aBlankRequestReadsBackWithWhatIsStillMissing(@TempDir Path folder) throws IOException {
    Imported read =
        fill(
            DataRequest.following(Audits.create("")),
            folder,
            Map.of(
                "Client",
                "North",
                "Period start",
                "1 Jan 2025",
                "Period end",
                "2025-12-31",
                "Own sources",
                1_000_000,
                "Imported",
                "n/a",
                "Billed metered",
                "700 000",
                "Mains",
                100,
                "Connections",
                6000,
                "Pressure",
                50));
    assertEquals("North 2025", read.only().getName());
    assertEquals(300_000 / 120_450.0, read.value(Figure.ILI), 1e-9);
    assertTrue(
        read.says("still missing: exported")
            && !read.says("missing: imported")
            && !read.says("missing: mains"),
        read.problems().toString());
  }

  @Test
  void lastYearsRowsAreAskedForAgainAndNoneOfItsVolumesComesBack(@TempDir Path folder)
      throws IOException {
    Audit last = MadeUp.town();
    MadeUp.year(last, 2024);
    last.getVolumes().getOwnSources().getFirst().setName("=Works");
    last.getVolumes().getOwnSources().getFirst().getVolume().setLimit(BigDecimal.TWO);
    MadeUp.volume(last, BalanceItem.OWN_SOURCES, 50).setName("Well");
    Imported read = fill(DataRequest.following(last), folder, Map.of("Own sources =Works", 1100));
    assertEquals(LocalDate.of(2025, 12, 31), read.only().getPeriodEnd());
    assertEquals(
        List.of("=Works", "Well"),
        read.only().getVolumes().getOwnSources().stream().map(VolumeRow::getName).toList());
    assertEquals(1_100_000, read.value(Figure.SYSTEM_INPUT), 1e-6);
    assertEquals(
        22_000,
        Results.of(read.only(), Locale.ENGLISH).limit(Figure.SYSTEM_INPUT).orElseThrow(),
        1e-6);
    assertTrue(
        read.says("still missing: own sources, Well")
            && read.only().getVolumes().getBilledMetered().isEmpty());
  }

  @Test
  void aBadAnswerIsNamedAndMakesNoAudit(@TempDir Path folder) throws IOException {
    Imported read =
        fill(DataRequest.following(Audits.create("")), folder, Map.of("Mains", "about 80"));
    assertEquals(List.of(), read.audits());
    assertTrue(
        read.says("column C (Value): Mains: 'about 80' is not a number"),
        read.problems().toString());
  }
}
