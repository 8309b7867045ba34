package org.watertight.exchange.california;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.exchange.columns.AuditBuilder;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.table.Line;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Grades;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;

/** The inputs in one row of California's export. */
final class CaliforniaRow {
  private record Item(String prefix, String column) {}

  private static final List<Item> SOURCES =
      List.of(
          new Item("WS_OWN_SOURCES", "own sources"),
          new Item("WS_IMPORTED", "imported"),
          new Item("WS_EXPORTED", "exported"));
  private static final List<Item> USES =
      List.of(
          new Item("AC_BILL_METER", "billed metered"),
          new Item("AC_BILL_UNMETER", "billed unmetered"),
          new Item("AC_UNBILL_METER", "unbilled metered"));
  private static final Item UNBILLED = new Item("AC_UNBILL_UNMETER", "unbilled unmetered");
  private static final Item UNAUTHORISED = new Item("WL_UNAUTH_CONS", "unauthorised");
  private static final Item METERS = new Item("WL_CUST_MTR_INACC", "meter inaccuracies");
  private static final Item DATA = new Item("WL_SYS_DATA_ERR", "data handling");
  private static final String MAINS = "SD_LENGTH_MAINS_MILES";
  private static final String CONNECTIONS = "SD_NUM_SERVICE_CONN";
  private static final String SCORE = "WATER_AUDIT_VALIDITY_SCORE";
  private static final String PRESSURE = "SD_AVG_OPER_PRESSURE_PSI";
  private static final List<String> VOLUMES =
      Stream.concat(SOURCES.stream(), USES.stream()).map(item -> item.prefix + "_VOL").toList();

  /** Without any of these, the results would be wrong. */
  static final List<String> NEEDED =
      Stream.of(
              VOLUMES.stream(),
              Stream.of(CaliforniaExport.UNITS, MAINS, CONNECTIONS, PRESSURE),
              Stream.concat(SOURCES.stream(), Stream.of(UNBILLED, UNAUTHORISED, METERS, DATA))
                  .flatMap(
                      item ->
                          Stream.of("_ERR_ADJ_TYPE", "_ERR_PERCENT", "_ERR_VOL")
                              .map(item.prefix::concat)))
          .flatMap(Function.identity())
          .toList();

  /** The column of each data grade, without the ending "_COMMENT". */
  private static final Map<GradedInput, String> GRADES =
      Map.ofEntries(
          Map.entry(GradedInput.OWN_SOURCES, "WS_OWN_SOURCES_VOL"),
          Map.entry(GradedInput.OWN_SOURCES_ADJUSTMENT, "WS_OWN_SOURCES_ERR"),
          Map.entry(GradedInput.IMPORTED, "WS_IMPORTED_VOL"),
          Map.entry(GradedInput.IMPORTED_ADJUSTMENT, "WS_IMPORTED_ERR"),
          Map.entry(GradedInput.EXPORTED, "WS_EXPORTED_VOL"),
          Map.entry(GradedInput.EXPORTED_ADJUSTMENT, "WS_EXPORTED_ERR"),
          Map.entry(GradedInput.BILLED_METERED, "AC_BILL_METER_VOL"),
          Map.entry(GradedInput.BILLED_UNMETERED, "AC_BILL_UNMETER_VOL"),
          Map.entry(GradedInput.UNBILLED_METERED, "AC_UNBILL_METER_VOL"),
          Map.entry(GradedInput.UNBILLED_UNMETERED, "AC_UNBILL_UNMETER_VOL"),
          Map.entry(GradedInput.UNAUTHORISED, "WL_UNAUTH_CONS_VOL"),
          Map.entry(GradedInput.METER_INACCURACIES, "WL_CUST_MTR_INACC_VOL"),
          Map.entry(GradedInput.DATA_HANDLING, "WL_SYS_DATA_ERR_VOL"),
          Map.entry(GradedInput.MAINS, "SD_LENGTH_MAINS"),
          Map.entry(GradedInput.CONNECTIONS, "SD_NUM_SERVICE_CONN"),
          Map.entry(GradedInput.PRIVATE_PIPE, "SD_CUST_MTR_CURB_PROP"),
          Map.entry(GradedInput.PRESSURE, "SD_AVG_OPER_PRESSURE"),
          Map.entry(GradedInput.RUNNING_COST, "CD_TOTAL_ANNUAL_COST"),
          Map.entry(GradedInput.APPARENT_LOSS_COST, "CD_CUST_RET_UNIT_COST"),
          Map.entry(GradedInput.REAL_LOSS_COST, "CD_VARIABLE_PROD_COST"));

  /** The export writes binary fractions out to 17 digits. */
  private static final MathContext DIGITS = new MathContext(15);

  private final CaliforniaExport export;
  private final Line line;
  private final AuditBuilder builder = new AuditBuilder("");
  private final Audit audit = builder.audit();
  private Unit volume = Unit.ACRE_FOOT;
  private int column;

  CaliforniaRow(CaliforniaExport export, Line line) {
    this.export = export;
    this.line = line;
  }

  /** The column that was read last, for the message if it failed. */
  int column() {
    return column;
  }

  boolean isEmpty() {
    return Stream.concat(VOLUMES.stream(), Stream.of(MAINS, CONNECTIONS))
        .allMatch(name -> given(name).isEmpty());
  }

  /** No result depends on a grade, so a bad one costs only a warning, given with its column. */
  Audit read(BiConsumer<Integer, String> warnings) throws UnreadableException {
    volume = volumeUnit();
    audit.setUnits(UnitSystem.showing(volume));
    audit.setConvention(Convention.AWWA_V5);
    audit.setCountryClass(CountryClass.DEVELOPED);
    audit.setCurrency("USD");
    audit.setNote("Inputs as filed with the California Department of Water Resources (WUEdata).");
    text("period start", CaliforniaExport.START);
    text("period end", CaliforniaExport.END);
    text("filed at", CaliforniaExport.SUBMITTED);
    for (Item source : SOURCES) {
      source(source);
    }
    for (Item use : USES) {
      put(use.column, number(use.prefix + "_VOL"), volume);
    }
    estimates();
    put("mains", number(MAINS), Unit.MILE);
    put("connections", number(CONNECTIONS), Unit.NONE);
    // The workbook's empty cells come out as 0 in some years.
    put("pressure", nonZero(PRESSURE), Unit.PSI);
    audit
        .getNetwork()
        .setMetersBeyondKerb(
            given("SD_CUST_MTR_CURB_PROP_YES_NO")
                .filter(answer -> !answer.matches("(?i)y(es)?|true"))
                .isPresent());
    costs();
    // Until every input has a grade, the workbook puts a sentence here.
    if (given(SCORE).filter(score -> score.length() < 8).isPresent()) {
      put("validity score", number(SCORE), Unit.NONE);
    }
    for (GradedInput input : GradedInput.VALUES) {
      given(GRADES.get(input) + "_COMMENT");
      try {
        Grades.read(audit, input, line.text(column)).run();
      } catch (UnreadableException fault) {
        warnings.accept(
            column, Labels.text("exchange.california.grade-left-out", fault.getMessage()));
      }
    }
    return audit;
  }

  private Unit volumeUnit() throws UnreadableException {
    String text = given(CaliforniaExport.UNITS).orElse("");
    return UnitNames.find(
            text.replaceFirst("(?i)(?<=megalit(re|er)s).*", ""),
            unit -> unit.dimension() == Dimension.VOLUME)
        .orElseThrow(
            () ->
                new UnreadableException(
                    text.isEmpty()
                        ? Labels.text("exchange.california.no-unit")
                        : Labels.text("exchange.california.unknown-unit", text)));
  }

  private void source(Item source) throws UnreadableException {
    Optional<BigDecimal> metered = number(source.prefix + "_VOL");
    put(source.column, metered, volume);
    if (metered.filter(size -> size.signum() != 0).isPresent()) {
      boolean byShare = isShare(source);
      put(
          source.column + " adjustment",
          (byShare ? percent(source) : number(source.prefix + "_ERR_VOL"))
              .filter(size -> size.signum() != 0),
          byShare ? Unit.PERCENT : volume);
    }
  }

  /** The workbook keeps both a percentage and a volume for each. Only the one in use is taken. */
  private void estimates() throws UnreadableException {
    for (Item item : List.of(UNBILLED, UNAUTHORISED)) {
      Optional<BigDecimal> stated =
          isShare(item) ? Optional.empty() : nonZero(item.prefix + "_ERR_VOL");
      put(item.column, stated, volume);
      put(
          item.column + " share",
          stated.isPresent() ? Optional.empty() : percent(item),
          Unit.PERCENT);
    }
    if (isShare(METERS)) {
      put("meter under-registration", percent(METERS), Unit.PERCENT);
    } else {
      put(METERS.column, number(METERS.prefix + "_ERR_VOL"), volume);
    }
    if (isShare(DATA)) {
      put("data handling share", percent(DATA), Unit.PERCENT);
    } else {
      // Blank would bring the default share back, which the filer has turned off.
      put(
          DATA.column,
          Optional.of(number(DATA.prefix + "_ERR_VOL").orElse(BigDecimal.ZERO)),
          volume);
    }
  }

  private void costs() throws UnreadableException {
    put("running cost", nonZero("CD_TOTAL_ANNUAL_COST"), Unit.NONE);
    Optional<BigDecimal> retail = number("CD_CUST_RET_UNIT_COST");
    String per = Texts.fold(given("CD_CUST_RET_UNIT_COST_UNITS").orElse(""));
    if (retail.isPresent() && !per.matches(".*(cubic feet|ccf|gallons|lit(re|er)s).*")) {
      throw new UnreadableException(Labels.text("exchange.california.no-cost-unit"));
    }
    put(
        "apparent loss cost",
        retail,
        per.contains("gallons")
            ? Unit.PER_THOUSAND_US_GALLONS
            : per.contains("lit") ? Unit.PER_CUBIC_METRE : Unit.PER_HUNDRED_CUBIC_FEET);
    // Production cost is per unit of the audit's volume.
    Optional<BigDecimal> production = number("CD_VARIABLE_PROD_COST");
    switch (volume) {
      case ACRE_FOOT -> put("real loss cost", production, Unit.PER_ACRE_FOOT);
      case MILLION_US_GALLONS ->
          put(
              "real loss cost",
              production.map(cost -> cost.movePointLeft(3)),
              Unit.PER_THOUSAND_US_GALLONS);
      default ->
          put(
              "real loss cost",
              production.map(cost -> cost.divide(BigDecimal.valueOf(volume.toBase(1)), DIGITS)),
              Unit.PER_CUBIC_METRE);
    }
    audit
        .getAwwa()
        .setRealAtRetailCost(
            given("SA_ANNUAL_COST_VALUED_AT")
                .filter(choice -> Texts.fold(choice).contains("retail"))
                .isPresent());
  }

  private boolean isShare(Item item) throws UnreadableException {
    return number(item.prefix + "_ERR_ADJ_TYPE")
        .filter(type -> type.compareTo(BigDecimal.ONE) == 0)
        .isPresent();
  }

  /** A fraction, unless it has its sign. */
  private Optional<BigDecimal> percent(Item item) throws UnreadableException {
    return number(item.prefix + "_ERR_PERCENT")
        .map(share -> line.text(column).endsWith("%") ? share : share.movePointRight(2));
  }

  private Optional<BigDecimal> nonZero(String name) throws UnreadableException {
    return number(name).filter(value -> value.signum() != 0);
  }

  private Optional<BigDecimal> number(String name) throws UnreadableException {
    Optional<String> text = given(name);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String bare =
        name.endsWith("PERCENT") ? text.get().replace("%", "") : text.get().replace("$", "");
    BigDecimal number =
        export.cells().number(bare, line.isNumber(column)).round(DIGITS).stripTrailingZeros();
    return Optional.of(number.scale() < 0 ? number.setScale(0) : number);
  }

  private Optional<String> given(String name) {
    column = export.index(name);
    return line.given(column);
  }

  private void text(String target, String name) throws UnreadableException {
    Optional<String> text = given(name);
    if (text.isPresent()) {
      builder.text(Column.named(target), text.get(), export.cells());
    }
  }

  private void put(String target, Optional<BigDecimal> value, Unit unit)
      throws UnreadableException {
    if (value.isPresent()) {
      builder.number((Column.Numeric) Column.named(target), value.get(), unit);
    }
  }
}
