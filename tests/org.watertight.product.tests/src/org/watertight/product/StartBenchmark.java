package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUpPortfolio;

/**
 * Run by releng/benchmark only. It prints times, and never fails on them. The floors start through
 * the product's own script, with the same options and libraries, but with none of our bundles.
 */
class StartBenchmark {
  private static final String FLOOR = "org.watertight.floor";
  private static final int RUNS = 21;

  @Test
  void calcOnOneAudit(@TempDir Path folder) throws Exception {
    Path audit = new Workspace(folder).add(MadeUpPortfolio.audit(0)).path();
    MadeUpTable.PLAIN.write(folder.resolve("one.csv"), 1, false);
    ProcessBuilder floor =
        copy(folder, false, "-Declipse.application=" + FLOOR + ".command", "calc");
    Product product = Product.packaged(folder, "package");
    for (Path input : List.of(audit, folder.resolve("one.csv"))) {
      Race.run(
          "calc, one audit from " + (input == audit ? "its file" : "a table"),
          Race.toExit(
              product
                  .command("calc", input.toString())
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)),
          "an empty headless start",
          Race.toExit(floor),
          RUNS,
          1.8);
    }
  }

  /** On the samples. The first start opens an audit, and each later one opens it again. */
  @Test
  void theWorkbenchWithAnAuditOpen(@TempDir Path folder) throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("data/watertight"))
            .resolve("preferences.properties"),
        "welcomed=true");
    Race.run(
        "workbench ready, with an audit open",
        toReady(copy(folder, true, "-Dwatertight.probe=org.watertight.ui.editor")),
        "an empty workbench",
        toReady(
            copy(
                folder,
                false,
                "-Declipse.application=%s.workbench -Declipse.product=%<s.product -Dosgi.instance.area=state"
                    .formatted(FLOOR))),
        RUNS,
        1.8);
  }

  private static Race.Runner toReady(ProcessBuilder command) {
    return () -> {
      long start = System.nanoTime();
      Process workbench = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (BufferedReader out = workbench.inputReader()) {
        assertEquals("ready", out.readLine());
        double seconds = (System.nanoTime() - start) / 1e9;
        assertEquals(0, workbench.waitFor());
        return seconds;
      }
    };
  }

  /** The command that starts a copy of the product, to which the floor's bundle is added. */
  private static ProcessBuilder copy(
      Path folder, boolean withOurs, String options, String... arguments) throws Exception {
    Product product = Product.packaged(folder, withOurs ? "ours" : "floor");
    Path home = product.home();
    Path jar = home.resolve("plugins/floor.jar");
    Files.copy(Checkout.path("tests/" + FLOOR + "/target/" + FLOOR + "-0.2.0-SNAPSHOT.jar"), jar);
    Path list = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    List<String> bundles = new ArrayList<>(Files.readAllLines(list));
    bundles.removeIf(line -> !withOurs && line.startsWith("org.watertight."));
    try (var file = new JarFile(jar.toFile())) {
      bundles.add(
          FLOOR
              + ","
              + file.getManifest().getMainAttributes().getValue("Bundle-Version")
              + ",plugins/floor.jar,4,false");
    }
    Files.write(list, bundles);
    ProcessBuilder command = product.command(arguments);
    command.environment().put("WATERTIGHT_OPTS", options);
    return command;
  }
}
