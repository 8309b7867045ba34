package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.testing.MadeUp;

/** Run by releng/benchmark only. It prints times, and never fails on one. */
class CaseBenchmark {
  private static final int WARM_UP = 30;
  private static final int RUNS = 100;

  @Test
  void fiftyMeasuresOverThirtyYears() {
    var random = new Random(1);
    Audit audit = MadeUp.random(random);
    MadeUp.volume(audit, BalanceItem.IMPORTED, 20_000).getVolume().setLimit(BigDecimal.TWO);
    MadeUp.measures(audit, 50, random);
    MadeUp.set(audit, Field.HORIZON, 30);
    double[] millis = new double[RUNS];
    for (int run = -WARM_UP; run < RUNS; run++) {
      long start = System.nanoTime();
      BusinessCase found = Calculation.sheet(audit).get(BusinessCase.FOUND).orElseThrow();
      double limits =
          Stream.concat(
                  Stream.concat(
                          Stream.of(found.programme()),
                          found.programme().actions().stream().map(found::of))
                      .flatMap(
                          each ->
                              Stream.of(
                                  each.investment(),
                                  each.water(),
                                  each.netPresentValue(),
                                  each.benefitToCost(),
                                  each.costOfWater(),
                                  each.payback())),
                  found.years().stream()
                      .flatMap(
                          year ->
                              Stream.of(
                                  year.losses().real(),
                                  year.losses().nonRevenue(),
                                  year.losses().ili(),
                                  year.cash().presentValue())))
              .mapToDouble(figure -> figure.limit().orElse(0))
              .sum();
      millis[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
      assertTrue(limits > 0);
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "benchmark: 50 measures over 30 years, with limits: median %.1f ms, 95th percentile %.1f ms%n",
        millis[RUNS / 2],
        millis[RUNS * 95 / 100]);
  }
}
