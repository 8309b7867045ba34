package org.watertight.analysis.night;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The hours that summer time skips and repeats. A logger file names no time zone, so those of the
 * usual ones all count.
 */
public final class ClockChanges {
  private static final NavigableSet<Long> SKIPPED = new TreeSet<>();
  private static final NavigableSet<Long> REPEATED = new TreeSet<>();

  static {
    for (String zone :
        List.of(
            "Europe/London",
            "Europe/Paris",
            "Europe/Athens",
            "America/New_York",
            "America/Santiago",
            "Australia/Sydney",
            "Pacific/Auckland")) {
      var rules = ZoneId.of(zone).getRules();
      for (ZoneOffsetTransition change =
              rules.nextTransition(Instant.parse("1990-01-01T00:00:00Z"));
          change != null && change.getDateTimeAfter().getYear() < 2100;
          change = rules.nextTransition(change.getInstant())) {
        (change.isGap() ? SKIPPED : REPEATED)
            .add(
                Series.seconds(
                    change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter()));
      }
    }
  }

  private ClockChanges() {}

  /** Whether the clock shows this time twice. */
  public static boolean isRepeated(long time) {
    Long start = REPEATED.floor(time);
    return start != null && time < start + Series.HOUR;
  }

  /** The seconds that really passed between two readings that follow each other. */
  static long elapsed(long from, long to) {
    if (to <= from) {
      return to - from + (isRepeated(to) ? Series.HOUR : 0);
    }
    Long skipped = to - from > Series.HOUR ? SKIPPED.higher(from) : null;
    return to - from - (skipped != null && skipped + Series.HOUR <= to ? Series.HOUR : 0);
  }
}
