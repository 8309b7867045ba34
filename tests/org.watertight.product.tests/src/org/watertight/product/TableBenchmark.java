package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by releng/benchmark only. It prints times and memory, and never fails on them. */
class TableBenchmark {

  @Test
  void tenTimesTheAuditsInAHeapOfOneGigabyte(@TempDir Path folder) throws Exception {
    var product = Product.packaged(folder, "package");
    for (int audits : new int[] {10_000, 100_000}) {
      MadeUpTable.WIDE.write(folder.resolve("t.csv"), audits, false);
      measure(product, audits, "export", "t.csv", "--out", "t.xlsx");
      measure(product, audits, "calc", "t.xlsx", "--format", "csv");
      measure(product, audits, "import", "t.csv", "--workspace", "ws" + audits);
    }
  }

  private static void measure(Product product, int audits, String... arguments) throws Exception {
    Path log = product.folder().resolve("gc.log");
    ProcessBuilder command =
        product
            .command(arguments)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("WATERTIGHT_OPTS", "-Xmx1g -Xlog:gc:file=gc.log::filecount=0");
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
