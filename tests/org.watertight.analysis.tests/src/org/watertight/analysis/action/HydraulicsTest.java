package org.watertight.analysis.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HydraulicsTest {
  /** Worked by hand: 100 m³/h of which 40 leak, and points 10 and 20 m above the inlet. */
  @Test
  void anHourSettlesAtALowerInlet() {
    Hydraulics.State after =
        new Hydraulics(List.of(new Hydraulics.State(70, 100, 40, 50, 35)), 10, 20, 1).at(0, 55);
    assertEquals(89.58, after.flow(), 0.005);
    assertEquals(36.98, after.average(), 0.005);
    assertEquals(22.96, after.critical(), 0.005);
  }

  @Test
  void everyControlHoldsTheMinimumAndFinerOnesSaveMore() {
    var random = new Random(8);
    for (int trial = 0; trial < 15; trial++) {
      List<Hydraulics.State> day =
          random
              .doubles(24, 50, 150)
              .mapToObj(
                  flow ->
                      new Hydraulics.State(
                          70, flow, 30, 60 - flow * flow / 1500, 50 - flow * flow / 1000))
              .toList();
      var zone = new Hydraulics(day, 10, 20, random.nextDouble(0.5, 2.5));
      double most = day.stream().mapToDouble(Hydraulics.State::flow).sum();
      for (double[] settings : zone.settings(20).values()) {
        List<Hydraulics.State> after =
            IntStream.range(0, 24).mapToObj(hour -> zone.at(hour, settings[hour])).toList();
        double flow = after.stream().mapToDouble(Hydraulics.State::flow).sum();
        assertTrue(
            flow <= most + 1e-6 && after.stream().allMatch(hour -> hour.critical() > 20 - 1e-6));
        most = flow;
      }
    }
  }
}
