package org.watertight.presentation.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.CommentaryPieces;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.section.SectionWriter;

/**
 * One section of an audit's results. It says what to show, and leaves the look to the screen, the
 * report and the terminal. Add each to {@link Topics#ALL}.
 */
public interface Topic {
  /** Commentary is stored under it, and commands name the section by it. */
  String key();

  default String title() {
    return Labels.text("report.section." + key());
  }

  /** Whether the audit has anything to show here. */
  default boolean appliesTo(Results results, Surroundings around) {
    return true;
  }

  /**
   * Write the conclusion first, and give each table and chart a title that says what it shows. It
   * must not fail on an audit that it does not apply to, since a page of the editor shows pieces of
   * it while the audit is still empty.
   */
  void write(Results results, Surroundings around, SectionWriter section);

  /** The results alone, whether it applies or not. */
  default List<Piece> pieces(Results results, Surroundings around) {
    var section = new SectionWriter();
    write(results, around, section);
    return section.finish(key(), title()).pieces();
  }

  /**
   * The results, with the consultant's commentary below their conclusion. Empty where there is
   * neither.
   */
  default Optional<Section> section(Results results, Surroundings around) {
    List<Piece> pieces =
        new ArrayList<>(appliesTo(results, around) ? pieces(results, around) : List.of());
    int conclusion = (int) pieces.stream().takeWhile(Piece::isConclusion).count();
    pieces.addAll(conclusion, CommentaryPieces.of(results.audit(), key()));
    return pieces.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section(key(), title(), List.copyOf(pieces)));
  }
}
