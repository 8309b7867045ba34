package org.watertight.exchange.loggers;

import java.util.regex.Pattern;
import org.watertight.model.text.Texts;

/** Finds the zone in the name of a logger's column. */
final class ZoneNames {
  private static final Pattern KIND =
      Pattern.compile(
          "(?iu)(?<!\\p{L})((average|avg|mean) )?((in)?flow( rate)?|pressure|azp|caudal|presi[oó]n|d[eé]bit|pression|vaz[aã]o|press[aã]o)(?!\\p{L})");

  private ZoneNames() {}

  /** "Old Town" for "Old Town pressure". Empty for a name that says only what is measured. */
  static String withoutKind(String name) {
    return Texts.tidy(KIND.matcher(name).replaceAll(" ").replaceAll("^[\\s_:,-]+|[\\s_:,-]+$", ""));
  }
}
