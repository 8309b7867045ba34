package org.watertight.exchange.importing;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Answer;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * One of the client's files on its way into an audit: the questions about it, and their answers so
 * far.
 */
public final class Intake {
  private final InputImporter importer;
  private final TableFile file;
  private final FileStamp stamp;
  private final InputImporter.Questions questions;
  private final Choices choices;
  private final Optional<SourceFile> pattern;

  /**
   * It starts from the choices that were made for the same file before, or for last year's.
   *
   * @param target the results of a copy of the audit that is to be changed
   * @param earlier the file as it was just read, if the user is correcting that
   */
  public Intake(
      InputImporter importer,
      TableFile file,
      FileStamp stamp,
      Results target,
      ReadOptions stated,
      Optional<SourceFile> earlier)
      throws UnreadableException {
    this.importer = importer;
    this.file = file;
    this.stamp = stamp;
    questions = importer.open(file, target);
    pattern =
        earlier
            .filter(other -> other.getKind() == importer.kind())
            .or(() -> pattern(target.audit()))
            .filter(
                other ->
                    other.getAnswers().stream()
                        .anyMatch(answer -> !answer.getChosen().equals(answer.getProposed())));
    var english = new Choices(stated);
    pattern.ifPresent(other -> english.remember(other.getAnswers()));
    Labels.inEnglish(() -> put(english));
    choices = english.forAnotherLanguage();
    put(choices);
  }

  private Optional<SourceFile> pattern(Audit audit) {
    List<SourceFile> ofKind =
        SourceFiles.all(audit).stream()
            .filter(other -> other.getKind() == importer.kind())
            .toList();
    return Stream.<Predicate<SourceFile>>of(
            other -> SourceFiles.id(importer.kind(), stamp.name()).equals(other.getId()),
            other -> SourceFiles.areNamedAlike(SourceFiles.name(other), stamp.name()),
            SourceFiles::isAwaited)
        .flatMap(test -> ofKind.stream().filter(test))
        .findFirst();
  }

  public TableFile file() {
    return file;
  }

  public InputImporter importer() {
    return importer;
  }

  /** Tells the user what to check. */
  public String about() {
    return questions.about();
  }

  public Choices choices() {
    return choices;
  }

  /** Names the earlier file whose choices are taken over. Empty if there is none. */
  public String recalled() {
    return pattern
        .map(other -> Labels.text("sources.add.recalled", SourceFiles.name(other)))
        .orElse("");
  }

  /** Puts the choices again after an answer, whether they allow a reading or not. */
  public void putAgain() {
    put(choices);
  }

  /** Puts the choices again. It throws while the answers allow no reading. */
  public void ask() throws UnreadableException {
    questions.ask(choices);
  }

  /**
   * @param progress is told the share that is done, and may throw to cancel
   */
  public Addition read(DoubleConsumer progress) throws IOException, UnreadableException {
    Change change = questions.ask(choices).read(progress);
    Choices english = choices.forAnotherLanguage();
    Labels.inEnglish(() -> put(english));
    SourceFile record = AuditFactory.eINSTANCE.createSourceFile();
    record.setId(SourceFiles.id(importer.kind(), stamp.name()));
    record.setName(stamp.name());
    record.setKind(importer.kind());
    record.setFingerprint(stamp.fingerprint());
    record.setModified(stamp.modified());
    record.setAdded(LocalDate.now());
    english.all().stream().map(Intake::stored).forEach(record.getAnswers()::add);
    return new Addition(
        record,
        change,
        Stream.concat(file.warnings().stream(), change.problems().stream())
            .distinct()
            .sorted(Comparator.comparing(problem -> !problem.isError()))
            .toList());
  }

  /** Returns whether the answers allow a reading. The choices are put either way. */
  private boolean put(Choices form) {
    try {
      questions.ask(form);
      return true;
    } catch (UnreadableException unanswered) {
      return false;
    }
  }

  private static Answer stored(Choice choice) {
    Answer answer = AuditFactory.eINSTANCE.createAnswer();
    answer.setQuestion(choice.key());
    answer.getChosen().addAll(choice.chosen());
    answer.getProposed().addAll(choice.proposed());
    return answer;
  }
}
