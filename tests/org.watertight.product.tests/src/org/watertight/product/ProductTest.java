package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.watertight.product.Programs.xdotool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.product.Programs.Output;
import org.watertight.testing.Checkout;
import org.watertight.testing.Pdf;

/** Starts the built product through its own script, as a user would. */
@EnabledOnOs(OS.LINUX)
class ProductTest {

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("a földer"));
  }

  private ProcessBuilder product(String... arguments) {
    return new Product(folder).command(arguments);
  }

  /** The display is a dead one, which no command may mind. */
  private Output run(int exitCode, String... arguments) throws Exception {
    ProcessBuilder builder = product(arguments);
    builder.environment().put("DISPLAY", "unix:4242");
    return Programs.run(builder, exitCode);
  }

  private String utilityEleven() throws Exception {
    return run(0, "calc", "ws/Utility 11.wtaudit").out().lines().toList().getLast();
  }

  @Test
  void auditsThirtyUtilitiesWithoutADisplay() throws Exception {
    run(0, "import", Checkout.sample("south-africa-30.csv"), "--workspace", "ws");
    List<String> table = run(0, "calc", "ws").out().lines().toList();
    assertEquals(31, table.size());
    assertTrue(table.get(11).matches("Utility 11 .* 13,584 Ml +15\\.6 .*"), table.get(11));
    Output written = run(0, "report", "ws", "--out", "reports");
    List<String> reports = written.out().lines().toList();
    assertEquals(30, reports.size());
    for (int i = 0; i < reports.size(); i++) {
      String[] cells = table.get(i + 1).split(" {2,}");
      Pdf pdf = Pdf.read(folder.resolve(reports.get(i)));
      assertTrue(pdf.has(cells[0]) && pdf.has(cells[3]) && pdf.has(cells[4]), reports.get(i));
    }
    assertEquals("30 reports written to reports", written.err().strip());
  }

  @Test
  void theLauncherTakesNoArgumentForItsOwn() throws Exception {
    assertEquals("", run(2, "calc", "x.csv", "-data", "elsewhere").out());
    Output debug = run(1, "calc", "--", "-debug");
    assertEquals("", debug.out());
    assertTrue(debug.err().startsWith("-debug: cannot be read"));
  }

  @Test
  void aCollectorAndAnAgentMeantForEveryJavaDoNotStopAFirstStart() throws Exception {
    // This debugger waits for an exception that is never thrown, so it opens no port.
    String options =
        "-XX:+UseG1GC -agentlib:jdwp=transport=dt_socket,server=y,onthrow=no.Such,launch=true";
    for (String variable :
        List.of("WATERTIGHT_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      ProcessBuilder calc = product("calc", Checkout.sample("south-africa-30.csv"));
      calc.environment().put(variable, options);
      assertEquals(31, Programs.run(calc, 0).out().lines().count(), variable);
    }
  }

  @Test
  void withoutADisplayTheFirstStartReportsOnTheSamples() throws Exception {
    assertTrue(run(0).out().contains("AquaLite sample"));
    assertTrue(
        Pdf.read(folder.resolve("data/watertight/reports/South African utilities - Utility 11.pdf"))
            .has("Band C"));
  }

  @Test
  void theWorkbenchOpensUtilityElevenAndSavesANewPressure() throws Exception {
    run(0, "import", Checkout.sample("south-africa-30.csv"), "--workspace", "ws");
    assertTrue(utilityEleven().contains(" 15.6 "));
    Path file = folder.resolve("ws/Utility 11.wtaudit");
    String before = Files.readString(file);
    Process workbench =
        product("--workspace", "ws")
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("workbench.txt").toFile())
            .start();
    try {
      Programs.focus("^Welcome .*30 audits.*Watertight");
      xdotool("key", "ctrl+1", "sleep", "1", "type", "--delay", "80", "Utility 11");
      xdotool("key", "Return");
      xdotool("search", "--sync", "--onlyvisible", "--name", "^Utility 11 .*Watertight");
      // Pressure is the last of the eight main inputs.
      xdotool(
          "sleep", "1", "key", "--delay", "150", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab",
          "6", "0", "Return", "ctrl+s");
      for (Instant end = Instant.now().plus(Product.PATIENCE);
          Files.readString(file).equals(before) && Instant.now().isBefore(end); ) {
        Thread.sleep(200);
      }
      xdotool("sleep", "1", "key", "ctrl+q");
      assertEquals(0, Programs.await(workbench));
    } finally {
      Programs.end(workbench);
    }
    // 15.557 × 50 / 60
    assertTrue(utilityEleven().contains(" 13.0 "), utilityEleven());
    Programs.assertNothingIsLogged(folder);
  }

  @Test
  void aLibraryThatCannotBeLoadedIsNamed() throws Exception {
    Files.writeString(folder.resolve("libgtk-3.so.0"), "no library");
    Files.createDirectory(folder.resolve("ws"));
    ProcessBuilder start = product("--workspace", "ws");
    start.environment().put("LD_LIBRARY_PATH", folder.toString());
    String said = Programs.run(start, 0).err();
    assertTrue(said.contains("(SWT) could not be loaded") && said.contains("libgtk-3.so.0"), said);
  }

  @Test
  void aChosenDecimalMarkOverrulesTheComputersButNotInCsv() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("data/watertight"))
            .resolve("preferences.properties"),
        "decimal=comma");
    String table = Checkout.sample("south-africa-30.csv");
    assertTrue(run(0, "calc", table).out().matches("(?s).*Utility 11 [^\n]* 13\\.584 Ml +15,6 .*"));
    assertTrue(run(0, "calc", table, "--format", "csv").out().contains(",15.55"));
  }
}
