package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Rounds;
import org.watertight.analysis.portfolio.Search;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.analysis.portfolio.Spread;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.testing.MadeUp;
import org.watertight.testing.MadeUpPortfolio;

class PortfolioTest {
  private static final Formats FORMATS = new Formats(UnitSystem.MEGALITRES, "", Locale.ENGLISH);

  private static AuditDigest digest(Audit audit) {
    return Calculated.results(audit).digest();
  }

  private static Portfolio thirty() {
    return new Portfolio(
        Samples.audits().stream()
            .filter(audit -> audit.getName().startsWith("Utility"))
            .map(PortfolioTest::digest)
            .toList());
  }

  /**
   * The group means of BENCHLEAK's Tables 4.2, 4.3 and 4.5. The slack is its rounding, and its
   * misprints: the real losses of utilities 2, 8 and 24, and the UARL of 3 and 17.
   */
  @ParameterizedTest
  @CsvSource({
    "pressure_m,56,47,45,0.5",
    "connections_per_km,60,46,34,0.6",
    "real_percent,20,22,14,0.6",
    "real_l_per_km_day,18612,20414,10369,30",
    "real_l_per_connection_day,352,446,316,1.5",
    "real_l_per_connection_day_m,6.31,9.54,6.91,0.02",
    "nrw_percent,26,29,17,0.6",
    "uarl_l_per_connection_day,63,58,62,0.8",
    "ili,5.6,7.9,5.0,0.08",
    "authorised_l_per_connection_day,1351,1821,2315,1",
    "authorised_ratio,0.75,0.72,0.83,0.005",
    "losses_ratio,0.39,0.49,0.22,0.005"
  })
  void theThirtyUtilitiesGiveBenchleaksGroupMeans(
      String key, double large, double medium, double small, double slack) {
    Metric metric = Metric.named(key).orElseThrow();
    Map<SizeGroup, List<AuditDigest>> groups = thirty().bySize();
    assertEquals(List.of(10, 11, 9), groups.values().stream().map(List::size).toList());
    assertArrayEquals(
        new double[] {large, medium, small},
        groups.values().stream()
            .mapToDouble(
                group ->
                    metric
                        .measure()
                        .metric()
                        .fromBase(Spread.of(group, metric).orElseThrow().mean()))
            .toArray(),
        slack);
  }

  @Test
  void errorsAndSupersededFilingsAreLeftOutVisibly() {
    Audit impossible = MadeUp.town();
    MadeUp.volume(impossible, BalanceItem.BILLED_METERED, 900);
    Audit old = MadeUp.town();
    old.getSubmission().setSuperseded(true);
    List<AuditDigest> audits =
        Stream.of(MadeUp.town(), impossible, old).map(PortfolioTest::digest).toList();
    assertEquals(
        "3 audits. Statistics leave out 1 superseded and 1 with errors.",
        new Portfolio(audits).accounting());
    assertEquals(2, new Portfolio(audits, true, Optional.empty()).counted().size());
    // 200 Ml lost, against 1.5 times a UARL of 120.45.
    assertEquals(19_325, Portfolio.savings(new Portfolio(audits).counted(), 1.5).saving(), 1e-6);
    assertEquals(0, Portfolio.savings(new Portfolio(audits).counted(), 2).saving());
  }

  @Test
  void percentagesHaveOneBaseUnderBothConventions() {
    Audit audit = MadeUp.town();
    audit.setConvention(Convention.AWWA_V5);
    MadeUp.volume(audit, BalanceItem.EXPORTED, 100);
    assertEquals(0.2, digest(audit).value(Figure.NRW_PERCENT).orElseThrow(), 1e-12);
  }

  @Test
  void anonymousModeLeavesNoOtherName() {
    Portfolio portfolio =
        new Portfolio(
                IntStream.range(0, 60)
                    .mapToObj(MadeUpPortfolio::audit)
                    .map(PortfolioTest::digest)
                    .toList())
            .anonymous("made-up client 2");
    assertEquals(20, portfolio.audits().stream().filter(portfolio::isOwn).count());
    portfolio.audits().stream()
        .filter(audit -> !portfolio.isOwn(audit))
        .forEach(
            audit ->
                Facet.ALL.forEach(
                    facet -> assertFalse(facet.show(audit, FORMATS).contains("Made-up"))));
    assertEquals(
        20,
        Charts.ranking(portfolio, Metric.of(Figure.ILI), FORMATS).marks().stream()
            .filter(Chart.Mark::stressed)
            .count());
  }

  @Test
  void peersAreAlikeAndCountEachSystemOnce() {
    List<AuditDigest> all = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      Audit other = MadeUp.town();
      other.setSystem("System " + i % 18);
      MadeUp.year(other, 2021 + i / 18);
      MadeUp.set(
          other.getVolumes().getOwnSources().getFirst(), Field.ROW_VOLUME, 975 + 10 * (i % 18));
      MadeUp.set(other, Field.AVERAGE_PRESSURE, i % 18 < 12 ? 50 : 90);
      all.add(digest(other));
    }
    Audit sample = MadeUp.town();
    sample.setClient("Other");
    sample.getBenchmarking().setNotAPeer(true);
    all.add(digest(sample));
    Peers peers = Peers.of(digest(MadeUp.town()), PeerChoice.ANY, all).orElseThrow();
    assertEquals(12, peers.members().size());
    assertEquals(0.25, peers.percentile(Metric.of(Figure.ILI)).orElseThrow());
  }

  @Test
  void theSearchTakesWordsAndComparisons() {
    assertEquals(
        List.of("Utility 11", "Utility 15"),
        thirty().audits().stream()
            .filter(found("ILI>15 south reference"))
            .map(AuditDigest::name)
            .toList());
    assertEquals(
        3,
        thirty().audits().stream().filter(found("pressure_m >= 70 connections > 50,000")).count());
  }

  private static Predicate<AuditDigest> found(String query) {
    return audit -> Search.of(query).test(new Search.Entry(audit));
  }

  /** The means of the second round are BENCHLEAK's Table 4.6, column "New", within its rounding. */
  @Test
  void aRoundHasThePublishedMeansOfItsGroups() {
    Map<SizeGroup, List<AuditDigest>> groups = thirty().bySize();
    assertEquals(
        112_274,
        Rounds.mean(groups.get(SizeGroup.LARGE).stream(), Metric.of(Figure.CONNECTIONS))
            .orElseThrow(),
        1);
    assertEquals(
        5.55,
        Rounds.mean(groups.get(SizeGroup.LARGE).stream(), Metric.of(Figure.ILI)).orElseThrow(),
        0.05);
  }

  @Test
  void onlySystemsThatAreInBothRoundsArePaired() {
    List<AuditDigest> all = new ArrayList<>();
    for (int[] row :
        new int[][] {{1, 2022, 1000}, {1, 2023, 1100}, {2, 2022, 1000}, {3, 2023, 1300}}) {
      Audit audit = MadeUp.town();
      audit.setSystem("System " + row[0]);
      MadeUp.year(audit, row[1]);
      MadeUp.set(audit.getVolumes().getOwnSources().getFirst(), Field.ROW_VOLUME, row[2]);
      all.add(digest(audit));
    }
    Rounds rounds = Rounds.latest(new Portfolio(all)).orElseThrow();
    assertEquals(List.of(new Rounds.Pair(all.get(0), all.get(1))), rounds.pairs());
    // Real losses rose from 200 to 300 Ml, so the ILI rose by half.
    assertEquals(
        all.getFirst().value(Figure.ILI).orElseThrow() / 2,
        rounds.pairs().getFirst().change(),
        1e-9);
  }

  @Test
  void peersAreRestrictedByCollectionTagAndYearOrPicked() {
    List<AuditDigest> all = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Audit other = MadeUp.town();
      other.setSystem("System " + i);
      MadeUp.year(other, 2015 + i % 5);
      other.getBenchmarking().setCollection(i < 30 ? "North" : null);
      other.getTags().add(i % 2 == 0 ? "coastal" : "inland");
      all.add(digest(other));
    }
    Function<PeerChoice, Integer> count =
        choice ->
            Peers.of(digest(MadeUp.town()), choice, all)
                .map(peers -> peers.members().size())
                .orElse(0);
    Optional<Integer> any = Optional.empty();
    assertEquals(
        List.of(40, 10, 15, 16, 6, 0),
        Stream.of(
                PeerChoice.ANY,
                new PeerChoice(List.of(""), List.of(), any, any, List.of()),
                new PeerChoice(List.of("north"), List.of("Coastal"), any, any, List.of()),
                new PeerChoice(
                    List.of(), List.of(), Optional.of(2016), Optional.of(2017), List.of()),
                new PeerChoice(
                    List.of("Nowhere"),
                    List.of(),
                    any,
                    any,
                    all.stream().limit(6).map(AuditDigest::id).toList()),
                new PeerChoice(
                    List.of(),
                    List.of(),
                    any,
                    any,
                    all.stream().limit(4).map(AuditDigest::id).toList()))
            .map(count)
            .toList());
  }
}
