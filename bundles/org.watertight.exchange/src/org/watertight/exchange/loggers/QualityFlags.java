package org.watertight.exchange.loggers;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.watertight.exchange.table.Line;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/** A column in which a logger says whether each reading is sound. */
final class QualityFlags {
  private static final Pattern TITLE =
      Pattern.compile(
          "\\b(status|state|valid\\w*|quality|qual|qc|flags?|estado|calidad|qualite|qualidade|statut|gultig\\w*)\\b");
  private static final Pattern BAD =
      Pattern.compile(
          "i|m|x|(in|not |non[- ]?)valid.*|bad.*|err.*|fault.*|fail.*|missing.*|no data|suspect.*|doubtful|questionable|reject.*|nok|not ok|offline|mal[ao]|mauvais.*|defaut|falha|fallo|ungultig");
  private static final Pattern GOOD =
      Pattern.compile(
          "|v|g|valid.*|good.*|ok|normal|a|actual|approved|measured|bon(ne)?|buen[ao]|bo[am]|gultig");
  private static final Pattern NO = Pattern.compile("0|n|no|non|nao|false");
  private static final Pattern YES = Pattern.compile("1|y|yes|si|oui|sim|true");
  private static final int MOST_NAMED = 5;

  private final int column;
  private final boolean asksIfValid;
  private final boolean isOpc;
  private final Map<String, Boolean> verdicts = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();

  QualityFlags(int column, ColumnSample sample) {
    this.column = column;
    // Control systems write OPC's codes: 192 and above for good, and less for bad or uncertain.
    isOpc = sample.cells().contains("192");
    asksIfValid = sample.title().matches(".*\\b(valid|gultig).*");
  }

  static boolean isTitle(ColumnSample sample) {
    return TITLE.matcher(sample.title()).find();
  }

  int column() {
    return column;
  }

  boolean rejects(Line line) {
    return verdicts.computeIfAbsent(line.text(column), this::isBad);
  }

  /** Once all rows are read: the flags whose readings were taken as sound without knowing it. */
  Optional<String> doubt() {
    // If every reading has the same flag, the flag marks none of them as doubtful.
    return unknown.isEmpty() || verdicts.size() == 1
        ? Optional.empty()
        : Optional.of(
            Labels.text(
                "exchange.logger.unknown-flags",
                Texts.list(
                    unknown.stream()
                        .limit(MOST_NAMED)
                        .map(flag -> "'" + Texts.shorten(flag, 20) + "'")
                        .toList())));
  }

  private boolean isBad(String text) {
    String flag = Texts.plain(text);
    if (isOpc && flag.matches("\\d{1,3}")) {
      return Integer.parseInt(flag) < 192;
    }
    boolean isBad = BAD.matcher(flag).matches() || (asksIfValid && NO.matcher(flag).matches());
    if (!isBad && !GOOD.matcher(flag).matches() && !(asksIfValid && YES.matcher(flag).matches())) {
      unknown.add(text);
    }
    return isBad;
  }
}
