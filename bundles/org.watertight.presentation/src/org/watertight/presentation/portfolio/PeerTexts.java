package org.watertight.presentation.portfolio;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** Who an audit's peers are and how it stands among them, without naming any. */
public final class PeerTexts {
  private PeerTexts() {}

  public static DataTable table(Peers peers, Formats formats) {
    Cells cells = formats.cells();
    return DataTable.of(
            List.of(
                Labels.text("portfolio.peers.figure"),
                Labels.text("portfolio.peers.this-audit"),
                Labels.text("portfolio.peers.median"),
                Labels.text("portfolio.peers.middle-half"),
                Labels.text("portfolio.peers.lower")),
            Peers.COMPARED.stream()
                .filter(metric -> peers.percentile(metric).isPresent())
                .map(
                    metric -> {
                      Spread spread = peers.spread(metric).orElseThrow();
                      return DataRow.of(
                          Charts.title(metric, formats),
                          cells.within(
                              peers.audit().value(metric).orElseThrow(),
                              peers.audit().limit(metric),
                              metric.measure()),
                          cells.number(spread.median(), metric.measure()),
                          cells.range(
                              spread.lowerQuartile(), spread.upperQuartile(), metric.measure()),
                          cells
                              .decimal(100 * peers.percentile(metric).orElseThrow(), 0)
                              .between("", "%"));
                    }))
        .widths(44, 12, 13, 18, 13);
  }

  /** What the peers are like, in the sentence with this key, and where and when they are from. */
  public static String describe(Peers peers, String key, Formats formats) {
    List<String> ranges =
        Stream.of(Figure.CONNECTIONS, Figure.DENSITY, Figure.PRESSURE)
            .flatMap(
                figure ->
                    peers.spread(Metric.of(figure)).stream()
                        .map(
                            spread ->
                                Formats.between(
                                    formats.number(spread.least(), figure.measure()),
                                    formats.withUnit(spread.most(), figure.measure()))))
            .toList();
    int count = peers.members().size();
    return Sentences.join(
        ranges.size() < 3
            ? Labels.text("portfolio.peers.counted", count)
            : Labels.text(key, count, ranges.get(0), ranges.get(1), ranges.get(2)),
        peers.width() == Peers.BY_HAND
            ? Labels.text("portfolio.peers.by-hand")
            : peers.width() > 1 ? Labels.text("portfolio.peers.wider") : "",
        peers.members().stream()
            .collect(
                Collectors.groupingBy(Peers.Peer::collection, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(source -> source(source.getKey(), source.getValue(), count))
            .collect(Collectors.joining(" ")));
  }

  /** Empty unless the audit was signed before its surroundings were kept with it. */
  public static String sinceSigning(Audit audit) {
    return Audits.isFinal(audit) && SignedSurroundings.of(audit).isEmpty()
        ? Labels.text("portfolio.peers.todays")
        : "";
  }

  /** The name of a collection as it is shown, or the words for the firm's own work. */
  public static String collection(String name) {
    return name.isEmpty() ? Labels.text("portfolio.source.own") : StoredText.shown(name);
  }

  /**
   * The restrictions on the peers, in a sentence. Empty if there are none, or if peers are picked
   * by hand.
   */
  public static String restrictions(PeerChoice choice) {
    List<String> parts =
        Stream.of(
                Stream.of(
                        Texts.list(
                            choice.collections().stream()
                                .map(
                                    name -> Labels.text("portfolio.peers.quoted", collection(name)))
                                .toList()))
                    .filter(any -> !choice.collections().isEmpty()),
                choice.tags().stream().map(tag -> Labels.text("portfolio.peers.tagged", tag)),
                choice.from().stream()
                    .map(year -> Labels.text("portfolio.peers.from", year.toString())),
                choice.to().stream()
                    .map(year -> Labels.text("portfolio.peers.to", year.toString())))
            .flatMap(Function.identity())
            .toList();
    return parts.isEmpty() || !choice.picked().isEmpty()
        ? ""
        : Labels.text("portfolio.peers.restricted", String.join(", ", parts));
  }

  private static String source(String collection, List<Peers.Peer> members, int all) {
    String origin =
        collection.isEmpty()
            ? Labels.text("portfolio.peers.own-work")
            : Labels.text("portfolio.peers.collection", collection(collection));
    return members.size() == all
        ? Labels.text("portfolio.peers.all-from", origin, years(members))
        : Labels.count("portfolio.peers.some-from", members.size(), origin, years(members));
  }

  private static String years(List<Peers.Peer> members) {
    List<Dates> periods = members.stream().flatMap(peer -> peer.dates().stream()).toList();
    if (periods.isEmpty()) {
      return Labels.text("portfolio.peers.undated");
    }
    IntSummaryStatistics years =
        periods.stream()
            .flatMapToInt(dates -> IntStream.of(dates.start().getYear(), dates.end().getYear()))
            .summaryStatistics();
    String span =
        years.getMin() == years.getMax()
            ? String.valueOf(years.getMin())
            : Formats.between(String.valueOf(years.getMin()), String.valueOf(years.getMax()));
    return Labels.text(
        periods.size() < members.size() ? "portfolio.peers.partly-dated" : "portfolio.peers.dated",
        span);
  }
}
