package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Locale;

/** Times ours and its floor or peer by turns, so that both meet the same load on the machine. */
final class Race {
  /** Gives the seconds that one run took. */
  interface Runner {
    double run() throws Exception;
  }

  private Race() {}

  /** Two runs of each come first, untimed, to fill the caches. */
  static void run(String work, Runner ours, String rival, Runner theirs, int runs, double target)
      throws Exception {
    double[][] times = new double[2][runs];
    for (int run = -2; run < runs; run++) {
      times[0][Math.max(0, run)] = ours.run();
      times[1][Math.max(0, run)] = theirs.run();
    }
    Arrays.sort(times[0]);
    Arrays.sort(times[1]);
    System.out.printf(
        Locale.ROOT,
        "benchmark: %s: %s; %s: %s; ratio %.2f, target %.1f%n",
        work,
        spread(times[0]),
        rival,
        spread(times[1]),
        times[0][runs / 2] / times[1][runs / 2],
        target);
  }

  /** From the start to the end of the process. */
  static Runner toExit(ProcessBuilder command) {
    return () -> {
      long start = System.nanoTime();
      assertEquals(
          0,
          command.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor(),
          command.command().toString());
      return (System.nanoTime() - start) / 1e9;
    };
  }

  private static String spread(double[] sorted) {
    return String.format(
        Locale.ROOT,
        "%.2f s (%.2f to %.2f)",
        sorted[sorted.length / 2],
        sorted[0],
        sorted[sorted.length - 1]);
  }
}
