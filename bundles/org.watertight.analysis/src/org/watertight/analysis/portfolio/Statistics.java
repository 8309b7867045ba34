package org.watertight.analysis.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * The statistics of a portfolio as small tables of text, for the screen and the report alike. The
 * first row is the header.
 */
public final class Statistics {
  private Statistics() {}

  /** Each size group, and all together. */
  public static List<List<String>> spread(Portfolio portfolio, Metric metric, Formats formats) {
    return table(
        portfolio,
        List.of(
            "Audits", "Mean", "Lowest", "Lower quartile", "Median", "Upper quartile", "Highest"),
        audits ->
            Spread.of(audits, metric)
                .map(
                    spread ->
                        Stream.concat(
                                Stream.of(formats.number(spread.count(), Measure.COUNT)),
                                DoubleStream.of(
                                        spread.mean(),
                                        spread.least(),
                                        spread.lowerQuartile(),
                                        spread.median(),
                                        spread.upperQuartile(),
                                        spread.most())
                                    .mapToObj(value -> formats.number(value, metric.measure())))
                            .toList())
                .orElse(List.of()));
  }

  /** BENCHLEAK's twelve metrics down, the groups across. */
  public static List<List<String>> means(Portfolio portfolio, Formats formats) {
    Map<String, List<Digest>> groups = new LinkedHashMap<>();
    Arrays.stream(SizeGroup.values()).forEach(group -> groups.put(group.label(), List.of()));
    groups.putAll(groups(portfolio));
    return Stream.concat(
            Stream.of(row("Mean", List.copyOf(groups.keySet()))),
            Metric.BENCHLEAK.stream()
                .map(
                    metric ->
                        row(
                            Charts.title(metric, formats),
                            groups.values().stream()
                                .map(
                                    audits ->
                                        Spread.of(audits, metric)
                                            .map(
                                                spread ->
                                                    formats.number(spread.mean(), metric.measure()))
                                            .orElse(Formats.NONE))
                                .toList())))
        .toList();
  }

  public static List<List<String>> bands(Portfolio portfolio, Formats formats) {
    return table(
        portfolio,
        List.of("Band A", "Band B", "Band C", "Band D", "No band"),
        audits ->
            Stream.concat(
                    Arrays.stream(Band.values()).map(Optional::of),
                    Stream.of(Optional.<Band>empty()))
                .map(
                    band ->
                        formats.number(
                            audits.stream().filter(audit -> audit.band().equals(band)).count(),
                            Measure.COUNT))
                .toList());
  }

  /** Of each system's latest audit only, so that no water is saved twice. */
  public static List<List<String>> savings(
      Portfolio portfolio, double targetFactor, Formats formats) {
    Set<Digest> latest = Portfolio.latest(portfolio.counted());
    String unit = ", " + formats.unit(Measure.VOLUME);
    return table(
        portfolio,
        List.of(
            "Systems",
            "Above target",
            "Real losses" + unit,
            "Target" + unit,
            "Potential saving" + unit),
        audits -> {
          Portfolio.Savings sum =
              Portfolio.savings(audits.stream().filter(latest::contains).toList(), targetFactor);
          return sum.audits() == 0
              ? List.of()
              : List.of(
                  formats.number(sum.audits(), Measure.COUNT),
                  formats.number(sum.aboveTarget(), Measure.COUNT),
                  formats.number(sum.real(), Measure.VOLUME),
                  formats.number(sum.target(), Measure.VOLUME),
                  formats.number(sum.saving(), Measure.VOLUME));
        });
  }

  /** The systems above their target, largest saving first. */
  public static List<Digest> bySaving(Portfolio portfolio, double targetFactor) {
    ToDoubleFunction<Digest> saving =
        audit -> Portfolio.savings(List.of(audit), targetFactor).saving();
    return Portfolio.latest(portfolio.counted()).stream()
        .filter(audit -> saving.applyAsDouble(audit) > 0)
        .sorted(Comparator.comparingDouble(saving).reversed())
        .toList();
  }

  /** How the two estimates compare across the portfolio, in a sentence. */
  public static String verdicts(Portfolio portfolio) {
    List<Digest> both = Charts.withBothEstimates(portfolio);
    return both.isEmpty()
        ? "None of these audits has both a top-down and a bottom-up estimate."
        : "Both estimates are known for "
            + Texts.count(both.size(), "audit")
            + ". "
            + both.stream()
                .collect(
                    Collectors.groupingBy(Statistics::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey() + ": " + count.getValue() + ".")
                .collect(Collectors.joining(" "));
  }

  public static String verdict(Digest audit) {
    return audit
        .verdict()
        .map(
            verdict ->
                switch (verdict) {
                  case AGREE -> "Agree";
                  case TOP_DOWN_HIGHER -> "Top-down higher";
                  case BOTTOM_UP_HIGHER -> "Bottom-up higher";
                })
        .orElse(audit.value(Figure.HIDDEN_LOSSES).isPresent() ? "No verdict" : "");
  }

  public static List<List<String>> peers(Peers peers, Formats formats) {
    return Stream.concat(
            Stream.of(
                List.of(
                    "Figure",
                    "This audit",
                    "Peers' median",
                    "Their middle half",
                    "Peers that are lower")),
            Peers.COMPARED.stream()
                .filter(metric -> peers.percentile(metric).isPresent())
                .map(
                    metric -> {
                      Spread spread = Spread.of(peers.others(), metric).orElseThrow();
                      return List.of(
                          Charts.title(metric, formats),
                          formats.within(
                              peers.audit().value(metric).orElseThrow(),
                              peers.audit().limit(metric),
                              metric.measure()),
                          formats.number(spread.median(), metric.measure()),
                          formats.range(
                              spread.lowerQuartile(), spread.upperQuartile(), metric.measure()),
                          formats.decimal(100 * peers.percentile(metric).orElseThrow(), 0) + "%");
                    }))
        .toList();
  }

  private static Map<String, List<Digest>> groups(Portfolio portfolio) {
    Map<String, List<Digest>> groups = new LinkedHashMap<>();
    portfolio.bySize().forEach((group, audits) -> groups.put(group.label(), audits));
    groups.put("All", portfolio.counted());
    return groups;
  }

  private static List<List<String>> table(
      Portfolio portfolio, List<String> header, Function<List<Digest>, List<String>> cells) {
    return Stream.concat(
            Stream.of(row("Size group", header)),
            groups(portfolio).entrySet().stream()
                .map(group -> row(group.getKey(), cells.apply(group.getValue())))
                .filter(row -> row.size() > 1))
        .toList();
  }

  private static List<String> row(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
