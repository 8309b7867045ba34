package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.Checkout;

class NationalTest {
  @TempDir Path folder = Path.of("");

  private static double number(CSVRecord record, String key) {
    return Double.parseDouble(record.get(key));
  }

  /** The indices of size need the year before, so they can be checked for 2018 only. */
  @Test
  void bahiasFiledIndicesAreReproduced() throws IOException {
    List<Path> files =
        List.of(Checkout.outside("snis-bahia-2017.csv"), Checkout.outside("snis-bahia-2018.csv"));
    List<CSVRecord> all = Run.of("calc", files.get(0), files.get(1), "--format", "csv").records();
    assertEquals(170 + 171, all.size());
    List<List<String>> years =
        List.of(
            Files.readAllLines(files.get(0), StandardCharsets.UTF_16),
            Files.readAllLines(files.get(1), StandardCharsets.UTF_16));
    for (CSVRecord ours : all) {
      boolean isLater = ours.get("period_start").startsWith("2018");
      List<String> lines = years.get(isLater ? 1 : 0);
      List<String> codes =
          Stream.of(lines.getFirst().split(";")).map(title -> title.substring(0, 5)).toList();
      String[] theirs = lines.get(Integer.parseInt(ours.get("source_row")) - 1).split(";", -1);
      for (String code :
          isLater ? List.of("IN049", "IN013", "IN050", "IN051") : List.of("IN049", "IN013")) {
        String filed = theirs[codes.indexOf(code)].replace(',', '.');
        String key = "snis_" + code.toLowerCase(Locale.ROOT);
        assertEquals(filed.isEmpty(), ours.get(key).isEmpty(), ours.get("name") + code);
        if (!filed.isEmpty()) {
          assertEquals(
              Double.parseDouble(filed), number(ours, key), 0.00501, ours.get("name") + code);
        }
      }
    }
  }

  @Test
  void theStatesOwnExportIsReadByItsCodesWithTheYearBeforeWhereverItStands() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("export.csv"),
"""
Município;Ano de Referência;Prestador;AG002 - Ligações;AG005 - Rede;AG006 - Produzido;AG010 - Consumido;AG011 - Faturado;AG018 - Importado;AG019 - Exportado;AG024 - Serviço
Inventada;2021;Made-up;5.200;60,00;1.000,00;735,00;800,00;120,00;35,00;20,00
Inventada;2020,0;Made-up;4.800;40,00;900,00;600,00;700,00;0,00;0,00;0,00
TOTAL da AMOSTRA:;;;10.000;100,00;1.900,00;1.335,00;1.500,00;120,00;35,00;20,00
""");
    Run run = Run.of("calc", file, "--format", "csv");
    assertEquals(List.of("Inventada 2021", "Inventada 2020"), run.column("name"), run.err());
    CSVRecord ours = run.records().getFirst();
    // 1,120 Ml in, less 20 unbilled, leave 1,100. Of those, 365 are lost.
    assertEquals(100 * 365 / 1100.0, number(ours, "snis_in049"), 1e-9);
    assertEquals(100 * 300 / 1100.0, number(ours, "snis_in013"), 1e-9);
    assertEquals(1000 / 50.0, number(ours, "snis_in050"), 1e-9);
    assertEquals(1e6 / 5000, number(ours, "snis_in051"), 1e-9);
  }

  /** The first row is a filing for 2022, with the indicators that it published. */
  @Test
  void sispeaFollowsThePublishedFilingAndTheLaw() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("france.csv"),
"""
name,indicator set,water stressed,days,own sources [m3],imported [m3],exported [m3],billed metered [m3],unbilled unmetered [m3],mains [km]
Filed,sispea,,365,15540092,4860971,6914829,9533896,239744,1657
Stressed,sispea,yes,366,1000000,,,730000,,100
Dense,sispea,,365,1000000,,,900000,,10
Unchosen,,,365,1000000,,,900000,,10
""");
    List<CSVRecord> rows = Run.of("calc", file, "--format", "csv").records();
    Map.of("p104_3", 81.8, "p105_3", 6.5, "p106_3", 6.1)
        .forEach(
            (key, filed) ->
                assertEquals(filed, number(rows.getFirst(), "sispea_" + key), 0.05, key));
    Map.of("consumption_index", 27.59, "least_efficiency", 70.52)
        .forEach(
            (key, filed) ->
                assertEquals(filed, number(rows.getFirst(), "sispea_" + key), 0.005, key));
    assertEquals(70 + 0.2 * 20, number(rows.get(1), "sispea_least_efficiency"), 1e-9);
    assertEquals(85, number(rows.get(2), "sispea_least_efficiency"), 1e-9);
    assertEquals("", rows.get(3).get("sispea_p104_3"));
    assertEquals(
        List.of("meets", "is below", "meets"),
        Pattern.compile("That (meets|is below) the least")
            .matcher(Run.of("show", file, "--sections", "national").out())
            .results()
            .map(found -> found.group(1))
            .toList());
  }
}
