package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Field;
import org.watertight.testing.MadeUp;

/** Lambert (2003), BENCHLEAK (WRC TT 244/05) and AquaLite (WRC TT 315/07). See docs/method.md. */
class PublishedExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "Lambert 2003 Table 1,NRW,917000,0.5",
    "Lambert 2003 Table 1,WATER_LOSSES,837000,0.5",
    "Lambert 2003 Table 1,REAL_LOSSES,726000,0.5",
    "Lambert 2003 Table 1,UARL,1556.2,0.05",
    "BENCHLEAK example,REAL_LOSSES,2200000,0.5",
    "BENCHLEAK example,UARL,3375,0.001",
    "BENCHLEAK example,ILI,1.79,0.005",
    "BENCHLEAK example,REAL_PER_CONNECTION,100,0.5",
    "BENCHLEAK example,NRW_PERCENT,7.79,0.005",
    "BENCHLEAK example,NRW_VALUE_PERCENT,5.29,0.005",
    "BENCHLEAK example,AUTHORISED,35250000,0.5",
    "BENCHLEAK example,WATER_SUPPLIED,36500000,0.5",
    "BENCHLEAK example,UNBILLED_PERCENT,0.55,0.005",
    "BENCHLEAK example,APPARENT_PERCENT,1.45,0.005",
    "BENCHLEAK example,REAL_PERCENT,5.79,0.005",
    "BENCHLEAK example,UNBILLED_VALUE_PERCENT,1.26,0.005",
    "BENCHLEAK example,APPARENT_VALUE_PERCENT,3.30,0.005",
    "BENCHLEAK example,REAL_VALUE_PERCENT,0.73,0.005",
    "BENCHLEAK Any Town,REAL_LOSSES,9840000,0.5",
    "BENCHLEAK Any Town,ILI,2.96,0.005",
    "BENCHLEAK Any Town,REAL_PER_CONNECTION,168,0.5",
    "BENCHLEAK Any Town,NRW_PERCENT,17.30,0.005",
    "BENCHLEAK Any Town,NRW_VALUE_PERCENT,11.95,0.005",
    "AquaLite sample,SYSTEM_INPUT,23000000,0.5",
    "AquaLite sample,NRW_PERCENT,60.87,0.005",
    "AquaLite sample,REAL_LOSSES,8533333,0.5",
    "AquaLite sample,UARL_TRUNK,594,0.5",
    "AquaLite sample,UARL_MAINS,784,0.5",
    "AquaLite sample,UARL_CONNECTIONS,871,0.5",
    "AquaLite sample,UARL_PRIVATE_PIPE,544,0.5",
    "AquaLite sample,UARL,2793.15,0.005",
    "AquaLite sample,ILI,8.347,0.0005",
    "AquaLite sample,REAL_PER_CONNECTION,1659.7,0.05",
    "AquaLite sample,REAL_PER_CONNECTION_PRESSURE,21.42,0.005",
    "AquaLite sample,APPARENT_PER_ACCOUNT,239.9,0.05",
    "AquaLite sample,NRW_VALUE_PERCENT,5.775,0.0005",
    "AquaLite sample,REAL_PER_LENGTH,30177,0.5"
  })
  void givesTheFigure(String sample, Figure figure, double expected, double tolerance) {
    assertEquals(expected, Calculated.value(Calculated.sample(sample), figure), tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "Lambert 2003 Table 1,NRW,14.50,0.005",
    "Lambert 2003 Table 1,WATER_LOSSES,16.59,0.005",
    "Lambert 2003 Table 1,REAL_LOSSES,20.59,0.005",
    "AquaLite sample,SYSTEM_INPUT,2.57,0.005",
    "AquaLite sample,REAL_PER_CONNECTION,17.0,0.05",
    "AquaLite sample,REAL_PER_CONNECTION_PRESSURE,19.7,0.05",
    "AquaLite sample,UARL,14.75,0.005",
    "AquaLite sample,ILI,16.5,0.05",
    // Time pressurised 15%, accounts 3.162%, unauthorised use 1.923% and the meters 0.726%, in
    // quadrature.
    "AquaLite sample,APPARENT_PER_ACCOUNT,15.47,0.005"
  })
  void givesTheLimit(String sample, Figure figure, double percent, double tolerance) {
    assertEquals(percent, Calculated.limitPercent(Calculated.sample(sample), figure), tolerance);
  }

  @Test
  void systemInputCountsOnceInTheLimitOfNrwPercent() {
    assertEquals(
        1.26, Calculated.limit(Calculated.sample("AquaLite sample"), Figure.NRW_PERCENT), 0.005);
  }

  @Test
  void givesAquaLitesUarlExample() {
    Audit audit = MadeUp.town();
    MadeUp.set(audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, 280);
    MadeUp.set(audit.getNetwork().getConnections().getFirst(), Field.CONNECTIONS, 14_000);
    MadeUp.set(audit, Field.PRIVATE_PIPE, 30);
    assertEquals(1337, Calculated.value(audit, Figure.UARL), 1e-6);
  }

  @Test
  void givesTheThirtyUtilitiesPrintedResultsMisprintsApart() throws IOException {
    Map<String, Double> realLosses =
        Map.of("Utility 02", 21_017.0, "Utility 08", 29_717.0, "Utility 24", 1136.0);
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("/south-africa-30-published.csv")) {
      lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith("Utility"))
              .toList();
    }
    assertEquals(30, lines.size());
    for (String line : lines) {
      String[] cells = line.split(",");
      Audit audit = Calculated.sample(cells[0]);
      boolean misprinted = cells[0].equals("Utility 17");
      assertEquals(
          misprinted ? 2.05 : Double.parseDouble(cells[3]),
          Calculated.value(audit, Figure.ILI),
          misprinted ? 0.005 : 0.15,
          line);
      assertEquals(
          realLosses.getOrDefault(cells[0], Double.parseDouble(cells[1])),
          Calculated.megalitres(audit, Figure.REAL_LOSSES),
          1,
          line);
      // Utility 24's printed percentage follows its misprinted real losses: 1,407 of 4,170 is 33.7.
      double nrw = cells[0].equals("Utility 24") ? 34 : Double.parseDouble(cells[4]);
      assertEquals(nrw, Calculated.value(audit, Figure.NRW_PERCENT), 0.5, line);
    }
  }
}
