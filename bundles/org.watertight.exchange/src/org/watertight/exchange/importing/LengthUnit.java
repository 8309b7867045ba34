package org.watertight.exchange.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnitNames;
import org.watertight.model.units.Unit;

/** Asks for the unit of a column of lengths. */
public final class LengthUnit {
  /** The key of the choice. */
  public static final String KEY = "sources.column.length-unit";

  private static final List<Unit> UNITS = List.of(Unit.METRE, Unit.KILOMETRE, Unit.FOOT, Unit.MILE);

  private LengthUnit() {}

  /** The unit that a title ends in. */
  public static Optional<Unit> in(String title) {
    List<String> words = List.of(Columns.words(title).split("[ ()\\[\\],]+"));
    return words.isEmpty() ? Optional.empty() : of(words.getLast());
  }

  public static Optional<Unit> of(String text) {
    return UnitNames.find(text.replaceFirst("(?i)^(metros?|ml)$", "m"), UNITS::contains);
  }

  /** Empty if neither the file nor the user says. */
  public static Optional<Unit> ask(Choices choices, Optional<Unit> likely) {
    int index =
        choices.oneOf(
            KEY,
            Stream.concat(
                    Stream.of(Labels.text("sources.column.not-stated")),
                    UNITS.stream().map(Unit::symbol))
                .toList(),
            likely.map(UNITS::indexOf).orElse(-1) + 1);
    return index == 0 ? Optional.empty() : Optional.of(UNITS.get(index - 1));
  }
}
