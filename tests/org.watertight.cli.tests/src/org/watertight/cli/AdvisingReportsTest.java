package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.parser.PdfTextExtractor;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topics;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.testing.Pdf;

/** What a director and an engineer get from the sample client's reports. */
class AdvisingReportsTest {
  private static final String NUMBER = "(\\d[\\d,.]*)";

  @TempDir static Path folder = Path.of("");
  private static Path workspace = Path.of("");
  private static Path client = Path.of("");
  private static List<String> lines = List.of();

  @BeforeAll
  static void printTheFullReport() throws IOException, StoreException {
    workspace = RecordedWorkspace.makeIn(folder).folder();
    client = workspace.resolve("Made-up Water/2023_24.wtaudit");
    lines = Printed.linesOfPdf(report(client, "--kind", "full", "--locale", "en-GB"));
  }

  private static Path report(Path audit, String... options) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("report", audit, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    assertEquals(0, run.code(), run.err());
    return Path.of(run.out().strip());
  }

  private static List<String> table(String title) {
    return lines.stream()
        .dropWhile(line -> !line.matches("Table \\d+\\. " + title + ".*"))
        .skip(1)
        .takeWhile(line -> !line.matches("(Table|Figure) \\d+\\..*"))
        .toList();
  }

  /** The numbers that follow a row's name. */
  private static double[] figures(List<String> table, String name) {
    String row = table.stream().filter(line -> line.startsWith(name)).findFirst().orElseThrow();
    return numbers(row.substring(name.length()));
  }

  private static double[] numbers(String text) {
    return Pattern.compile(NUMBER)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .mapToDouble(number -> Double.parseDouble(number.replace(",", "")))
        .toArray();
  }

  /** It uses nothing but the printed inputs, and the formulas of the tables' notes. */
  @Test
  void aReaderCanRebuildTheBottomUpTotalFromThePdf() {
    List<String> factors = table("The factors behind the components");
    List<String> sum = table("How the components add up");
    double pressure = figures(factors, "Average pressure")[0] / 50;
    double litresAnHour =
        figures(factors, "Background on mains")[0] * figures(factors, "Distribution mains")[0]
            + figures(factors, "Background per connection")[0] * figures(factors, "Connections")[0];
    double days = figures(sum, "Background: mains")[1];
    double total =
        figures(factors, "ICF")[0]
            * litresAnHour
            / 1000
            * 24
            * days
            * Math.pow(pressure, figures(factors, "Background N1")[0]);
    List<String> classes =
        sum.stream().filter(line -> line.matches("(Reported|Unreported): .*")).toList();
    for (String line : classes) {
      // After the name come the bursts, flow, days, pressure factor, volume and value.
      double[] row = numbers(line);
      int count = row.length - 6;
      total +=
          row[count]
              * row[count + 1]
              * 24
              * row[count + 2]
              * Math.pow(pressure, figures(factors, "Burst N1")[0]);
    }

    assertEquals(9, classes.size());
    assertEquals(figures(sum, "Bottom-up real losses")[0], total, total / 1000);
  }

  /**
   * By the client's files, 2,462 Ml were supplied and 1,776 billed, so 28% earned nothing. One more
   * survey would cost 14,000, and 365 / 159 - 1 more are needed.
   */
  @Test
  void pageOneSaysWhatIsLostWhatToDoFirstAndWhatThatCosts() throws IOException {
    try (var reader = new PdfReader(Files.readAllBytes(report(client, "--locale", "en-GB")))) {
      assertEquals(2, reader.getNumberOfPages());
      new Printed(new PdfTextExtractor(reader).getTextFromPage(1))
          .assertHas(
              "Of every 100 litres put into the network, 28 earn nothing. That costs 462,000 EUR a year.",
              "Start with “Survey for leaks more often”, which costs 18,200 EUR a year.",
              "Table 1. What to do first",
              "Figure 3. Leakage reaches the target");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"es", "fr", "pt"})
  void aTranslatedSummaryKeepsToTwoPages(String language) throws IOException {
    assertEquals(2, Pdf.read(report(client, "--language", language)).pages());
  }

  @Test
  void numbersAndStoredNamesFollowTheLanguageUnlessALocaleIsGiven() throws Exception {
    Printed.read(report(client, "--kind", "full", "--language", "fr", "--format", "html"))
        .assertHas(
            "3,50 fois", "Juillet 2023", "Rechercher les fuites plus souvent", "Conduites, 80 mm");
    Printed.read(report(client, "--language", "fr", "--locale", "en-GB", "--format", "html"))
        .assertHas("3.50 fois");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Table", "Figure"})
  void tablesAndFiguresAreNumberedInOrder(String kind) {
    List<Integer> found =
        lines.stream()
            .filter(line -> line.matches(kind + " \\d+\\. .*"))
            .map(line -> (int) numbers(line)[0])
            .toList();
    assertTrue(found.size() > 10);
    assertEquals(IntStream.rangeClosed(1, found.size()).boxed().toList(), found);
  }

  @Test
  void noLineEndsWithinAFigureOrItsUnit() {
    assertEquals(
        List.of(),
        lines.stream()
            .filter(line -> line.matches(".*(\\d,\\d{1,2}|\\d ±|/)|(m³|EUR)\\W.*\\.|.*\\b1 days.*"))
            .toList());
  }

  @Test
  void everySectionOfResultsOpensWithItsConclusion() throws IOException, StoreException {
    for (String audit :
        List.of(
            "Made-up Water/2023_24.wtaudit", RecordedWorkspace.NIGHT_FLOW, "format-2.wtaudit")) {
      Results results = Results.of(AuditFile.open(workspace.resolve(audit)).audit(), Locale.UK);
      assertEquals(
          List.of("method", "glossary"),
          Topics.sections(results, Surroundings.NONE, Topics.ALL).stream()
              .filter(
                  section ->
                      !(section.pieces().getFirst() instanceof Piece.Paragraph first
                          && (first.role() == Piece.Role.VERDICT
                              || first.role() == Piece.Role.LEAD)))
              .map(Section::key)
              .toList(),
          audit);
    }
  }

  /** 1,400 of 5,000 Ml are 28%. */
  @Test
  void anAuditOfTotalsAloneGetsOnePageWithoutBlanks() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("totals.csv"),
            "name,days,system input [Ml],billed metered [Ml]\nHill town,365,5000,3600\n");
    Pdf summary = Pdf.read(report(table, "--locale", "en-GB"));

    assertEquals(1, summary.pages());
    assertTrue(summary.has("28 earn nothing. That is 1,400 Ml a year"), summary.text());
    assertFalse(summary.has("Table 1") || summary.has("Leakage band"), summary.text());
  }

  /** TT 244/05 lists five utilities with fewer than 2,000 connections. */
  @Test
  void aPortfolioOpensWithConclusionsAndSaysEachThingOnce() throws IOException {
    String text =
        ReportText.of(
            report(
                workspace.resolve("South African utilities"),
                "--kind",
                "portfolio",
                "--format",
                "html"));

    assertEquals(
        List.of("1 Conclusions", "2 Leakage, ranked by the ILI", "3 Money and apparent losses"),
        text.lines().filter(line -> line.matches("\\d \\D+")).limit(3).toList());
    assertTrue(text.contains("The target is an ILI of 2"));
    assertEquals(
        5, text.lines().filter(line -> line.matches("\\d+ \\| Utility \\d+ \\* .*")).count());
    assertEquals(
        1, Pattern.compile("The UARL formula holds above 5,000").matcher(text).results().count());
  }
}
