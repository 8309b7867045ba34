package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.store.Workspace;
import org.watertight.testing.MadeUpPortfolio;

/** Run by releng/benchmark only. It prints times, and never fails on them. */
class WorkspaceBenchmark {
  @ParameterizedTest
  @ValueSource(ints = {1000, 10_000})
  void fromTheWindowAppearingToTheWholeList(int audits, @TempDir Path folder) throws Exception {
    var workspace = new Workspace(Files.createDirectory(folder.resolve("ws")));
    for (int i = 0; i < audits; i++) {
      workspace.add(MadeUpPortfolio.audit(i));
    }
    for (String start : List.of("first", "second")) {
      ProcessBuilder command =
          new Product(folder)
              .command("--workspace", "ws")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD);
      command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx500m");
      long launched = System.nanoTime();
      Process workbench = command.start();
      try {
        long shown = await("/ws.* Watertight");
        long listed = await("/ws .%d audits.* Watertight".formatted(audits));
        System.out.printf(
            Locale.ROOT,
            "benchmark: %,d audits, %s start: window after %.1f s, all listed %.1f s later%n",
            audits,
            start,
            (shown - launched) / 1e9,
            (listed - shown) / 1e9);
        // For the catalogue to be stored.
        Thread.sleep(3000);
      } finally {
        workbench.descendants().forEach(ProcessHandle::destroyForcibly);
        workbench.destroyForcibly().waitFor();
        Thread.sleep(1000);
      }
    }
  }

  /** The window's title gives the number of audits once all are listed. */
  private static long await(String title) throws Exception {
    for (Instant end = Instant.now().plus(Product.PATIENCE);
        new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", title).start().waitFor()
            != 0;
        Thread.sleep(50)) {
      assertTrue(Instant.now().isBefore(end), title);
    }
    return System.nanoTime();
  }
}
