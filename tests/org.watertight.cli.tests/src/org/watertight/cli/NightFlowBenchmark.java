package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.analysis.night.Nights;
import org.watertight.exchange.series.LoggerFile;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.store.SeriesStore;

/** Run by releng/benchmark only. It prints times, and never fails on them. */
class NightFlowBenchmark {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHundredZonesForAYear(boolean sideBySide, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("loggers.csv");
    var random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          sideBySide
              ? "Time"
                  + IntStream.range(0, 100)
                      .mapToObj(zone -> ",Z" + zone + " (l/s)")
                      .collect(Collectors.joining())
              : "Time,Zone,Flow (l/s)");
      for (int step = 0; step < 365 * 96; step++) {
        String time = "\n" + LocalDate.of(2023, 1, 1).atStartOfDay().plusMinutes(15L * step);
        for (int zone = 0; zone < 100; zone++) {
          out.write(
              (sideBySide ? (zone == 0 ? time : "") : time + ",Z" + zone)
                  + ","
                  + random.nextInt(500, 3000) / 100.0);
        }
      }
    }
    long start = System.nanoTime();
    List<LoggedZone> zones =
        LoggerFile.read(
            file,
            ReadOptions.NONE,
            Optional.empty(),
            Nights.Window.USUAL,
            problem -> fail(problem.message()),
            share -> {});
    long read = System.nanoTime();
    for (LoggedZone zone : zones) {
      new SeriesStore(folder).put(new SeriesStore.Kept(zone.series(), Nights.Window.USUAL));
    }
    assertEquals(36_500, zones.stream().mapToInt(zone -> zone.nights().nights().size()).sum());
    System.out.printf(
        Locale.ROOT,
        "benchmark: 100 zones %s: nights in %.1f s, stored in %.1f s more%n",
        sideBySide ? "side by side" : "one below the other",
        (read - start) / 1e9,
        (System.nanoTime() - read) / 1e9);
  }
}
