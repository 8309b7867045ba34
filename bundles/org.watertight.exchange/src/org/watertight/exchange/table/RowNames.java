package org.watertight.exchange.table;

import java.util.regex.Pattern;

/**
 * The words, in many languages, by which a row says that it sums up others. Give them text without
 * case and accents.
 */
public final class RowNames {
  private static final String SUMS =
      "(sub|sous|grand|zwischen)?[- ]?(tota(l|ls|al|ux|le|les|li|is|lt)|sum(me|a|ma)?|som(a|me|ma)|gesamt(summe)?|insgesamt|razem|ogolem|celkem|ukupno|osszesen|yhteensa|toplam|итого|всего|συνολο|合计|总计|合計)";
  private static final String MEANS =
      "average|avg|promedio|moyenne|mittelwert|durchschnitt|gemiddelde";

  /** A name that says nothing else, such as "Grand total:". */
  public static final Pattern WHOLE_NAME =
      Pattern.compile(
          "("
              + SUMS
              + "( gene?ral| geral)?|(weighted )?(mean|"
              + MEANS
              + ")|median|min(imum)?|max(imum)?) ?:?");

  /** A word within a name, which may or may not be a total's. */
  public static final Pattern WORD =
      Pattern.compile(
          "(?<!\\p{L})("
              + SUMS
              + "|"
              + MEANS
              + "|all|overall|combined|ensemble|tod[oa]s)(?!\\p{L})");

  public static final Pattern MEAN = Pattern.compile(MEANS);

  private RowNames() {}
}
