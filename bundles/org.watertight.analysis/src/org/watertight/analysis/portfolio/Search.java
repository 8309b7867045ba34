package org.watertight.analysis.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;

/**
 * Finds audits by words in their names, tags, collection, people, status or year, and by
 * comparisons such as {@code ili > 4}. A status is found by the word shown, and by its English one.
 */
public final class Search {
  private static final Pattern COMPARISON =
      Pattern.compile("([a-z_0-9]+) ?([<>]=?) ?(-?\\d+(?:[.,]\\d+)*)");

  /**
   * An audit to search. It keeps its words, since working them out takes longer than searching
   * them.
   */
  public static final class Entry {
    private final AuditDigest audit;
    private String words = "";

    public Entry(AuditDigest audit) {
      this.audit = audit;
    }

    private String words() {
      if (words.isEmpty()) {
        words =
            Stream.of(
                    audit.name(),
                    audit.client(),
                    audit.system(),
                    String.join(" ", audit.tags()),
                    StoredText.shown(audit.collection()),
                    audit.engagement().owner(),
                    audit.engagement().reviewer(),
                    audit.state(),
                    Labels.inEnglish(audit::state))
                .map(Texts::plain)
                .collect(Collectors.joining(" ", "", " " + audit.year()));
      }
      return words;
    }
  }

  private Search() {}

  /**
   * Every word and comparison must hold. A comparison names a result key, and is in that key's
   * unit.
   */
  public static Predicate<Entry> of(String query) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    List<Predicate<AuditDigest>> tests = new ArrayList<>();
    String words =
        COMPARISON
            .matcher(Texts.fold(query))
            .replaceAll(
                found -> {
                  Optional<Metric> metric = Metric.named(found.group(1));
                  Optional<BigDecimal> bound = NumberReader.of(locale).tryRead(found.group(3));
                  if (metric.isEmpty() || bound.isEmpty()) {
                    return "$0";
                  }
                  tests.add(comparison(metric.get(), found.group(2), bound.get().doubleValue()));
                  return " ";
                });
    List<String> wanted =
        Arrays.stream(Texts.plain(words).split(" ")).filter(word -> !word.isEmpty()).toList();
    return entry ->
        tests.stream().allMatch(test -> test.test(entry.audit))
            && wanted.stream().allMatch(word -> entry.words().contains(word));
  }

  private static Predicate<AuditDigest> comparison(Metric metric, String sign, double number) {
    double bound = metric.measure().metric().toBase(number);
    int side = sign.startsWith("<") ? -1 : 1;
    return audit ->
        audit.value(metric).stream()
            .anyMatch(
                value ->
                    value == bound ? sign.endsWith("=") : Double.compare(value, bound) == side);
  }
}
