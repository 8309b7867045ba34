package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.testing.Checkout;

/** Replays what releng/fuzz has found, and the inputs that it starts from. */
class FuzzedInputsTest {
  @ParameterizedTest
  @EnumSource(FuzzedReader.class)
  void everyKeptInputIsReadOrClearlyRefused(FuzzedReader reader) throws IOException {
    try (Stream<Path> kept =
        Files.list(Checkout.path("tests/org.watertight.cli.tests/fuzzed/" + reader))) {
      for (Path file : kept.toList()) {
        boolean wasRead =
            assertDoesNotThrow(() -> reader.survive(Files.readAllBytes(file)), file.toString());
        assertTrue(
            wasRead || !String.valueOf(file.getFileName()).startsWith("seed"),
            file + " was refused");
      }
    }
  }
}
