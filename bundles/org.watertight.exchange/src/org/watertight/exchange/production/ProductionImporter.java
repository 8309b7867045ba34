package org.watertight.exchange.production;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * The volumes of the sources, imports and exports, which give an audit its water supplied month by
 * month.
 */
public final class ProductionImporter implements InputImporter {
  private static final String WHEN =
      "^(month|date|day|period|mes|fecha|mois|jour|data|dia|periodo?e?)\\b|\\b(month|date)$";
  private static final String SOURCE =
      "source|works|plant|well|site|station|fuente|origen|ressource|captage|fonte|manancial|^(name|nombre|nom|nome|meter)$";

  /** Columns that make a table by month or date something else than production. */
  private static final String OF_CUSTOMERS =
      "account|customer|\\bcust\\b|abonn?[ae]|client|cuenta|tariff|\\bclass\\b";

  private static final String BILLED = ".*(billed|factur|fatur|consum|\\bsales\\b).*";
  private static final String SUPPLIED = ".*(produ|suppl|source|input|intake).*";

  /** The months of four languages, by which a header without any other known title is found. */
  private static final Pattern MONTH_NAME =
      Pattern.compile(
          "(jan|ene|fe[bv]|mar|a[bpv]r|ma[iy]|ju[inl]|a[uog][gou]|se[pt]|o[cu]t|nov|d[ei][cz])\\p{L}{0,7}\\W*\\d{0,4}");

  private static final Pattern IMPORT =
      Pattern.compile("import|purchas|bought|bulk (supply|in)|compra|achat|achet");
  private static final Pattern EXPORT =
      Pattern.compile("export|\\bsold\\b|\\bsales?\\b|wholesale|\\bventa|\\bvente|\\bvend[aiu]");
  private static final Pattern NO_SOURCE =
      Pattern.compile(
          "^(no\\.? of |number of )?(days?|dias|jours|years?|ano|annee|no\\.?|id|#)$|rain|%|capita|\\bloss|\\bnrw\\b|kwh|energy|\\bcost|hours|billed|factur|fatur|consum|\\braw\\b|backwash|\\bbrut[ae]\\b|lavad|lavage");

  @Override
  public SourceKind kind() {
    return SourceKind.PRODUCTION;
  }

  @Override
  public boolean isColumn(String title) {
    return isHeading(title) || MONTH_NAME.matcher(Columns.words(title)).matches();
  }

  private static boolean isHeading(String title) {
    return Pattern.compile(WHEN + "|^sources?$").matcher(Columns.words(title)).find();
  }

  /** A row of months is the header, even though it may have no word in it. */
  @Override
  public Optional<Table> table(String file, Grid sheet) {
    List<Line> lines = sheet.lines();
    return IntStream.range(0, Math.min(lines.size(), 50))
        .filter(
            row ->
                lines.get(row).texts().stream().filter(Months::isWhen).distinct().count() > 2
                    && lines.get(row).texts().stream()
                            .filter(text -> text.matches("[-\\d.,]+") && !Months.isWhen(text))
                            .count()
                        < 2)
        .mapToObj(
            row -> Table.under(file, sheet, lines.get(row), lines.subList(row + 1, lines.size())))
        .findFirst()
        .or(() -> Table.of(file, sheet, ProductionImporter::isHeading));
  }

  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    int when = likelyWhen(columns);
    // A table of audits gives each system a first and a last day.
    boolean hasPeriods =
        likelyNames(columns, Columns.NONE) >= 0
            && columns.all().filter(column -> columns.mostly(column, Months::isWhen)).count() > 1
            && columns.find("^(end|to|fin|fim)\\b|\\bend$") >= 0;
    String words = Columns.words(columns.captions() + " " + sheet.titles());
    return columns.find(OF_CUSTOMERS) < 0
        && !hasPeriods
        && (words.matches(SUPPLIED) || !words.matches(BILLED))
        && (ProductionLayout.monthColumns(columns).size() > 2
            || (when >= 0
                && columns.all().anyMatch(column -> column != when && columns.holdsNumbers(column))
                && (columns.isTitled(when, "^(month|mes|mois)")
                    || columns.mostly(when, text -> !CellReader.isDate(text))
                    || likelyUnit(columns, List.of()).isPresent()
                    || VolumeUnit.isStatedIn(words)
                    || words.matches(SUPPLIED))));
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    Dates period = SheetQuestions.period(target);
    return SheetQuestions.of(
        this,
        file,
        "sources.production.about",
        (columns, choices) -> ask(columns, choices, period, target));
  }

  private static InputImporter.Reading ask(
      Columns columns, Choices choices, Dates period, Results target) throws UnreadableException {
    boolean isAcross = ProductionLayout.monthColumns(columns).size() > 2;
    int when =
        columns.ask(
            choices, "sources.production.when", isAcross ? Columns.NONE : likelyWhen(columns));
    choices.hint("sources.production.when", Labels.text("sources.production.when.hint"));
    int names = columns.ask(choices, "sources.production.names", likelyNames(columns, when));
    choices.hint("sources.production.names", Labels.text("sources.production.names.hint"));
    int volumes =
        columns.ask(choices, "sources.column.volume", likelyVolumes(columns, when, names));
    var layout = new ProductionLayout(columns, when, names, volumes);
    Map<String, String> sources = layout.sources();
    Optional<VolumeUnit> likely = likelyUnit(columns, sources.values());
    Optional<VolumeUnit> unit = VolumeUnit.ask(choices, likely, true);
    Optional<String> captioned =
        Stream.concat(
                columns.captions().stream(), Stream.of(columns.title(names), columns.title(when)))
            .flatMap(text -> MonthYears.in(text).stream())
            .findFirst();
    String year =
        choices.text(
            "sources.production.year",
            captioned.orElse(period.year().replace('–', '/')),
            Labels.text("sources.production.year.hint"));
    ReadOptions options = choices.style();
    List<String> all = List.copyOf(sources.keySet());
    List<String> imports =
        choices.someOf(
            "sources.production.imports",
            all,
            name -> IMPORT.matcher(Texts.plain(sources.get(name))).find());
    List<String> exports =
        choices.someOf(
            "sources.production.exports",
            all,
            name ->
                EXPORT.matcher(Texts.plain(sources.get(name))).find() && !imports.contains(name));
    Predicate<String> isSource =
        name -> !RowAccount.namesTotal(name) && !NO_SOURCE.matcher(Texts.plain(name)).find();
    List<String> counted =
        choices.someOf(
            "imports.recipe.count-these",
            all,
            all.stream().anyMatch(isSource) ? isSource : RowAccount::namesTotal);
    if (when < 0 && ProductionLayout.monthColumns(columns).isEmpty()) {
      throw new UnreadableException(Labels.text("sources.production.no-months"));
    }
    if (counted.isEmpty() || unit.isEmpty()) {
      throw new UnreadableException(
          counted.isEmpty()
              ? Labels.text("sources.production.no-sources")
              : options.advice("sources.add.no-volume-unit"));
    }
    Map<String, Supply> supplies = new LinkedHashMap<>();
    sources.forEach(
        (name, about) ->
            supplies.put(
                name,
                new Supply(
                    name,
                    Optional.of(
                            exports.contains(name)
                                ? BalanceItem.EXPORTED
                                : imports.contains(name)
                                    ? BalanceItem.IMPORTED
                                    : BalanceItem.OWN_SOURCES)
                        .filter(any -> counted.contains(name)),
                    VolumeUnit.in(about)
                        .filter(own -> !likely.filter(own::isSame).isPresent())
                        .orElse(unit.get()))));
    if (MonthYears.in(year).isEmpty()) {
      throw new UnreadableException(Labels.text("sources.production.bad-year", year));
    }
    return progress ->
        new ProductionReader(layout, supplies, options, year, period)
            .read(captioned.isPresent(), target.formats(), progress);
  }

  /** There is one column of figures only where each row names both its month and its source. */
  private static int likelyVolumes(Columns columns, int when, int names) {
    return when < 0 || names < 0
        ? Columns.NONE
        : columns.find(
            column ->
                column != when
                    && columns.holdsNumbers(column)
                    && !columns.isTitled(column, NO_SOURCE.pattern()),
            "volum|produ|flow|quantit|m3",
            "");
  }

  private static int likelyWhen(Columns columns) {
    int titled =
        columns.find(
            column ->
                columns.mostly(
                    column, text -> Months.isWhen(text) || Months.alone(text).isPresent()),
            WHEN);
    return titled >= 0
        ? titled
        : columns.find(column -> column < 3 && columns.mostly(column, Months::isWhen), "");
  }

  /** Where the months run down, a column of names is one whose texts come back. */
  private static int likelyNames(Columns columns, int when) {
    IntPredicate holdsNames =
        column ->
            column != when
                && !columns.isTitled(column, ProductionLayout.YEAR)
                && !columns.sample(column).isEmpty()
                && !columns.holdsNumbers(column)
                && !columns.mostly(
                    column, text -> Months.isWhen(text) || VolumeUnit.of(text).isPresent());
    boolean monthsRepeat =
        when >= 0 && columns.sample(when).stream().distinct().count() < columns.sample(when).size();
    return when < 0 || monthsRepeat
        ? columns.find(holdsNames, SOURCE, "")
        : columns.find(holdsNames, SOURCE);
  }

  /**
   * Empty if some source has a unit that is not understood, since the others' must not be taken for
   * it.
   */
  private static Optional<VolumeUnit> likelyUnit(Columns columns, Collection<String> sources) {
    List<String> texts =
        Stream.of(columns.captions(), columns.table().titles(), sources)
            .flatMap(Collection::stream)
            .toList();
    return texts.stream()
            .anyMatch(text -> VolumeUnit.isStatedIn(text) && VolumeUnit.in(text).isEmpty())
        ? Optional.empty()
        : texts.stream().flatMap(text -> VolumeUnit.in(text).stream()).findFirst();
  }
}
