package org.watertight.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.watertight.labels.Labels;

/**
 * Works out a small sum that is typed into a cell, such as 100-97.6: numbers, + − × ÷ and brackets.
 */
public final class Arithmetic {
  private static final int LONGEST = 200;
  private static final Pattern TOKEN = Pattern.compile("[-+*/()]|(?:[^-+*/()]|(?<=\\d[eE])[-+])+");

  /**
   * @param text the same sum with a decimal point and without thousands marks, so that it reads
   *     alike everywhere
   */
  public record Sum(String text, BigDecimal value) {}

  private final Deque<String> tokens;
  private final NumberReader numbers;
  private final String typed;
  private final StringBuilder plain = new StringBuilder();

  private Arithmetic(String typed, NumberReader numbers) {
    this.typed = typed;
    this.numbers = numbers;
    tokens =
        TOKEN
            .matcher(typed.replace('−', '-').replace('×', '*').replace('÷', '/'))
            .results()
            .map(token -> token.group().strip())
            .filter(token -> !token.isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Takes the text after the equals sign. */
  public static Sum evaluate(String text, NumberReader numbers) throws UnreadableException {
    var reader = new Arithmetic(text, numbers);
    if (text.length() > LONGEST) {
      throw reader.unreadable();
    }
    BigDecimal value = reader.sum().round(new MathContext(12)).stripTrailingZeros();
    if (!reader.tokens.isEmpty() || !NumberReader.isSane(value)) {
      throw reader.unreadable();
    }
    return new Sum(reader.plain.toString(), new BigDecimal(value.toPlainString()));
  }

  private BigDecimal sum() throws UnreadableException {
    BigDecimal value = product();
    while (true) {
      if (take("+")) {
        value = value.add(product());
      } else if (take("-")) {
        value = value.subtract(product());
      } else {
        return value;
      }
    }
  }

  private BigDecimal product() throws UnreadableException {
    BigDecimal value = factor();
    while (true) {
      if (take("*")) {
        value = value.multiply(factor(), MathContext.DECIMAL128);
      } else if (take("/")) {
        BigDecimal divisor = factor();
        if (divisor.signum() == 0) {
          throw new UnreadableException(Labels.text("model.sum.by-zero", typed));
        }
        value = value.divide(divisor, MathContext.DECIMAL128);
      } else {
        return value;
      }
    }
  }

  private BigDecimal factor() throws UnreadableException {
    if (take("-")) {
      return factor().negate();
    }
    if (take("(")) {
      BigDecimal value = sum();
      if (!take(")")) {
        throw unreadable();
      }
      return value;
    }
    if (tokens.isEmpty() || "+*/)".contains(tokens.getFirst())) {
      throw unreadable();
    }
    BigDecimal number = numbers.read(tokens.removeFirst());
    plain.append(number.toPlainString());
    return number;
  }

  private boolean take(String sign) {
    boolean isNext = sign.equals(tokens.peekFirst());
    if (isNext) {
      plain.append(tokens.removeFirst());
    }
    return isNext;
  }

  private UnreadableException unreadable() {
    return new UnreadableException(Labels.text("model.sum.unreadable", Texts.shorten(typed, 40)));
  }
}
