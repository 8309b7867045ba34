package org.watertight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Commentaries;
import org.watertight.report.Photos;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.testing.MadeUpPortfolio;

/** The cover, the consultant's commentary, and what a file needs to be edited or printed. */
class ReportFinishTest {
  private final Audit audit = MadeUpPortfolio.audit(0);
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private Run report(String format) throws IOException, StoreException {
    Path file = new Workspace(Files.createTempDirectory(folder, "ws")).add(audit).path();
    Run run =
        Run.of(
            "report", file, "--kind", "full", "--format", format, "--out", folder.resolve("out"));
    assertEquals(0, run.code(), run.err());
    return run;
  }

  private static byte[] picture(String format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB), format, bytes);
    return bytes.toByteArray();
  }

  private void comment() throws IOException, StoreException {
    Commentaries.write(
        audit,
        "summary",
        "We walked the main.\n\n- Two valves pass\n- One meter stands\n\n1. Mend them\n2. Test again\n[[site.png]] The inlet meter",
        Map.of("site.png", Photos.read(Files.write(folder.resolve("site.png"), picture("png")))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx", "html", "xlsx"})
  void commentaryKeepsItsListsAndPictures(String format) throws Exception {
    comment();
    Printed report = Printed.read(Path.of(report(format).out().strip()));

    report.assertHas(
        "We walked the main.",
        "Two valves pass",
        "Test again",
        format.equals("xlsx") ? "" : "Figure 1. The inlet meter");
    assertFalse(report.has("[[") || report.has("- Two"), report.text());
  }

  @Test
  void theCoverNamesWhoWroteAndWhoReviewed() throws Exception {
    audit.getReview().setOwner("The author");
    audit.getReview().setReviewer("The checker");
    Printed.read(Path.of(report("pdf").out().strip()))
        .assertHas("Client Made-up client 1 Author The author Reviewer The checker Date");
  }

  @Test
  void aDocumentHasRealListsAndCaptionsAndNoDeadLink() throws Exception {
    comment();
    try (var zip = new ZipFile(report("docx").out().strip())) {
      String document = part(zip, "word/document.xml");
      assertTrue(
          Pattern.compile("<w:numPr>((?!</w:p>).)*Two valves pass").matcher(document).find());
      assertFalse(document.contains("•"));
      assertTrue(
          document.contains("<w:pStyle w:val=\"Caption\"/>")
              && document.contains("SEQ Figure")
              && document.contains("SEQ Table"));
      assertEquals(
          found("w:anchor=\"(section_[^\"]+)", document),
          found("PAGEREF (\\w+)", document),
          "each line of the contents has its page");
      assertEquals(
          List.of(),
          found("Target=\"([^\"]+)", part(zip, "word/_rels/document.xml.rels")).stream()
              .filter(
                  target -> zip.getEntry(URI.create("word/").resolve(target).toString()) == null)
              .toList());
    }
  }

  private static String part(ZipFile zip, String name) throws IOException {
    return new String(
        zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  @Test
  void lettersThatTheFontLacksDrawAWarning() throws Exception {
    audit.setName("Łódź Потери");
    assertFalse(report("pdf").err().contains("warning"));
    audit.setName("東京");
    assertTrue(report("pdf").err().matches("(?s).*warning.*東京.*"));
  }

  /** Exif's orientation 6 means a quarter turn to the right. */
  @Test
  void aPhonesPhotoIsTurnedUpright() throws Exception {
    byte[] plain = picture("jpeg");
    var photo = new ByteArrayOutputStream();
    int afterHeader = 20;
    photo.write(plain, 0, afterHeader);
    photo.write(
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100060000"
                    + "00000000"));
    photo.write(plain, afterHeader, plain.length - afterHeader);

    BufferedImage kept =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder()
                    .decode(
                        Photos.read(
                            Files.write(folder.resolve("photo.jpg"), photo.toByteArray())))));
    assertEquals(List.of(200, 400), List.of(kept.getWidth(), kept.getHeight()));
  }

  @Test
  void aFileThatIsNoPictureIsRefusedByName() throws IOException {
    Path file = Files.writeString(folder.resolve("scan.png"), "not a picture");
    assertTrue(
        assertThrows(StoreException.class, () -> Photos.read(file))
            .getMessage()
            .contains("scan.png"));
  }
}
