package org.watertight.exchange.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.RowNames;
import org.watertight.exchange.table.RowStream;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.Tallied;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.format.Formats;

/** Accounts for every row of a table, as used, left out or unreadable. */
public final class RowAccount {
  private static final int MOST_PROBLEMS = 50;
  private static final Pattern TOTAL =
      Pattern.compile("\\b(sub-?)?(tota(l|ls|ux|les|is)|sum|somme|suma|soma)\\b");

  /** Reads one row. */
  public interface RowReader {
    /** Returns false for a row that is left out. */
    boolean read(Line line) throws UnreadableException;
  }

  private final Table table;
  private final List<Problem> problems = new ArrayList<>();
  private long rows;
  private long leftOut;
  private long unreadable;
  private int column;

  public RowAccount(Table table) {
    this.table = table;
    table.hiddenRows().ifPresent(problems::add);
  }

  /** Notes which column is being read, for the message if that fails. */
  public int at(int index) {
    column = index < 0 ? column : index;
    return index;
  }

  /** The column that was last noted. */
  public int column() {
    return column;
  }

  /** Reads a table that is loaded whole. */
  public void readAll(RowReader reader, DoubleConsumer progress) throws UnreadableException {
    List<Line> lines = table.lines();
    for (int row = 0; row < lines.size(); row++) {
      if (row % 2000 == 0) {
        progress.accept(row / (double) lines.size());
      }
      read(lines.get(row), reader);
    }
    if (table.grid().brokenAt().isPresent()) {
      throw RowStream.unclosed(table.grid().brokenAt().getAsInt());
    }
  }

  public void read(Line line, RowReader reader) {
    rows++;
    Optional<Problem> misfit = table.misfit(line);
    try {
      if (misfit.isPresent()) {
        fail(misfit.get());
      } else if (table.repeatsHeader(line) || !reader.read(line)) {
        leftOut++;
      }
    } catch (UnreadableException fault) {
      table
          .asFooter(line)
          .ifPresentOrElse(
              footer -> {
                leftOut++;
                warn(footer);
              },
              () ->
                  fail(table.error(table.cell(line, column), String.valueOf(fault.getMessage()))));
    }
  }

  /** Whether the row says that it sums up others. */
  public static boolean isTotal(String name) {
    return name.length() < 30 && RowNames.WHOLE_NAME.matcher(Texts.plain(name)).matches();
  }

  /** Whether a name has such a word in it, as "PVC subtotal" does. */
  public static boolean namesTotal(String name) {
    return isTotal(name) || (name.length() < 60 && TOTAL.matcher(Texts.plain(name)).find());
  }

  /** For rows that were read, and have since turned out not to count. */
  public void leaveOut(long count) {
    leftOut += count;
  }

  public void warn(String where, String cause) {
    warn(table.warning(where, cause));
  }

  private void warn(Problem problem) {
    if (problems.size() < 2 * MOST_PROBLEMS) {
      problems.add(problem);
    }
  }

  private void fail(Problem problem) {
    if (++unreadable <= MOST_PROBLEMS) {
      problems.add(problem);
    }
  }

  /**
   * A file of which most rows fail is being misread, and half a figure would be worse than none.
   */
  public void refuseIfMostFail() throws UnreadableException {
    if (rows == 0) {
      throw new UnreadableException(Labels.text("sources.rows.none"));
    }
    if (2 * unreadable > rows - leftOut) {
      throw new UnreadableException(
          Labels.text(
              "sources.rows.most-fail",
              unreadable,
              rows,
              problems.stream()
                  .filter(Problem::isError)
                  .findFirst()
                  .orElseThrow()
                  .placeAndCause()));
    }
  }

  public List<Problem> problems() {
    return unreadable <= MOST_PROBLEMS
        ? List.copyOf(problems)
        : Stream.concat(
                problems.stream(),
                Stream.of(
                    table.error("", Labels.text("sources.rows.more", MOST_PROBLEMS, unreadable))))
            .toList();
  }

  /**
   * @param whyKey of the label that says why such a file's rows are left out
   */
  public String describe(Formats formats, String whyKey) {
    return Labels.text(
        "sources.rows.account",
        formats.decimal(rows, 0),
        formats.decimal(rows - leftOut - unreadable, 0),
        formats.decimal(leftOut, 0),
        leftOut == 0 ? "" : " (" + Labels.text(whyKey) + ")",
        formats.decimal(unreadable, 0));
  }

  public void record(SourceFile file) {
    SourceFiles.tally(file, Tallied.ROWS, rows);
    SourceFiles.tally(file, Tallied.LEFT_OUT, leftOut);
    SourceFiles.tally(file, Tallied.UNREADABLE, unreadable);
  }
}
