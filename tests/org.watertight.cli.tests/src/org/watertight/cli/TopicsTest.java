package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.Reports;
import org.watertight.report.content.Content;
import org.watertight.report.content.FullReport;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;
import org.watertight.testing.MadeUpPortfolio;

class TopicsTest {
  /** A section that no design has heard of, with a table of twelve months. */
  private record MonthsTopic() implements Topic {
    @Override
    public String key() {
      return "months";
    }

    @Override
    public String title() {
      return "Month by month";
    }

    @Override
    public void write(Results results, Surroundings around, SectionWriter section) {
      Cells cells = results.formats().cells();
      section.introduction("months.text", "All made up.");
      section.table(
          "months",
          "Volumes",
          DataTable.of(
              Stream.concat(
                      Stream.of("Meter"),
                      IntStream.rangeClosed(1, 12).mapToObj(month -> "M" + month))
                  .toList(),
              Stream.of(
                  DataRow.of(
                      "North well",
                      IntStream.rangeClosed(1, 12)
                          .mapToObj(month -> cells.decimal(1000.5 * month, 1))))));
    }
  }

  private static Content months(Locale locale) {
    Results results = Results.of(MadeUp.town(), locale);
    Content empty = FullReport.of(results, Surroundings.NONE, List.of());
    return new Content(
        empty.vocabulary(),
        locale,
        empty.texts(),
        List.of(new MonthsTopic().section(results, Surroundings.NONE).orElseThrow()),
        List.of(),
        true);
  }

  @ParameterizedTest
  @EnumSource(FileFormat.class)
  void aNewTopicNeedsNoDesignAndLosesNoColumn(FileFormat format, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.write(
            folder.resolve("report." + format),
            new Reports(Firm.NONE).render(Kind.full, format, months(Locale.UK)));
    Printed.read(file)
        .assertHas(
            "All made up.",
            "Meter M1 M2 M3 M4 M5 M6 North well 1,000.5 2,001.0 3,001.5 4,002.0 5,002.5 6,003.0",
            "Meter M7 M8 M9 M10 M11 M12 North well 7,003.5 8,004.0 9,004.5 10,005.0 11,005.5 12,006.0");
  }

  /** Egypt's digits cannot be read back from the text. */
  @Test
  void aWorkbookTakesItsNumbersFromTheCells(@TempDir Path folder) throws Exception {
    Path file =
        Files.write(
            folder.resolve("report.xlsx"),
            new Reports(Firm.NONE)
                .render(Kind.full, FileFormat.xlsx, months(Locale.forLanguageTag("ar-EG"))));
    assertTrue(
        ReportText.of(file).contains("North well | 1000.5 {\"\"#,##0.0} | 2001.0 {\"\"#,##0.0}"),
        ReportText.of(file));
  }

  @Test
  void aDocumentHasNoTableInsideAnother(@TempDir Path folder) throws Exception {
    Results results = Results.of(MadeUpPortfolio.audit(0), Locale.UK);
    Path file =
        Files.write(
            folder.resolve("report.docx"),
            new Reports(Firm.NONE)
                .render(
                    Kind.full,
                    FileFormat.docx,
                    FullReport.of(results, Surroundings.NONE, Topics.ALL)));
    NodeList tables = Printed.part(file, "word/document.xml").getElementsByTagName("w:tbl");
    assertTrue(tables.getLength() > 10);
    for (int index = 0; index < tables.getLength(); index++) {
      assertEquals("w:body", tables.item(index).getParentNode().getNodeName());
    }
  }

  @Test
  void everyTopicCanBeWrittenForAnyAuditAndRepeatsNoKey() {
    for (Audit audit :
        Stream.concat(
                Stream.of(Audits.create("Empty"), AuditCopies.sum("Sum", List.of(MadeUp.town()))),
                Samples.audits().stream())
            .toList()) {
      Results results = Results.of(audit, Locale.UK);
      List<String> keys =
          Topics.ALL.stream()
              .flatMap(topic -> topic.pieces(results, Surroundings.NONE).stream())
              .map(Piece::key)
              .toList();
      assertEquals(keys.stream().distinct().toList(), keys, audit.getName());
    }
  }

  /** Lambert's 726 ± 149 Ml, to the limit's second digit. */
  @Test
  void showPrintsTheChosenSections() {
    Run run =
        Run.of("show", Checkout.sample("worked-examples.csv"), "--sections", "glossary,BALANCE");
    assertEquals(0, run.code(), run.err());
    String lambert = run.out().substring(0, run.out().indexOf("Glossary")).replaceAll(" +", " ");
    assertTrue(
        lambert.contains("Water balance\n---") && lambert.contains("Real losses 730 Ml ± 21%"),
        lambert);
    assertFalse(run.out().contains("Indicators"));
  }

  @Test
  void anUnknownSectionIsWrongUsage() {
    Run run = Run.of("show", Checkout.sample("worked-examples.csv"), "--sections", "nights");
    assertEquals(2, run.code());
    assertTrue(
        run.err().contains("'nights' is not one of summary, activities, balance"), run.err());
  }
}
