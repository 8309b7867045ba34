package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.components.Leakage;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** Asks which columns of a repair log say what, and which of its rows count. */
final class LogQuestions implements InputImporter.Questions {

  /**
   * What a log calls a leak that the utility went looking for, in English, Spanish, French and
   * Portuguese.
   */
  private static final Pattern SURVEYED =
      Pattern.compile(
          "survey|detect|unreported|proactive|\\balc\\b|no reportad|no visible|campana|recherche|non signal|nao visi|pesquisa|geofon");

  /**
   * A log with the guesses that take a pass over its rows, which is too slow to repeat after every
   * answer.
   *
   * @param valuesOf for each column that has only a few
   */
  private record Sheet(
      RepairLog log, String partColumn, String statusColumn, Map<String, List<String>> valuesOf) {
    Sheet(RepairLog log) {
      this(log, log.likelyPartColumn(), log.likelyStatusColumn(), new LinkedHashMap<>());
      log.columns().forEach(column -> valuesOf.computeIfAbsent(column, log::values));
      valuesOf.values().removeIf(List::isEmpty);
    }

    List<String> values(String column) {
      return valuesOf.getOrDefault(column, List.of());
    }
  }

  private final List<Sheet> sheets;

  private final Results target;

  LogQuestions(TableFile file, Results target) throws UnreadableException {
    sheets = RepairLog.sheets(file, ReadOptions.NONE.forWizard()).stream().map(Sheet::new).toList();

    this.target = target;
  }

  @Override
  public String about() {
    return Sentences.join(
        sheets.size() > 1 ? Labels.text("imports.log.sheets.several") : "",
        Labels.text("imports.recipe.about"));
  }

  @Override
  public InputImporter.Reading ask(Choices choices) throws UnreadableException {
    Sheet sheet =
        sheets.get(
            SheetQuestions.sheet(choices, sheets.stream().map(each -> each.log.sheet()).toList()));
    RepairLog log = sheet.log;
    String date = column(choices, "imports.recipe.reported", log, log.likelyDateColumn());
    String repaired = column(choices, "imports.recipe.repaired", log, log.likelyRepairedColumn());
    String size = column(choices, "imports.recipe.size", log, log.likelySizeColumn());
    SizeUnit unit = SizeUnit.ask(choices, log.likelySizeUnit(size));
    String part = column(choices, "imports.recipe.part", log, sheet.partColumn);
    Optional<ZoneId> zone = choices.timeZone();
    String pipe = column(choices, "sources.column.pipe-id", log, log.likelyPipeColumn());
    String material = column(choices, "sources.column.material", log, log.likelyMaterialColumn());
    Optional<Dates> audited = Dates.of(target.audit());
    String from =
        choices.text(
            "imports.recipe.from", audited.map(dates -> dates.start().toString()).orElse(""), "");
    String to =
        choices.text(
            "imports.recipe.to", audited.map(dates -> dates.end().toString()).orElse(""), "");
    String hint = Labels.text("imports.classes.assumed.hint");
    String awareness = choices.text("imports.classes.awareness", "1", hint);
    String location = choices.text("imports.classes.location", "1", hint);
    ReadOptions options = choices.style().in(zone);
    Map<Leakage, Map<String, Set<String>>> filters = filters(choices, sheet);

    if (date.isEmpty()) {
      throw new UnreadableException(Labels.text("imports.recipe.no-date"));
    }
    Dates period = period(from, to);
    var assumed = new LogChange.AssumedDays(days(awareness), days(location));
    return progress -> {
      Map<Leakage, LogSummary> summaries = new EnumMap<>(Leakage.class);
      var breaks = new MainsBreaks(log, pipe, material);
      int unreadable = 0;
      for (Leakage kind : filters.keySet()) {
        double done = 2.0 * summaries.size();
        var recipe =
            new LogRecipe(period, date, repaired, part, size, unit, filters.get(kind), options);
        summaries.put(
            kind,
            log.summarise(recipe, share -> progress.accept((done + share) / 2 / filters.size())));
        unreadable +=
            breaks
                    .gather(
                        recipe.over(MainsBreaks.withEarlierYears(period)),
                        share -> progress.accept((done + 1 + share) / 2 / filters.size()))
                    .unreadable()
                - summaries.get(kind).unreadable();
      }
      return new LogChange(summaries, period, assumed, breaks.byYear(period), unreadable, target)
          .change();
    };
  }

  /** Returns an empty name for no column. */
  private static String column(Choices choices, String key, RepairLog log, String likely) {
    List<String> titles =
        log.columns().stream().filter(title -> !title.isEmpty()).distinct().toList();
    int index =
        choices.oneOf(
            key,
            Stream.concat(Stream.of(Labels.text("imports.recipe.no-column")), titles.stream())
                .toList(),
            titles.indexOf(likely) + 1);
    return index == 0 ? "" : titles.get(index - 1);
  }

  /**
   * The rows that count for each kind of burst. A log has one kind throughout, or a column that
   * tells the two apart.
   */
  private static Map<Leakage, Map<String, Set<String>>> filters(Choices choices, Sheet sheet) {
    String status = column(choices, "imports.recipe.filter", sheet.log, sheet.statusColumn);
    String source = sourceColumn(choices, sheet);
    List<String> counted =
        choices.someOf(
            "imports.recipe.count-these",
            sheet.values(status),
            value -> !RepairLog.isWithdrawn(value));
    List<String> surveyed =
        choices.someOf("imports.recipe.surveyed", sheet.values(source), LogQuestions::isSurveyed);

    Map<String, Set<String>> common =
        sheet.values(status).isEmpty() ? Map.of() : Map.of(status, Set.copyOf(counted));
    if (source.isEmpty()) {
      return Map.of(Leakage.BURSTS.get(kindIndex(choices, sheet)), common);
    }
    Map<Leakage, Map<String, Set<String>>> filters = new EnumMap<>(Leakage.class);
    for (Leakage kind : Leakage.BURSTS) {
      Map<String, Set<String>> own = new HashMap<>(common);
      own.put(
          source,
          sheet.values(source).stream()
              .filter(
                  value ->
                      surveyed.contains(value) == (kind == Leakage.UNREPORTED)
                          && (!source.equals(status) || counted.contains(value)))
              .collect(Collectors.toSet()));
      filters.put(kind, own);
    }
    return filters;
  }

  /** Empty if all the log's bursts are of one kind. */
  private static String sourceColumn(Choices choices, Sheet sheet) {
    int index = kindIndex(choices, sheet) - Leakage.BURSTS.size();
    return index < 0 ? "" : sourceColumns(sheet).get(index);
  }

  /**
   * The two kinds come first, and then each column that could tell them apart. One that names
   * surveys beside something else is proposed.
   */
  private static int kindIndex(Choices choices, Sheet sheet) {
    List<String> columns = sourceColumns(sheet);
    int likely =
        IntStream.range(0, columns.size())
            .filter(
                index ->
                    sheet.values(columns.get(index)).stream()
                            .map(LogQuestions::isSurveyed)
                            .distinct()
                            .count()
                        == 2)
            .findFirst()
            .orElse(-Leakage.BURSTS.size());
    return choices.oneOf(
        "imports.recipe.kind",
        Stream.concat(
                Stream.of("imports.recipe.kind.reported", "imports.recipe.kind.unreported")
                    .map(Labels::text),
                columns.stream()
                    .map(column -> Labels.text("imports.recipe.kind.by-column", column)))
            .toList(),
        likely + Leakage.BURSTS.size());
  }

  private static List<String> sourceColumns(Sheet sheet) {
    return sheet.valuesOf.keySet().stream()
        .filter(column -> sheet.values(column).size() > 1)
        .toList();
  }

  private static boolean isSurveyed(String value) {
    return SURVEYED.matcher(Texts.plain(value)).find();
  }

  private Dates period(String from, String to) throws UnreadableException {
    if (from.isEmpty() || to.isEmpty()) {
      throw new UnreadableException(Labels.text("imports.recipe.no-period"));
    }
    DateReader reader = DateReader.of(target.formats().locale());
    return Dates.of(reader.read(from), reader.read(to))
        .orElseThrow(() -> new UnreadableException(Labels.text("imports.recipe.period-backwards")));
  }

  private Optional<BigDecimal> days(String text) throws UnreadableException {
    Optional<BigDecimal> days =
        NumberReader.of(target.formats().locale())
            .tryRead(text)
            .filter(number -> number.signum() >= 0 && NumberReader.isSane(number));
    if (days.isEmpty() && !text.isEmpty()) {
      throw new UnreadableException(Labels.text("imports.classes.bad-times"));
    }
    return days;
  }
}
