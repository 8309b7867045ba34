package org.watertight.ui.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.exchange.importing.Months;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;

/** A list of rows under a set of columns, and the edits that a table makes to it. */
public record Rows(WorkingCopy workingCopy, EObject owner, EReference list, List<Entry> columns) {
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
    String unit =
        columns.size() > 8
                && entry instanceof NumberEntry number
                && number.measure() == Measure.DAYS
            ? Labels.text("forms.column.days")
            : entry.unit(workingCopy);
    return unit.isEmpty()
        ? entry.label()
        : entry.label() + (entry instanceof LimitEntry ? " " : ", ") + unit;
  }

  public void enter(int row, int column, String text) {
    cell(row, column)
        .ifPresentOrElse(
            cell -> workingCopy.enter(cell, text),
            () -> {
              if (!text.isBlank()) {
                workingCopy.edit(() -> fill(row, column, List.of(List.of(text))));
              }
            });
  }

  /** Pastes as one edit, adding rows as needed. A block that would lose cells is refused whole. */
  public void paste(int row, int column, String clipboard) throws UnreadableException {
    List<List<String>> block = new ArrayList<>(SpreadsheetText.read(clipboard));
    if (list == Literals.VOLUME_ROW__READINGS && isAcross(block, column)) {
      List<String> figures = block.getLast();
      List<String> names = block.getFirst();
      boolean hasNames = block.size() > 1 && row >= size();
      block =
          IntStream.range(0, figures.size())
              .mapToObj(
                  at ->
                      hasNames
                          ? List.of(at < names.size() ? names.get(at) : "", figures.get(at))
                          : List.of(figures.get(at)))
              .collect(Collectors.toList());
      pasteDown(row, hasNames ? 0 : 1, block);
    } else {
      pasteDown(row, column, block);
    }
  }

  /**
   * Months often stand side by side: one row of figures, perhaps under a row of their names. Three
   * figures cannot be one reading.
   */
  private boolean isAcross(List<List<String>> block, int column) {
    Predicate<String> isFigure =
        text -> NumberReader.of(workingCopy.locale()).tryRead(text).isPresent();
    return column <= 1
        && (block.size() == 1
            || (block.size() == 2 && block.getFirst().stream().allMatch(Months::isWhen)))
        && block.getLast().stream().filter(isFigure).count() > 2
        && block.getLast().stream().allMatch(isFigure.or(String::isBlank));
  }

  private void pasteDown(int row, int column, List<List<String>> block) throws UnreadableException {
    int room = columns.size() - column;
    if (block.size() > 1 && isHeader(block.getFirst())) {
      checkHeader(block.removeFirst(), column);
    }
    if (block.stream()
        .anyMatch(line -> line.stream().skip(room).anyMatch(text -> !text.isBlank()))) {
      throw new UnreadableException(Labels.count("forms.paste.too-wide", room));
    }
    if (!block.isEmpty()) {
      workingCopy.edit(() -> fill(row, column, block));
    }
  }

  private boolean isHeader(List<String> line) {
    List<Pattern> titles =
        columns.stream()
            .flatMap(entry -> withEnglish(entry::label))
            .map(label -> Pattern.compile(Pattern.quote(Texts.fold(label)) + "( ?[,(\\[%].*)?"))
            .toList();
    return line.stream()
            .noneMatch(text -> NumberReader.of(workingCopy.locale()).tryRead(text).isPresent())
        && line.stream()
            .map(Texts::fold)
            .anyMatch(text -> titles.stream().anyMatch(title -> title.matcher(text).matches()));
  }

  /** A header in another order or unit would put right figures in wrong places. */
  private void checkHeader(List<String> header, int first) throws UnreadableException {
    for (int i = 0; i < header.size() && first + i < columns.size(); i++) {
      int column = first + i;
      boolean isName = column == 0 && !isHeader(List.of(header.get(i)));
      String given = bare(header.get(i));
      if (!isName
          && !given.isEmpty()
          && Stream.concat(
                  withEnglish(() -> title(column)), withEnglish(columns.get(column)::label))
              .map(Rows::bare)
              .noneMatch(given::equals)) {
        throw new UnreadableException(
            Labels.text("forms.paste.wrong-column", header.get(i), title(column)));
      }
    }
  }

  /** A block may come from a colleague who works in English. */
  private static Stream<String> withEnglish(Supplier<String> text) {
    return Stream.of(text.get(), Labels.inEnglish(text::get));
  }

  private static String bare(String title) {
    return Texts.fold(title).replaceAll("[ ,()\\[\\]]", "");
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
                      Optional.of(workingCopy.text(new Cell(row, entry)))
                          .filter(text -> !text.isEmpty())
                          .orElseGet(() -> entry.implied(workingCopy, row)))
              .toList());
    }
    return SpreadsheetText.write(lines);
  }

  /** Blanks one column of these rows. */
  public void clear(int[] rows, int column) {
    workingCopy.enter(
        picked(rows).stream().map(row -> new Cell(row, columns.get(column))).toList(), "");
  }

  public void insert(int row) {
    workingCopy.edit(() -> all().add(row, Audits.newRow(list)));
  }

  public void delete(int[] rows) {
    List<Row> picked = picked(rows);
    if (!picked.isEmpty()) {
      workingCopy.edit(() -> all().removeAll(picked));
    }
  }

  /** Returns false if there is no room to move. */
  public boolean move(int from, int to) {
    boolean possible = Math.max(from, to) < size() && Math.min(from, to) >= 0;
    if (possible) {
      workingCopy.edit(() -> ECollections.move(all(), to, from));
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
        if (entry.isEditable(workingCopy, row)) {
          workingCopy.read(new Cell(row, entry), line.get(j)).ifPresent(Runnable::run);
        }
      }
    }
  }
}
