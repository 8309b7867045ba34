package org.watertight.presentation.topics;

import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.rules.Validity;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.text.GradeTexts;

/** AWWA's validity score, and which grades would raise it most. */
public record ValidityTopic() implements Topic {
  private static final int MOST_RANKED = 8;

  @Override
  public String key() {
    return "validity";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !results.audit().getAwwa().getGrades().isEmpty() && results.sum().isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Validity validity = results.sheet().get(Validity.FOUND);
    Cells cells = results.formats().cells();
    section.conclusion("validity.conclusion", conclusion(results));
    if (results.get(Figure.VALIDITY).isKnown()) {
      section.table(
          "gains",
          Labels.text("report.validity.gains"),
          DataTable.of(
              Stream.of(
                      "report.column.input",
                      "report.validity.grade",
                      "report.validity.one-more",
                      "report.validity.at-best")
                  .map(Labels::text)
                  .toList(),
              validity.ranked().stream()
                  .limit(MOST_RANKED)
                  .map(
                      input ->
                          DataRow.of(
                              Place.label(input.input()),
                              cells.decimal(input.grade(), 0),
                              cells.decimal(input.pointsPerGrade(), 1),
                              cells.decimal(input.pointsToGain(), 1)))));
    }
    section.table(
        "grades",
        Labels.text("report.validity.grades"),
        DataTable.of(
                Stream.of(
                        "report.column.input",
                        "report.validity.grade",
                        "report.validity.meaning",
                        "report.validity.evidence")
                    .map(Labels::text)
                    .toList(),
                validity.inputs().stream()
                    .map(
                        input ->
                            DataRow.of(
                                Place.label(input.input()),
                                cells.decimal(input.grade(), 0),
                                DataCell.of(GradeTexts.asCounted(input)),
                                DataCell.of(Grades.evidence(results.audit(), input.input())))))
            .kinds(
                DataTable.Kind.TEXT,
                DataTable.Kind.NUMBER,
                DataTable.Kind.REMARK,
                DataTable.Kind.REMARK)
            .widths(22, 8, 44, 26)
            .withoutBlankColumns());
    section.note("validity.note", Labels.text("report.validity.note"));
  }

  public static String conclusion(Results results) {
    Estimate score = results.get(Figure.VALIDITY);
    if (!score.isKnown()) {
      return Labels.text("report.validity.none", Formats.lacking(score));
    }
    Estimate filed = results.sheet().input(Field.VALIDITY_SCORE);
    return Sentences.join(
        Labels.text(
            "report.validity.score",
            results.show(Figure.VALIDITY),
            Validity.level(score.value().orElseThrow())),
        filed.isKnown()
            ? Labels.text("report.validity.filed", results.formats().number(filed, Measure.COUNT))
            : "",
        results.sheet().get(Validity.FOUND).ranked().stream()
            .findFirst()
            .map(
                first ->
                    Labels.text(
                        "report.validity.first",
                        Texts.uncapitalise(Place.label(first.input())),
                        results.formats().decimal(first.pointsToGain(), 1)))
            .orElse(""));
  }
}
