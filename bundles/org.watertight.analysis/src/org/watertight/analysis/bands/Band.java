package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;

/** The World Bank Institute's bands for the ILI, after Kayaga's overview. */
public enum Band {
  A,
  B,
  C,
  D;

  private record Activity(Band from, Band to, String key) {}

  private static final List<Activity> ACTIVITIES =
      List.of(
          new Activity(A, C, "figures.activity.pressure"),
          new Activity(A, C, "figures.activity.repairs"),
          new Activity(A, B, "figures.activity.survey-interval"),
          new Activity(B, C, "figures.activity.leakage-control"),
          new Activity(B, C, "figures.activity.maintenance"),
          new Activity(A, B, "figures.activity.economic-level"),
          new Activity(B, C, "figures.activity.burst-frequency"),
          new Activity(B, D, "figures.activity.assets"),
          new Activity(C, D, "figures.activity.staff"),
          new Activity(C, D, "figures.activity.next-band"),
          new Activity(D, D, "figures.activity.peer-review"));

  /** Empty without a country class, and for a negative ILI, which describes no network. */
  public static Optional<Band> of(double ili, CountryClass country) {
    if (country == CountryClass.NOT_GIVEN || ili < 0) {
      return Optional.empty();
    }
    return Arrays.stream(values())
        .filter(band -> band == D || Thresholds.isUnder(ili, band.upperBreak(country)))
        .findFirst();
  }

  public String meaning() {
    return Labels.of("figures.band", this);
  }

  public List<String> activities() {
    return ACTIVITIES.stream()
        .filter(activity -> compareTo(activity.from) >= 0 && compareTo(activity.to) <= 0)
        .map(activity -> Labels.text(activity.key))
        .toList();
  }

  /** The ILIs of this band, such as "2 to 4". */
  public String range(CountryClass country) {
    int upper = upperBreak(country);
    return switch (this) {
      case A -> Labels.text("figures.ili-range.under", upper);
      case B, C -> Labels.text("figures.ili-range.between", upper / 2, upper);
      case D -> Labels.text("figures.ili-range.over", upper / 2);
    };
  }

  private int upperBreak(CountryClass country) {
    return (country == CountryClass.DEVELOPING ? 4 : 2) << ordinal();
  }
}
