package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs to their end, and drives windows. */
final class Programs {
  private Programs() {}

  record Output(String out, String err) {}

  static ProcessBuilder command(Stream<String> first, String... more) {
    return new ProcessBuilder(Stream.concat(first, Stream.of(more)).toList());
  }

  static Output run(ProcessBuilder builder, int exitCode) throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    try {
      int actual = await(builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start());
      var output = new Output(Files.readString(out), Files.readString(err));
      assertEquals(exitCode, actual, builder.command() + "\n" + output.err());
      return output;
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  static String run(String... words) throws Exception {
    return run(new ProcessBuilder(words), 0).out();
  }

  /** Returns the exit code. */
  static int await(Process process) throws InterruptedException {
    try {
      assertTrue(process.waitFor(Product.PATIENCE.toSeconds(), TimeUnit.SECONDS), "it never ended");
      return process.exitValue();
    } finally {
      end(process);
    }
  }

  static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** Waits for a window whose title matches, and gives it the keyboard. Returns its id. */
  static String focus(String title) throws Exception {
    String found =
        xdotool("search", "--sync", "--onlyvisible", "--name", title)
            .lines()
            .findFirst()
            .orElseThrow();
    xdotool("windowfocus", "--sync", found);
    return found;
  }

  /** The ids of those whose titles match. */
  static List<String> windows(String title) throws Exception {
    Process search =
        new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", title)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader ids = search.inputReader()) {
      return ids.lines().toList();
    }
  }

  static String xdotool(String... arguments) throws Exception {
    return run(command(Stream.of("xdotool"), arguments), 0).out();
  }

  static void assertNothingIsLogged(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path log : files.filter(path -> path.toString().endsWith(".log")).toList()) {
        assertEquals("", Files.readString(log), log.toString());
      }
    }
  }
}
