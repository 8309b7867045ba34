package org.watertight.model.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;

/**
 * Text that Watertight itself has stored in an audit, which is always English, in the reader's
 * language. A user's own text stays as it is.
 */
public final class StoredText {
  /**
   * The labels that get stored as names and origins. One that could also match another's text comes
   * after it.
   */
  private static final List<String> KEYS =
      List.of(
          "model.origin.assumed",
          "model.origin.repairs.one",
          "model.origin.repairs.other",
          "model.origin.nights",
          "model.collection.examples",
          "model.collection.south-africa",
          "business.propose.survey",
          "business.propose.repairs",
          "business.propose.pressure",
          "business.propose.meters.aged",
          "business.propose.mains.of",
          "business.propose.unauthorised",
          "business.propose.unbilled",
          "sources.billing.filled-row",
          "sources.pipes.no-material-row",
          "exchange.log.no-size",
          "model.network-part.mains",
          "model.network-part.trunk-mains",
          "model.network-part.connections",
          "model.network-part.private-pipes",
          "model.network-part.fittings");

  /** These stand within the origin of a night flow. */
  private static final List<String> COUNTS =
      Stream.of(
              "figures.night.nights",
              "figures.night.left-out",
              "figures.night.gaps",
              "figures.night.blank-readings",
              "figures.night.clock-changes",
              "figures.night.flowless-hours",
              "figures.night.negative-flows",
              "figures.night.repeats",
              "figures.night.resets")
          .flatMap(key -> Stream.of(key + ".one", key + ".other"))
          .toList();

  private static final Pattern CLAUSE = Pattern.compile("[^,;:()\\s][^,;:()]*[^,;:()\\s]");

  /** Made only when another language asks for them. */
  private static final class English {
    static final Map<String, Pattern> PATTERNS = new LinkedHashMap<>();

    static {
      KEYS.forEach(key -> PATTERNS.put(key, pattern(key, "(.+?)")));
      COUNTS.forEach(key -> PATTERNS.put(key, pattern(key, "(\\d+)")));
    }

    private static Pattern pattern(String key, String value) {
      return Pattern.compile(
          Arrays.stream(Vocabulary.ENGLISH.pattern(key).split("\\{\\d}", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(value)));
    }
  }

  private StoredText() {}

  public static String shown(@Nullable String stored) {
    String text = Texts.tidy(stored);
    if (Labels.language() == Language.en || text.isEmpty()) {
      return text;
    }
    return whole(text)
        .or(() -> month(text))
        .orElseGet(() -> whole(text.split(",")[0]).isPresent() ? clauses(text) : text);
  }

  private static Optional<String> whole(String text) {
    for (Map.Entry<String, Pattern> label : English.PATTERNS.entrySet()) {
      Matcher found = label.getValue().matcher(text);
      if (found.matches()) {
        return Optional.of(
            Labels.text(
                label.getKey(),
                IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .map(value -> value.equals(text) ? value : clauses(value))
                    .toArray()));
      }
    }
    return Optional.empty();
  }

  /** Such as "Mains, size not given". */
  private static String clauses(String text) {
    return CLAUSE
        .matcher(text)
        .replaceAll(
            clause -> Matcher.quoteReplacement(whole(clause.group()).orElse(clause.group())));
  }

  /** Such as "January" or "January 2024". */
  private static Optional<String> month(String text) {
    return Arrays.stream(Month.values())
        .flatMap(
            month ->
                Stream.of(
                        month.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                        month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                    .filter(
                        name ->
                            text.startsWith(name)
                                && text.substring(name.length()).matches("( \\d{4})?"))
                    .map(
                        name ->
                            Texts.capitalise(
                                    month.getDisplayName(
                                        TextStyle.FULL_STANDALONE, Labels.language().locale()))
                                + text.substring(name.length())))
        .findFirst();
  }
}
