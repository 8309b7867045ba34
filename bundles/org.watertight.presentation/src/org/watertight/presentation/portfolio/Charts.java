package org.watertight.presentation.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.bands.ReferenceIli;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;

/** The charts of a portfolio and of a system's years. */
public final class Charts {
  /**
   * With more bars than this, the highest are cut off, since a few outliers would flatten all the
   * rest.
   */
  private static final int ALL_WHOLE = 60;

  private Charts() {}

  /**
   * Each size group's audits in rising order, with the group's mean, as in BENCHLEAK's Appendix D.
   */
  public static Chart ranking(Portfolio portfolio, Metric metric, Formats formats) {
    List<Chart.Mark> marks = new ArrayList<>();
    List<Chart.Rule> rules = new ArrayList<>();
    portfolio
        .bySize()
        .forEach(
            (group, audits) ->
                Spread.of(audits, metric)
                    .ifPresent(
                        spread -> {
                          int first = marks.size();
                          audits.stream()
                              .filter(audit -> audit.value(metric).isPresent())
                              .sorted(
                                  Comparator.comparingDouble(
                                      audit -> audit.value(metric).orElseThrow()))
                              .forEach(
                                  audit ->
                                      marks.add(
                                          mark(
                                              audit,
                                              audit.title(),
                                              metric,
                                              formats,
                                              marks.size(),
                                              group.ordinal(),
                                              portfolio.isOwn(audit))));
                          rules.add(
                              new Chart.Rule(
                                  Labels.text(
                                      "portfolio.chart.mean",
                                      group.label(),
                                      formats.number(spread.mean(), metric.measure())),
                                  formats.shown(spread.mean(), metric.measure()),
                                  first,
                                  marks.size() - 1,
                                  false));
                        }));
    if (metric == Metric.of(Figure.ILI) && !marks.isEmpty()) {
      ReferenceIli.ALL.forEach(
          reference ->
              rules.add(
                  new Chart.Rule(
                      reference.region() + " " + formats.decimal(reference.ili(), 1),
                      reference.ili(),
                      0,
                      marks.size() - 1,
                      true)));
    }
    return bars(portfolio, title(metric, formats), "", marks, rules, List.of(), formats);
  }

  /**
   * All audits by their ILI, each in the colour of its band, against the limits of the bands and
   * the target.
   */
  public static Chart iliInBands(Portfolio portfolio, double target, Formats formats) {
    Metric ili = Metric.of(Figure.ILI);
    List<Chart.Mark> marks = new ArrayList<>();
    portfolio.counted().stream()
        .filter(audit -> audit.value(ili).isPresent())
        .sorted(Comparator.comparingDouble(audit -> audit.value(ili).orElseThrow()))
        .forEach(
            audit ->
                marks.add(
                    mark(
                        audit,
                        marked(audit),
                        ili,
                        formats,
                        marks.size(),
                        audit.band().map(Band::ordinal).orElse(Band.values().length),
                        portfolio.isOwn(audit))));
    Map<CountryClass, Long> classes =
        marks.stream()
            .map(mark -> mark.audit().country())
            .filter(country -> country != CountryClass.NOT_GIVEN)
            .collect(
                Collectors.groupingBy(country -> country, TreeMap::new, Collectors.counting()));
    Optional<CountryClass> usual =
        classes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    List<Chart.Rule> rules =
        Stream.concat(
                Stream.of(
                    new Chart.Rule(
                        Captions.named(
                            Labels.text("business.path.target"),
                            formats.round(target, Measure.RATIO)),
                        target,
                        0,
                        marks.size() - 1,
                        true)),
                usual.stream()
                    .flatMap(
                        country ->
                            Stream.of(Band.B, Band.C, Band.D)
                                .map(
                                    band ->
                                        new Chart.Rule(
                                            Labels.text(
                                                "portfolio.chart.band-from",
                                                band,
                                                band.from(country)),
                                            band.from(country),
                                            0,
                                            marks.size() - 1,
                                            true))))
            .sorted(Comparator.comparingDouble(Chart.Rule::y))
            .toList();
    return bars(
        portfolio,
        Labels.text("portfolio.chart.ranked"),
        Sentences.join(
            usual.isEmpty() ? "" : Labels.text("portfolio.chart.band-colours"),
            classes.size() > 1 ? Labels.of("portfolio.chart.band-lines", usual.orElseThrow()) : "",
            marks.stream().anyMatch(mark -> mark.yLimit() > 0)
                ? Labels.text("portfolio.chart.whiskers")
                : ""),
        marks,
        rules,
        List.of(
            Surface.Ink.REVENUE,
            Surface.Ink.UNBILLED,
            Surface.Ink.APPARENT,
            Surface.Ink.REAL,
            Surface.Ink.PALER),
        formats);
  }

  /** Its title, with a star if it is too small for its ILI to be trusted. */
  public static String marked(AuditDigest audit) {
    return audit.title() + (audit.isTooSmall() ? " *" : "");
  }

  private static Chart bars(
      Portfolio portfolio,
      String title,
      String note,
      List<Chart.Mark> marks,
      List<Chart.Rule> rules,
      List<Surface.Ink> inks,
      Formats formats) {
    double[] sorted = marks.stream().mapToDouble(Chart.Mark::y).sorted().toArray();
    double top =
        sorted.length > ALL_WHOLE
            ? Math.min(sorted[sorted.length - 1], 1.3 * Spread.quantile(sorted, 0.98))
            : marks.stream()
                .mapToDouble(mark -> mark.y() + Math.min(mark.yLimit(), Math.abs(mark.y())))
                .max()
                .orElse(0);
    top = Math.max(top, rules.stream().mapToDouble(Chart.Rule::y).max().orElse(0));
    double[] span =
        span(
            Math.max(
                Arrays.stream(sorted).min().orElse(0),
                sorted.length > ALL_WHOLE ? -top : -Double.MAX_VALUE),
            top);
    long cut = Arrays.stream(sorted).filter(value -> value > span[1] || value < span[0]).count();
    int lacking = portfolio.counted().size() - marks.size();
    return new Chart(
        Chart.Kind.BARS,
        title,
        Sentences.join(
            note,
            cut > 0
                ? Labels.count(
                    "portfolio.chart.cut-off", cut, formats.decimal(sorted[sorted.length - 1], 1))
                : "",
            lacking > 0 ? Labels.count("portfolio.chart.not-known", lacking) : ""),
        marks,
        rules,
        span[0],
        span[1],
        inks);
  }

  /** One system's audits over time. The one with the given id is stressed. */
  public static Chart trend(
      List<AuditDigest> years, Metric metric, Formats formats, String stressed) {
    List<Chart.Mark> marks =
        years.stream()
            .filter(audit -> audit.value(metric).isPresent())
            .map(
                audit ->
                    mark(
                        audit,
                        audit.year(),
                        metric,
                        formats,
                        Portfolio.end(audit).toEpochDay(),
                        audit.errors() > 0 ? 2 : 0,
                        audit.id().equals(stressed)))
            .toList();
    double[] span =
        span(
            marks.stream().mapToDouble(mark -> mark.y() - mark.yLimit()).min().orElse(0),
            marks.stream().mapToDouble(mark -> mark.y() + mark.yLimit()).max().orElse(0));
    return new Chart(
        Chart.Kind.TREND,
        title(metric, formats),
        Sentences.join(
            marks.stream().anyMatch(mark -> mark.yLimit() > 0)
                ? Labels.text("portfolio.chart.whiskers")
                : Labels.text("portfolio.chart.no-range"),
            marks.stream().anyMatch(mark -> mark.series() > 0)
                ? Labels.text("portfolio.chart.errors")
                : ""),
        marks,
        List.of(),
        span[0],
        span[1]);
  }

  /** Bottom-up over top-down real losses. The series is the verdict: none, agree, differ. */
  public static Chart estimates(Portfolio portfolio, Formats formats) {
    Metric topDown = Metric.of(Figure.REAL_LOSSES);
    Metric bottomUp = Metric.of(Figure.COMPONENT_REAL_LOSSES);
    List<AuditDigest> both = withBothEstimates(portfolio);
    List<Chart.Mark> marks =
        both.stream()
            .filter(
                audit -> audit.value(topDown).orElse(0) > 0 && audit.value(bottomUp).orElse(0) > 0)
            .map(
                audit ->
                    new Chart.Mark(
                        audit,
                        audit.name(),
                        Labels.text("portfolio.chart.top-down", detail(audit, topDown, formats))
                            + "\n"
                            + Labels.text(
                                "portfolio.chart.bottom-up", detail(audit, bottomUp, formats)),
                        formats.shown(audit.value(topDown).orElseThrow(), Measure.VOLUME),
                        formats.shown(audit.limit(topDown), Measure.VOLUME),
                        formats.shown(audit.value(bottomUp).orElseThrow(), Measure.VOLUME),
                        formats.shown(audit.limit(bottomUp), Measure.VOLUME),
                        audit
                            .verdict()
                            .map(verdict -> verdict == Components.Verdict.AGREE ? 1 : 2)
                            .orElse(0),
                        portfolio.isOwn(audit)))
            .toList();
    DoubleSummaryStatistics all =
        marks.stream()
            .flatMapToDouble(mark -> DoubleStream.of(mark.x(), mark.y()))
            .summaryStatistics();
    return new Chart(
        Chart.Kind.SCATTER,
        Labels.text("portfolio.chart.estimates", formats.unit(Measure.VOLUME)),
        Sentences.join(
            Labels.text("portfolio.chart.estimates-note"),
            marks.size() < both.size()
                ? Labels.text("portfolio.chart.not-drawn", both.size() - marks.size())
                : ""),
        marks,
        List.of(),
        marks.isEmpty()
            ? 1
            : Chart.roundSteps(all.getMin() / 10, all.getMin() / 1.1).max().orElseThrow(),
        marks.isEmpty()
            ? 10
            : Chart.roundSteps(all.getMax() * 1.1, all.getMax() * 10).min().orElseThrow());
  }

  public static List<AuditDigest> withBothEstimates(Portfolio portfolio) {
    return portfolio.counted().stream()
        .filter(audit -> audit.value(Figure.HIDDEN_LOSSES).isPresent())
        .toList();
  }

  public static String title(Metric metric, Formats formats) {
    return formats.titled(metric.label(), metric.measure());
  }

  private static Chart.Mark mark(
      AuditDigest audit,
      String label,
      Metric metric,
      Formats formats,
      double x,
      int series,
      boolean stressed) {
    return new Chart.Mark(
        audit,
        label,
        detail(audit, metric, formats),
        x,
        0,
        formats.shown(audit.value(metric).orElseThrow(), metric.measure()),
        formats.shown(audit.limit(metric), metric.measure()),
        series,
        stressed);
  }

  private static String detail(AuditDigest audit, Metric metric, Formats formats) {
    double value = audit.value(metric).orElseThrow();
    return audit.limit(metric) == 0
        ? formats.withUnit(value, metric.measure())
        : formats.number(value, metric.measure())
            + " ± "
            + formats.withUnit(audit.limit(metric), metric.measure());
  }

  /** The span of the value axis. It includes zero, and ends on round numbers. */
  private static double[] span(double least, double most) {
    double low = Math.min(0, least);
    double high = Math.max(0, most) > low ? Math.max(0, most) * 1.03 : 1;
    double step = Chart.step(high - low);
    return new double[] {Math.floor(low / step) * step, Math.ceil(high / step) * step};
  }
}
