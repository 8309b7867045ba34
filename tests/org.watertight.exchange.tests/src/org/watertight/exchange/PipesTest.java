package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.analysis.sources.Ledger;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.inputs.Zones;

/** The audit is for 2023. */
class PipesTest {
  private static final String REGISTER =
      "Pipe ID,Material,Diameter (mm),Year laid,Length (km),Status,Zone~"
          + "007,Cast iron,100,1931,30,In use,North~8,cast iron,150,1958,20,In use,South~9,PVC,150,1999,100,In use,North~10,PVC,150,,5,Abandoned,North";

  private final Client client;

  PipesTest(@TempDir Path folder) {
    client = new Client(folder);
  }

  private List<String> rates(BreakRates.By by) {
    return BreakRates.of(client.audit).orElseThrow().by(by).stream()
        .map(
            rate ->
                rate.name()
                    + " "
                    + rate.breaks()
                    + " "
                    + Math.round(rate.per100Km().orElseThrow() * 100))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLogIsJoinedByPipeIdWhicheverFileComesFirst(boolean isRegisterFirst) throws Exception {
    String log =
        "Reported,Part,Pipe ID~2022-01-15,Main,7~2023-03-01,Main,7.0~2023-04-01,Main,8~2023-05-01,Main,99~2023-06-01,Service,9~2024-01-01,Main,9";
    for (String name :
        isRegisterFirst ? List.of("pipes.csv", "log.csv") : List.of("log.csv", "pipes.csv")) {
      client.add(name, name.equals("log.csv") ? log : REGISTER);
    }
    assertEquals(150_000, client.get(Figure.ALL_MAINS));
    // Three breaks on 50 km in two years.
    assertEquals(List.of("PVC 0 0", "Cast iron 3 300"), rates(BreakRates.By.material));
    assertEquals(List.of("1930 2 333", "1950 1 250", "1990 0 0"), rates(BreakRates.By.decade));
    BreakRates rates = BreakRates.of(client.audit).orElseThrow();
    assertEquals(1, rates.unmatched());
    assertEquals(List.of(1, 3), rates.byYear().stream().map(BreakRates.Rate::breaks).toList());
  }

  @Test
  void withoutIdsALogIsJoinedByMaterialAndSize() throws Exception {
    client.add("pipes.csv", REGISTER);
    client.add(
        "log.csv",
        "Reported,Material,Size (in)~2023-03-01,CI,4~2023-04-01,CI,6~2023-05-01,uPVC,6~2023-06-01,PVC,4");
    assertEquals(List.of("PVC 1 100", "Cast iron 2 400"), rates(BreakRates.By.material));
    assertEquals(List.of("100 1 333", "150 2 167"), rates(BreakRates.By.size));
    assertEquals(1, BreakRates.of(client.audit).orElseThrow().unmatched());
  }

  /** The limits of a count, as any table of Garwood's intervals has them. */
  @ParameterizedTest
  @CsvSource({"0, 0, 3.689", "1, 0.025, 5.572", "10, 4.795, 18.390"})
  void theLimitsAreExactPoissonOnes(int breaks, double low, double high) {
    var rate = new BreakRates.Rate("", 50_000, breaks, 2);
    assertEquals(low, rate.low(), 0.001);
    assertEquals(high, rate.high(), 0.001);
  }

  @ParameterizedTest
  @CsvSource({"'', 304.8", "Units AFD, 304.8", "UNITS lps, 1000", "Units CMH ;metric, 1000"})
  void anEpanetModelsFlowUnitGivesItsLengths(String option, double metres) throws Exception {
    client.add(
        "net.inp",
        ";A model~[TITLE]~Town, 2023~[PIPES]~;ID From To~ 1 A B 250.500 12 130 ;old~\"main 2\"\tB\tC\t749.500\t12~[PUMPS]~9 A C HEAD 1~[OPTIONS]~"
            + option
            + "~[END]");
    assertEquals(metres, client.get(Figure.ALL_MAINS), 1e-9);
  }

  @Test
  void subtotalsServicesAndAbandonedPipesAreNoMains() throws Exception {
    client.add(
        "pipes.csv",
        "Material,Type,Status,Size,Length (km)~PVC,Main,ACT,100,3~PVC,Service,ACT,25,1~PVC,Main,ABN,100,2~PVC subtotal,,,,6~CI,Main,In service,80,4~Grand Total,,,,10");
    assertEquals(7000, client.get(Figure.ALL_MAINS));
  }

  @Test
  void lengthsWithoutAUnitAreRefused() {
    assertTrue(
        client.refusal("Material,Size,Length~PVC,100,20").contains("does not state the unit"));
    assertTrue(
        client.refusal("Material,Size,Shape_Length~PVC,8,20").contains("does not state the unit"));
  }

  @Test
  void anAbandonedPipeIsLeftOutUnderAGisTitleToo() throws Exception {
    client.add("pipes.csv", REGISTER.replace("Status", "LIFECYCLE"));
    assertEquals(150_000, client.get(Figure.DISTRIBUTION_MAINS), 1e-6);
  }

  @Test
  void aZoneIsKnownByItsNameAndByItsCode() throws Exception {
    client.add("pipes.csv", REGISTER.replace("North", "Z1"));
    client.add("early.csv", "Zone,Population~Z1,3000");
    client.add("zones.csv", "Zone ID,Zone Name,No. of Conns~Z1,Town Centre,1200~Z2,Hillside,800");
    assertEquals(
        List.of("Town Centre [Z1]", "Hillside [Z2]"),
        client.rows(Literals.NIGHT_INPUTS__DISTRICTS));
    District centre = Zones.named(client.audit, "town centre").orElseThrow();
    assertEquals(
        List.of(130, 1200, 3000),
        Stream.of(centre.getMains(), centre.getConnections(), centre.getPopulation())
            .map(each -> each.getValue().intValue())
            .toList());
  }

  @Test
  void aZoneWithANightFlowGetsItsMainsFromTheRegister() throws Exception {
    client.add("pipes.csv", REGISTER);
    client.add("zones.csv", "Zone;Connections;Population~North;1.200;3.000~Total;1.200;3.000");
    District north = client.audit.getNight().getDistricts().getFirst();
    assertEquals(
        List.of(130, 1200, 3000),
        Stream.of(north.getMains(), north.getConnections(), north.getPopulation())
            .map(each -> each.getValue().intValue())
            .toList());
    Ledger.remove(SourceFiles.all(client.audit).getLast());
    assertEquals(List.of(), client.audit.getNight().getDistricts());
  }
}
