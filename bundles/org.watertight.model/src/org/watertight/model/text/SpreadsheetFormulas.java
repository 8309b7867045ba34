package org.watertight.model.text;

/** Keeps users' text from being run by a spreadsheet that opens a CSV file. */
public final class SpreadsheetFormulas {
  private static final String RISKY = "-=+@\t\r";

  private SpreadsheetFormulas() {}

  public static boolean looksLikeOne(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && RISKY.indexOf(text.charAt(at)) >= 0;
  }

  public static String guard(String text) {
    return looksLikeOne(text) ? "'" + text : text;
  }

  public static String unguard(String text) {
    return text.startsWith("'") && looksLikeOne(text) ? text.substring(1) : text;
  }
}
