package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Unit;

/**
 * The burst classes of a repair log. Each of its rows is counted, filtered out or unreadable.
 *
 * @param span from its first to its last report, among the rows that the filters let through
 */
public record LogSummary(
    List<Group> groups,
    int counted,
    int filteredOut,
    int unreadable,
    List<Problem> problems,
    Optional<Dates> span) {
  /**
   * The repairs of one part and size.
   *
   * @param repairDays the mean over those that have both dates, which number {@code timed}
   */
  public record Group(
      NetworkPart part,
      Optional<BigDecimal> size,
      Unit sizeUnit,
      int count,
      int timed,
      OptionalDouble repairDays) {
    public String name() {
      return Place.label(part)
          + ", "
          + size.map(number -> number.toPlainString() + " " + sizeUnit.label())
              .orElse(Labels.text("exchange.log.no-size"));
    }

    /**
     * As a burst class. A log gives repair time only, so a class that has one also takes the two
     * times given here, marked as assumed. Any other keeps the reference duration. Its name and
     * origins are stored, so they are in English.
     */
    public BurstClass toClass(
        String log, Optional<BigDecimal> awareness, Optional<BigDecimal> location) {
      var bursts = (BurstClass) Audits.newRow(Literals.COMPONENT_INPUTS__REPORTED_BURSTS);
      bursts.setName(Labels.inEnglish(this::name));
      bursts.setPart(part);
      size.ifPresent(number -> bursts.setSize(Audits.quantity(number, sizeUnit)));
      bursts.setCount(from(log, BigDecimal.valueOf(count), Unit.NONE));
      repairDays.ifPresent(
          days -> {
            bursts.setRepair(
                from(
                    log + ", the mean of " + timed + (timed == 1 ? " repair" : " repairs"),
                    BigDecimal.valueOf(days).setScale(2, RoundingMode.HALF_UP),
                    Unit.DAYS));
            awareness.ifPresent(
                assumed -> bursts.setAwareness(from(Audits.ASSUMED, assumed, Unit.DAYS)));
            location.ifPresent(
                assumed -> bursts.setLocation(from(Audits.ASSUMED, assumed, Unit.DAYS)));
          });
      return bursts;
    }

    private static Quantity from(String origin, BigDecimal value, Unit unit) {
      Quantity quantity = Audits.quantity(value, unit);
      quantity.setOrigin(origin);
      return quantity;
    }
  }

  /** Says why no row was counted. */
  public String whyNone() {
    return span.map(dates -> Labels.text("exchange.log.none-in-period", dates.start(), dates.end()))
        .orElse(Labels.text("exchange.log.none-counted"));
  }

  public String accounting() {
    return Labels.count(
        "exchange.log.rows", counted + filteredOut + unreadable, counted, filteredOut, unreadable);
  }
}
