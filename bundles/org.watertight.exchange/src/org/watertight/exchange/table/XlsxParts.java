package org.watertight.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipArchiveThresholdInputStream;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The files within an .xlsx. They are found by their relationships' last words, which Strict Open
 * XML has too.
 */
final class XlsxParts implements AutoCloseable {
  static final String WORKBOOK = "xl/workbook.xml";

  private static final long MOST_UNPACKED_BYTES = 1L << 30;
  private static final long MOST_PART_BYTES = 20L << 20;

  /** Reads one part. */
  interface Reader<T> {
    T read(XMLStreamReader xml) throws XMLStreamException, UnreadableException;
  }

  /** A part that the workbook refers to, such as a "worksheet" or its "styles". */
  record Relationship(String kind, String part) {}

  private final ZipFile zip;

  XlsxParts(byte[] content) throws IOException {
    // We check the sizes ourselves. POI's own limits would refuse a sheet of similar rows, which
    // packs tightly, and one with many form controls.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(MOST_UNPACKED_BYTES);
    ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get();
  }

  /**
   * Refuses a zip file of another kind, and a workbook that is too large. Returns the size of the
   * parts that hold cells, unpacked.
   */
  long check() throws UnreadableException {
    if (zip.getEntry(WORKBOOK) == null) {
      throw new UnreadableException(
          Labels.text(
              zip.getEntry("xl/workbook.bin") != null
                  ? "exchange.file.xlsb"
                  : zip.getEntry("content.xml") != null
                      ? "exchange.file.open-document"
                      : zip.getEntry("word/document.xml") != null
                          ? "exchange.file.word"
                          : "exchange.file.zip"));
    }
    long total = 0;
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      String name = part.getName();
      long most =
          name.contains("sheets/") && !name.endsWith(".rels")
              ? MOST_UNPACKED_BYTES
              : name.contains("sharedStrings") ? ReadingLimits.MOST_BYTES : MOST_PART_BYTES;
      if (name.matches(
          ".*(sheets/.*|sharedStrings.*|styles.*|workbook.xml|\\.rels|Content_Types.*)")) {
        total += part.getSize();
        if (part.getSize() > most || total > MOST_UNPACKED_BYTES) {
          throw ReadingLimits.tooLarge(
              "exchange.file.too-large-unpacked", Math.max(total, part.getSize()) >> 20);
        }
      }
    }
    return total;
  }

  /** By their ids. */
  Map<String, Relationship> relationships()
      throws IOException, XMLStreamException, UnreadableException {
    return read(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          Map<String, Relationship> found = new HashMap<>();
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                && xml.getLocalName().equals("Relationship")) {
              String target =
                  attribute(xml, "Target").replaceFirst("^\\.\\./", "/").replaceFirst("^\\./", "");
              found.put(
                  attribute(xml, "Id"),
                  new Relationship(
                      attribute(xml, "Type").replaceFirst(".*/", ""),
                      target.startsWith("/") ? target.substring(1) : "xl/" + target));
            }
          }
          return found;
        });
  }

  /** Part names ignore case. */
  Optional<ZipArchiveEntry> find(String part) {
    return Optional.ofNullable(zip.getEntry(part))
        .or(
            () ->
                Collections.list(zip.getEntries()).stream()
                    .filter(entry -> entry.getName().equalsIgnoreCase(part))
                    .findFirst());
  }

  <T> T read(String part, Reader<T> reader)
      throws IOException, XMLStreamException, UnreadableException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Newer Javas count each &amp; against these limits, which a long sheet would exceed.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try (InputStream in =
        new ZipArchiveThresholdInputStream(zip.getInputStream(find(part).orElseThrow()))) {
      return reader.read(factory.createXMLStreamReader(in));
    }
  }

  /** Held whole, so that its formulas can be calculated. */
  XSSFWorkbook load() throws IOException, OpenXML4JException {
    return new XSSFWorkbook(OPCPackage.open(new ZipFileZipEntrySource(zip)));
  }

  /** In any namespace. */
  static String attribute(XMLStreamReader xml, String name) {
    return Texts.orEmpty(xml.getAttributeValue(null, name));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
