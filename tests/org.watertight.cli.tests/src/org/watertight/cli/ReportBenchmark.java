package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.Reports;
import org.watertight.report.content.Content;
import org.watertight.report.content.SummaryReport;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUpPortfolio;

/** Run by releng/benchmark only. It prints times, and never fails on them. */
class ReportBenchmark {
  private static final int BATCH = 100;

  @Test
  void summariesAgainstBareBirt(@TempDir Path folder) throws Exception {
    Path workspace = workspace(folder.resolve("ws"), BATCH);
    var bare = new Workspace(Files.createDirectories(folder.resolve("bare")));
    Files.writeString(
        Files.createDirectory(bare.folder().resolve("Firm")).resolve("summary.rptdesign"), floor());
    var reports = new Reports(Firm.of(bare));
    Content content =
        SummaryReport.of(Results.of(MadeUpPortfolio.audit(0), Locale.UK), Surroundings.NONE);
    for (String round : List.of("first", "second", "third")) {
      long start = System.nanoTime();
      for (int i = 0; i < BATCH; i++) {
        reports.render(Kind.summary, FileFormat.pdf, content);
      }
      double floor = (System.nanoTime() - start) / 1e9;
      double ours = seconds("report", workspace, "--out", folder.resolve("out"));
      System.gc();
      System.out.printf(
          Locale.ROOT,
          "benchmark: %d summaries, %s round: %.1f s, bare BIRT %.1f s, ratio %.2f, heap then %d MB%n",
          BATCH,
          round,
          ours,
          floor,
          ours / floor,
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
    }
  }

  @Test
  void aPortfolioOfAThousand(@TempDir Path folder) throws Exception {
    Path workspace = workspace(folder.resolve("ws"), 1000);
    for (FileFormat format : FileFormat.values()) {
      System.out.printf(
          Locale.ROOT,
          "benchmark: portfolio of 1,000 as %s: %.1f s%n",
          format,
          seconds("report", workspace, "--kind", "portfolio", "--format", format, "--out", folder));
    }
  }

  /** Nothing but a table of five rows and three charts. */
  private static String floor() throws IOException {
    String design =
        Files.readString(
            Checkout.path("tests/org.watertight.cli.tests/frozen/designs-1/summary.rptdesign"));
    String chart =
        first("<extended-item .*?</extended-item>", design)
            .replaceFirst(" name=\"\\w+\" id=\"\\d+\"", "");
    return design.substring(0, design.indexOf("<body>"))
        + "<body>"
        + first("<table [^>]*indicatorsTable.*?</table>", design)
        + chart.repeat(3)
        + "</body></report>";
  }

  private static String first(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  private static Path workspace(Path folder, int audits) throws Exception {
    var workspace = new Workspace(Files.createDirectory(folder));
    for (int i = 0; i < audits; i++) {
      workspace.add(MadeUpPortfolio.audit(i));
    }
    return folder;
  }

  private static double seconds(Object... arguments) {
    long start = System.nanoTime();
    Run run = Run.of(arguments);
    assertEquals(0, run.code(), run.err());
    return (System.nanoTime() - start) / 1e9;
  }
}
