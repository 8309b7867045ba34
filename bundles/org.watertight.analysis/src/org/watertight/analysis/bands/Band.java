package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.watertight.model.audit.CountryClass;

/** The World Bank Institute's bands for the ILI, after Kayaga's overview. */
public enum Band {
  A("Leakage is low. Cutting it further may not pay unless water is short."),
  B("There is room for marked gains from pressure management, leak detection and upkeep."),
  C("Leakage is high, and bearable only where water is cheap and plentiful."),
  D("Leakage is very high. A programme to cut it is urgent.");

  private record Activity(Band from, Band to, String text) {}

  private static final List<Activity> ACTIVITIES =
      List.of(
          new Activity(A, C, "Look for ways to manage pressure"),
          new Activity(A, C, "Examine how fast and how well leaks are repaired"),
          new Activity(A, B, "Work out how often a leak survey pays"),
          new Activity(B, C, "Start or step up active leakage control"),
          new Activity(B, C, "Find ways to maintain the network better"),
          new Activity(A, B, "Estimate the economic level of leakage"),
          new Activity(B, C, "Study how often pipes burst"),
          new Activity(B, D, "Reconsider how assets are managed"),
          new Activity(C, D, "Close gaps in staffing, training and communication"),
          new Activity(C, D, "Plan to reach the next better band within five years"),
          new Activity(D, D, "Have peers examine the whole operation"));

  private final String meaning;

  Band(String meaning) {
    this.meaning = meaning;
  }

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
    return meaning;
  }

  public List<String> activities() {
    return ACTIVITIES.stream()
        .filter(activity -> compareTo(activity.from) >= 0 && compareTo(activity.to) <= 0)
        .map(Activity::text)
        .toList();
  }

  /** The ILIs of this band, such as "2 to 4". */
  public String range(CountryClass country) {
    int upper = upperBreak(country);
    return switch (this) {
      case A -> "under " + upper;
      case B, C -> upper / 2 + " to " + upper;
      case D -> upper / 2 + " or more";
    };
  }

  private int upperBreak(CountryClass country) {
    return (country == CountryClass.DEVELOPING ? 4 : 2) << ordinal();
  }
}
