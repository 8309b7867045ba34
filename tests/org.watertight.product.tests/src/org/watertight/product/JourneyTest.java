package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.Pdf;

/** Follows docs/tutorial.md in the Linux package, with nothing but a keyboard. */
@EnabledOnOs(OS.LINUX)
class JourneyTest {
  private static final String WINDOW = "audits.*Watertight";
  private static final String ADD_FILES = "Add the client";

  private Path client = Path.of("");

  @Test
  void fromAClientsFilesToASignedReportAndNextYearsAudit(@TempDir Path folder) throws Exception {
    assumeTrue(
        Programs.await(new ProcessBuilder("bash", "-c", "hash micromamba").start()) == 0,
        "the package's Java runtime is fetched with micromamba");
    Path settings = Files.createDirectories(folder.resolve("data/watertight"));
    client = settings.resolve("workspace/Tutorial Water");
    // Typing a path into GTK's file chooser races with its completion, so it starts in the folder.
    Files.writeString(
        settings.resolve("preferences.properties"),
        "files.folder=" + settings.resolve("workspace/Made-up Water files"));
    Path terminal = folder.resolve("terminal.txt");
    ProcessBuilder start = Product.packaged(folder, "programs").command("--language=en");
    start.environment().put("HOME", folder.toString());
    // The optimising compiler would keep the workbench from ever seeming to rest.
    start.environment().put("WATERTIGHT_OPTS", "-XX:TieredStopAtLevel=1");

    Process workbench = start.redirectErrorStream(true).redirectOutput(terminal.toFile()).start();
    try {
      startTheAudit();
      addTheFiles();
      typeWhatNoFileSays();
      settleTheFindings();
      buildTheCase();
      reviewAndSign();
      writeTheReport();
      rollForward();
      press("ctrl+q");
      assertEquals(0, Programs.await(workbench));
    } finally {
      Programs.end(workbench);
    }

    Pdf report =
        Pdf.read(folder.resolve("Watertight reports/Tutorial Water - Tutorial 2023_24.pdf"));
    // 2,461,866 m³ supplied, less 1,776,423 billed, 24,000 unbilled and 75,586 that meters miss.
    Stream.of(
            "586,000 m³",
            "264,000 EUR",
            "Three independent estimates of leakage agree",
            "Start with “Repair faster”, which costs 30,000 EUR",
            "The client is checking these accounts",
            "Final, signed by")
        .forEach(words -> assertTrue(report.has(words), words + " in " + report.text()));
    assertEquals("", Files.readString(terminal));
    Programs.assertNothingIsLogged(folder);
    // JUnit would warn of each symbolic link.
    Programs.run("find", folder.toString(), "-type", "l", "-delete");
  }

  private void startTheAudit() throws Exception {
    focus(WINDOW);
    press("ctrl+n");
    focus("New audit");
    type("Tutorial 2023/24\tTutorial Water\t");
    press("Down Down Down Down Down Down Tab");
    type("2023\t\tEUR\t");
    press("Down Tab Tab Tab Return");
    focus("Tutorial 2023/24.*" + WINDOW);
  }

  private void addTheFiles() throws Exception {
    turn(2);
    press("space");
    String chooser = focus(ADD_FILES);
    // The chooser fills its list after it has opened, and gives no sign of that.
    Thread.sleep(1500);
    press("ctrl+a Return");
    await(
        "the files to be read",
        () -> Programs.windows(ADD_FILES).stream().anyMatch(id -> !id.equals(chooser)));
    answer(ADD_FILES, "");
    save("zone-loggers.csv");
  }

  private void typeWhatNoFileSays() throws Exception {
    turn(-2);
    type("\t\t24000\t\t\t\t8000\t");
    turn(5);
    type("0.45\t\t1.9\t");
    turn(1);
    press("Right Right 3 Return 3 Return 3 Return");
    turn(1);
    press("Right Right 2 Return 2 Return 2 Return");
    save("value=\"8000\"");
  }

  private void settleTheFindings() throws Exception {
    press("ctrl+3 End Return");
    type("365\t");
    turn(-1);
    type("\t2\t25\t");
    press("ctrl+3 Home space");
    answer("Accept the warning", "The client is checking these accounts.");
    press("ctrl+2");
  }

  private void buildTheCase() throws Exception {
    turn(8);
    press("ctrl+Tab Return");
    turn(1);
    turn(-1);
    press("Right Right Right Right Right 3 0 0 0 0 Return");
    save("Repair faster");
  }

  private void reviewAndSign() throws Exception {
    turn(3);
    type("\tThe reviewer");
    press("shift+Tab shift+Tab shift+Tab space");
    save("status=\"inReview\"");
    turn(-1);
    turn(1);
    press("shift+Tab space");
    answer("Sign as final", "");
    save("status=\"final\"");
  }

  private void writeTheReport() throws Exception {
    press("ctrl+r");
    focus("^Report *$");
    confirm("^Report *$", "alt+f");
    focus("^Reports *$");
    confirm("^Reports *$", "Escape");
    focus(WINDOW);
  }

  private void rollForward() throws Exception {
    press("alt+a Down Down Return");
    answer("Roll forward", "");
    focus("Tutorial 2024/25.*" + WINDOW);
    assertTrue(
        Files.readString(client.resolve("Tutorial 2024_25.wtaudit"))
            .contains("periodEnd=\"2025-06-30\""));
  }

  private static void answer(String title, String text) throws Exception {
    focus(title);
    type(text);
    confirm(title, "Return");
    focus(WINDOW);
  }

  /** A dialog may miss a key that comes as it opens, so the key is pressed until it closes. */
  private static void confirm(String title, String key) throws Exception {
    await(
        title + " to close",
        () -> {
          press(key);
          for (int waits = 0; waits < 25 && !Programs.windows(title).isEmpty(); waits++) {
            Thread.sleep(200);
          }
          return Programs.windows(title).isEmpty();
        });
  }

  /** Saves until the file shows that the workbench has caught up with the keys. */
  private void save(String expected) throws Exception {
    await(
        expected + " to be saved",
        () -> {
          press("ctrl+s");
          return Files.readString(client.resolve("Tutorial 2023_24.wtaudit")).contains(expected);
        });
  }

  private static void turn(int pages) throws Exception {
    press((pages > 0 ? "ctrl+Next " : "ctrl+Prior ").repeat(Math.abs(pages)));
  }

  private static void press(String keys) throws Exception {
    for (String key : keys.split(" ")) {
      Programs.xdotool("key", key);
      settle();
    }
  }

  private static void type(String text) throws Exception {
    Programs.xdotool("type", "--delay", "30", text);
    settle();
  }

  /**
   * As a person does, it waits for the screen before the next key: until the workbench uses under
   * half a core.
   */
  private static void settle() throws Exception {
    await(
        "the workbench to rest",
        () -> {
          long before = busyMillis();
          Thread.sleep(100);
          return busyMillis() - before < 50;
        });
  }

  private static long busyMillis() {
    return ProcessHandle.current()
        .descendants()
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToLong(Duration::toMillis)
        .sum();
  }

  private static void await(String what, Callable<Boolean> isDone) throws Exception {
    for (Instant end = Instant.now().plus(Product.PATIENCE); !isDone.call(); Thread.sleep(50)) {
      assertTrue(Instant.now().isBefore(end), "waited in vain for " + what);
    }
  }

  private static String focus(String title) throws Exception {
    String window = Programs.focus(title);
    settle();
    return window;
  }
}
