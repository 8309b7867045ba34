package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.Checkout;
import org.watertight.testing.Pdf;

/** Starts the built product through its own script, as a user would. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class ProductTest {

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("a földer"));
  }

  private ProcessBuilder product(String... arguments) {
    return new Product(folder).command(arguments);
  }

  /** Returns standard output. The display is a dead one, which no command may mind. */
  private String run(int exitCode, String... arguments) throws Exception {
    ProcessBuilder builder = product(arguments);
    builder.environment().put("DISPLAY", "unix:4242");
    return finish(builder, exitCode);
  }

  private String finish(ProcessBuilder builder, int exitCode) throws Exception {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(Product.PATIENCE.toSeconds(), TimeUnit.SECONDS), "it never ended");
    } finally {
      end(process);
    }
    assertEquals(exitCode, process.exitValue(), builder.command() + "\n" + Files.readString(err));
    return Files.readString(out);
  }

  private static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private String utilityEleven() throws Exception {
    return run(0, "calc", "ws/Utility 11.wtaudit").lines().toList().getLast();
  }

  @Test
  void auditsThirtyUtilitiesWithoutADisplay() throws Exception {
    run(0, "import", Checkout.sample("south-africa-30.csv"), "--workspace", "ws");
    List<String> table = run(0, "calc", "ws").lines().toList();
    assertEquals(31, table.size());
    assertTrue(table.get(11).matches("Utility 11 .* 13,584 Ml +15\\.6 .*"), table.get(11));
    List<String> reports = run(0, "report", "ws", "--out", "reports").lines().toList();
    assertEquals(30, reports.size());
    for (int i = 0; i < reports.size(); i++) {
      String[] cells = table.get(i + 1).split(" {2,}");
      Pdf pdf = Pdf.read(folder.resolve(reports.get(i)));
      assertTrue(pdf.has(cells[0]) && pdf.has(cells[3]) && pdf.has(cells[4]), reports.get(i));
    }
    assertEquals(
        "30 reports written to reports", Files.readString(folder.resolve("err.txt")).strip());
  }

  @Test
  void theLauncherTakesNoArgumentForItsOwn() throws Exception {
    assertEquals("", run(2, "calc", "x.csv", "-data", "elsewhere"));
    assertEquals("", run(1, "calc", "--", "-debug"));
    assertTrue(Files.readString(folder.resolve("err.txt")).startsWith("-debug: cannot be read"));
  }

  @Test
  void withoutADisplayTheFirstStartReportsOnTheSamples() throws Exception {
    assertTrue(run(0).contains("AquaLite sample"));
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
      xdotool("windowfocus", "--sync", window("^Utility 01 .*Watertight"));
      xdotool("key", "ctrl+1", "sleep", "1", "type", "--delay", "80", "Utility 11");
      xdotool("key", "Return");
      window("^Utility 11 .*Watertight");
      // Pressure is the last of the eight main inputs.
      xdotool(
          "sleep", "1", "key", "--delay", "150", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab",
          "6", "0", "Return", "ctrl+s");
      for (Instant end = Instant.now().plus(Product.PATIENCE);
          Files.readString(file).equals(before) && Instant.now().isBefore(end); ) {
        Thread.sleep(200);
      }
      xdotool("sleep", "1", "key", "ctrl+q");
      assertTrue(workbench.waitFor(Product.PATIENCE.toSeconds(), TimeUnit.SECONDS));
      assertEquals(0, workbench.exitValue());
    } finally {
      end(workbench);
    }
    // 15.557 × 50 / 60
    assertTrue(utilityEleven().contains(" 13.0 "), utilityEleven());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path log : files.filter(path -> path.toString().endsWith(".log")).toList()) {
        assertEquals("", Files.readString(log), log.toString());
      }
    }
  }

  private String window(String title) throws Exception {
    return xdotool("search", "--sync", "--onlyvisible", "--name", title)
        .lines()
        .findFirst()
        .orElseThrow();
  }

  private String xdotool(String... arguments) throws Exception {
    return finish(
        new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList()), 0);
  }
}
