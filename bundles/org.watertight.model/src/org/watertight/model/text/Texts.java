package org.watertight.model.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;

/** Small helpers for users' text, which the model leaves null until it is given. */
public final class Texts {
  private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\u061C]");
  private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");

  private Texts() {}

  public static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** One line with single spaces, without the invisible marks that pasting brings along. */
  public static String tidy(@Nullable String text) {
    if (text == null || isTidy(text)) {
      return orEmpty(text);
    }
    return SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** A form for comparing names in which case and spacing do not matter. */
  public static String fold(@Nullable String text) {
    return (text == null || isTidy(text)
            ? orEmpty(text)
            : Normalizer.normalize(tidy(text), Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  /** Folded, and without accents, for searching and sorting. */
  public static String plain(String text) {
    String folded = fold(text);
    return isTidy(folded)
        ? folded
        : ACCENTS
            .matcher(Normalizer.normalize(folded, Normalizer.Form.NFD))
            .replaceAll("")
            .replace('ł', 'l')
            .replace('ø', 'o')
            .replace('đ', 'd');
  }

  /** Joins as in "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    if (last < 1) {
      return String.join("", items);
    }
    String end = items.get(last);
    // Spanish has another word for "and" before the sound of i.
    boolean beforeI =
        end.regionMatches(true, 0, "i", 0, 1) || end.regionMatches(true, 0, "í", 0, 1);
    return Labels.text(
        beforeI ? "model.list.and-before-i" : "model.list.and",
        String.join(", ", items.subList(0, last)),
        end);
  }

  /** Joins as in "a; b; c". */
  public static String clauses(List<String> clauses) {
    return clauses.stream()
        .reduce((first, next) -> Labels.text("model.list.clauses", first, next))
        .orElse("");
  }

  public static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Shortened in the middle, since the end of a name, such as its year, tells it apart. */
  public static String elide(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : shorten(text, most - most / 3)
            + text.substring(text.offsetByCodePoints(text.length(), -most / 3));
  }

  public static String capitalise(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A label for use inside a sentence. Abbreviations keep their capitals. */
  public static String uncapitalise(String label) {
    return label.length() > 1
            && !Character.isUpperCase(label.charAt(1))
            && !Character.isDigit(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** Ignores case and accents, and puts "Zone 2" before "Zone 10". */
  public static <T> List<T> sorted(Collection<T> items, Function<T, String> name) {
    record Keyed<V>(String key, String name, V item) {}
    return items.stream()
        .map(item -> new Keyed<T>(sortKey(name.apply(item)), name.apply(item), item))
        .sorted(Comparator.<Keyed<T>, String>comparing(Keyed::key).thenComparing(Keyed::name))
        .map(Keyed::item)
        .toList();
  }

  /**
   * Whether the text needs no tidying. This quick test spares each plain cell of a long table two
   * regular expressions.
   */
  private static boolean isTidy(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next > '~' || (next == ' ' && before == ' ')) {
        return false;
      }
      before = next;
    }
    return before != ' ' || text.isEmpty();
  }

  /** Each run of digits is led by its length, so that shorter numbers come first. */
  private static String sortKey(String text) {
    String plain = plain(text);
    var key = new StringBuilder();
    for (int start = 0, end = 0; start < plain.length(); start = end) {
      while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
        end++;
      }
      if (end == start) {
        key.append(plain.charAt(end++));
        continue;
      }
      int first = start;
      while (first < end - 1 && plain.charAt(first) == '0') {
        first++;
      }
      key.append('0').append((char) ('0' + end - first)).append(plain, first, end);
    }
    return key.toString();
  }
}
