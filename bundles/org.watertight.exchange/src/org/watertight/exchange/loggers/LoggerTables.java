package org.watertight.exchange.loggers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Gauge;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Finds the table of readings in a sheet, under one row of titles, two, or none. */
final class LoggerTables {
  private static final int DATA_WITHIN = 50;

  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)(?:logger|site|zone|dma|district|meter|station|sector)(?: name| id)? ?[:=] ?(.+)");

  private LoggerTables() {}

  /** "North" for a row that says only "Logger: North". */
  static Optional<String> zoneInCaption(Line line) {
    return line.hasFigure() || line.filledCells() > 2
        ? Optional.empty()
        : Optional.of(CAPTION.matcher(Texts.tidy(String.join(" ", line.texts()))))
            .filter(Matcher::matches)
            .map(caption -> caption.group(1));
  }

  /** The sheet that most plainly holds flows, and of those the longest. The others are named. */
  static Table choose(TableFile file, ReadOptions options, Consumer<Problem> problems)
      throws UnreadableException {
    List<Grid> sheets = file.sheets(options);
    Table table =
        sheets.stream()
            .flatMap(sheet -> in(file.name(), sheet).stream())
            .filter(each -> !each.lines().isEmpty())
            .max(
                Comparator.comparingInt(LoggerColumns::likelihood)
                    .thenComparingInt(each -> each.lines().size()))
            .orElseThrow(() -> new UnreadableException(Labels.text("exchange.logger.no-readings")));
    if (sheets.size() > 1) {
      problems.accept(
          table.warning(
              "",
              Labels.text(
                  "exchange.logger.other-sheets",
                  options.advice("exchange.logger.longest-sheet"),
                  TableFile.names(
                      sheets.stream().filter(sheet -> sheet != table.grid()).toList()))));
    }
    return table;
  }

  /**
   * A zone's name may stand once over its flow and its pressure, merged or not: in the row above
   * the titles, or as the title over a row of units.
   */
  static Table withGroupNames(Table table) {
    List<String> titles = new ArrayList<>(table.titles());
    for (int column = 1; column < titles.size(); column++) {
      if (titles.get(column).startsWith(" [")
          && Gauge.ofTitle(titles.get(column - 1)).isPresent()) {
        titles.set(column, Gauge.name(titles.get(column - 1)) + titles.get(column));
      }
    }
    List<String> measured =
        titles.stream().filter(title -> Gauge.ofTitle(title).isPresent()).map(Gauge::name).toList();
    Optional<Line> above = table.aboveHeader().filter(line -> line.filledCells() > 1);
    String group = "";
    for (int column = 0; above.isPresent() && column < titles.size(); column++) {
      String own = above.get().text(column);
      group = own.isEmpty() ? group : own;
      if (titles.get(column).isEmpty()) {
        titles.set(column, own);
      } else if (Gauge.ofTitle(titles.get(column)).isPresent()
          && Set.copyOf(measured).size() < measured.size()) {
        titles.set(column, (group + " " + titles.get(column)).strip());
      }
    }
    return table.titled(titles);
  }

  private static Optional<Table> in(String file, Grid sheet) {
    Optional<Table> titled = Table.of(file, sheet, LoggerColumns::isKnown);
    List<Line> lines = sheet.lines();
    int firstReading =
        (int) lines.stream().limit(DATA_WITHIN).takeWhile(line -> !isReading(line)).count();
    boolean hasHeader =
        titled
            .filter(table -> table.header().filledCells() > 1 && !isReading(table.header()))
            .isPresent();
    return hasHeader || firstReading >= Math.min(DATA_WITHIN, lines.size())
        ? titled
        : Optional.of(Table.headless(file, sheet, lines.subList(firstReading, lines.size())));
  }

  private static boolean isReading(Line line) {
    return line.filledCells() > 1
        && line.texts().stream().noneMatch(LoggerColumns::isKnown)
        && line.texts().stream()
            .limit(3)
            .anyMatch(text -> !text.matches("\\d{5}") && CellReader.isDate(text));
  }
}
