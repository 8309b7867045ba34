package org.watertight.analysis.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.watertight.model.text.Texts;

/**
 * Finds audits by words in their names, tags, status or year, and by comparisons such as {@code ili
 * > 4}.
 */
public final class Search {
  private static final Pattern COMPARISON =
      Pattern.compile("([a-z_0-9]+) ?([<>]=?) ?(-?\\d+(?:[.,]\\d+)?)");

  private Search() {}

  /**
   * Every word and comparison must hold. A comparison names a result key, and is in that key's
   * unit.
   */
  public static Predicate<Digest> of(String query) {
    List<Predicate<Digest>> tests = new ArrayList<>();
    String words =
        COMPARISON
            .matcher(Texts.fold(query))
            .replaceAll(
                found ->
                    Metric.named(found.group(1))
                        .map(
                            metric -> {
                              double bound =
                                  metric
                                      .measure()
                                      .metric()
                                      .toBase(Double.parseDouble(found.group(3).replace(',', '.')));
                              int side = found.group(2).startsWith("<") ? -1 : 1;
                              boolean orEqual = found.group(2).endsWith("=");
                              tests.add(
                                  audit ->
                                      audit.value(metric).stream()
                                          .anyMatch(
                                              value ->
                                                  value == bound
                                                      ? orEqual
                                                      : Double.compare(value, bound) == side));
                              return " ";
                            })
                        .orElse("$0"));
    List<String> wanted =
        Arrays.stream(Texts.plain(words).split(" ")).filter(word -> !word.isEmpty()).toList();
    return audit ->
        tests.stream().allMatch(test -> test.test(audit))
            && (wanted.isEmpty() || hasAll(audit, wanted));
  }

  private static boolean hasAll(Digest audit, List<String> wanted) {
    String text =
        Texts.plain(audit.name())
            + " "
            + Texts.plain(audit.client())
            + " "
            + Texts.plain(audit.system())
            + " "
            + Texts.plain(String.join(" ", audit.tags()))
            + " "
            + audit.year()
            + " "
            + audit.state().toLowerCase(Locale.ROOT);
    return wanted.stream().allMatch(text::contains);
  }
}
