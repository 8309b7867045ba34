package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.watertight.exchange.table.CellReader;
import org.watertight.labels.Labels;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Range;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/** Reads a pipe's size as logs write it, and knows which sizes no pipe has. */
public record PipeSizes(SizeUnit unit, CellReader cells) {
  private static final Pattern UNKNOWN =
      Pattern.compile("unknown|desconocido|inconnu|desconhecido");

  /**
   * A size with its unit. "DN" or a material may stand before or after it, as in "PE 63" and "90 mm
   * PVC".
   */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?:\\p{L}{1,6}\\.? ?){0,2}(.*?) ?(mm|cm|m|in\\.?|inch(?:es)?|\"|”|''|′′)?(?: \\p{L}{2,6})?");

  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d\\d?)[- .]+)?(\\d\\d?)[/⁄](2|4|8|16)");
  private static final double SMALLEST_MAIN_MM = 13;
  private static final double SMALLEST_MM = 9;
  private static final double LARGEST_MM = 3000;

  /** In the unit of the burst classes. Empty where it is not known, for which registers write 0. */
  public Optional<BigDecimal> read(String text, boolean isWorkbookNumber)
      throws UnreadableException {
    // Folding spells ½ out, and must not join it to the inches before it.
    Matcher written = WITH_UNIT.matcher(Texts.fold(text.replaceAll("(?<=\\d)(?=[¼-¾⅛-⅞])", " ")));
    if (UNKNOWN.matcher(Texts.fold(text)).matches() || !written.matches()) {
      return Optional.empty();
    }
    if (written.group(1).isEmpty()) {
      throw new UnreadableException(Labels.text("model.not-a-number", text));
    }
    Matcher fraction = FRACTION.matcher(written.group(1));
    BigDecimal number =
        fraction.matches()
            ? new BigDecimal(fraction.group(2))
                .divide(new BigDecimal(fraction.group(3)))
                .add(new BigDecimal(Objects.requireNonNullElse(fraction.group(1), "0")))
            : cells.number(written.group(1), isWorkbookNumber);
    // Only inches come in fractions.
    SizeUnit given =
        switch (Texts.orEmpty(written.group(2))) {
          case "" -> fraction.matches() ? SizeUnit.in : unit;
          case "mm" -> SizeUnit.mm;
          case "cm" -> SizeUnit.cm;
          case "m" -> SizeUnit.m;
          default -> SizeUnit.in;
        };
    if (given != (unit == SizeUnit.in ? SizeUnit.in : SizeUnit.mm)) {
      number =
          BigDecimal.valueOf(
                  unit.stored()
                      .fromBase(Unit.MILLIMETRE.toBase(number.doubleValue() * given.millimetres())))
              .round(new MathContext(4));
    }
    Range.NOT_NEGATIVE.check("exchange.log.size", number);
    return number.signum() == 0
        ? Optional.empty()
        : Optional.of(new BigDecimal(number.stripTrailingZeros().toPlainString()));
  }

  /**
   * Whether a size in mm could really be in inches. It is then at most 48, while nearly every
   * network has pipes of 50 mm and more.
   */
  boolean looksLikeInches(BigDecimal size) {
    return unit == SizeUnit.mm && size.doubleValue() <= 48;
  }

  boolean isPossible(NetworkPart part, BigDecimal size) {
    double millimetres = Unit.MILLIMETRE.fromBase(unit.stored().toBase(size.doubleValue()));
    return millimetres
            >= (part == NetworkPart.MAINS || part == NetworkPart.TRUNK_MAINS
                ? SMALLEST_MAIN_MM
                : SMALLEST_MM)
        && millimetres <= LARGEST_MM;
  }
}
