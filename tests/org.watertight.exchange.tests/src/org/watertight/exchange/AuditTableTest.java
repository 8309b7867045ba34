package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Unit;

class AuditTableTest {
  private final List<AuditImporter.Entry> entries = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private void read(String table) {
    read(table.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
  }

  private void read(byte[] table, ReadOptions options) {
    AuditTable.read(
        "t.csv", table, options, entries::add, problem -> problems.add(problem.message()));
  }

  private double input() {
    return Audits.baseValue(
            entries.getFirst().audit().getVolumes().getSystemInput().getFirst().getVolume())
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,system input [Ml],pressure [m]\nÉté,1234.5,50\n",
        "\uFEFFsep=;\r\nname;system input [Ml];pressure [m]\r\nÉté;1.234,5;50\r\n;;\r\n",
        "Water audits, 2024\n\n Pressure (M) \tSystem  Input [ML]\tNAME\n50 m\t1 234.5\tÉté\n\nTotal\t1234.5\t\n",
        "name,system_input_m3,pressure_m,exported [Ml]\rÉté,\"1,234,500\",50,n/a\r",
        "name|system input [m³]|pressure [kPa]\nÉté|1.2345E+6|490.3325|\n"
      })
  void aFileAsPeopleSaveItGivesTheCleanResult(String table) {
    read(table);
    assertEquals(1, entries.size(), problems.toString());
    assertEquals("Été", entries.getFirst().audit().getName());
    assertEquals(1_234_500, input(), 1e-6);
    assertEquals(
        50,
        Audits.baseValue(entries.getFirst().audit().getPressures().getPressure()).orElseThrow(),
        1e-9);
    assertTrue(entries.getFirst().audit().getVolumes().getExported().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsOtherEncodings(String charset) {
    read("name,system input [m³]\nÉté,5".getBytes(Charset.forName(charset)), ReadOptions.NONE);
    assertEquals("Été", entries.getFirst().audit().getName());
    assertEquals(5, input());
  }

  @ParameterizedTest
  @CsvSource({
    "kl,1",
    "Mm3,1000000",
    "AF,1233.48183754752",
    "MG (US),3785.411784",
    "MG imp,4546.09",
    "Mft³,28316.846592"
  })
  void readsEveryVolumeUnit(String unit, double cubicMetres) {
    read("system input [" + unit + "]\n1");
    assertEquals(cubicMetres, input(), 1e-6);
    assertEquals(cubicMetres, entries.getFirst().audit().getUnits().volume().toBase(1), 1e-6);
  }

  @Test
  void aBadCellIsNamedAndTheOtherRowsGoThrough() {
    read("name,mains [km],system input [Ml]\nA,1,10\n\nB,x,-4\nC,3,30\n");
    assertEquals(List.of(2, 5), entries.stream().map(AuditImporter.Entry::row).toList());
    assertEquals(
        Set.of(
            "t.csv: row 4, column B (mains [km]): 'x' is not a number",
            "t.csv: row 4, column C (system input [Ml]): system input cannot be negative, but is -4"),
        Set.copyOf(problems));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "name,system input¶A,5|--volume-unit",
        "name,system input [MG]¶A,5|--volume-unit",
        "name,system input [Ml/d]¶A,5|not a unit",
        "name,mains¶A,5|no unit",
        "name;system input [Ml]¶A;1,234|--decimal",
        "name;system input [Ml]¶A;1.234|--decimal",
        "name,system input [Ml]¶A,\"1,234\"|--decimal",
        "name,period start¶A,03/04/2023|--dates",
        "name,system input [Ml]¶A,1,234|3 cells",
        "name,period start,period end¶A,2024-01-01,2023-01-01|before it starts",
        "name,time pressurised [%]¶A,120|at most 100%",
        "name,country class¶A,rich|neither developed",
        "name,convention¶A,awwa-v9|neither iwa nor awwa-v5",
        "name,running cost [1000]¶A,5|not a unit",
        "name,apparent share [%],apparent losses [Ml]¶A,20,5|both as a share",
        "name,days,days¶A,1,2|repeats column B",
        "name,days¶\"A,365|never closed",
        "name,days|no audits",
        "a,b¶1,2|not an audit table",
        "%PDF-1.4|a PDF"
      })
  void whatIsAmbiguousOrWrongGetsAMessageAndNoAudit(String table, String cause) {
    read(table.replace('¶', '\n'));
    assertEquals(List.of(), entries);
    assertTrue(problems.getFirst().contains(cause), problems.toString());
  }

  @Test
  void theWholeFileOrAnOptionSettlesTheAmbiguity() {
    read(
        "connections;system input [Ml];period start;period end\n16,359;1,234;03/04/2023;04/02/2024\n;;12/31/2023;");
    assertEquals(1_234_000, input(), 1e-6);
    assertEquals(LocalDate.of(2023, 3, 4), entries.getFirst().audit().getPeriodStart());
    entries.clear();
    read(
        "name;system input\nA;1,234".getBytes(StandardCharsets.UTF_8),
        new ReadOptions(
            Optional.of(NumberReader.COMMA), Optional.empty(), Optional.of(Unit.MEGALITRE)));
    assertEquals(1234, input(), 1e-9);
  }

  @Test
  void readsLimitsAndWarnsOfUnknownColumns() {
    read("pressure error [%],pressure [psi],colour\n10%,70,blue");
    assertEquals(
        BigDecimal.TEN, entries.getFirst().audit().getPressures().getPressure().getLimit());
    assertEquals(Unit.PSI, entries.getFirst().audit().getPressures().getPressure().getUnit());
    assertEquals(
        "t.csv: row 1, column C (colour): warning: unknown column, not read", problems.getFirst());
    assertEquals(1, problems.size());
  }

  @Test
  void everySampleCarriesItsCredit() {
    assertEquals(
        34,
        Samples.audits().stream()
            .filter(audit -> audit.getNote().startsWith("Figures from"))
            .count());
    assertEquals(
        2,
        Samples.audits().stream()
            .filter(audit -> audit.getNote().startsWith("All figures are made up"))
            .count());
  }
}
