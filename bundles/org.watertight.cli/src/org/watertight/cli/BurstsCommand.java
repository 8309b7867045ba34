package org.watertight.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.repairs.LogRecipe;
import org.watertight.exchange.repairs.LogSummary;
import org.watertight.exchange.repairs.RepairLog;
import org.watertight.exchange.repairs.SizeUnit;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;
import org.watertight.presentation.format.Formats;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Groups a repair log into burst classes. */
@Command(
    name = "bursts",
    header = "Group a repair log into burst classes, by part and size.",
    description = {
      "Columns that are not named are guessed from the header, and the choice is printed. Every row is accounted for, as counted, filtered out or unreadable.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  watertight bursts log.csv --from 2022-01-01 --to 2022-12-31 \\",
      "      --where 'STATUS=REPAIR COMPLETED'"
    })
final class BurstsCommand implements Callable<Integer> {
  private static final int MOST_PROBLEMS = 100;

  private final Terminal terminal;

  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "A CSV file or a workbook with one repair a row.")
  Path file = Path.of("");

  @Option(
      names = "--from",
      required = true,
      paramLabel = "DATE",
      order = 1,
      description = "The first day, as 2022-01-01.")
  LocalDate from = LocalDate.EPOCH;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "DATE",
      order = 2,
      description = "The last day, which is included.")
  LocalDate to = LocalDate.EPOCH;

  @Option(
      names = "--date-column",
      paramLabel = "C",
      order = 3,
      description = "When the burst was reported.")
  @Nullable
  String dateColumn;

  @Option(
      names = "--repaired-column",
      paramLabel = "C",
      order = 4,
      description = "When it was repaired. It gives the repair time.")
  @Nullable
  String repairedColumn;

  @Option(
      names = "--part-column",
      paramLabel = "C",
      order = 5,
      description = "Main, trunk, service, private or fitting. Without one, all are mains.")
  @Nullable
  String partColumn;

  @Option(
      names = "--size-column",
      paramLabel = "C",
      order = 6,
      description = "The pipe's diameter.")
  @Nullable
  String sizeColumn;

  @Option(
      names = "--size-unit",
      paramLabel = "mm|cm|in|m",
      order = 7,
      description = "Default: what the column's name says, else mm.")
  @Nullable
  SizeUnit sizeUnit;

  @Mixin RowFilters where = new RowFilters();

  @Mixin FormatOption output = new FormatOption();

  @Mixin TableStyle style = new TableStyle();

  BurstsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    Dates period =
        Dates.of(from, to).orElseThrow(() -> Watertight.misuse(spec, "--to is before --from"));
    Map<String, Set<String>> filters = where.parse(spec);
    return StoreException.reading(
        file,
        () -> {
          RepairLog log = RepairLog.read(file, style.options(Optional.empty()), progress -> {});
          LogRecipe recipe = recipe(log, period, filters);
          LogSummary summary = log.summarise(recipe, progress -> {});
          print(summary);
          summary.problems().stream()
              .sorted(Comparator.comparing(problem -> !problem.isError()))
              .limit(MOST_PROBLEMS)
              .forEach(terminal::report);
          terminal.say(
              file
                  + ": date from "
                  + named(recipe.dateColumn())
                  + ", repair date from "
                  + named(recipe.repairedColumn())
                  + ", part from "
                  + (recipe.partColumn().isEmpty()
                      ? "no column, so all count as mains"
                      : named(recipe.partColumn()))
                  + ", size in "
                  + (recipe.sizeUnit() == SizeUnit.in ? "inches" : recipe.sizeUnit())
                  + " from "
                  + named(recipe.sizeColumn()));
          terminal.say(
              file
                  + ": "
                  + summary.accounting()
                  + (summary.unreadable() > MOST_PROBLEMS
                      ? ", of which the first " + MOST_PROBLEMS + " are named"
                      : ""));
          if (summary.counted() == 0) {
            terminal.fail(file + ": " + summary.whyNone());
          }
          return terminal.exitCode();
        });
  }

  private LogRecipe recipe(RepairLog log, Dates period, Map<String, Set<String>> filters) {
    String size = Objects.requireNonNullElseGet(sizeColumn, log::likelySizeColumn);
    SizeUnit unit = Objects.requireNonNullElseGet(sizeUnit, () -> log.likelySizeUnit(size));
    return new LogRecipe(
        period,
        Objects.requireNonNullElseGet(dateColumn, log::likelyDateColumn),
        Objects.requireNonNullElseGet(repairedColumn, log::likelyRepairedColumn),
        Objects.requireNonNullElseGet(partColumn, log::likelyPartColumn),
        size,
        unit,
        filters,
        style.options(Optional.empty()));
  }

  private void print(LogSummary summary) {
    if (output.format == Format.table) {
      terminal.out().printf("%-32s %7s %12s%n", "Class", "Count", "Repair, days");
      summary
          .groups()
          .forEach(
              group ->
                  terminal
                      .out()
                      .printf(
                          "%-32s %7d %12s%n",
                          group.name(),
                          group.count(),
                          group.repairDays().isPresent()
                              ? "%.2f".formatted(group.repairDays().getAsDouble())
                              : Formats.NONE));
      return;
    }
    RecordWriter writer =
        RecordWriter.of(
            output.format,
            List.of("name", "part", "size_mm", "count", "repair_days", "timed_repairs"),
            terminal.out());
    for (LogSummary.Group group : summary.groups()) {
      Map<String, Object> record =
          new HashMap<>(
              Map.of(
                  "name",
                  group.name(),
                  "part",
                  Texts.uncapitalise(Place.label(group.part())),
                  "count",
                  group.count(),
                  "timed_repairs",
                  group.timed()));
      group
          .size()
          .ifPresent(
              size ->
                  record.put(
                      "size_mm",
                      group.sizeUnit() == Unit.INCH
                          ? size.multiply(new BigDecimal("25.4"))
                          : size));
      group.repairDays().ifPresent(days -> record.put("repair_days", days));
      writer.write(record);
    }
    writer.finish();
  }

  private static String named(String column) {
    return column.isEmpty() ? "no column" : "'" + column + "'";
  }
}
