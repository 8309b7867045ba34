package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.exchange.repairs.LogRecipe;
import org.watertight.exchange.repairs.LogSummary;
import org.watertight.exchange.repairs.RepairLog;
import org.watertight.exchange.repairs.SizeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Dates;

/** Run by releng/benchmark only. It prints the time, and never fails on it. */
class RepairLogBenchmark {
  private static final int ROWS = 100_000;
  private static final int OTHER_COLUMNS = 45;

  @Test
  void fromAFileToBurstClasses(@TempDir Path folder) throws Exception {
    var random = new Random(1);
    var text = new StringBuilder("Reported date,Repaired,Type,Size,Status");
    IntStream.range(0, OTHER_COLUMNS).forEach(column -> text.append(",Other ").append(column));
    for (int row = 0; row < ROWS; row++) {
      LocalDate day = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(365));
      text.append('\n')
          .append(day)
          .append(" 08:30,")
          .append(day.plusDays(1 + random.nextInt(5)))
          .append(" 14:00,")
          .append(random.nextBoolean() ? "Main," : "Service,")
          .append(50 * (1 + random.nextInt(8)))
          .append(",Done")
          .append(",filler".repeat(OTHER_COLUMNS));
    }
    Path file = Files.writeString(folder.resolve("log.csv"), text);

    long start = System.nanoTime();
    RepairLog log = RepairLog.read(file, ReadOptions.NONE, progress -> {});
    LogSummary summary =
        log.summarise(
            new LogRecipe(
                Dates.yearFrom(LocalDate.of(2023, 1, 1)),
                log.likelyDateColumn(),
                log.likelyRepairedColumn(),
                log.likelyPartColumn(),
                log.likelySizeColumn(),
                SizeUnit.mm,
                Map.of("Status", Set.of("Done")),
                ReadOptions.NONE),
            progress -> {});
    System.out.printf(
        Locale.ROOT,
        "benchmark: a repair log of %d rows and %d MB: %.1f s%n",
        ROWS,
        Files.size(file) >> 20,
        (System.nanoTime() - start) / 1e9);
    assertEquals(ROWS, summary.counted());
  }
}
