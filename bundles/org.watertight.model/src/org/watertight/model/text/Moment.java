package org.watertight.model.text;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * A date with its time of day, as it was written.
 *
 * @param time since the day's midnight. It is 24 hours for "24:00"
 * @param offset from UTC, if the text gives one
 */
public record Moment(LocalDate date, Duration time, Optional<ZoneOffset> offset) {
  static Moment of(LocalDateTime moment, Optional<ZoneOffset> offset) {
    return new Moment(
        moment.toLocalDate(), Duration.ofSeconds(moment.toLocalTime().toSecondOfDay()), offset);
  }

  public LocalDateTime asWritten() {
    return date.atStartOfDay().plus(time);
  }

  /** On that zone's clock. A moment without an offset is local already. */
  public LocalDateTime in(ZoneId zone) {
    return offset
        .map(given -> asWritten().atOffset(given).atZoneSameInstant(zone).toLocalDateTime())
        .orElseGet(this::asWritten);
  }
}
