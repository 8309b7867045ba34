package org.watertight.presentation.topics;

import java.util.List;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.presentation.Results;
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
   * It must not fail on an audit that it does not apply to, since a page of the editor shows pieces
   * of it while the audit is still empty.
   */
  void write(Results results, Surroundings around, SectionWriter section);

  /** The results alone, whether it applies or not. */
  default List<Piece> pieces(Results results, Surroundings around) {
    var section = new SectionWriter();
    write(results, around, section);
    return section.finish(key(), title()).pieces();
  }

  /** The consultant's commentary, followed by the results. Empty where there is neither. */
  default Optional<Section> section(Results results, Surroundings around) {
    String commentary = Audits.commentary(results.audit(), key());
    boolean applies = appliesTo(results, around);
    var section = new SectionWriter();
    section.paragraph(key() + ".commentary", commentary, Piece.Role.COMMENTARY);
    if (applies) {
      write(results, around, section);
    }
    return applies || !commentary.isEmpty()
        ? Optional.of(section.finish(key(), title()))
        : Optional.empty();
  }
}
