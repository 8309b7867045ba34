package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.audits.Meaning;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.columns.MappingFile;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.units.Unit;
import org.watertight.testing.Checkout;

class MappingTest {
  private static final String OWN =
      """
      Made-up figures;;;;;;;
      Municipality;Year;Total supply (Ml/a);+/- %;Water sold;Length of mains km;No. of connections;ILI
      Northtown;2023;1.000,5;2;700;100;6.000;3,1
      """;

  @Test
  void meaningsAreProposedButNoUnitIsGuessed(@TempDir Path folder) throws Exception {
    TableFile file =
        AuditTable.load(
            Files.writeString(folder.resolve("own.csv"), OWN), Mapping.NONE, share -> {});
    List<Meaning> meanings =
        Meaning.propose(
            AuditTable.table(file, file.grids().getFirst(), Mapping.NONE).orElseThrow());
    assertEquals(
        List.of(
            "client",
            "calendar year",
            "system input [Ml]",
            "system input error [%]",
            "billed authorised",
            "mains [km]",
            "connections",
            ""),
        meanings.stream().map(Meaning::heading).toList());
    assertTrue(meanings.get(4).needsUnit());
    assertTrue(Meaning.under("system input", "Supply 000 m3 per day").needsUnit());
  }

  @Test
  void theFrozenMappingStillReadsItsTable(@TempDir Path folder) throws Exception {
    Mapping frozen =
        MappingFile.read(
            Checkout.path("tests/org.watertight.exchange.tests/frozen/format-1.wtmap"));
    assertEquals(
        frozen, MappingFile.read(Files.write(folder.resolve("again"), MappingFile.write(frozen))));
    Imported read = Imported.of(Files.writeString(folder.resolve("own.csv"), OWN), frozen);
    assertEquals(List.of(), read.problems());
    assertEquals("Northtown 2023", read.only().getName());
    assertEquals(CountryClass.DEVELOPING, read.only().getCountryClass());
    assertEquals(300_500, read.value(Figure.NRW), 1e-6);
  }

  @Test
  void bareGallonsAreNeverTakenForMillions(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "name,system input [gallons]\nA,1000000");
    assertTrue(Imported.of(file).says("--volume-unit"));
    assertEquals(
        3785.411784,
        Imported.of(
                file,
                Mapping.NONE.with(
                    new ReadOptions(
                        Optional.empty(), Optional.empty(), Optional.of(Unit.MILLION_US_GALLONS))))
            .value(Figure.SYSTEM_INPUT),
        1e-9);
  }

  @Test
  void aCountInThousandsIsNotProposedAndATableWithoutDatesIsWarnedOf(@TempDir Path folder)
      throws Exception {
    Path path =
        Files.writeString(
            folder.resolve("own.csv"), "Town,Population (thousands),Services\nNorth,45,14000");
    TableFile file = AuditTable.load(path, Mapping.NONE, share -> {});
    assertEquals(
        List.of("system", "", "connections"),
        Meaning.propose(AuditTable.table(file, file.grids().getFirst(), Mapping.NONE).orElseThrow())
            .stream()
            .map(Meaning::heading)
            .toList());
    assertTrue(
        Imported.of(
                path,
                new Mapping(
                    Map.of("Town", "system", "Services", "connections"),
                    Map.of(),
                    ReadOptions.NONE))
            .says("no column gives the dates"));
  }

  @Test
  void rawWaterIsNotProposedAsAnExportAndRivalsAreLeftToTheUser(@TempDir Path folder)
      throws Exception {
    Path path =
        Files.writeString(
            folder.resolve("a.csv"),
            "vila;agua_bruta_exportado;agua_tratada_exportado;Input 2023;Input 2024\nAlta;0;120,5;900;950\n");
    TableFile file = AuditTable.load(path, Mapping.NONE, share -> {});
    Table table = AuditTable.table(file, file.grids().getFirst(), Mapping.NONE).orElseThrow();
    assertEquals(
        List.of("", "", "exported", "", ""),
        Meaning.propose(table).stream().map(Meaning::column).toList());
    assertEquals(Map.of(3, "system input", 4, "system input"), Meaning.contested(table));
  }
}
