package org.watertight.exchange.easycalc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/**
 * Copies the inputs of a workbook of version 5.16 into an audit, sheet by sheet. Volumes are m³ for
 * the period.
 */
final class EasyCalcInputs {
  private static final MathContext DIGITS = new MathContext(12);
  private static final int MOST_NAME = 80;

  private final TableFile file;
  private final Audit audit;

  /** The sheet that is being read. */
  private FixedSheet sheet;

  EasyCalcInputs(TableFile file, Audit audit) {
    this.file = file;
    this.audit = audit;
    sheet = FixedSheet.of(file, "Start").orElseThrow();
  }

  void read() throws UnreadableException {
    turnTo("Sys. Input");
    volumes(BalanceItem.SYSTEM_INPUT, 6, 70, "B", "D", "F");
    billed();
    if (total(BalanceItem.SYSTEM_INPUT).signum() == 0
        && total(BalanceItem.BILLED_METERED).add(total(BalanceItem.BILLED_UNMETERED)).signum()
            == 0) {
      throw new UnreadableException(Labels.text("exchange.easycalc.blank"));
    }
    BigDecimal days = start();
    turnTo("Unb. Cons.");
    BigDecimal unbilledExports = sheet.number("D", 6).orElse(BigDecimal.ZERO);
    volumes(BalanceItem.UNBILLED_METERED, 6, 23, "B", "D", "");
    volumes(BalanceItem.UNBILLED_UNMETERED, 6, 23, "F", "H", "J");
    BigDecimal illegal = unauthorised(days);
    meterErrors(unbilledExports);
    network(illegal);
    pressure();
    hoursOfSupply();
    costs();
  }

  private BigDecimal start() throws UnreadableException {
    turnTo("Start");
    String utility = sheet.text("H", 17);
    String year = sheet.text("P", 17);
    BigDecimal days =
        sheet
            .number("M", 21)
            .orElseThrow(() -> sheet.fault("M", 21, Labels.text("exchange.easycalc.no-days")));
    audit.setClient(utility.isEmpty() ? null : utility);
    audit.setName(
        utility.isEmpty()
            ? file.shortName().replaceFirst("\\.\\w+$", "")
            : (utility + " " + year).strip());
    put(audit, Field.PERIOD_DAYS, Unit.DAYS, "M", 21);
    // A leap year that the workbook counts as 365 days ends a day early, so that the results stay
    // the same.
    if (year.matches("(19|20)\\d\\d") && plain(days).matches("36[56]")) {
      audit.setPeriodStart(LocalDate.of(Integer.parseInt(year), 1, 1));
      audit.setPeriodEnd(audit.getPeriodStart().plusDays(days.longValue() - 1));
      audit.setDays(null);
    }
    return days;
  }

  private void billed() throws UnreadableException {
    turnTo("Billed Cons");
    volumes(BalanceItem.EXPORTED, 6, 6, "B", "D", "");
    volumes(BalanceItem.EXPORTED, 6, 6, "F", "H", "");
    volumes(BalanceItem.BILLED_METERED, 8, 25, "B", "D", "");
    volumes(BalanceItem.BILLED_UNMETERED, 8, 25, "F", "H", "");
  }

  /** Returns the number of illegal connections. */
  private BigDecimal unauthorised(BigDecimal days) throws UnreadableException {
    turnTo("Unauth. Cons.");
    BigDecimal perLitreADay = days.movePointLeft(3);
    theft(6, List.of("D", "H", "J"), perLitreADay, "l/day");
    theft(10, List.of("D", "J"), perLitreADay, "l/day");
    theft(14, List.of("D", "J"), perLitreADay, "l/day");
    for (int row = 18; row <= 22; row++) {
      theft(row, List.of("J"), days, "m³/day");
    }
    return sheet
        .number("D", 6)
        .orElse(BigDecimal.ZERO)
        .add(sheet.number("D", 10).orElse(BigDecimal.ZERO));
  }

  private void theft(int row, List<String> factors, BigDecimal toVolume, String unit)
      throws UnreadableException {
    List<BigDecimal> given = new ArrayList<>();
    for (String column : factors) {
      given.add(sheet.number(column, row).orElse(BigDecimal.ZERO));
    }
    derived(
        BalanceItem.UNAUTHORISED,
        given.stream().reduce(toVolume, BigDecimal::multiply),
        given.stream()
            .map(EasyCalcInputs::plain)
            .collect(Collectors.joining(" × ", "", " " + unit)),
        "B",
        "F",
        row);
  }

  private void meterErrors(BigDecimal unbilledExports) throws UnreadableException {
    turnTo("Billed Cons");
    BigDecimal billedExports = sheet.number("D", 6).orElse(BigDecimal.ZERO);
    turnTo("Meter Errors");
    if (sheet.number("J", 6).filter(choice -> choice.intValue() == 2).isPresent()) {
      for (int row = 12; row <= 28; row++) {
        missed(sheet.number("F", row).orElse(BigDecimal.ZERO), row);
      }
    } else if (sheet.number("J", 6).filter(choice -> choice.intValue() == 1).isPresent()) {
      missed(total(BalanceItem.BILLED_METERED), 8);
    }
    missed(billedExports.add(unbilledExports), 32);
    missed(total(BalanceItem.UNBILLED_METERED).subtract(unbilledExports), 34);
    missed(
        total(BalanceItem.BILLED_METERED)
            .add(total(BalanceItem.BILLED_UNMETERED))
            .add(total(BalanceItem.EXPORTED)),
        38);
    volumes(BalanceItem.DATA_HANDLING, 40, 40, "D", "L", "N");
  }

  /** The workbook's margin is on the volume that is missed, so that volume is what is kept. */
  private void missed(BigDecimal recorded, int row) throws UnreadableException {
    BigDecimal share = sheet.number("H", row).orElse(BigDecimal.ZERO);
    check(Field.UNDER_REGISTRATION, null, share.movePointRight(2), "H", row);
    derived(
        BalanceItem.METER_INACCURACIES,
        recorded.multiply(share).divide(BigDecimal.ONE.subtract(share), DIGITS),
        plain(recorded) + " m³ × " + plain(share) + " / (1 − " + plain(share) + ")",
        "D",
        "N",
        row);
  }

  private void network(BigDecimal illegal) throws UnreadableException {
    turnTo("Network");
    BigDecimal mains = BigDecimal.ZERO;
    for (int row = 7; row <= 26; row++) {
      if (sheet.number("D", row).isPresent()) {
        mains = mains.add(sheet.number("D", row).get());
        put(
            addRow(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, "B", row),
            Field.LENGTH,
            Unit.KILOMETRE,
            "D",
            row);
      }
    }
    // The mains that may be unrecorded are anything from none to the whole share, so half of it,
    // give or take all of that.
    BigDecimal unrecorded =
        mains.multiply(sheet.number("D", 30).orElse(BigDecimal.ZERO)).divide(BigDecimal.TWO);
    if (unrecorded.signum() != 0) {
      put(
              addRow(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, "B", 30),
              Field.LENGTH,
              unrecorded,
              Unit.KILOMETRE,
              "D",
              30)
          .setLimit(BigDecimal.valueOf(100));
    }
    for (int row : List.of(10, 18, 21)) {
      BigDecimal count = row == 21 ? illegal : sheet.number("H", row).orElse(BigDecimal.ZERO);
      if (count.signum() != 0) {
        connections(count, row);
      }
    }
    if (put(audit, Field.PRIVATE_PIPE, Unit.METRE, "H", 32)) {
      limit(audit, Field.PRIVATE_PIPE, "J", 32);
    }
  }

  /** Only the connections of registered customers have accounts. */
  private void connections(BigDecimal count, int row) throws UnreadableException {
    Row added = addRow(Literals.PIPE_NETWORK__CONNECTIONS, "F", row);
    put(added, Field.CONNECTIONS, count, Unit.NONE, "H", row);
    limit(added, Field.CONNECTIONS, "J", row);
    Optional<BigDecimal> accounts = sheet.number("H", 7);
    if (accounts.isPresent()) {
      put(added, Field.ACCOUNTS, row == 10 ? accounts.get() : BigDecimal.ZERO, Unit.NONE, "H", 7);
    }
  }

  private void pressure() throws UnreadableException {
    turnTo("Pressure");
    for (int row = 7; row <= 24; row++) {
      if (isFilled("D", row) || isFilled("F", row)) {
        Row zone = addRow(Literals.NIGHT_INPUTS__DISTRICTS, "B", row);
        put(zone, Field.DISTRICT_CONNECTIONS, Unit.NONE, "D", row);
        put(zone, Field.ZONE_PRESSURE, Unit.METRE_HEAD, "F", row);
      }
    }
    if (!audit.getNight().getDistricts().isEmpty()) {
      limit(audit, Field.AVERAGE_PRESSURE, "F", 26);
    }
  }

  private void hoursOfSupply() throws UnreadableException {
    turnTo("Intermittent Supply");
    for (int row = 7; row <= 24; row++) {
      if (isFilled("F", row) || isFilled("H", row)) {
        Row area = addRow(Literals.PRESSURES__SUPPLY_AREAS, "B", row);
        put(area, Field.AREA_CONNECTIONS, Unit.NONE, "D", row);
        put(area, Field.AREA_DAYS, Unit.NONE, "F", row);
        put(area, Field.AREA_HOURS, Unit.NONE, "H", row);
      }
    }
    if (!audit.getPressures().getSupplyAreas().isEmpty()) {
      limit(audit, Field.TIME_PRESSURISED, "H", 26);
    }
  }

  private void costs() throws UnreadableException {
    turnTo("Financial Data");
    put(audit, Field.APPARENT_LOSS_COST, Unit.PER_CUBIC_METRE, "G", 6);
    put(audit, Field.REAL_LOSS_COST, Unit.PER_CUBIC_METRE, "G", 8);
    if (isFilled("G", 35)) {
      put(audit, Field.RUNNING_COST, Unit.NONE, "G", 35);
    }
    audit.setCurrency(sheet.text("K", 6).isEmpty() ? null : sheet.text("K", 6));
  }

  /**
   * @param margins empty for a column that has none
   */
  private void volumes(
      BalanceItem item, int first, int last, String names, String volumes, String margins)
      throws UnreadableException {
    for (int row = first; row <= last; row++) {
      if (sheet.number(volumes, row).isPresent()) {
        Row added = addRow(item.feature(), names, row);
        put(added, Field.ROW_VOLUME, Unit.CUBIC_METRE, volumes, row);
        if (!margins.isEmpty()) {
          limit(added, Field.ROW_VOLUME, margins, row);
        }
      }
    }
  }

  /** A volume that the workbook works out from several cells. Its origin shows how. */
  private void derived(
      BalanceItem item, BigDecimal volume, String origin, String names, String margins, int row)
      throws UnreadableException {
    if (volume.signum() != 0) {
      Row added = addRow(item.feature(), names, row);
      put(added, Field.ROW_VOLUME, volume, Unit.CUBIC_METRE, "L", row).setOrigin(origin);
      limit(added, Field.ROW_VOLUME, margins, row);
    }
  }

  private Row addRow(EReference list, String names, int row) {
    Row added = Audits.addRow(audit, list);
    added.setName(
        sheet.text(names, row).isEmpty() ? null : Texts.shorten(sheet.text(names, row), MOST_NAME));
    return added;
  }

  /** Returns false for a blank cell. */
  private boolean put(EObject owner, Field field, Unit unit, String column, int row)
      throws UnreadableException {
    Optional<BigDecimal> value = sheet.number(column, row);
    if (value.isPresent()) {
      put(owner, field, value.get(), unit, column, row);
    }
    return value.isPresent();
  }

  private Quantity put(
      EObject owner, Field field, BigDecimal value, Unit unit, String column, int row)
      throws UnreadableException {
    check(field, owner.eContainmentFeature(), value, column, row);
    Quantity quantity = Audits.quantity(new BigDecimal(plain(value)), unit);
    Chapters.set(owner, field.feature(), quantity);
    return quantity;
  }

  private void check(
      Field field, @Nullable EStructuralFeature list, BigDecimal value, String column, int row)
      throws UnreadableException {
    try {
      field.check(list, value);
    } catch (UnreadableException fault) {
      throw sheet.fault(column, row, String.valueOf(fault.getMessage()));
    }
  }

  private void limit(EObject owner, Field field, String column, int row)
      throws UnreadableException {
    Optional<BigDecimal> margin = sheet.number(column, row);
    margin.ifPresent(
        share ->
            Audits.update(
                owner,
                field,
                quantity ->
                    quantity.setLimit(new BigDecimal(plain(share.abs().movePointRight(2))))));
  }

  private boolean isFilled(String column, int row) throws UnreadableException {
    return sheet.number(column, row).filter(number -> number.signum() != 0).isPresent();
  }

  private BigDecimal total(BalanceItem item) {
    return item.rows(audit).stream()
        .map(row -> row.getVolume().getValue())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void turnTo(String name) {
    sheet = FixedSheet.of(file, name).orElseThrow();
  }

  private static String plain(BigDecimal number) {
    return number.round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
