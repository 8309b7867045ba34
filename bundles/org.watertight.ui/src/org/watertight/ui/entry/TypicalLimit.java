package org.watertight.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/**
 * Limits to choose from, by how a figure was obtained. They are our own suggestions, for a user who
 * has no better one.
 */
public enum TypicalLimit {
  TESTED_METER(2),
  UNTESTED_METER(5),
  ESTIMATE(20),
  GUESS(50);

  private final int percent;

  TypicalLimit(int percent) {
    this.percent = percent;
  }

  /** The one whose name starts with this text. */
  static Optional<TypicalLimit> named(String text) {
    List<TypicalLimit> found =
        Stream.of(values())
            .filter(limit -> Texts.plain(limit.title()).startsWith(Texts.plain(text)))
            .toList();
    return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
  }

  public int percent() {
    return percent;
  }

  /** Such as "Tested meter, 2%". */
  public String label() {
    return Labels.text("forms.typical-limit.named", title(), percent);
  }

  private String title() {
    return Labels.of("forms.typical-limit", this);
  }
}
