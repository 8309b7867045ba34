package org.watertight.exchange.snis;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.lifecycle.YearsBefore;
import org.watertight.exchange.columns.AuditBuilder;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/**
 * The inputs in a SNIS export. The indicators that were filed are not read, but calculated afresh.
 */
final class SnisExport {
  /** Water produced, and water used. */
  static final List<String> NEEDED = List.of("ag006", "ag010");

  private record Input(String code, String column, Unit unit) {}

  /** Volumes are in thousands of m³. */
  private static final List<Input> INPUTS =
      List.of(
          new Input("ag006", "own sources", Unit.MEGALITRE),
          new Input("ag018", "imported", Unit.MEGALITRE),
          new Input("ag019", "exported", Unit.MEGALITRE),
          new Input("ag010", "billed authorised", Unit.MEGALITRE),
          new Input("ag024", "unbilled authorised", Unit.MEGALITRE),
          new Input("ag011", "invoiced", Unit.MEGALITRE),
          new Input("ag005", "mains", Unit.KILOMETRE),
          new Input("ag002", "connections", Unit.NONE),
          new Input("ag003", "accounts", Unit.NONE),
          new Input("ag001", "population", Unit.NONE));

  private static final Pattern CODE = Pattern.compile("([a-z]{2}\\d{3})(?![a-z\\d]).*");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(199\\d|20\\d\\d)(?!\\d)");

  private final Table table;
  private final Consumer<Problem> problems;
  private final CellReader cells;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Optional<String> yearOfFile;

  SnisExport(Table table, ReadOptions options, Consumer<Problem> problems) {
    this.table = table;
    this.problems = problems;
    cells = new CellReader(options, table);
    IntStream.range(0, table.titles().size())
        .forEach(index -> columns.putIfAbsent(key(table.titles().get(index)), index));
    List<String> years =
        YEAR.matcher(Path.of(table.file()).getFileName() + " " + table.grid().name())
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    yearOfFile = years.stream().findFirst().filter(any -> years.size() == 1);
  }

  /**
   * The code of a title such as "AG006 - Volume de água produzido", or else its letters without
   * "de" and "do".
   */
  static String key(String title) {
    String plain = Texts.plain(title);
    Matcher code = CODE.matcher(plain);
    return code.matches() ? code.group(1) : plain.replaceAll("[^a-z]+(d[eo][^a-z]+)?", "");
  }

  void read(Consumer<AuditImporter.Entry> audits) {
    List<String> absent =
        NEEDED.stream()
            .filter(code -> index(code) < 0)
            .map(code -> code.toUpperCase(Locale.ROOT))
            .toList();
    if (!absent.isEmpty()) {
      problems.accept(
          table.error(
              Table.row(table.header().number()),
              Labels.text("exchange.snis.lacks", Texts.list(absent))));
      return;
    }
    warnOfWhatIsLacking();
    for (Line line : table.lines()) {
      INPUTS.stream()
          .filter(input -> !line.isNumber(index(input.code)))
          .forEach(
              input -> cells.noteNumber(line.text(index(input.code)), input.unit == Unit.NONE));
    }
    List<Integer> dry = new ArrayList<>();
    var yearsBefore = new YearsBefore();
    List<AuditImporter.Entry> entries = new ArrayList<>();
    for (Line line : table.lines()) {
      Optional<Problem> unfit =
          table
              .misfit(line)
              .or(() -> asTotal(line))
              .or(() -> Optional.of(line).filter(this::isCutShort).map(table::cutShort));
      if (unfit.isPresent()) {
        problems.accept(unfit.get());
      } else if (INPUTS.stream().allMatch(input -> line.given(index(input.code)).isEmpty())) {
        dry.add(line.number());
      } else if (!table.repeatsHeader(line)) {
        audit(line)
            .ifPresent(
                audit -> {
                  yearsBefore.remember(audit);
                  entries.add(new AuditImporter.Entry(audit, line.number()));
                });
      }
    }
    if (!dry.isEmpty()) {
      problems.accept(
          table.warning(
              "",
              Labels.count(
                  "exchange.snis.no-water",
                  dry.size(),
                  Texts.shorten(
                      dry.stream().map(String::valueOf).collect(Collectors.joining(", ")), 80))));
    }
    // The year before may stand further down.
    entries.forEach(
        entry -> {
          yearsBefore.complete(entry.audit());
          audits.accept(entry);
        });
  }

  private void warnOfWhatIsLacking() {
    List<String> absent =
        Stream.of("ag018", "ag019", "ag024")
            .filter(code -> index(code) < 0)
            .map(code -> code.toUpperCase(Locale.ROOT))
            .toList();
    if (!absent.isEmpty()) {
      problems.accept(table.warning("", Labels.text("exchange.snis.partial", Texts.list(absent))));
    }
    if (index("anoreferencia") < 0 && index("ano") < 0) {
      problems.accept(
          table.warning(
              "",
              yearOfFile
                  .map(year -> Labels.text("exchange.snis.year-of-name", year))
                  .orElse(Labels.text("exchange.snis.no-year"))));
    }
  }

  private boolean isCutShort(Line line) {
    return table.isCutShort(line)
        && INPUTS.stream().anyMatch(input -> index(input.code) >= line.size() - 1);
  }

  private Optional<Problem> asTotal(Line line) {
    return Optional.of(line.firstText())
        .filter(text -> Texts.plain(text).matches("totai?[ls]\\b.*"))
        .map(
            text ->
                table.warning(
                    Table.row(line.number()),
                    Labels.text("exchange.row.total-or-remark", Texts.shorten(text, 60))));
  }

  private Optional<Audit> audit(Line line) {
    String town = line.text(index("municipio"));
    String provider = line.given(index("prestador")).orElse(line.text(index("siglaprestador")));
    Optional<String> year =
        line.given(index("anoreferencia")).or(() -> line.given(index("ano"))).or(() -> yearOfFile);
    String place = town.isEmpty() ? provider : town;
    var builder =
        new AuditBuilder(
            place.isEmpty()
                ? "Row " + line.number()
                : (place + " " + year.orElse("").replaceFirst("[.,]0$", "")).strip());
    int column = Math.max(index("anoreferencia"), index("ano"));
    try {
      if (year.isPresent()) {
        builder.text(Column.named("calendar year"), year.get(), cells);
      } else {
        builder.number((Column.Numeric) Column.named("days"), BigDecimal.valueOf(365), Unit.DAYS);
      }
      BigDecimal exported = BigDecimal.ZERO;
      for (Input input : INPUTS) {
        column = index(input.code);
        if (line.given(column).isPresent()) {
          BigDecimal value = cells.number(line.text(column), line.isNumber(column));
          exported = input.code.equals("ag019") ? value : exported;
          enter(builder, input, value, exported);
        }
      }
    } catch (UnreadableException fault) {
      problems.accept(table.error(table.cell(line, column), String.valueOf(fault.getMessage())));
      return Optional.empty();
    }
    Audit audit = builder.audit();
    audit.setClient(provider.isEmpty() ? null : provider);
    audit.setSystem(town.isEmpty() ? null : town);
    audit.setCountryClass(CountryClass.DEVELOPING);
    audit.setCurrency("BRL");
    audit.setNote(
        "Inputs as filed with the Sistema Nacional de Informações sobre Saneamento (SNIS).");
    audit.getNational().setIndicatorSet(IndicatorSet.SNIS);
    return Optional.of(audit);
  }

  /** The water used, AG010, includes exports, and our billed use does not. */
  private static void enter(
      AuditBuilder builder, Input input, BigDecimal value, BigDecimal exported)
      throws UnreadableException {
    boolean isUse = input.code.equals("ag010");
    if (isUse && value.compareTo(exported) < 0) {
      throw new UnreadableException(Labels.text("exchange.snis.exports-over-use"));
    }
    if (value.signum() != 0 || !input.code.equals("ag001")) {
      builder.number(
          (Column.Numeric) Column.named(input.column),
          isUse ? value.subtract(exported) : value,
          input.unit);
    }
  }

  private int index(String key) {
    return columns.getOrDefault(key, -1);
  }
}
