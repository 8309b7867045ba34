package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.sheet.Figure;
import org.watertight.testing.Checkout;

/** Scripts may count the columns of {@code calc}, so a released key never moves. */
class ResultKeysTest {
  private static List<String> keys() {
    Run run = Run.of("calc", Checkout.sample("worked-examples.csv"), "--format", "csv");
    return List.of(run.out().lines().findFirst().orElseThrow().split(","));
  }

  @Test
  void theReleasedKeysComeFirstAndInTheirOrder() throws IOException {
    List<String> released =
        Files.readAllLines(Checkout.path("tests/org.watertight.cli.tests/frozen/result-keys.txt"));
    assertEquals(released, keys().subList(0, released.size()));
  }

  @Test
  void everyFigureButTheScoreIsPrintedWithItsLimit() {
    List<String> keys = keys();
    for (Figure figure : Figure.values()) {
      assertTrue(keys.contains(figure.key()), figure.key());
      assertEquals(
          figure != Figure.VALIDITY,
          keys.get(keys.indexOf(figure.key()) + 1).equals(figure.key() + "_limit"),
          figure.key());
    }
  }
}
