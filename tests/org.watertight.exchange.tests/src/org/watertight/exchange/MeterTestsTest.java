package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.testing.MadeUp;

class MeterTestsTest {
  private static final String HEADER = "Meter,Age,Class,Low flow %,Medium flow %,High flow %~";

  private final Client client;

  MeterTestsTest(@TempDir Path folder) {
    client = new Client(folder);
    MadeUp.volume(client.audit, BalanceItem.BILLED_METERED, 939.2).setName("Home");
  }

  /**
   * Thornton, Sturm and Kunkel, Water Loss Control, Table 12.8. It prints 29.97, by rounding each
   * line.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Meter,Low flow %,Medium flow %,High flow %~1,90,96.54,101",
        "Meter;Low flow error;Medium flow error;High flow error~1;-10;-3,46;1",
        "Meter,Low accuracy,Mid accuracy,High accuracy~1,0.9,0.9654,1.01",
        "Meter,Low flow (l/h),Low accuracy,Mid accuracy,High accuracy~1,15,85%,96.54%,101%~2,15,95%,96.54%,101%~Average,15,90%,96.54%,101%~Std dev,0,7%,0%,0%"
      })
  void thePublishedExampleIsMet(String rows) throws Exception {
    client
        .choosing("sources.meters.low-share", "10")
        .choosing("sources.meters.middle-share", "65")
        .choosing("sources.meters.high-share", "25")
        .add("tests.csv", rows);
    assertEquals(29.99, client.get(Figure.METER_INACCURACIES) / 1000, 0.005);
    assertEquals(List.of("source-few-meters"), client.findings());
  }

  @Test
  void theLimitIsTheScatterBetweenTheMeters() throws Exception {
    client.add("tests.csv", HEADER + "1,0,,98,98,98~2,5,,96,96,96~3,10,,94,94,94");
    // The mean is 96% and the standard deviation 2 points. Student's t for three meters is 4.303.
    Quantity error = client.audit.getApparent().getUnderRegistration();
    assertEquals(4, error.getValue().doubleValue(), 1e-9);
    assertEquals(100 * 4.303 * 2 / Math.sqrt(3) / 4, error.getLimit().doubleValue(), 0.1);
    MeterErrors.Ageing line =
        MeterErrors.ageing(SourceFiles.all(client.audit).getFirst()).orElseThrow();
    assertEquals(0.02, line.whenNew(), 1e-12);
    assertEquals(0.004, line.perYear(), 1e-12);
  }

  @Test
  void aBilledClassTakesTheErrorOfItsOwnMeters() throws Exception {
    client.add(
        "tests.csv",
        HEADER + "1,1,home,91,91,91~2,1,Home,89,89,89~3,1,Shop,100,100,100~4,1,Shop,0,0,0");
    assertEquals(939_200 / 0.9 - 939_200, client.get(Figure.METER_INACCURACIES), 0.01);
    assertEquals(1, client.tally(Tallied.STOPPED));
    assertTrue(client.findings().contains("source-stopped"));
    Ledger.remove(SourceFiles.all(client.audit).getFirst());
    assertEquals(Double.NaN, client.get(Figure.METER_INACCURACIES));
  }
}
