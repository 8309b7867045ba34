package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.Checkout;

/** Run by releng/benchmark only. It prints the times, and never fails on them. */
class BillingBenchmark {
  private static final int BILLS_AN_ACCOUNT = 10;

  /** The built product reads each extract in a heap of 1 GB, and Commons CSV parses it here. */
  @Test
  void tenMillionBillsInNoOrder(@TempDir Path folder) throws Exception {
    for (int accounts : new int[] {100_000, 1_000_000}) {
      Path file = folder.resolve("bills.csv");
      write(file, accounts);
      var product = new Product(folder);
      String audit =
          Programs.run(
                  product.command(
                      "import",
                      Checkout.sample("client/audit.csv"),
                      "--workspace",
                      "ws" + accounts),
                  0)
              .out()
              .strip();
      ProcessBuilder add = product.command("add", audit, "bills.csv");
      add.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g");
      double parsing = Math.min(parse(file), parse(file));
      long start = System.nanoTime();
      String printed = Programs.run(add, 0).out();
      double adding = (System.nanoTime() - start) / 1e9;

      System.out.printf(
          Locale.ROOT,
          "benchmark: %d bills of %d MB: add %.1f s, Commons CSV alone %.1f s, ratio %.2f%n",
          accounts * BILLS_AN_ACCOUNT,
          Files.size(file) >> 20,
          adding,
          parsing,
          adding / parsing);
      // Each account uses 0.5 m³ a day.
      assertTrue(printed.contains(String.format(Locale.ROOT, "%,d m³", 183L * accounts)), printed);
    }
  }

  private static void write(Path file, int accounts) throws IOException {
    int bills = accounts * BILLS_AN_ACCOUNT;
    try (var out = Files.newBufferedWriter(file)) {
      out.write(
          "Account,Class,Meter size mm,Previous read date,Read date,Consumption m3,Read type\n");
      for (long row = 0; row < bills; row++) {
        // Steps of a large prime visit every bill once, and never two of one account in a row.
        int bill = (int) (row * 7_368_787 % bills);
        int account = bill / BILLS_AN_ACCOUNT;
        LocalDate start =
            LocalDate.of(2023, 6, 30)
                .minusDays(account % 40)
                .plusDays(42L * (bill % BILLS_AN_ACCOUNT));
        out.write(
            (10_000_000 + account)
                + (account % 20 == 0 ? ",Commercial,25," : ",Residential,15,")
                + start
                + ","
                + start.plusDays(42)
                + (bill % 27 == 0 ? ",21,Estimated\n" : ",21,Actual\n"));
      }
    }
  }

  private static double parse(Path file) throws IOException {
    long start = System.nanoTime();
    try (CSVParser parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
      assertTrue(parser.stream().mapToLong(CSVRecord::size).sum() > 0);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
