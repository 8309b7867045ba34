package org.watertight.model.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;

/** Reads a number with a known decimal mark. Thousands must be grouped properly or not at all. */
public enum NumberReader {
  POINT('.', ',', "model.not-a-number.point"),
  COMMA(',', '.', "model.not-a-number.comma");

  private static final BigDecimal LARGEST = new BigDecimal("1e18");
  private static final BigDecimal SMALLEST = new BigDecimal("1e-30");
  private static final int LONGEST = 60;

  private final char mark;
  private final String wrongMarkKey;
  private final Pattern pattern;

  NumberReader(char mark, char group, String wrongMarkKey) {
    this.mark = mark;
    this.wrongMarkKey = wrongMarkKey;
    String thousands = "[1-9]\\d{0,2}(?<g>[" + group + " '’])\\d{3}(?:\\k<g>\\d{3})*";
    String lakhs = mark == '.' ? "|[1-9]\\d?(?:,\\d{2})+,\\d{3}" : "";
    pattern =
        Pattern.compile(
            "(?<sign>[-+]?)(?<whole>\\d*|"
                + thousands
                + lakhs
                + ")(?:["
                + mark
                + "](?<part>\\d*))?(?<power>[eE][-+]?\\d{1,3})?");
  }

  public static NumberReader of(Locale locale) {
    return symbols(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
  }

  /**
   * The locale with this decimal mark, whatever its own. The choice travels in a private extension.
   */
  public Locale imposeOn(Locale locale) {
    return new Locale.Builder()
        .setLanguageTag(locale.toLanguageTag())
        .setExtension(Locale.PRIVATE_USE_EXTENSION, name())
        .build();
  }

  /** The signs to write numbers with, such that {@link #of} the same locale reads them back. */
  public static DecimalFormatSymbols symbols(Locale locale) {
    var symbols = DecimalFormatSymbols.getInstance(locale.stripExtensions());
    String imposed = Texts.orEmpty(locale.getExtension(Locale.PRIVATE_USE_EXTENSION));
    NumberReader own = symbols.getDecimalSeparator() == ',' ? COMMA : POINT;
    NumberReader reader =
        Arrays.stream(values())
            .filter(each -> each.name().equalsIgnoreCase(imposed))
            .findFirst()
            .orElse(own);
    symbols.setZeroDigit('0');
    symbols.setMinusSign('-');
    symbols.setDecimalSeparator(reader.mark);
    // Windows lets a user choose any sign for thousands, even her decimal mark.
    if (!Texts.tidy(1 + String.valueOf(symbols.getGroupingSeparator()) + 1)
        .matches("1[ '’" + reader.other().mark + "]1")) {
      symbols.setGroupingSeparator(reader.other().mark);
    }
    return symbols;
  }

  public char mark() {
    return mark;
  }

  public NumberReader other() {
    return this == POINT ? COMMA : POINT;
  }

  public BigDecimal read(String text) throws UnreadableException {
    Optional<BigDecimal> number = tryRead(text);
    if (number.isEmpty()) {
      throw new UnreadableException(
          Labels.text(
              other().tryRead(text).isPresent() ? wrongMarkKey : "model.not-a-number",
              Texts.tidy(text)));
    }
    if (!isSane(number.get())) {
      throw new UnreadableException(Labels.text("model.unreal-number", Texts.tidy(text)));
    }
    return number.get();
  }

  /** Empty unless the whole text is a number. */
  public Optional<BigDecimal> tryRead(String text) {
    if (isPlain(text)) {
      return Optional.of(new BigDecimal(text.replace(mark, '.')));
    }
    // The other mark could group thousands only with three digits after it.
    if (other().isPlain(text) && text.indexOf(other().mark) != text.length() - 4) {
      return Optional.empty();
    }
    String plain = narrow(Texts.tidy(text)).replace('−', '-').replace('–', '-');
    if (plain.startsWith("(") && plain.endsWith(")")) {
      plain = "-" + plain.substring(1, plain.length() - 1);
    }
    Matcher match = pattern.matcher(plain);
    if (plain.length() > LONGEST || !match.matches()) {
      return Optional.empty();
    }
    String whole = match.group("whole").replaceAll("\\D", "");
    String part = Texts.orEmpty(match.group("part"));
    if (whole.isEmpty() && part.isEmpty()) {
      return Optional.empty();
    }
    var number =
        new BigDecimal(
            match.group("sign") + "0" + whole + "." + part + Texts.orEmpty(match.group("power")));
    return Optional.of(number.scale() < 0 ? number.setScale(0) : number);
  }

  /** East Asian keyboards type digits and signs in a wide form. */
  private static String narrow(String text) {
    var plain = new StringBuilder();
    text.chars()
        .forEach(
            each -> plain.append((char) (each >= '（' && each <= '９' ? each - '０' + '0' : each)));
    return plain.toString();
  }

  /** Bounds that no audit comes near, and that keep every product of inputs finite. */
  public static boolean isSane(BigDecimal number) {
    if (number.scale() >= 0 && number.scale() < 18 && number.precision() < 18) {
      return true;
    }
    BigDecimal size = number.abs();
    return number.signum() == 0
        ? Math.abs(number.scale()) < LONGEST
        : size.compareTo(LARGEST) < 0 && size.compareTo(SMALLEST) > 0;
  }

  /** Digits with at most one mark between them, as nearly all cells of a long table are. */
  private boolean isPlain(String text) {
    int at = text.indexOf(mark);
    for (int i = 0; i < text.length(); i++) {
      if (i != at && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return at != 0 && at != text.length() - 1 && text.length() <= LONGEST;
  }
}
