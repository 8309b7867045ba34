package org.watertight.exchange.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.watertight.model.text.DateReader;

/** What a table's dates show, taken together, of how they are written. */
final class DateEvidence {
  private static final int MOST_MONTH_NAMES = 40;

  /**
   * With this many different dates, the chance that all fall before the 13th is one in a hundred.
   */
  private static final int PROOF_OF_SWAPPING = 5;

  private final Set<String> monthNames = new HashSet<>();
  private final Set<LocalDate> swappable = new HashSet<>();
  private int dayLead;
  private boolean anyLateIsoDate;
  private boolean anyOpenDate;

  void note(String text) {
    if (isIso(text)) {
      if (!anyLateIsoDate) {
        DateReader.DAY_FIRST.tryRead(text).ifPresent(this::noteIso);
      }
    } else {
      Optional<String> name = DateReader.monthName(text);
      if (name.isEmpty()) {
        vote(text);
      } else if (monthNames.size() < MOST_MONTH_NAMES) {
        monthNames.add(name.get());
      }
    }
  }

  /** Empty while the dates do not show it. */
  Optional<DateReader> order() {
    return dayLead == 0
        ? Optional.empty()
        : Optional.of(dayLead > 0 ? DateReader.DAY_FIRST : DateReader.MONTH_FIRST);
  }

  Set<String> monthNames() {
    return monthNames;
  }

  /**
   * A spreadsheet that expects the other order turns each date up to the 12th into a wrong date,
   * and leaves the others as text. So its own dates all lie early in a month, and the texts all
   * late.
   */
  boolean maySwap() {
    return dayLead != 0
        && !anyOpenDate
        && !anyLateIsoDate
        && swappable.stream().anyMatch(date -> date.getDayOfMonth() > 1);
  }

  boolean isSwapped() {
    return maySwap()
        && swappable.size() >= PROOF_OF_SWAPPING
        && swappable.stream().map(LocalDate::getMonth).distinct().count() > 2;
  }

  /** Whether the date is in ISO form, in which a workbook's own dates arrive here. */
  static boolean isIso(String text) {
    return text.length() >= 10
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && Character.isDigit(text.charAt(0));
  }

  private void vote(String text) {
    Optional<LocalDate> dayFirst = DateReader.DAY_FIRST.tryRead(text);
    Optional<LocalDate> monthFirst = DateReader.MONTH_FIRST.tryRead(text);
    dayLead += Boolean.compare(dayFirst.isPresent(), monthFirst.isPresent());
    anyOpenDate |= dayFirst.isPresent() && monthFirst.isPresent();
  }

  private void noteIso(LocalDate date) {
    anyLateIsoDate = date.getDayOfMonth() > 12;
    if (date.getDayOfMonth() != date.getMonthValue()) {
      swappable.add(date);
    }
  }
}
