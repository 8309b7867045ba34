package org.watertight.presentation.topics;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Stated;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** Our results beside those of the workbook that the audit came from, and why they differ. */
public record WorkbookTopic() implements Topic {
  private static final Set<Figure> ON_UARL = EnumSet.of(Figure.UARL, Figure.ILI);

  @Override
  public String key() {
    return "workbook";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !results.audit().getSubmission().getStated().isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    section.conclusion("workbook.conclusion", conclusion(results));
    section.table("workbook", Labels.text("report.workbook.title"), table(results));
    section.note("workbook.limits", limits(results));
  }

  public static String conclusion(Results results) {
    List<Stated> all = Stated.of(results.sheet());
    String program = Texts.tidy(results.audit().getSubmission().getStatedBy());
    Formats formats = digits(results);
    return all.isEmpty()
        ? ""
        : all.stream()
            .filter(Stated::differs)
            .findFirst()
            .map(
                first ->
                    Labels.text(
                        "report.workbook.differs",
                        program,
                        Texts.uncapitalise(first.figure().label()),
                        formats.withUnit(first.value(), first.figure().measure()),
                        formats.withUnit(first.ours(), first.figure().measure())))
            .orElse(Labels.text("report.workbook.same", program));
  }

  public static DataTable table(Results results) {
    Formats formats = digits(results);
    return DataTable.of(
            Stream.of(
                    "report.column.figure",
                    "report.workbook.theirs",
                    "report.workbook.ours",
                    "report.column.verdict")
                .map(Labels::text)
                .toList(),
            Stated.of(results.sheet()).stream()
                .map(
                    stated -> {
                      Measure measure = stated.figure().measure();
                      return DataRow.of(
                              formats.titled(stated.figure().label(), measure),
                              DataCell.of(
                                  formats
                                      .cells()
                                      .plusMinus(stated.value(), stated.limit(), measure)
                                      .text()),
                              DataCell.of(formats.cells().plusMinus(stated.ours(), measure).text()),
                              DataCell.of(
                                  Labels.text(
                                      stated.differs()
                                          ? "report.workbook.other-value"
                                          : stated.limitDiffers()
                                              ? "report.workbook.other-limit"
                                              : "report.workbook.equal")))
                          .explaining(later -> Optional.of(later.get(stated.figure())));
                    }))
        .kinds(
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.NUMBER,
            DataTable.Kind.REMARK)
        .widths(32, 24, 24, 20);
  }

  /** Empty where every limit is the same. */
  public static String limits(Results results) {
    List<Figure> differing =
        Stated.of(results.sheet()).stream()
            .filter(Stated::limitDiffers)
            .map(Stated::figure)
            .toList();
    return Sentences.join(
        differing.stream().anyMatch(ON_UARL::contains)
            ? Labels.text("report.workbook.uarl-limit")
            : "",
        ON_UARL.containsAll(differing) ? "" : Labels.text("report.workbook.changed-limit"));
  }

  /** A comparison needs the digits that a limit would round away. */
  private static Formats digits(Results results) {
    return results.formats().detailed();
  }
}
