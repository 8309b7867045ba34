package org.watertight.analysis.rules;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.audit.IssuedYear;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/**
 * AWWA's Free Water Audit Software, version 5. It gives the workbook's figures, and warns of what
 * the workbook assumes in silence.
 */
final class AwwaV5 implements Rules {
  static final Rules RULES = new AwwaV5();

  /** The blank inputs that were counted as 0. */
  private static final Sheet.Detail<List<Place>> ZEROS = new Sheet.Detail<>(List.of());

  private static final double SPARSE = Unit.PER_MILE.toBase(32);
  private static final Constant ZERO = new Constant(0, "0");
  private static final Constant UNBILLED_SHARE = new Constant(0.0125, "1.25%");
  private static final Constant SMALL_SHARE = new Constant(0.0025, "0.25%");
  private static final Constant ON_MAINS = Constant.of(5.41, Unit.US_GALLONS_PER_MILE_PSI);
  private static final Constant ON_CONNECTIONS =
      Constant.of(0.15, Unit.US_GALLONS_PER_PSI, Measure.PER_CONNECTION_PRESSURE);
  private static final Constant ON_PRIVATE_PIPE = Constant.of(7.5, Unit.US_GALLONS_PER_MILE_PSI);
  private static final Map<Figure, String> SHARES_OF_SUPPLY =
      Stream.of(
              Figure.NRW_PERCENT,
              Figure.LOSSES_PERCENT,
              Figure.UNBILLED_PERCENT,
              Figure.APPARENT_PERCENT,
              Figure.REAL_PERCENT)
          .collect(Collectors.toMap(figure -> figure, figure -> figure.labelKey() + ".awwa"));

  private AwwaV5() {}

  @Override
  public String key() {
    return "awwa-v5";
  }

  @Override
  public String name() {
    return "AWWA v5";
  }

  @Override
  public MethodKeys methodKeys() {
    return new MethodKeys(
        "report.method.balance.awwa", "report.method.uarl.awwa", "report.summary.awwa");
  }

  @Override
  public Map<Figure, String> ownLabelKeys() {
    return SHARES_OF_SUPPLY;
  }

  @Override
  public Estimate days(OpenSheet sheet) {
    return sheet.put(Field.PERIOD_DAYS, Constant.YEAR);
  }

  @Override
  public boolean assumesAYear() {
    return true;
  }

  @Override
  public Figure supply() {
    return Figure.WATER_SUPPLIED;
  }

  /** The workbook ignores the adjustment of a source that gave no water. */
  @Override
  public boolean corrects(Estimate recorded) {
    return recorded.is(volume -> volume != 0);
  }

  /** The error is a share of the true volume. */
  @Override
  public Estimate corrected(Estimate recorded, Estimate error, MeterReads reads) {
    return recorded.over(
        reads == MeterReads.LOW ? Constant.ONE.minus(error) : Constant.ONE.plus(error));
  }

  @Override
  public boolean fillsBlanks() {
    return true;
  }

  /**
   * Fills in AWWA's default for a blank item. An empty audit gets no defaults, and neither do the
   * parts of a total that is given.
   */
  @Override
  public Estimate complete(OpenSheet sheet, BalanceItem item, Estimate given) {
    Audit audit = sheet.audit();
    if (Arrays.stream(BalanceItem.values())
            .anyMatch(total -> total.parts().contains(item) && !total.rows(audit).isEmpty())
        || !hasInputs(audit)) {
      return given;
    }
    boolean v6 = audit.getAwwa().getAwwaDefaults() == AwwaDefaults.V6;
    return switch (item) {
      case UNBILLED_UNMETERED ->
          unlessZero(
              given,
              share(
                  sheet,
                  Field.UNBILLED_UNMETERED_SHARE,
                  v6 ? SMALL_SHARE : UNBILLED_SHARE,
                  v6 ? Figure.BILLED : Figure.WATER_SUPPLIED));
      case UNAUTHORISED ->
          unlessZero(
              given,
              share(
                  sheet,
                  Field.UNAUTHORISED_SHARE,
                  SMALL_SHARE,
                  v6 ? Figure.BILLED : Figure.WATER_SUPPLIED));
      case DATA_HANDLING ->
          given.or(
              share(
                  sheet,
                  Field.DATA_HANDLING_SHARE,
                  SMALL_SHARE,
                  v6 || !sheet.get(Figure.BILLED_METERED).isKnown()
                      ? Figure.BILLED
                      : Figure.BILLED_METERED));
      default -> orZero(sheet, given, new Place(audit, item.feature()));
    };
  }

  /** The workbook knows no intermittent supply. */
  @Override
  public Estimate timePressurised(Sheet sheet) {
    return Constant.ONE;
  }

  /** Trunk mains count as any other mains. */
  @Override
  public Estimate uarl(OpenSheet sheet) {
    boolean withheld =
        sheet
            .get(Figure.ALL_MAINS)
            .is(
                metres ->
                    sheet
                        .get(Figure.CONNECTIONS)
                        .is(
                            count ->
                                Thresholds.isUnder(32 * Unit.MILE.fromBase(metres) + count, 3000)));
    Map<Figure, Estimate> rates =
        new EnumMap<>(
            Map.of(
                Figure.UARL_TRUNK,
                ON_MAINS.times(sheet.get(Figure.TRUNK_MAINS)),
                Figure.UARL_MAINS,
                ON_MAINS.times(sheet.get(Figure.DISTRIBUTION_MAINS)),
                Figure.UARL_CONNECTIONS,
                ON_CONNECTIONS.times(sheet.get(Figure.CONNECTIONS)),
                Figure.UARL_PRIVATE_PIPE,
                ON_PRIVATE_PIPE.times(sheet.get(Figure.PRIVATE_PIPE))));
    rates.forEach((part, rate) -> sheet.put(part, rate.times(sheet.get(Figure.PRESSURE))));
    Estimate uarl =
        sheet
            .get(Figure.UARL_MAINS)
            .plusIfKnown(sheet.get(Figure.UARL_TRUNK))
            .plus(sheet.get(Figure.UARL_CONNECTIONS))
            .plusIfKnown(sheet.get(Figure.UARL_PRIVATE_PIPE));
    if (!withheld) {
      return uarl;
    }
    var none = new Missing(new Need("figures.need.larger-system", Optional.empty()));
    sheet.put(WITHHELD_UARL, Optional.of(uarl));
    rates.keySet().forEach(part -> sheet.put(part, none));
    return none;
  }

  @Override
  public Prices prices(OpenSheet sheet) {
    Estimate retail = price(sheet, Field.APPARENT_LOSS_COST);
    Estimate real =
        sheet.audit().getAwwa().isRealAtRetailCost() ? retail : price(sheet, Field.REAL_LOSS_COST);
    return new Prices(real, retail, real);
  }

  @Override
  public Figure realLossIndicator(Sheet sheet) {
    return sheet.get(Figure.DENSITY).is(density -> !Thresholds.isOver(density, SPARSE))
        ? Figure.REAL_PER_LENGTH
        : Figure.REAL_PER_CONNECTION;
  }

  @Override
  public Figure apparentLossIndicator() {
    return Figure.APPARENT_PER_CONNECTION;
  }

  @Override
  public void check(Checks checks) {
    checkBlanks(checks);
    checkAssumptions(checks);
  }

  private static void checkBlanks(Checks checks) {
    Sheet sheet = checks.sheet();
    // The grade n/a is the workbook's way to say that there is no such volume.
    List<Place> blanks =
        sheet.get(ZEROS).stream()
            .filter(
                place ->
                    Optional.ofNullable(GradedInput.getByName(place.feature().getName()))
                        .map(input -> Grades.applies(sheet.audit(), input))
                        .orElse(true))
            .toList();
    if (!blanks.isEmpty()) {
      checks.warn(
          "awwa-blanks",
          Labels.text(
              "checks.filing.awwa-blanks",
              Texts.list(blanks.stream().map(place -> Texts.uncapitalise(place.label())).toList())),
          blanks.toArray(Place[]::new));
    }
    boolean noInput = sheet.get(Figure.SYSTEM_INPUT).is(volume -> volume == 0);
    // An unmetered town rightly leaves billed metered use blank, but then it bills much of its
    // supply unmetered.
    boolean noBilling =
        blanks.contains(checks.place(Literals.VOLUMES__BILLED_METERED))
            && sheet
                .get(Figure.BILLED)
                .is(
                    billed ->
                        sheet.get(Figure.WATER_SUPPLIED).is(supplied -> billed < 0.01 * supplied));
    if (noInput || noBilling) {
      checks.error(
          "no-balance",
          Labels.text(noInput ? "checks.filing.no-input" : "checks.filing.no-billing"),
          noInput ? checks.input() : checks.billed());
    }
  }

  private static void checkAssumptions(Checks checks) {
    Sheet sheet = checks.sheet();
    if (sheet.get(WITHHELD_UARL).isPresent()) {
      checks.warn(
          "awwa-small",
          Labels.text("checks.filing.awwa-small"),
          checks.place(Literals.PIPE_NETWORK__CONNECTIONS));
    }
    Optional<Dates> dates = Dates.of(sheet.audit());
    double days =
        dates
            .map(period -> (double) period.days())
            .orElseGet(() -> sheet.input(Field.PERIOD_DAYS).value().orElse(365));
    if (days < 365 || days > 366) {
      checks.warn(
          "awwa-days",
          Labels.text("checks.filing.awwa-days", checks.formats().withUnit(days, Measure.DAYS)),
          checks.place(dates.isPresent() ? Literals.AUDIT__PERIOD_END : Literals.AUDIT__DAYS));
    }
    if (sheet.get(Figure.TIME_PRESSURISED).is(share -> Thresholds.isUnder(share, 1))) {
      checks.warn(
          "awwa-time",
          Labels.text("checks.filing.awwa-time", checks.show(Figure.TIME_PRESSURISED)),
          checks.place(Literals.PRESSURES__TIME_PRESSURISED));
    }
  }

  /** With neither unit cost given, there is no value to work out. */
  private static Estimate price(OpenSheet sheet, Field cost) {
    Audit audit = sheet.audit();
    return Field.REAL_LOSS_COST.isGiven(audit) || Field.APPARENT_LOSS_COST.isGiven(audit)
        ? orZero(sheet, sheet.input(cost), Place.of(audit, cost))
        : sheet.input(cost);
  }

  private static Estimate orZero(OpenSheet sheet, Estimate given, Place place) {
    if (given.isKnown()) {
      return given;
    }
    sheet.put(ZEROS, Stream.concat(sheet.get(ZEROS).stream(), Stream.of(place)).toList());
    return ZERO;
  }

  private static Estimate share(OpenSheet sheet, Field field, Constant byDefault, Figure base) {
    return sheet.get(base).times(sheet.putOrDefault(sheet.audit(), field, byDefault));
  }

  private static Estimate unlessZero(Estimate given, Estimate instead) {
    return given.is(volume -> volume != 0) ? given : instead;
  }

  private static boolean hasInputs(Audit audit) {
    for (Iterator<EObject> all = audit.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Quantity quantity
          && quantity.getValue() != null
          && quantity != audit.getDays()
          && !(Chapters.auditOf(quantity).eContainer() instanceof IssuedYear)) {
        return true;
      }
    }
    return false;
  }
}
