package org.watertight.exchange.table;

import static org.watertight.exchange.table.XlsxParts.attribute;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Reads an .xlsx row by row, with the results that its formulas were saved with. */
final class StreamedWorkbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Tab(String name, boolean isHidden, String id) {}

  private final XlsxParts parts;
  private final long size;
  private final DoubleConsumer progress;
  private final ReadingLimits budget = new ReadingLimits(ReadingLimits.XLSX_CELLS);

  private final List<String> strings = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();
  private boolean from1904;
  private boolean isStrict;
  private boolean asksToRecalculate;
  private boolean anyFormula;
  private boolean anyResult;
  private boolean anyWithoutResult;
  private long done;

  StreamedWorkbook(XlsxParts parts, long size, DoubleConsumer progress) {
    this.parts = parts;
    this.size = size;
    this.progress = progress;
  }

  List<Grid> read() throws IOException, XMLStreamException, UnreadableException {
    List<Tab> tabs = parts.read(XlsxParts.WORKBOOK, this::readSettings);
    Map<String, XlsxParts.Relationship> related = parts.relationships();
    for (XlsxParts.Relationship each : related.values()) {
      if (each.kind().equals("sharedStrings") && parts.find(each.part()).isPresent()) {
        parts.read(each.part(), this::readStrings);
      } else if (each.kind().equals("styles") && parts.find(each.part()).isPresent()) {
        parts.read(each.part(), this::readStyles);
      }
    }
    List<Grid> grids = new ArrayList<>();
    for (Tab tab : tabs) {
      // A macro sheet of an old workbook has no part.
      if (!tab.id.isEmpty()) {
        grids.add(
            parts.read(
                Objects.requireNonNull(related.get(tab.id)).part(), xml -> readSheet(tab, xml)));
      }
    }
    return grids;
  }

  boolean isStrict() {
    return isStrict;
  }

  /** Programs that write formulas but cannot calculate leave the result out, or write 0 for all. */
  boolean isUncalculated() {
    return anyWithoutResult || (asksToRecalculate && anyFormula && !anyResult);
  }

  private List<Tab> readSettings(XMLStreamReader xml) throws XMLStreamException {
    List<Tab> tabs = new ArrayList<>();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        isStrict |= Texts.orEmpty(xml.getNamespaceURI()).contains("purl.oclc.org");
        from1904 |= attribute(xml, "date1904").matches("1|true");
        asksToRecalculate |= attribute(xml, "fullCalcOnLoad").matches("1|true");
        if (xml.getLocalName().equals("sheet")) {
          tabs.add(
              new Tab(
                  attribute(xml, "name"),
                  attribute(xml, "state").endsWith("idden"),
                  attribute(xml, "id")));
        }
      }
    }
    return tabs;
  }

  private List<String> readStrings(XMLStreamReader xml)
      throws XMLStreamException, UnreadableException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
        strings.add(richText(xml));
      }
      if (strings.size() > ReadingLimits.XLS_CELLS) {
        throw ReadingLimits.tooLarge(
            "exchange.file.too-many-texts", ReadingLimits.XLS_CELLS / 1_000_000);
      }
    }
    return strings;
  }

  /** The number formats come first, then the cells' styles; what follows is not needed. */
  private List<NumberStyle> readStyles(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    boolean ofCells = false;
    while (xml.hasNext()) {
      int event = xml.next();
      String name = xml.hasName() ? xml.getLocalName() : "";
      if (name.equals("cellXfs")) {
        ofCells = event == XMLStreamConstants.START_ELEMENT;
      } else if (event == XMLStreamConstants.START_ELEMENT && name.equals("numFmt")) {
        formats.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
      } else if (event == XMLStreamConstants.START_ELEMENT && name.equals("xf") && ofCells) {
        String id = attribute(xml, "numFmtId");
        int index = id.isEmpty() ? 0 : Integer.parseInt(id);
        styles.add(
            NumberStyle.of(
                index,
                formats.getOrDefault(
                    id, org.apache.poi.ss.usermodel.BuiltinFormats.getBuiltinFormat(index))));
      }
    }
    return styles;
  }

  private Grid readSheet(Tab tab, XMLStreamReader xml)
      throws XMLStreamException, UnreadableException {
    var lines = new Lines(budget);
    Grid.Marks marks = Grid.Marks.none();
    String sheetSpace = "";
    int number = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      // Drawings and form controls have elements called "row" too, in a namespace of their own.
      sheetSpace =
          xml.getLocalName().equals("sheetData")
              ? Texts.orEmpty(xml.getNamespaceURI())
              : sheetSpace;
      if (xml.getLocalName().equals("row")
          && sheetSpace.equals(Texts.orEmpty(xml.getNamespaceURI()))) {
        number = attribute(xml, "r").isEmpty() ? number + 1 : Integer.parseInt(attribute(xml, "r"));
        marks.hiddenRows().set(number, Set.of("1", "true").contains(attribute(xml, "hidden")));
        lines.add(number, readRow(xml));
        if (number % 500 == 0) {
          progress.accept((done + xml.getLocation().getCharacterOffset()) / (double) size);
        }
      } else if (xml.getLocalName().equals("mergeCell")) {
        marks.merges().add(Grid.Merge.of(CellRangeAddress.valueOf(attribute(xml, "ref"))));
      }
    }
    done += Math.max(0, xml.getLocation().getCharacterOffset());
    return Grid.ofSheet(tab.name, tab.isHidden, lines, marks);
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
      Grid.put(cells, Objects.checkIndex(column, ReadingLimits.MOST_COLUMNS), readCell(xml));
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
      case "", "n" -> style(style).write(Double.parseDouble(value), from1904);
      case "d" -> isoDate(value, style(style));
      default -> value;
    };
  }

  private NumberStyle style(String index) {
    return index.isEmpty() || Integer.parseInt(index) >= styles.size()
        ? NumberStyle.PLAIN
        : styles.get(Integer.parseInt(index));
  }

  /**
   * Strict Open XML writes a date out, and a time without one. A "Z" after either means nothing.
   */
  private static String isoDate(String written, NumberStyle style) {
    String text = written.replaceFirst("^(1899-12-3.)?T", "").replaceFirst("Z$", "");
    NumberStyle shown =
        style.kind() == NumberStyle.Kind.NUMBER
            ? new NumberStyle(NumberStyle.Kind.DATE, "")
            : style;
    try {
      // Its seconds may have more decimals than Java reads.
      String cut = text.replaceFirst("(\\.\\d{6})\\d+", "$1");
      return shown.write(
          !cut.contains("-")
              ? LocalTime.parse(cut).toNanoOfDay() / (double) Duration.ofDays(1).toNanos()
              : DateUtil.getExcelDate(
                  cut.contains("T")
                      ? LocalDateTime.parse(cut)
                      : LocalDate.parse(cut).atStartOfDay()),
          false);
    } catch (DateTimeException otherForm) {
      return written;
    }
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
    boolean raised = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text.append(phonetic ? "" : raised ? Grid.raised(run) : run);
        raised = false;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        phonetic |= xml.getLocalName().equals("rPh");
        raised |=
            xml.getLocalName().equals("vertAlign") && attribute(xml, "val").equals("superscript");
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
}
