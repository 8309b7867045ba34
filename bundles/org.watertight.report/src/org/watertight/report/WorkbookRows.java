package org.watertight.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.WorkbookUtil;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.report.content.Content;

/**
 * A report's content as the rows of a spreadsheet, a sheet for each section. Its figures are
 * numbers, formatted as they are printed.
 */
final class WorkbookRows {
  private static final Pattern FIGURE =
      Pattern.compile("(± |\\+)?(-?\\d(?:[\\d.,'’\\p{Z}]*\\d)?)(%| [^\\d\"]+)?");
  private static final List<String> OPENING =
      List.of("kind", "subtitle", "firm", "status", "draft", "errors", "translation");

  private final Content content;
  private final Supply supply;
  private final NumberReader reader;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private String sheet = "";

  WorkbookRows(Content content, Supply supply) {
    this.content = content;
    this.supply = supply;
    reader = NumberReader.of(content.locale());
  }

  List<Map<String, Object>> all() {
    content
        .blocks()
        .values()
        .forEach(
            block -> {
              if (block instanceof Content.Rows table) {
                table(table);
              } else if (block instanceof Content.Text text
                  && text.role() == Content.Role.SECTION) {
                section(text.text());
              } else if (block instanceof Content.Text text
                  && text.role() != Content.Role.ONLY_IN_THE_DESIGN) {
                text.text()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(
                        line ->
                            add(
                                text.role() == Content.Role.HEADING ? "heading" : "paragraph",
                                line));
              }
            });
    return rows;
  }

  /** One that Excel accepts. Where there are several, the sections' numbers keep them distinct. */
  static String sheetName(String title) {
    String name = WorkbookUtil.createSafeSheetName(Texts.shorten(Texts.tidy(title), 31)).strip();
    // Excel keeps this name for itself.
    return name.isEmpty() || name.equalsIgnoreCase("History") ? name + "_" : name;
  }

  private void section(String title) {
    boolean isFirst = sheet.isEmpty();
    sheet = sheetName(title);
    add("title", isFirst ? supply.text("title") : Texts.tidy(title));
    (isFirst ? OPENING : List.of("draft"))
        .stream()
            .map(supply::text)
            .filter(text -> !text.isEmpty())
            .forEach(text -> add("paragraph", text));
  }

  private void table(Content.Rows table) {
    boolean isProse = IntStream.range(0, Supply.COLUMNS).noneMatch(table.numeric());
    boolean isList = table.rows().getFirst().getFirst().isEmpty();
    // The one wide column is the first, so a rank goes behind the name.
    List<Integer> order =
        table.numeric().test(0)
            ? List.of(1, 0, 2, 3, 4, 5, 6, 7)
            : IntStream.range(0, Supply.COLUMNS).boxed().toList();
    for (int index = isProse ? 1 : 0; index < table.rows().size(); index++) {
      List<String> cells = table.rows().get(index);
      if (isProse) {
        add(isList ? "paragraph" : "note", isList ? String.join(" ", cells) : cells.getFirst())
            .put("c2", cells.getLast());
        continue;
      }
      Map<String, Object> row =
          add(index == 0 ? "header" : table.strong().contains(index - 1) ? "strong" : "row", "");
      for (int column = 0; column < table.rows().getFirst().size(); column++) {
        if (table.numeric().test(order.get(column))) {
          row.put("f" + (column + 1), "General");
        }
        put(
            row,
            column + 1,
            Supply.cell(cells, order.get(column)),
            index > 0 && table.numeric().test(order.get(column)));
      }
    }
    add("paragraph", " ");
  }

  private void put(Map<String, Object> row, int column, String text, boolean mayBeNumber) {
    Matcher figure = FIGURE.matcher(text);
    Optional<BigDecimal> number =
        mayBeNumber && figure.matches() ? reader.tryRead(figure.group(2)) : Optional.empty();
    row.put(
        "c" + column,
        number
            .<Object>map(
                value ->
                    ("%".equals(figure.group(3)) ? value.movePointLeft(2) : value).doubleValue())
            .orElse(text));
    number.ifPresent(
        value ->
            row.put(
                "f" + column,
                ("± ".equals(figure.group(1)) ? "\"± \"" : "")
                    + "#,##0"
                    + (value.scale() > 0 ? "." + "0".repeat(value.scale()) : "")
                    + (figure.group(3) == null
                        ? ""
                        : figure.group(3).equals("%") ? "%" : '"' + figure.group(3) + '"')));
  }

  private Map<String, Object> add(String kind, String text) {
    rows.add(new HashMap<>(Map.of("sheet", sheet, "kind", kind, "c1", text)));
    return rows.getLast();
  }
}
