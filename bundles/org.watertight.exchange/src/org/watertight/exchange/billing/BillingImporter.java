package org.watertight.exchange.billing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.importing.RowFilter;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** A utility's bills or meter readings, which give an audit its billed use by class and month. */
public final class BillingImporter implements InputImporter {
  private static final String ACCOUNT =
      "account|\\bacc(t|ount)?\\b|customer|\\bcust\\b|consumer|premise|contract|abonn?(e|ado)|\\bclient|cuenta|\\bconta\\b|contrat|matricula|poliza|usuario";
  private static final String CLASS =
      "class|categor|tariff?|\\buse type|customer type|account type|land use|\\bclase|\\buso\\b";
  private static final String VOLUME =
      "consum|usage|volum|conso\\b|quantity|\\bqty\\b|\\buse\\b|m3|\\b[hc]cf\\b|\\bkl\\b|gallons";
  private static final String READING =
      "\\bread(ing)?\\b|register|\\bindex\\b|lectura|leitura|releve";
  private static final String EARLIER =
      "\\bprev|prior|\\blast\\b|\\bfrom\\b|start|begin|opening|anterior|preced|ancien|debut|inicio|inicial|desde";
  private static final String LATER = "\\bto\\b|\\bend\\b|\\bfin\\b|\\bfim\\b|final|hasta";
  private static final String OTHER_DATE =
      "\\bdue\\b|install|\\bpa(id|yment)\\b|opened|closed|next|venc|echeance";
  private static final String MONEY = "amount|charge|price|cost|\\$|€|£|importe|montant|valor";
  private static final String MONTH = "month|period|\\bmes\\b|mois|competencia";
  private static final String UNIT = "^(units?|uom|unidad|unite|unidade)$";
  private static final Pattern NOT_BILLED_WATER =
      Pattern.compile(
          "cancel|\\bvoid|anulad|annule|^(?!.*(water|agua|eau).*(and|&|\\+|/| y | et | e )).*(sewer|waste|storm|alcantar|assain|esgoto)|electric|^gas$");
  private static final Pattern UNMETERED =
      Pattern.compile(
          "un-?metered|not metered|flat|sin medi|no medid|forfait|sans compteur|nao medid|sem hidro");

  @Override
  public SourceKind kind() {
    return SourceKind.BILLING;
  }

  @Override
  public boolean streams() {
    return true;
  }

  @Override
  public boolean isColumn(String title) {
    return title.length() < 40
        && Pattern.compile("^(" + ACCOUNT + "|consum|usage)|date$")
            .matcher(Columns.words(title))
            .find()
        && title.chars().filter(Character::isDigit).count() < 3;
  }

  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    int date = likelyDate(columns, likelyStart(columns));
    return date >= 0
        && (likelyVolume(columns) >= 0 || likelyReading(columns, false) >= 0)
        && (columns.find(ACCOUNT) >= 0
            || (columns.find(CLASS) >= 0 && columns.find("consum|usage|billed") >= 0)
            || (likelyAccount(columns) >= 0
                && columns.find("consum|usage|billed|" + READING) >= 0));
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    Dates period = SheetQuestions.period(target);
    return SheetQuestions.of(
        this,
        file,
        "sources.billing.about",
        (columns, choices) -> {
          BillRecipe recipe = ask(columns, choices, period);
          return progress -> {
            var account = new RowAccount(columns.table());
            var reader = new BillReader(columns, recipe, account);
            file.forEachBatch(
                columns.table(), reader::take, share -> progress.accept(0.85 * share));
            account.refuseIfMostFail();
            var tally = new BillTally(recipe, reader.bills(), reader.classes().size());
            tally.run(share -> progress.accept(0.85 + 0.15 * share));
            return new BillingChange(recipe, reader.classes(), tally, account)
                .change(
                    columns.title(
                        recipe.columns().volume() >= 0
                            ? recipe.columns().volume()
                            : recipe.columns().reading()),
                    target.formats());
          };
        });
  }

  private static BillRecipe ask(Columns columns, Choices choices, Dates period)
      throws UnreadableException {
    BillRecipe.Positions positions = positions(columns, choices);
    Optional<VolumeUnit> unit =
        VolumeUnit.ask(
            choices,
            likelyUnit(columns, positions.volume() >= 0 ? positions.volume() : positions.reading()),
            false);
    BillRecipe.Cover cover =
        BillRecipe.Cover.values()[
            choices.oneOf(
                "sources.billing.cover",
                Stream.of(BillRecipe.Cover.values())
                    .map(each -> Labels.of("sources.billing.covers", each))
                    .toList(),
                (positions.start() < 0 && isMonthly(columns, positions.date())
                        ? BillRecipe.Cover.MONTH
                        : BillRecipe.Cover.AS_SHOWN)
                    .ordinal())];
    boolean fills =
        either(
            choices,
            "sources.billing.gaps",
            "sources.billing.gaps.report",
            "sources.billing.gaps.fill");
    boolean drops =
        either(
            choices,
            "sources.billing.duplicates",
            "sources.billing.duplicates.keep",
            "sources.billing.duplicates.drop");
    ReadOptions options = choices.style();
    Predicate<String> looksEstimated =
        value ->
            Texts.plain(value).matches("e|est|.*(estim|assess|average|promedio|media).*")
                || (columns.isTitled(positions.readType(), "estim")
                    && Texts.plain(value).matches("y|yes|true|1|x|si?|sim|o|oui"));

    Predicate<String> isEstimated =
        ticked(
            choices,
            "sources.billing.estimated",
            columns.values(positions.readType()),
            looksEstimated);
    var filter =
        new RowFilter(
            columns,
            choices,
            CLASS
                + "|status|estado|statut|situacao|service|servicio|servico|utility|^(bill )?(type|tipo)$",
            NOT_BILLED_WATER);
    Predicate<String> isUnmetered =
        ticked(
            choices,
            "sources.billing.unmetered",
            columns.values(positions.customerClass()),
            value -> UNMETERED.matcher(Texts.plain(value)).find());
    positions.check(cover);
    return new BillRecipe(
        period,
        positions,
        unit.orElseThrow(
            () -> new UnreadableException(options.advice("sources.add.no-volume-unit"))),
        cover,
        fills,
        drops,
        isEstimated,
        filter,
        isUnmetered,
        options);
  }

  private static BillRecipe.Positions positions(Columns columns, Choices choices) {
    int account = columns.ask(choices, "sources.billing.account", likelyAccount(columns));
    int kind =
        columns.ask(
            choices,
            "sources.column.class",
            columns.find(
                column -> column != account && !columns.values(column).isEmpty(),
                CLASS,
                "^(type|tipo|sector)$"));
    int start = columns.ask(choices, "sources.billing.start", likelyStart(columns));
    int date = columns.ask(choices, "sources.billing.date", likelyDate(columns, start));
    int volume = columns.ask(choices, "sources.column.volume", likelyVolume(columns));
    int reading =
        columns.ask(
            choices,
            "sources.billing.reading",
            volume >= 0 ? Columns.NONE : likelyReading(columns, false));
    int earlier =
        columns.ask(
            choices,
            "sources.billing.earlier-reading",
            volume >= 0 ? Columns.NONE : likelyReading(columns, true));
    int meter =
        columns.ask(
            choices,
            "sources.billing.meter",
            volume >= 0 || earlier >= 0
                ? Columns.NONE
                : columns.find(
                    column -> column != account,
                    "^(meter|medidor|contador|compteur|hidrometro)( ?(id|no\\.?|number|serial.*|#))?$"));
    int multiplier =
        columns.ask(
            choices,
            "sources.billing.multiplier",
            volume >= 0
                ? Columns.NONE
                : columns.find(
                    columns::holdsNumbers, "multipl|factor|facteur|fator|^constant|coefficient"));
    choices.hint("sources.billing.meter", Labels.text("sources.billing.meter.hint"));
    int type =
        columns.ask(
            choices,
            "sources.billing.read-type",
            columns.find(
                column -> column != kind && !columns.values(column).isEmpty(),
                "estim",
                "(read|\\brdg?\\b|lect|leit|relev|bill).*(type|tipo|code|status|method|kind)|(type|tipo).*(lect|leit|relev)"));
    return new BillRecipe.Positions(
        account,
        meter,
        kind,
        start,
        date,
        columns.find(column -> column != date, "\\b(year|ano|annee)$"),
        volume,
        reading,
        earlier,
        type,
        multiplier,
        columns.find(UNIT));
  }

  /** Returns whether the second is chosen. */
  private static boolean either(Choices choices, String key, String firstKey, String secondKey) {
    return choices.oneOf(key, List.of(Labels.text(firstKey), Labels.text(secondKey)), 0) == 1;
  }

  /**
   * The values come from the first rows. One that turns up later is judged as the proposals were.
   */
  private static Predicate<String> ticked(
      Choices choices, String key, List<String> values, Predicate<String> isProposed) {
    Set<String> chosen =
        choices.someOf(key, values, isProposed).stream()
            .map(Texts::fold)
            .collect(Collectors.toSet());
    Set<String> offered = values.stream().map(Texts::fold).collect(Collectors.toSet());
    return value ->
        offered.contains(Texts.fold(value))
            ? chosen.contains(Texts.fold(value))
            : isProposed.test(value);
  }

  private static int likelyAccount(Columns columns) {
    return columns.find(
        column -> !columns.isTitled(column, CLASS + "|type|date|status|name|nom"),
        ACCOUNT,
        "^(meter|medidor|contador|compteur|connection|service)( ?(id|no\\.?|number|#))?$",
        "^id$");
  }

  private static int likelyStart(Columns columns) {
    return columns.find(
        column -> holdsDates(columns, column) && !columns.isTitled(column, OTHER_DATE), EARLIER);
  }

  private static int likelyDate(Columns columns, int start) {
    int dated =
        columns.find(
            column ->
                column != start
                    && holdsDates(columns, column)
                    && !columns.isTitled(column, OTHER_DATE),
            READING,
            LATER,
            "date|fecha|data",
            MONTH,
            "");
    return dated >= 0
        ? dated
        : columns.find(
            column -> columns.mostly(column, text -> Months.alone(text).isPresent()), MONTH);
  }

  private static boolean holdsDates(Columns columns, int column) {
    Predicate<String> hasDigits = text -> text.chars().anyMatch(Character::isDigit);
    return columns.mostly(
            column,
            hasDigits.and(
                text -> CellReader.mayBeDate(text) && columns.isTitled(column, "date|fecha|data")))
        || (columns.mostly(column, hasDigits.and(Months::isWhen))
            && (!columns.mostly(column, text -> text.matches("\\d+"))
                || columns.isTitled(column, MONTH)));
  }

  private static int likelyVolume(Columns columns) {
    return columns.find(
        column ->
            columns.holdsNumbers(column)
                && !columns.isTitled(
                    column,
                    READING
                        + "|"
                        + MONEY
                        + "|(period|month|year)$|date|days|average|consumer|size|\\bid$"),
        VOLUME);
  }

  private static int likelyReading(Columns columns, boolean isEarlier) {
    return columns.find(
        column ->
            columns.holdsNumbers(column)
                && columns.isTitled(column, EARLIER) == isEarlier
                && !columns.isTitled(column, "date|fecha|data|type|code|days"),
        READING);
  }

  private static Optional<VolumeUnit> likelyUnit(Columns columns, int figures) {
    List<String> listed =
        columns.values(columns.find(UNIT)).stream().filter(text -> !text.isEmpty()).toList();
    if (VolumeUnit.isStatedIn(columns.title(figures))
        || VolumeUnit.in(columns.title(figures)).isPresent()) {
      return VolumeUnit.in(columns.title(figures));
    }
    return listed.isEmpty()
        ? columns.captions().stream()
            .flatMap(caption -> VolumeUnit.in(caption).stream())
            .findFirst()
        : listed.stream().flatMap(text -> VolumeUnit.of(text).stream()).findFirst();
  }

  /** Systems that keep only the month often write its first day. */
  private static boolean isMonthly(Columns columns, int date) {
    List<String> dates = columns.sample(date).stream().distinct().limit(200).toList();
    return columns.mostly(
            date, text -> Months.withYear(text).isPresent() || Months.alone(text).isPresent())
        || columns.isTitled(date, "month|\\bmes\\b|mois")
        || (!columns.isTitled(date, READING)
            && Stream.of(DateReader.values())
                .anyMatch(
                    order ->
                        dates.stream()
                            .flatMap(text -> order.tryRead(text).stream())
                            .allMatch(day -> day.getDayOfMonth() == 1)));
  }
}
