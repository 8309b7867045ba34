package org.watertight.presentation.topics;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Answer;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The client's files that the audit's figures were taken from, and how each was read. */
public final class SourcesTopic implements Topic {
  @Override
  public String key() {
    return "source-files";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !added(results).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    List<SourceFile> files = added(results);
    section.conclusion(
        "source-files.conclusion",
        files.isEmpty() ? "" : Labels.count("report.conclusion.files", files.size()));
    section.paragraph(
        "source-files.about", files.isEmpty() ? "" : Labels.text("sources.topic.about"));
    section.table(
        "source-files.table",
        Labels.text("report.title.files"),
        DataTable.of(
                List.of(
                    Labels.text("sources.topic.file"),
                    Labels.text("sources.topic.dated"),
                    Labels.text("sources.topic.fingerprint"),
                    Labels.text("sources.topic.read")),
                files.stream()
                    .map(
                        file ->
                            DataRow.of(
                                Place.within(Place.label(file.getKind()), SourceFiles.name(file)),
                                DataCell.of(Objects.toString(file.getModified(), "")),
                                DataCell.of(SourceFiles.shortFingerprint(file)),
                                DataCell.of(
                                    Sentences.join(
                                        counts(file, results.formats()), choices(file, true))))))
            .kinds(
                DataTable.Kind.TEXT,
                DataTable.Kind.TEXT,
                DataTable.Kind.TEXT,
                DataTable.Kind.REMARK)
            .widths(24, 14, 17, 45));
  }

  /** Such as "Rows in the file: 90; stopped meters: 2." Empty for a file without counts. */
  public static String counts(SourceFile file, Formats formats) {
    return sentence(
        file.getTallies().stream()
            .map(
                tally ->
                    Place.within(
                        Place.label(tally.getItem()), formats.decimal(tally.getCount(), 0))));
  }

  /**
   * @param onlyCorrected whether to leave out the choices that stayed as they were proposed
   */
  public static String choices(SourceFile file, boolean onlyCorrected) {
    String list =
        file.getAnswers().stream()
            .filter(
                answer ->
                    Vocabulary.isKey(Texts.orEmpty(answer.getQuestion()))
                        && (!answer.getChosen().equals(answer.getProposed())
                            || (!onlyCorrected && saysAnything(answer))))
            .map(
                answer ->
                    Place.within(
                        Labels.text(answer.getQuestion()),
                        answer.getChosen().isEmpty()
                            ? Labels.text("imports.recipe.no-column")
                            : String.join(", ", answer.getChosen())))
            .collect(Collectors.joining("  ·  "));
    return list.isEmpty()
        ? ""
        : Labels.text(onlyCorrected ? "sources.topic.corrected" : "sources.topic.choices", list);
  }

  private static boolean saysAnything(Answer answer) {
    return answer.getChosen().stream()
        .anyMatch(
            text ->
                !text.isEmpty()
                    && Stream.of(
                            "imports.recipe.no-column",
                            "sources.column.not-stated",
                            "forms.logger.dates.as-shown",
                            "imports.time-zone.none")
                        .map(Vocabulary.ENGLISH::pattern)
                        .noneMatch(text::equals));
  }

  private static String sentence(Stream<String> clauses) {
    String text = Texts.clauses(clauses.map(Texts::uncapitalise).toList());
    return text.isEmpty() ? "" : Texts.capitalise(text) + ".";
  }

  private static List<SourceFile> added(Results results) {
    return SourceFiles.all(results.audit()).stream()
        .filter(file -> !SourceFiles.isAwaited(file))
        .toList();
  }
}
