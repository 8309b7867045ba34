package org.watertight.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.WorkbookUtil;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;
import org.watertight.report.content.Content;

/**
 * A report's content as the rows of a spreadsheet, a sheet for each section. Its figures are
 * numbers with all their digits, shown with the decimals that are printed.
 */
final class WorkbookRows {
  private static final List<String> OPENING =
      List.of("kind", "subtitle", "firm", "status", "draft", "errors", "translation");

  private final Content content;
  private final UnaryOperator<String> texts;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private String sheet = "";

  /**
   * @param texts gives the report's texts by key
   */
  WorkbookRows(Content content, UnaryOperator<String> texts) {
    this.content = content;
    this.texts = texts;
  }

  List<Map<String, Object>> all() {
    for (Section section : content.sections()) {
      startSheet(content.heading(section));
      Set<String> captions =
          section.pieces().stream()
              .filter(WorkbookRows::isLeftOut)
              .map(piece -> piece.key() + ".heading")
              .collect(Collectors.toSet());
      section.pieces().forEach(piece -> add(piece, captions));
    }
    return rows;
  }

  /** A name that Excel accepts. The sections' numbers keep the names of several sheets distinct. */
  static String sheetName(String title) {
    String name = WorkbookUtil.createSafeSheetName(Texts.shorten(Texts.tidy(title), 31)).strip();
    // Excel keeps this name for itself.
    return name.isEmpty() || name.equalsIgnoreCase("History") ? name + "_" : name;
  }

  private void startSheet(String title) {
    boolean isFirst = sheet.isEmpty();
    sheet = sheetName(title);
    add("title", isFirst ? texts.apply("title") : Texts.tidy(title));
    (isFirst ? OPENING : List.of("draft"))
        .stream()
            .map(texts)
            .filter(text -> !text.isEmpty())
            .forEach(text -> add("paragraph", text));
  }

  /** Charts and pictures are left out, and so are their captions. */
  private void add(Piece piece, Set<String> captions) {
    switch (piece) {
      case Piece.Heading heading ->
          addLines("heading", captions.contains(heading.key()) ? "" : heading.text());
      case Piece.Paragraph paragraph ->
          addLines("paragraph", paragraph.key().endsWith(".whiskers") ? "" : paragraph.text());
      case Piece.Tiles tiles -> addLines("paragraph", tiles.text());
      case Piece.Items list -> {
        list.rows()
            .forEach(item -> add("paragraph", item.cell(0).text() + " " + item.cell(1).text()));
        addGap();
      }
      case Piece.Tabular tabular -> addParts(tabular.table());
      case Piece.Diagram diagram -> addParts(diagram.figures());
      default -> {}
    }
  }

  private static boolean isLeftOut(Piece piece) {
    return piece instanceof Piece.Picture
        || piece instanceof Piece.Diagram diagram && diagram.figures().rows().isEmpty();
  }

  private void addParts(DataTable table) {
    if (!table.rows().isEmpty()) {
      oneNumberACell(nameFirst(table)).split(ReportData.COLUMNS).forEach(this::addTable);
    }
  }

  /** Gives the limits, and the high ends of ranges, a column of their own. */
  private static DataTable oneNumberACell(DataTable table) {
    List<DataTable.Column> columns = new ArrayList<>();
    List<Function<DataRow, DataCell>> cells = new ArrayList<>();
    for (int index = 0; index < table.columns().size(); index++) {
      int at = index;
      DataTable.Column column = table.columns().get(index);
      Optional<DataCell> pair =
          table.rows().stream()
              .map(row -> row.cell(at))
              .filter(cell -> cell.numbers().size() > 1)
              .findFirst();
      if (pair.isEmpty()) {
        columns.add(column);
        cells.add(row -> row.cell(at));
        continue;
      }
      List<String> titles =
          pair.get().hasLimit()
              ? List.of(column.title(), Labels.text("report.column.limit-95"))
              : List.of(
                  Labels.text("report.column.low", column.title()),
                  Labels.text("report.column.high", column.title()));
      titles.forEach(
          title -> columns.add(new DataTable.Column(title, DataTable.Kind.NUMBER, column.width())));
      cells.add(row -> row.cell(at).first());
      cells.add(row -> row.cell(at).second());
    }
    return new DataTable(
        columns,
        table.rows().stream()
            .map(
                row ->
                    DataRow.of(cells.stream().map(cell -> cell.apply(row)).toList())
                        .strongIf(row.isStrong()))
            .toList(),
        table.showsTitles());
  }

  private void addLines(String kind, String text) {
    text.lines().filter(line -> !line.isBlank()).forEach(line -> add(kind, line));
  }

  /**
   * Moves a column of ranks behind the names, since only the sheet's first column is wide enough
   * for a name.
   */
  private static DataTable nameFirst(DataTable table) {
    return table.columns().getFirst().kind() == DataTable.Kind.NUMBER
        ? table.only(
            IntStream.range(0, table.columns().size())
                .mapToObj(index -> index < 2 ? 1 - index : index)
                .toList())
        : table;
  }

  private void addTable(DataTable table) {
    if (table.hasFigures()) {
      addRow("header", table, DataRow.of(table.titles().stream().map(DataCell::of).toList()));
      table.rows().forEach(row -> addRow(row.isStrong() ? "strong" : "row", table, row));
    } else {
      table
          .rows()
          .forEach(row -> add("note", row.cell(0).text()).put("c2", row.cells().getLast().text()));
    }
    addGap();
  }

  private void addRow(String kind, DataTable table, DataRow cells) {
    Map<String, Object> row = add(kind, "");
    for (int column = 0; column < table.columns().size(); column++) {
      DataCell cell = cells.cell(column);
      row.put(
          "c" + (column + 1),
          cell.numbers().stream().findFirst().<Object>map(WorkbookRows::value).orElse(cell.text()));
      if (table.columns().get(column).kind() == DataTable.Kind.NUMBER) {
        row.put(
            "f" + (column + 1),
            cell.numbers().stream().findFirst().map(WorkbookRows::format).orElse("General"));
      }
    }
  }

  /** A spreadsheet holds 5% as 0.05. */
  private static double value(DataCell.Printed number) {
    return number.after().equals("%") ? number.exact() / 100 : number.exact();
  }

  private static String format(DataCell.Printed number) {
    int decimals = number.decimals();
    return literal(number.before().equals("+") ? "" : number.before())
        + "#,##0"
        + (decimals > 0 ? "." + "0".repeat(decimals) : "")
        + (number.after().equals("%") ? "%" : literal(number.after()));
  }

  /** A currency is the user's text, and a quotation mark in it would end the literal. */
  private static String literal(String text) {
    return text.isEmpty() ? "" : '"' + text.replace('"', '”') + '"';
  }

  private void addGap() {
    add("paragraph", " ");
  }

  private Map<String, Object> add(String kind, String text) {
    rows.add(new HashMap<>(Map.of("sheet", sheet, "kind", kind, "c1", text)));
    return rows.getLast();
  }
}
