package org.watertight.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Rounding;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.ClientFiles;
import org.watertight.exchange.Importers;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.repairs.LogRecipe;
import org.watertight.exchange.repairs.LogSummary;
import org.watertight.exchange.repairs.MainsBreaks;
import org.watertight.exchange.repairs.RepairLog;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BreakGroup;
import org.watertight.model.audit.PipeGroup;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sums a pipe register up, and gives its break rates. */
@Command(
    name = "pipes",
    header = "Give a pipe register's length by material, and its breaks per 100 km a year.",
    description = {
      "A repair log is joined to the register by pipe id, or else by material and size. Only breaks of mains count. Those that match no pipe are counted on standard error. The limits are exact Poisson limits at 95%%.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  watertight pipes mains.csv --repairs log.csv \\",
      "    --from 2022-01-01 --to 2022-12-31 --format csv"
    })
final class PipesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "REGISTER",
      description = "A CSV file or a workbook with one pipe a row, or an EPANET .inp file.")
  Path register = Path.of("");

  @Option(
      names = "--repairs",
      paramLabel = "LOG",
      order = 1,
      description = "A repair log. It needs --from and --to.")
  @Nullable
  Path repairs;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      order = 2,
      description = "The first day, as 2022-01-01.")
  @Nullable
  LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      order = 3,
      description = "The last day, which is included.")
  @Nullable
  LocalDate to;

  @Option(
      names = "--by",
      paramLabel = "material|size|decade",
      order = 4,
      description = "What each record is for. Default: material.")
  BreakRates.By by = BreakRates.By.material;

  @Option(
      names = "--pipe-column",
      paramLabel = "C",
      order = 5,
      description = "The log's column of pipe ids. An empty name joins by material and size.")
  @Nullable
  String pipeColumn;

  @Mixin RowFilters where = new RowFilters();
  @Mixin ChoiceOptions choices = new ChoiceOptions();
  @Mixin FormatOption output = new FormatOption();
  @Mixin TableStyle style = new TableStyle();

  PipesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    Optional<Path> log = Optional.ofNullable(repairs);
    Optional<Dates> period = Dates.of(from, to);
    Map<String, Set<String>> filters = where.parse(spec);
    if (log.isPresent() ? period.isEmpty() : from != null || to != null || !filters.isEmpty()) {
      throw Watertight.misuse(
          spec,
          log.isPresent()
              ? "--repairs needs --from and --to, in that order"
              : "--from, --to and --where need --repairs");
    }
    List<PipeGroup> pipes = StoreException.reading(register, this::pipes);
    choices
        .unused()
        .ifPresent(
            answer -> {
              throw Watertight.misuse(
                  spec,
                  "the register has no question for --choose '"
                      + answer
                      + "'. --questions lists them");
            });
    var rates =
        new BreakRates(
            pipes,
            log.isEmpty()
                ? List.of()
                : StoreException.reading(
                    log.get(), () -> breaks(log.get(), period.orElseThrow(), filters)));
    print(rates.by(by));
    log.ifPresent(
        file ->
            terminal.say(
                file
                    + ": "
                    + Terminal.count(rates.whole().breaks(), "break")
                    + " of mains, of which "
                    + rates.unmatched()
                    + (rates.unmatched() == 1 ? " matches" : " match")
                    + " no pipe"
                    + (rates.untold(by) == 0
                        ? ""
                        : ", and " + rates.untold(by) + " do not say their pipe's " + by)));
    return terminal.exitCode();
  }

  /** The register is read as it would be into an audit, so that both give the same lengths. */
  private List<PipeGroup> pipes() throws IOException, UnreadableException {
    Audit audit = Audits.create("");
    Intake intake =
        ClientFiles.open(
            register,
            Optional.of(Importers.of(SourceKind.PIPES)),
            style.options(Optional.empty()),
            Results.of(audit, Locale.ENGLISH),
            share -> {});
    choices.answer(intake);
    choices.list(intake, terminal);
    Addition addition = ClientFiles.read(intake, share -> {});
    addition.problems().forEach(terminal::report);
    terminal.say(
        register
            + ": "
            + Sentences.join(addition.change().accounting(), addition.change().caution()));
    new Additions(List.of(addition), Typed.keep, Earlier.corrected).enter(audit, List.of());
    return SourceFiles.all(audit).getFirst().getPipeGroups();
  }

  private List<BreakGroup> breaks(Path file, Dates period, Map<String, Set<String>> filters)
      throws IOException, UnreadableException {
    ReadOptions stated = style.options(Optional.empty());
    // --sheet is the register's.
    var options =
        new ReadOptions(
                stated.decimalMark(),
                stated.dateOrder(),
                Optional.empty(),
                Optional.empty(),
                stated.encoding())
            .in(stated.timeZone());
    RepairLog log = RepairLog.read(file, options, share -> {});
    String status = log.likelyStatusColumn();
    List<String> withdrawn = log.values(status).stream().filter(RepairLog::isWithdrawn).toList();
    if (!withdrawn.isEmpty()
        && filters.keySet().stream()
            .noneMatch(column -> Texts.fold(column).equals(Texts.fold(status)))) {
      filters.put(
          status,
          log.values(status).stream()
              .filter(value -> !withdrawn.contains(value))
              .collect(Collectors.toSet()));
      terminal.say(
          file
              + ": rows whose "
              + status
              + " is "
              + String.join(" or ", withdrawn)
              + " are filtered out");
    }
    String size = log.likelySizeColumn();
    var breaks =
        new MainsBreaks(
            log,
            Objects.requireNonNullElseGet(pipeColumn, log::likelyPipeColumn),
            log.likelyMaterialColumn());
    LogSummary summary =
        breaks.gather(
            new LogRecipe(
                period,
                log.likelyDateColumn(),
                "",
                log.likelyPartColumn(),
                size,
                log.likelySizeUnit(size),
                filters,
                options),
            share -> {});
    summary.problems().stream()
        .sorted(Comparator.comparing(problem -> !problem.isError()))
        .limit(100)
        .forEach(terminal::report);
    terminal.say(file + ": " + summary.accounting());
    if (summary.counted() == 0) {
      throw new UnreadableException(summary.whyNone());
    }
    return breaks.in(period);
  }

  private void print(List<BreakRates.Rate> rates) {
    String first = by == BreakRates.By.size ? "size_mm" : by.name();
    if (output.format == Format.table) {
      terminal
          .out()
          .printf(
              "%-24s %10s %7s %18s %16s%n",
              by == BreakRates.By.size ? "Size, mm" : Texts.capitalise(first),
              "Length, km",
              "Breaks",
              "Per 100 km a year",
              "95% range");
      rates.forEach(
          rate ->
              terminal
                  .out()
                  .printf(
                      "%-24s %10.2f %s%n",
                      Terminal.printable(rate.name().isEmpty() ? "(not stated)" : rate.name()),
                      kilometres(rate),
                      rate.per100Km().isEmpty()
                          ? "%7s %18s %16s".formatted(Formats.NONE, Formats.NONE, Formats.NONE)
                          : "%7d %18.1f %16s"
                              .formatted(
                                  rate.breaks(),
                                  rate.per100Km().getAsDouble(),
                                  "%.1f to %.1f".formatted(rate.low(), rate.high()))));
      return;
    }
    RecordWriter writer =
        RecordWriter.of(
            output.format,
            List.of(
                first,
                "length_km",
                "breaks",
                "breaks_per_100_km_year",
                "breaks_per_100_km_year_low",
                "breaks_per_100_km_year_high"),
            terminal.out());
    for (BreakRates.Rate rate : rates) {
      Map<String, Object> record = new HashMap<>(Map.of("length_km", kilometres(rate)));
      if (!rate.name().isEmpty()) {
        record.put(
            first, by == BreakRates.By.material ? rate.name() : Integer.valueOf(rate.name()));
      }
      rate.per100Km()
          .ifPresent(
              value ->
                  record.putAll(
                      Map.of(
                          "breaks",
                          rate.breaks(),
                          "breaks_per_100_km_year",
                          value,
                          "breaks_per_100_km_year_low",
                          rate.low(),
                          "breaks_per_100_km_year_high",
                          rate.high())));
      writer.write(record);
    }
    writer.finish();
  }

  private static BigDecimal kilometres(BreakRates.Rate rate) {
    return Rounding.to(7, Unit.KILOMETRE.fromBase(rate.metres()));
  }
}
