package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.watertight.product.Product.only;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.product.Programs.Output;
import org.watertight.testing.Checkout;
import org.watertight.testing.Pdf;

/**
 * Makes the Linux archive, unpacks it read-only outside the checkout, and lets a stranger at it.
 */
@EnabledOnOs(OS.LINUX)
class PackageTest {
  private static final String UTILITY_11 = "pertes d’eau/Utility 11.wtaudit";

  private static Path folder = Path.of("");
  private static Path installed = Path.of("");

  @BeforeAll
  static void unpack(@TempDir Path temporary) throws Exception {
    folder = temporary;
    assumeTrue(
        Programs.await(Programs.command(Stranger.isolation(), "true").start()) == 0,
        "this system lets no user make a network namespace");
    assumeTrue(
        Programs.await(new ProcessBuilder("bash", "-c", "hash micromamba").start()) == 0,
        "the package's Java runtime is fetched with micromamba");
    installed = Product.packaged(folder, "Mes logiciels à moi").home();
    Path programs = folder.resolve("Mes logiciels à moi");
    Files.copy(Path.of(Checkout.sample("south-africa-30.csv")), folder.resolve("données.csv"));
    Programs.run("chmod", "a+rX", folder.toString(), programs.toString(), folder + "/données.csv");
    Programs.run("chmod", "-R", "a-w", programs.toString());
  }

  @AfterAll
  static void delete() throws Exception {
    Programs.run("chmod", "-R", "u+w", folder.toString());
    // JUnit would warn of each symbolic link.
    Programs.run("find", folder.toString(), "-type", "l", "-delete");
  }

  private static List<Path> files(Path under, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(under)) {
      return all.filter(each -> each.toString().endsWith(ending)).toList();
    }
  }

  private static Stranger stranger(String name) throws Exception {
    Path place = Files.createDirectory(folder.resolve(name));
    Stranger stranger = Stranger.in(place);
    Programs.run("chmod", "a+rx", place.toString(), stranger.programs().toString());
    return stranger;
  }

  private static Output run(Stranger user, String... arguments) throws Exception {
    return Programs.run(user.command(installed.resolve("watertight"), Map.of(), arguments), 0);
  }

  private static void importUtilities(Stranger user) throws Exception {
    run(user, "import", folder + "/données.csv", "--workspace", "pertes d’eau");
  }

  /** Another folder with the same files, as links. */
  private static Path copy(String name) throws Exception {
    Path copy = folder.resolve(name);
    Programs.run("cp", "-al", installed.toString(), copy.toString());
    return copy;
  }

  @Test
  void takesAPublishedTableToAReportOnASystemWithNoFonts() throws Exception {
    Stranger user = stranger("report");
    importUtilities(user);
    List<String> table = run(user, "calc", "pertes d’eau").out().lines().toList();
    assertEquals(31, table.size());
    assertTrue(table.get(11).matches("Utility 11 .* 13,584 Ml +15\\.6 .*"), table.get(11));
    assertTrue(run(user, "check", "pertes d’eau").out().contains("Utility "));

    // Fontconfig is told of no font, so the chart has only the package's own to fall back on.
    Path noFonts = Files.writeString(user.home().resolve("none.conf"), "<fontconfig/>");
    Programs.run("chmod", "a+r", noFonts.toString());
    Output report =
        Programs.run(
            user.command(
                installed.resolve("watertight"),
                Map.of("FONTCONFIG_FILE", noFonts.toString()),
                "report",
                UTILITY_11,
                "--out",
                "résumés"),
            0);
    assertEquals("1 report written to résumés", report.err().strip());
    Pdf pdf = Pdf.read(user.home().resolve("résumés/Utility 11.pdf"));
    assertTrue(pdf.has("13,584") && pdf.has("15.6"), pdf.text());
  }

  @Test
  void aNewerFolderOpensTheWorkspaceThatTheOlderOneRemembered() throws Exception {
    Stranger user = stranger("upgrade");
    importUtilities(user);
    openAndQuit(user, installed, "--language=en", "--workspace", "pertes d’eau");
    assertTrue(Files.exists(user.home().resolve(".local/share/watertight/preferences.properties")));
    openAndQuit(user, copy("version suivante"));
    assertFalse(Files.exists(user.home().resolve(".local/share/watertight/workspace")));
    Programs.assertNothingIsLogged(user.home());
  }

  private static void openAndQuit(Stranger user, Path product, String... arguments)
      throws Exception {
    var display = Map.of("DISPLAY", Objects.requireNonNull(System.getenv("DISPLAY")));
    Path said = folder.resolve("workbench.txt");
    Process workbench =
        user.command(product.resolve("watertight"), display, arguments)
            .redirectErrorStream(true)
            .redirectOutput(said.toFile())
            .start();
    try {
      Programs.focus("eau .30 audits.*Watertight");
      // Eclipse logs an error if it is closed while it still announces its start, which takes a
      // busy machine some seconds.
      Programs.xdotool("sleep", "4", "key", "ctrl+q");
      assertEquals(0, Programs.await(workbench), Files.readString(said));
    } finally {
      Programs.end(workbench);
    }
  }

  @Test
  void theClassArchiveIsMadeByRealWorkAndIsHarmlessWhenDamaged() throws Exception {
    Stranger user = stranger("archive");
    Path link = Files.createSymbolicLink(user.home().resolve("w"), installed.resolve("watertight"));
    String version = Programs.run(user.command(link, Map.of(), "--version"), 0).out();
    assertTrue(version.matches("Watertight \\d+\\.\\d+\\..*\n"), version);
    assertEquals(List.of(), files(user.home(), ".jsa"));

    Output first = run(user, "calc", folder + "/données.csv");
    Path archive = only(files(user.home().resolve(".cache/watertight"), ".jsa"));
    var logged = Map.of("WATERTIGHT_OPTS", "-Xlog:class+load:file=loaded.txt");
    assertEquals(
        first, Programs.run(user.command(link, logged, "calc", folder + "/données.csv"), 0));
    assertTrue(
        Files.readString(user.home().resolve("loaded.txt"))
            .contains("CalcCommand source: shared objects file"));

    Programs.run("chmod", "u+w", archive.toString());
    try (var file = new RandomAccessFile(archive.toFile(), "rw")) {
      file.seek(file.length() / 4);
      file.write(new byte[(int) file.length() / 2]);
    }
    assertEquals(first, run(user, "calc", folder + "/données.csv"));
  }

  @Test
  void withoutItsRuntimeItSaysThatJavaIsMissingOrTooOld() throws Exception {
    Stranger user = stranger("no java");
    Path bare = copy("bare");
    Programs.run("chmod", "u+w", bare.toString(), bare + "/runtime");
    Files.move(bare.resolve("runtime"), bare.resolve("jdk"));
    Path script = bare.resolve("watertight");
    Output missing = Programs.run(user.command(script, Map.of(), "--version"), 1);
    assertEquals("", missing.out());
    assertTrue(missing.err().startsWith("watertight: Java 21 or later is needed. None was found."));

    Files.createSymbolicLink(user.programs().resolve("java"), bare.resolve("jdk/bin/java"));
    Programs.run(user.command(script, Map.of(), "--version"), 0);

    Files.delete(bare.resolve("jdk/release"));
    Path release = Files.writeString(bare.resolve("jdk/release"), "JAVA_VERSION=\"17.0.15\"\n");
    Programs.run("chmod", "a+r", release.toString());
    String tooOld = Programs.run(user.command(script, Map.of(), "--version"), 1).err();
    assertTrue(tooOld.contains("is needed. The one in " + bare + "/jdk is Java 17.0.15."), tooOld);
  }
}
