package org.watertight.labels;

import java.util.Set;
import java.util.TreeSet;

/**
 * The marks {0} to {9} in a label. Unlike in {@code MessageFormat}, nothing else is special, so
 * that French needs no doubled apostrophes and numbers arrive as the caller wrote them.
 */
public final class Placeholders {
  private Placeholders() {}

  public static Set<String> in(String pattern) {
    Set<String> marks = new TreeSet<>();
    for (int at = next(pattern, 0); at >= 0; at = next(pattern, at + 3)) {
      marks.add(pattern.substring(at, at + 3));
    }
    return marks;
  }

  /** In one pass, so that a mark in a user's own text stays as it is. */
  static String fill(String pattern, Object[] values) {
    var text = new StringBuilder(pattern.length() + 16 * values.length);
    int from = 0;
    for (int at = next(pattern, 0); at >= 0; at = next(pattern, from)) {
      int index = pattern.charAt(at + 1) - '0';
      text.append(pattern, from, at);
      from = at + 3;
      text.append(index < values.length ? values[index] : pattern.substring(at, from));
    }
    return text.append(pattern, from, pattern.length()).toString();
  }

  private static int next(String pattern, int from) {
    for (int at = pattern.indexOf('{', from); at >= 0; at = pattern.indexOf('{', at + 1)) {
      if (at + 2 < pattern.length()
          && pattern.charAt(at + 2) == '}'
          && pattern.charAt(at + 1) >= '0'
          && pattern.charAt(at + 1) <= '9') {
        return at;
      }
    }
    return -1;
  }
}
