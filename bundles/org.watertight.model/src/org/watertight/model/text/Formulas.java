package org.watertight.model.text;

import java.util.regex.Pattern;

/** Keeps users' text from being run by a spreadsheet that opens a CSV file. */
public final class Formulas {
  private static final Pattern RISKY = Pattern.compile("'*[-=+@\\t\\r]");

  private Formulas() {}

  public static boolean looksLikeOne(String text) {
    return RISKY.matcher(text).lookingAt();
  }

  public static String guard(String text) {
    return looksLikeOne(text) ? "'" + text : text;
  }

  public static String unguard(String text) {
    return text.startsWith("'") && looksLikeOne(text) ? text.substring(1) : text;
  }
}
