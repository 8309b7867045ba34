package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.labels.Language;
import org.watertight.testing.Checkout;

class FirmLabelsTest {
  private static final String REAL = "figures.figure.real-losses";
  private static final String VERSION = "app.about.version";
  private final List<String> problems = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF"})
  void aFileIsReadAsEditorsSaveIt(String encoding, String mark, @TempDir Path folder)
      throws IOException {
    FirmLabels labels =
        write(
            folder,
            (mark + "# Ours \\\r\n\r\n " + REAL + " = Pérdidas \\\r\n  físicas  \r\n")
                .getBytes(encoding));
    assertEquals(Map.of(REAL, "Pérdidas físicas"), read(labels));
    assertEquals(List.of(), problems);
  }

  @Test
  void aBadLineIsNamedAndCostsNoOther(@TempDir Path folder) throws IOException {
    FirmLabels labels =
        write(
            folder,
            ("no.such=x\n" + VERSION + "=Versión {0}\n" + REAL + "=Fugas\napp.tagline=C:\\users\n")
                .getBytes(StandardCharsets.UTF_8));
    assertEquals(Map.of(REAL, "Fugas"), read(labels));
    assertEquals(
        Stream.of(
                "line 1: there is no label 'no.such'",
                "line 2: 'app.about.version' must hold these marks and no others: {0} {1}",
                "line 4: a backslash is not doubled")
            .map(cause -> labels.file() + ": " + cause)
            .toList(),
        problems);
  }

  @Test
  void anotherEncodingIsRefusedAndNeverOverwritten(@TempDir Path folder) throws IOException {
    byte[] content = (REAL + "=Pérdidas").getBytes(StandardCharsets.ISO_8859_1);
    FirmLabels labels = write(folder, content);
    assertEquals(Map.of(), read(labels));
    assertTrue(problems.getFirst().contains("not UTF-8"));
    assertThrows(StoreException.class, () -> labels.change(Map.of(REAL, "Fugas")));
    assertArrayEquals(content, Files.readAllBytes(labels.file()));
  }

  @Test
  void aChangeKeepsEveryOtherLine(@TempDir Path folder) throws Exception {
    FirmLabels labels =
        write(
            folder,
            ("# Ours\nfrom.a.later.release=x\n" + REAL + " : Fugas\napp.tagline=Hola")
                .getBytes(StandardCharsets.UTF_8));
    labels.change(Map.of(REAL, "Pérdidas", "app.tagline", " "));
    assertEquals(
        "# Ours\nfrom.a.later.release=x\n" + REAL + "=Pérdidas\n", Files.readString(labels.file()));
  }

  @Test
  void anyWordingComesBackAsItWasSaved(@TempDir Path folder) throws StoreException {
    var labels = new FirmLabels(new Workspace(folder), Language.es);
    var random = new Random(9);
    String letters = "a\\=:#! \né'u";
    for (int round = 0; round < 60; round++) {
      var wording = new StringBuilder("x");
      random.ints(8, 0, letters.length()).forEach(at -> wording.append(letters.charAt(at)));
      String text = wording.toString().strip();
      labels.change(Map.of(REAL, text, "app.tagline", text));
      assertEquals(Map.of(REAL, text, "app.tagline", text), read(labels));
    }
  }

  /** It rewords every label of its release, so none may be renamed or lose a placeholder. */
  @Test
  void theFrozenFileOpensWhole(@TempDir Path folder) throws IOException {
    Path frozen = Checkout.path("tests/org.watertight.store.tests/frozen/labels-1.properties");
    Map<String, String> labels = read(write(folder, Files.readAllBytes(frozen)));
    assertEquals(List.of(), problems);
    assertEquals(Files.readAllLines(frozen).size(), labels.size());
  }

  private Map<String, String> read(FirmLabels labels) {
    return labels.read(problem -> problems.add(problem.getMessage()));
  }

  private static FirmLabels write(Path folder, byte[] content) throws IOException {
    var labels = new FirmLabels(new Workspace(folder), Language.es);
    SafeFiles.replace(labels.file(), content);
    return labels;
  }
}
