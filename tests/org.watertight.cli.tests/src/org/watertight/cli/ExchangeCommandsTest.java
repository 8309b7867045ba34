package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.testing.Checkout;

class ExchangeCommandsTest {
  private static final String EXAMPLES = Checkout.sample("worked-examples.csv");

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "OUT.XLSX"})
  void anExportCalculatesAsItsAuditsDo(String name, @TempDir Path folder) {
    assertEquals(0, Run.of("export", EXAMPLES, "--out", folder.resolve(name)).code());
    assertEquals(
        Run.of("calc", EXAMPLES, "--format", "csv").out(),
        Run.of("calc", folder.resolve(name), "--format", "csv").out());
    assertEquals(2, Run.of("export", folder.resolve(name), "--out", folder.resolve(name)).code());
    assertEquals(2, Run.of("export", EXAMPLES, "--out", folder.resolve("out.pdf")).code());
  }

  @Test
  void aRequestNeverReplacesAFile(@TempDir Path folder) {
    Path file = folder.resolve("request.xlsx");
    assertEquals(0, Run.of("request", "--out", file).code());
    assertEquals(1, Run.of("request", "--out", file).code());
    assertTrue(Run.of("calc", file).err().contains("still missing: own sources"));
  }

  @Test
  void aSavedMappingIsFoundByNameAndASortedTableMakesNoTwins(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("ws/Mappings")).resolve("Own.wtmap"),
        "{\"formatVersion\":1,\"columns\":{\"Town\":\"system\",\"In\":\"system input [Ml]\"}}");
    Path table = Files.writeString(folder.resolve("t.csv"), "Town,In\nA,1\nB,2");
    assertTrue(
        Run.of("import", table, "--workspace", folder.resolve("ws"), "--mapping", "Own")
            .err()
            .contains("2 audits added"));
    Files.writeString(table, "Town,In\nB,2\nA,5");
    assertTrue(
        Run.of(
                "import",
                table,
                "--workspace",
                folder.resolve("ws"),
                "--mapping",
                "Own",
                "--replace")
            .err()
            .contains("1 audit unchanged, 1 audit replaced"));
    assertTrue(Run.of("calc", table, "--mapping", "Other").err().contains("no such mapping"));
  }

  @Test
  void conventionsExplainsEachDifference() {
    assertTrue(Run.of("conventions", EXAMPLES).out().contains("AWWA rounds the coefficients"));
  }
}
