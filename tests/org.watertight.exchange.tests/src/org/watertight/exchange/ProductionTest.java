package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.table.Problem;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;

/** The audit is for 2023. */
class ProductionTest {
  private static final String JANUARY_TO_MARCH = "Source (m3),Jan-23,Feb-23,Mar-23~";

  private final Client client;

  ProductionTest(@TempDir Path folder) {
    client = new Client(folder);
  }

  /** Each has 100, 200 and 300 m³ from one source and 10, 20 and 30 from another. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source (m3),Jan-23,Feb-23,Mar-23,Total~A,100,200,300,600~B,10,20,30,60~Total,110,220,330,660",
        "Production 2023 in Ml~~,January,February,March~A,0.1,0.2,0.3~B,0.01,0.02,0.03",
        "Works;Unit;2023-01;2023-02;2023-03~A;Ml;0,1;0,2;0,3~B;m3;10;20;30",
        "Month,A (m3),B (m3),Total (m3)~2023-01,100,10,110~2023-02,200,20,220~2023-03,300,30,330~Total,600,60,660",
        "Date,A (kl),B (kl)~01/01/2023,100,10~01/02/2023,200,20~01/03/2023,300,30",
        "Year,Month,Source,Volume (m3)~2023,1,A,100~2023,1,B,10~2023,2,A,200~2023,2,B,20~2023,3,A,300~2023,3,B,30~2022,12,A,999",
        "Mes;A (m³);B (m³)~enero;100;10~febrero;200;20~marzo;300;30",
        "Source ('000 m3),202301,202302,202303~A,0.1,0.2,0.3~B,0.01,0.02,0.03"
      })
  void everyLayoutGivesTheSameMonths(String rows) throws Exception {
    Addition addition = client.add("supply.csv", rows);
    assertEquals(List.of(), addition.problems());
    assertEquals(List.of("A", "B"), client.rows(Literals.VOLUMES__OWN_SOURCES));
    assertEquals(660, client.get(Figure.SYSTEM_INPUT), 1e-9);
    Reading february = client.audit.getVolumes().getOwnSources().getFirst().getReadings().get(1);
    assertEquals(LocalDate.of(2023, 2, 28), february.getEnd());
    assertEquals(200, Audits.baseValue(february.getVolume()).orElseThrow(), 1e-9);
  }

  @Test
  void aTotalShowsWhatTheCommasInTheMonthsMean() throws Exception {
    client.add(
        "supply.csv", "Source (m3);Jan-23;Feb-23;Mar-23;Total~A;400,000;400,000;400,000;1,200,000");
    assertEquals(1_200_000, client.get(Figure.SYSTEM_INPUT));
  }

  /** Each has 66 m³ of supply. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Month,Raw water (m3),Treated water (m3),Backwash (m3)~2023-01,70,66,4",
        "Month,Well A (m3),Well B (m3),System input (m3)~2023-01,1,10,11~2023-02,2,20,22~2023-03,3,30,33",
        "Source (m3),Jan-23,Feb-23,Mar-23~Groundwater,3,6,9~Well A,1,2,3~Well B,2,4,6~River,8,16,24",
        "Mês;Volume produzido (m3);Volume faturado (m3)~01/2023;66;50",
        "Producción 2023 (milliers de m3)~Fuente;Enero;Febrero;Marzo~Pozo;0,011;0,022;0,0330",
        "Year,Month,Works (m3 x 1000)~2022/23,Jan,0.06~2022/23,Feb,0.006"
      })
  void whatIsNoSourceIsNotAddedIn(String rows) throws Exception {
    client.add("supply.csv", rows);
    assertEquals(66, client.get(Figure.SYSTEM_INPUT), 1e-9);
  }

  @Test
  void aRateHoldsForEachDayOfItsMonth() throws Exception {
    client.add("supply.csv", "Source (Ml/day),Jan-23,Feb-23,Mar-23~A,1,2,3");
    assertEquals(1000 * (31 + 2 * 28 + 3 * 31), client.get(Figure.SYSTEM_INPUT), 1e-6);
  }

  @Test
  void aFinancialYearPutsItsLaterMonthsInTheNextYear() throws Exception {
    client.add("supply.csv", "Supply 2022/23 (m3)~Source,Nov,Dec,Jan,Feb~A,1,10,100,1000");
    assertEquals(1100, client.get(Figure.SYSTEM_INPUT));
  }

  @Test
  void importsAndExportsAreToldByTheirNames() throws Exception {
    client.add(
        "supply.csv",
        JANUARY_TO_MARCH + "Well,5,5,5~Bulk import,2,2,2~Export to town,-1,-1,-1~Total,6,6,6");
    assertEquals(
        List.of(21.0, 3.0), List.of(client.get(Figure.SYSTEM_INPUT), client.get(Figure.EXPORTED)));
  }

  @Test
  void totalsThatAreWrongAreNamedAndNotUsed() throws Exception {
    Addition addition =
        client.add(
            "supply.csv",
            "Source (m3),Jan-23,Feb-23,Mar-23,Total~A,100,200,300,700~B,10,20,30,60~Total,110,250,330,690");
    assertEquals(660, client.get(Figure.SYSTEM_INPUT));
    assertEquals(
        List.of(
            "'Total' is not the sum of the sources in 2023-02. The sources’ own figures are used",
            "the total of 'A' is given as 700 m³, but its months add up to 600 m³. The months are used"),
        addition.problems().stream().map(Problem::cause).toList());
  }

  @Test
  void aMonthThatIsMissingOrUnreadableStaysBlank() throws Exception {
    Addition addition =
        client.add("supply.csv", JANUARY_TO_MARCH + "A,100,broken,300~B,10,20,30~C,1,2,3");
    assertEquals("row 2, column C (Feb-23)", addition.problems().getFirst().where());
    List<Reading> months = client.audit.getVolumes().getOwnSources().getFirst().getReadings();
    assertEquals(12, months.size());
    assertEquals(2, months.stream().filter(Field.READING_VOLUME::isGiven).count());
    assertEquals(List.of("source-unreadable"), client.findings());
  }

  @Test
  void daysAddUpAndThoseThatAreMissingAreCounted() throws Exception {
    client.add(
        "supply.csv",
        "Date,Well (m3)~"
            + IntStream.rangeClosed(1, 29)
                .mapToObj("2023-01-%02d,10"::formatted)
                .collect(Collectors.joining("~")));
    assertEquals(290, client.get(Figure.SYSTEM_INPUT));
    assertEquals(2, client.tally(Tallied.MISSING_DAYS));
    assertEquals(List.of("source-days"), client.findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Source,Jan-23,Feb-23,Mar-23~A,1,2,3 | does not state a clear unit
      Billed use 2023 (m3)~Month,Homes,Shops~2023-01,5,6 | do not show what kind
      Source (gallons),Jan-23,Feb-23,Mar-23~A,1,2,3 | does not state a clear unit
      Source (millions of litres),Jan-23,Feb-23,Mar-23~A,1,2,3 | does not state a clear unit
      Source (m3),Jan-21,Feb-21,Mar-21~A,1,2,3 | its months run from 2021-01 to 2021-03, and none lies in the audit
      """)
  void aTableThatCannotBePlacedIsRefused(String rows, String cause) {
    String message = client.refusal(rows);
    assertTrue(message.contains(cause), message);
  }
}
