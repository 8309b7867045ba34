package org.watertight.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Reads an .xlsx row by row, with the results that its formulas were saved with. */
final class StreamedWorkbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final OPCPackage parts;
  private final long size;
  private final DoubleConsumer progress;
  private final Budget budget = new Budget(Budget.XLSX_CELLS);
  private final Set<String> hidden = new HashSet<>();
  private final List<String> strings = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();
  private boolean from1904;
  private boolean asksToRecalculate;
  private boolean anyFormula;
  private boolean anyResult;
  private boolean anyWithoutResult;
  private long done;

  StreamedWorkbook(OPCPackage parts, long size, DoubleConsumer progress) {
    this.parts = parts;
    this.size = size;
    this.progress = progress;
  }

  List<Grid> read()
      throws IOException, OpenXML4JException, XMLStreamException, UnreadableException {
    var reader = new XSSFReader(parts, true);
    try (InputStream in = reader.getWorkbookData()) {
      readSettings(open(in));
    }
    for (PackagePart part :
        parts.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
      try (InputStream in = part.getInputStream()) {
        for (XMLStreamReader xml = open(in); xml.hasNext(); ) {
          if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
            strings.add(richText(xml));
          }
          if (strings.size() > Budget.XLS_CELLS) {
            throw Budget.tooLarge("exchange.file.too-many-texts", Budget.XLS_CELLS / 1_000_000);
          }
        }
      }
    }
    StylesTable table = reader.getStylesTable();
    for (int i = 0; table != null && i < table.getNumCellStyles(); i++) {
      styles.add(
          NumberStyle.of(
              table.getStyleAt(i).getDataFormat(), table.getStyleAt(i).getDataFormatString()));
    }
    List<Grid> grids = new ArrayList<>();
    for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
      try (InputStream in = sheets.next()) {
        grids.add(readSheet(sheets.getSheetName(), open(in)));
      }
    }
    return grids;
  }

  /** Programs that write formulas but cannot calculate leave the result out, or write 0 for all. */
  boolean isUncalculated() {
    return anyWithoutResult || (asksToRecalculate && anyFormula && !anyResult);
  }

  private static XMLStreamReader open(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Newer Javas count each &amp; against these.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory.createXMLStreamReader(in);
  }

  private void readSettings(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        from1904 |= attribute(xml, "date1904").matches("1|true");
        asksToRecalculate |= attribute(xml, "fullCalcOnLoad").matches("1|true");
        if (xml.getLocalName().equals("sheet") && attribute(xml, "state").endsWith("idden")) {
          hidden.add(attribute(xml, "name"));
        }
      }
    }
  }

  private Grid readSheet(String name, XMLStreamReader xml)
      throws XMLStreamException, UnreadableException {
    var lines = new Lines(budget);
    List<Grid.Merge> merges = new ArrayList<>();
    int number = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      if (xml.getLocalName().equals("row")) {
        number = attribute(xml, "r").isEmpty() ? number + 1 : Integer.parseInt(attribute(xml, "r"));
        lines.add(number, readRow(xml));
        if (number % 500 == 0) {
          progress.accept((done + xml.getLocation().getCharacterOffset()) / (double) size);
        }
      } else if (xml.getLocalName().equals("mergeCell")) {
        CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
        if (range.getLastRow() > range.getFirstRow()) {
          merges.add(
              new Grid.Merge(
                  range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
        }
      }
    }
    done += Math.max(0, xml.getLocation().getCharacterOffset());
    return Grid.ofSheet(name, hidden.contains(name), lines, merges);
  }

  private List<String> readRow(XMLStreamReader xml) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      if (!xml.getLocalName().equals("c")) {
        richText(xml);
        continue;
      }
      String reference = attribute(xml, "r");
      column = reference.isEmpty() ? column + 1 : columnOf(reference);
      Grid.put(cells, Objects.checkIndex(column, Budget.MOST_COLUMNS), readCell(xml));
    }
    return cells;
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  private String readCell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String value = "";
    boolean formula = false;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "is" -> value = richText(xml);
        default -> {
          formula |= xml.getLocalName().equals("f");
          richText(xml);
        }
      }
    }
    if (formula) {
      noteFormula(type, value);
    }
    if (value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "", "n" ->
          (style.isEmpty() || Integer.parseInt(style) >= styles.size()
                  ? NumberStyle.PLAIN
                  : styles.get(Integer.parseInt(style)))
              .write(Double.parseDouble(value), from1904);
      default -> value;
    };
  }

  private void noteFormula(String type, String result) {
    anyFormula = true;
    anyResult |= !result.isEmpty() && !result.equals("0");
    anyWithoutResult |= result.isEmpty() && !type.equals("str");
  }

  /**
   * The text of the current element's runs, without their phonetic guides. It reads to the
   * element's end.
   */
  private static String richText(XMLStreamReader xml) throws XMLStreamException {
    var text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text.append(phonetic ? "" : run);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        phonetic |= xml.getLocalName().equals("rPh");
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Math.max(1, Integer.parseInt(code.group(1), 16)))));
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Texts.orEmpty(xml.getAttributeValue(null, name));
  }
}
