package org.watertight.ui.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** A list of rows under a set of columns, and the edits that a table makes to it. */
public record Rows(Draft draft, EObject owner, EReference list, List<Entry> columns) {
  public List<Row> all() {
    return Audits.rows(owner, list);
  }

  public int size() {
    return all().size();
  }

  /** Empty for the blank row at the end, where new rows are typed. */
  public Optional<Cell> cell(int row, int column) {
    return row < size()
        ? Optional.of(new Cell(all().get(row), columns.get(column)))
        : Optional.empty();
  }

  public String title(int column) {
    Entry entry = columns.get(column);
    // A table of many columns has no room for the whole word.
    String unit = entry.unit(draft).equals("days") && columns.size() > 8 ? "d" : entry.unit(draft);
    return unit.isEmpty()
        ? entry.label()
        : entry.label() + (entry instanceof LimitEntry ? " " : ", ") + unit;
  }

  public void enter(int row, int column, String text) {
    cell(row, column)
        .ifPresentOrElse(
            cell -> draft.enter(cell, text),
            () -> {
              if (!text.isBlank()) {
                draft.edit(() -> fill(row, column, List.of(List.of(text))));
              }
            });
  }

  /** Pastes as one edit, adding rows as needed. A block that would lose cells is refused whole. */
  public void paste(int row, int column, String clipboard) throws UnreadableException {
    List<List<String>> block = new ArrayList<>(SpreadsheetText.read(clipboard));
    int room = columns.size() - column;
    if (block.size() > 1 && isHeader(block.getFirst())) {
      checkHeader(block.removeFirst(), column);
    }
    if (block.stream()
        .anyMatch(line -> line.stream().skip(room).anyMatch(text -> !text.isBlank()))) {
      throw new UnreadableException(
          "nothing was pasted: the block is wider than the "
              + Texts.count(room, "column")
              + " from here on");
    }
    if (!block.isEmpty()) {
      draft.edit(() -> fill(row, column, block));
    }
  }

  private boolean isHeader(List<String> line) {
    boolean anyNumber =
        line.stream().anyMatch(text -> NumberReader.of(draft.locale()).tryRead(text).isPresent());
    return !anyNumber
        && line.stream()
            .anyMatch(
                text ->
                    columns.stream()
                        .anyMatch(
                            entry ->
                                Texts.fold(text)
                                    .matches(
                                        Pattern.quote(Texts.fold(entry.label()))
                                            + "( ?[,(\\[%].*)?")));
  }

  /** A header in another order or unit would put right figures in wrong places. */
  private void checkHeader(List<String> header, int first) throws UnreadableException {
    for (int i = 0; i < header.size() && first + i < columns.size(); i++) {
      String given = Texts.fold(header.get(i)).replaceAll("[ ,()\\[\\]]", "");
      boolean isName = first + i == 0 && !isHeader(List.of(header.get(i)));
      if (!isName
          && Stream.of("", title(first + i), columns.get(first + i).label())
              .noneMatch(text -> Texts.fold(text).replaceAll("[ ,]", "").equals(given))) {
        throw new UnreadableException(
            "nothing was pasted: the block's column '"
                + header.get(i)
                + "' would land under '"
                + title(first + i)
                + "'. Match the columns and units, or leave the header out");
      }
    }
  }

  /** The rows as a spreadsheet takes them, with the grey figures too. */
  public String copy(int[] rows, boolean withHeader) {
    List<List<String>> lines = new ArrayList<>();
    if (withHeader) {
      lines.add(IntStream.range(0, columns.size()).mapToObj(this::title).toList());
    }
    for (Row row : picked(rows)) {
      lines.add(
          columns.stream()
              .map(
                  entry ->
                      Optional.of(draft.text(new Cell(row, entry)))
                          .filter(text -> !text.isEmpty())
                          .orElseGet(() -> entry.implied(draft, row)))
              .toList());
    }
    return SpreadsheetText.write(lines);
  }

  /** Blanks one column of these rows. */
  public void clear(int[] rows, int column) {
    draft.enter(picked(rows).stream().map(row -> new Cell(row, columns.get(column))).toList(), "");
  }

  public void insert(int row) {
    draft.edit(() -> all().add(row, Audits.newRow(list)));
  }

  public void delete(int[] rows) {
    List<Row> picked = picked(rows);
    if (!picked.isEmpty()) {
      draft.edit(() -> all().removeAll(picked));
    }
  }

  /** Returns false if there is no room to move. */
  public boolean move(int from, int to) {
    boolean possible = Math.max(from, to) < size() && Math.min(from, to) >= 0;
    if (possible) {
      draft.edit(() -> org.eclipse.emf.common.util.ECollections.move(all(), to, from));
    }
    return possible;
  }

  private List<Row> picked(int[] rows) {
    return Arrays.stream(rows).sorted().filter(row -> row < size()).mapToObj(all()::get).toList();
  }

  private void fill(int firstRow, int firstColumn, List<List<String>> block) {
    for (int i = 0; i < block.size(); i++) {
      Row row = firstRow + i < size() ? all().get(firstRow + i) : Audits.addRow(owner, list);
      List<String> line = block.get(i);
      for (int j = 0; j < line.size() && firstColumn + j < columns.size(); j++) {
        Entry entry = columns.get(firstColumn + j);
        if (entry.isEditable(draft, row)) {
          draft.read(new Cell(row, entry), line.get(j)).ifPresent(Runnable::run);
        }
      }
    }
  }
}
