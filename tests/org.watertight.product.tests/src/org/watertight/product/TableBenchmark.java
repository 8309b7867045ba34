package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by releng/benchmark only. It prints times and memory, and never fails on them. */
class TableBenchmark {
  private static final String HEADER =
      "name,client,period start,period end,mains [km],connections,pressure [m],private pipe [m],own sources [Ml],imported [Ml],exported [Ml],billed metered [Ml],billed unmetered [Ml],unbilled metered [Ml],unbilled unmetered [Ml],unauthorised [Ml],data handling [Ml],accounts,population,real loss cost [/m3],apparent loss cost [/m3],running cost,trunk mains [km],trunk pressure [m],icf,reported mains bursts,reported connection bursts";

  @Test
  void tenTimesTheAuditsInAHeapOfOneGigabyte(@TempDir Path folder) throws Exception {
    var product = new Product(folder);
    for (int audits : new int[] {10_000, 100_000}) {
      write(folder.resolve("t.csv"), audits);
      measure(product, audits, "calc", "t.csv", "--format", "csv");
      measure(product, audits, "export", "t.csv", "--out", "t.xlsx");
      measure(product, audits, "calc", "t.xlsx", "--format", "csv");
      measure(product, audits, "import", "t.csv", "--workspace", "ws" + audits);
    }
  }

  /** Fifty columns, since every figure has a limit. */
  private static void write(Path file, int audits) throws IOException {
    var random = new Random(1);
    List<String> figures = List.of(HEADER.split(",")).subList(4, 27);
    int[] sizes = {
      300, 14_000, 50, 8, 5000, 900, 200, 4000, 100, 30, 40, 20, 10, 15_000, 50_000, 1, 2,
      9_000_000, 20, 60, 2, 40, 100
    };
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          HEADER
              + figures.stream()
                  .map(name -> "," + name.replaceFirst(" \\[.*", "") + " error [%]")
                  .collect(Collectors.joining()));
      for (int row = 0; row < audits; row++) {
        out.write("\nMade-up " + row + ",Client " + row / 100 + ",2024-01-01,2024-12-31");
        for (int size : sizes) {
          out.write("," + Math.round(size * (90 + 20 * random.nextDouble())) / 100.0);
        }
        out.write((",5").repeat(sizes.length));
      }
    }
  }

  private static void measure(Product product, int audits, String... arguments) throws Exception {
    Path log = product.folder().resolve("gc.log");
    ProcessBuilder command =
        product
            .command(arguments)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g -Xlog:gc:file=gc.log::filecount=0");
    long start = System.nanoTime();
    assertEquals(0, command.start().waitFor());
    int held =
        Pattern.compile("->(\\d+)M")
            .matcher(Files.readString(log))
            .results()
            .mapToInt(after -> Integer.parseInt(after.group(1)))
            .max()
            .orElse(0);
    System.out.printf(
        Locale.ROOT,
        "benchmark: %s %s, %,d audits of 50 columns: %.1f s, at most %d MB after a collection%n",
        arguments[0],
        arguments[1],
        audits,
        (System.nanoTime() - start) / 1e9,
        held);
  }
}
