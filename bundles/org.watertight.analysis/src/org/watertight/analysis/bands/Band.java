package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;

/** The World Bank Institute's bands for the ILI, after Kayaga's overview. */
public enum Band {
  A(0, 2),
  B(2, 4),
  C(4, 8),
  D(8, Integer.MAX_VALUE);

  private record Activity(String key, Set<Band> bands) {}

  private static final List<Activity> ACTIVITIES =
      List.of(
          new Activity("figures.activity.pressure", Set.of(A, B, C)),
          new Activity("figures.activity.repairs", Set.of(A, B, C)),
          new Activity("figures.activity.survey-interval", Set.of(A, B)),
          new Activity("figures.activity.leakage-control", Set.of(B, C)),
          new Activity("figures.activity.maintenance", Set.of(B, C)),
          new Activity("figures.activity.economic-level", Set.of(A, B)),
          new Activity("figures.activity.burst-frequency", Set.of(B, C)),
          new Activity("figures.activity.assets", Set.of(B, C, D)),
          new Activity("figures.activity.staff", Set.of(C, D)),
          new Activity("figures.activity.next-band", Set.of(C, D)),
          new Activity("figures.activity.peer-review", Set.of(D)));

  private final int from;
  private final int below;

  /** The band's limits are the ILIs for a developed country. */
  Band(int from, int below) {
    this.from = from;
    this.below = below;
  }

  /** Empty without a country class, and for a negative ILI, which describes no network. */
  public static Optional<Band> of(double ili, CountryClass country) {
    if (country == CountryClass.NOT_GIVEN || ili < 0) {
      return Optional.empty();
    }
    double asIfDeveloped = ili / allowance(country);
    return Arrays.stream(values())
        .filter(
            band ->
                !Thresholds.isUnder(asIfDeveloped, band.from)
                    && (band == D || Thresholds.isUnder(asIfDeveloped, band.below)))
        .findFirst();
  }

  /** The lowest ILI of this band. */
  public int from(CountryClass country) {
    return from * allowance(country);
  }

  public String meaning() {
    return Labels.of("figures.band", this);
  }

  public List<String> activities() {
    return ACTIVITIES.stream()
        .filter(activity -> activity.bands.contains(this))
        .map(activity -> Labels.text(activity.key))
        .toList();
  }

  /** The ILIs of this band, such as "2 to 4". */
  public String range(CountryClass country) {
    int factor = allowance(country);
    return switch (this) {
      case A -> Labels.text("figures.ili-range.under", factor * below);
      case B, C -> Labels.text("figures.ili-range.between", factor * from, factor * below);
      case D -> Labels.text("figures.ili-range.over", factor * from);
    };
  }

  /** A developing country may lose twice as much and stay in the same band. */
  private static int allowance(CountryClass country) {
    return country == CountryClass.DEVELOPING ? 2 : 1;
  }
}
