package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Run by releng/benchmark only. It prints times, and never fails on them. */
class SpreadsheetBenchmark {
  @ParameterizedTest
  @CsvSource({
    "PLAIN,10000,7,1,true",
    "WIDE,10000,11,1,true",
    "WIDE,10000,11,1,false",
    "PLAIN,100000,3,0.5,true",
    "WIDE,100000,3,0.5,true"
  })
  void calcAgainstLibreOffice(
      MadeUpTable table,
      int audits,
      int runs,
      double target,
      boolean withOwnJava,
      @TempDir Path folder)
      throws Exception {
    table.write(folder.resolve("audits.csv"), audits, false);
    table.write(folder.resolve("formulas.csv"), audits, true);
    Path ours = folder.resolve("results.csv");
    Product product = Product.packaged(folder, "package");
    if (!withOwnJava) {
      // It then takes the Java that runs this build.
      Files.move(product.home().resolve("runtime"), folder.resolve("unused"));
    }
    ProcessBuilder calc =
        product.command("calc", "audits.csv", "--format", "csv").redirectOutput(ours.toFile());
    calc.environment().put("WATERTIGHT_OPTS", "-Xmx1g");
    ProcessBuilder office =
        new ProcessBuilder(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("office").toUri(),
                "--headless",
                "--infilter=CSV:44,34,76,1,,1033",
                "--convert-to",
                "csv",
                "--outdir",
                "out",
                "formulas.csv")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    Race.run(
        String.format(
            Locale.ROOT,
            "calc, %,d audits of %d columns, on %s",
            audits,
            table.columns(),
            withOwnJava ? "the package's Java" : "Java " + Runtime.version().feature()),
        Race.toExit(calc),
        "LibreOffice Calc",
        Race.toExit(office),
        runs,
        target);
    // Both must really have done the work.
    assertEquals(lastIli(folder.resolve("out/formulas.csv"), audits), lastIli(ours, audits), 1e-9);
  }

  private static double lastIli(Path results, int audits) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(results)) {
      int column = List.of(in.readLine().split(",")).indexOf("ili");
      return Double.parseDouble(
          in.lines().skip(audits - 1).findFirst().orElseThrow().split(",")[column]);
    }
  }
}
