package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    Path nights = folder.resolve("nights.csv");
    ProcessBuilder command =
        new Product(folder)
            .command("nightflow", "loggers.csv", "--format", "csv")
            .redirectOutput(nights.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g");
    long start = System.nanoTime();
    assertEquals(0, command.start().waitFor());
    System.out.printf(
        Locale.ROOT,
        "benchmark: nightflow, 100 zones %s: %.1f s%n",
        sideBySide ? "side by side" : "one below the other",
        (System.nanoTime() - start) / 1e9);
    assertEquals(36_501, Files.readAllLines(nights).size());
  }
}
