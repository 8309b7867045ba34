package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Choices;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/** The units in which logs give a pipe's size. The names are the option's values. */
public enum SizeUnit {
  mm,
  cm,
  in,
  m;

  /** The unit of the burst classes. */
  Unit stored() {
    return this == in ? Unit.INCH : Unit.MILLIMETRE;
  }

  /** For a size as {@link PipeSizes} gives it. */
  public int wholeMillimetres(BigDecimal size) {
    return (int) Math.round(Unit.MILLIMETRE.fromBase(stored().toBase(size.doubleValue())));
  }

  public static SizeUnit ask(Choices choices, SizeUnit likely) {
    return values()[
        choices.oneOf(
            "imports.recipe.size-unit",
            Stream.of(values()).map(SizeUnit::name).toList(),
            likely.ordinal())];
  }

  double millimetres() {
    return switch (this) {
      case mm -> 1;
      case cm -> 10;
      case in -> 25.4;
      case m -> 1000;
    };
  }

  /** The one that a column's title gives, if it gives one. */
  public static Optional<SizeUnit> inTitle(String title) {
    String name = Texts.plain(title);
    if (name.matches(".*[(\\[]m[)\\]]")) {
      return Optional.of(m);
    }
    return name.matches(".*(?<!\\p{L})(mm|millimet(er|re)s?)(?!\\p{L}).*")
        ? Optional.of(mm)
        : name.matches(".*(?<!\\p{L})(cm|centimet(er|re)s?)(?!\\p{L}).*")
            ? Optional.of(cm)
            : name.matches(
                    ".*((?<!\\p{L})(in|inch|inches|pulg|pulgadas|pol|polegadas|pouces)\\W*|[(\\[]\"[)\\]])")
                ? Optional.of(in)
                : Optional.empty();
  }
}
