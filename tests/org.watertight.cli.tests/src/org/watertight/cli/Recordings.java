package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.watertight.labels.Language;
import org.watertight.testing.Checkout;

/**
 * Compares output with its recording.
 *
 * @param folder the temporary one, whose name is left out
 */
record Recordings(Path folder) {
  /** The last digits of a result depend on the order of its sums, and on the processor. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{7,}");

  /** With -Dwatertight.record, it writes the recording first. */
  void assertSame(String recording, String output) throws IOException {
    String steady =
        LONG_NUMBER
            .matcher(
                output
                    .replace("\r\n", "\n")
                    .replace(folder.toString(), "")
                    .replace('\\', '/')
                    .replace(Language.en.inWords(LocalDate.now()), "[today]")
                    .replace(Language.fr.inWords(LocalDate.now()), "[today]")
                    .replace(LocalDate.now().toString(), "[today]"))
            .replaceAll(
                number ->
                    new BigDecimal(number.group())
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString());
    Path file = Checkout.path("tests/org.watertight.cli.tests/recorded/" + recording);
    if (System.getProperty("watertight.record") != null) {
      Files.writeString(file, steady);
    }
    List<String> recorded = Files.readAllLines(file);
    List<String> lines = steady.lines().toList();
    for (int line = 0; line < Math.min(recorded.size(), lines.size()); line++) {
      assertEquals(recorded.get(line), lines.get(line), recording + ", line " + (line + 1));
    }
    assertEquals(recorded.size(), lines.size(), "the lines of " + recording);
  }
}
