package org.watertight.exchange.repairs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.watertight.exchange.table.Problem;
import org.watertight.labels.Labels;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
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

    /** The name of its burst class, which is the same in every language. */
    public String storedName() {
      return Labels.inEnglish(this::name);
    }

    /**
     * Fills a burst class in. A log gives repair time only, so a class that has one also takes the
     * two times given here, marked as assumed. Any other keeps the reference duration. Origins are
     * stored, so they are in English.
     */
    public void enter(
        InputWriter writer,
        BurstClass bursts,
        Dates period,
        Optional<BigDecimal> awareness,
        Optional<BigDecimal> location) {
      bursts.setPart(part);
      size.ifPresent(number -> writer.put(bursts, Field.BURST_SIZE, number, sizeUnit));
      writer
          .put(bursts, Field.BURST_COUNT, BigDecimal.valueOf(count), Unit.NONE)
          .ifPresent(
              counted -> {
                counted.setRecordedFrom(period.start());
                counted.setRecordedTo(period.end());
              });
      repairDays.ifPresent(
          days -> {
            writer
                .put(
                    bursts,
                    Field.BURST_REPAIR,
                    BigDecimal.valueOf(days).setScale(2, RoundingMode.HALF_UP),
                    Unit.DAYS)
                .ifPresent(
                    mean ->
                        mean.setOrigin(
                            Labels.inEnglish(() -> Labels.count("model.origin.repairs", timed))));
            Map.of(Field.BURST_AWARENESS, awareness, Field.BURST_LOCATION, location)
                .forEach(
                    (field, assumed) ->
                        assumed
                            .flatMap(time -> writer.put(bursts, field, time, Unit.DAYS))
                            .ifPresent(time -> time.setOrigin(Audits.ASSUMED)));
          });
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
