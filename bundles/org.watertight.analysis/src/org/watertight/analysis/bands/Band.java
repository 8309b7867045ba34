package org.watertight.analysis.bands;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;

/** The World Bank Institute's bands for the ILI, after Kayaga's overview. */
public enum Band {
  A(0, 2),
  B(2, 4),
  C(4, 8),
  D(8, Integer.MAX_VALUE);

  /** What the World Bank Institute recommends, and in which bands. */
  public enum Activity {
    PRESSURE("ABC"),
    REPAIRS("ABC"),
    SURVEY_INTERVAL("AB"),
    LEAKAGE_CONTROL("BC"),
    MAINTENANCE("BC"),
    ECONOMIC_LEVEL("AB"),
    BURST_FREQUENCY("BC"),
    ASSETS("BCD"),
    STAFF("CD"),
    NEXT_BAND("CD"),
    PEER_REVIEW("D");

    private final String bands;

    Activity(String bands) {
      this.bands = bands;
    }

    public String label() {
      return Labels.of("figures.activity", this);
    }
  }

  /** A band that is less likely than this is not worth a mention. */
  private static final double LEAST_CHANCE = 0.025;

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

  public List<Activity> activities() {
    return Arrays.stream(Activity.values())
        .filter(activity -> activity.bands.contains(name()))
        .toList();
  }

  /**
   * The chance of each band that the ILI's 95% range reaches. Empty without a limit or a country
   * class.
   */
  public static Map<Band, Double> chances(Estimate ili, CountryClass country) {
    Map<Band, Double> chances = new EnumMap<>(Band.class);
    if (country != CountryClass.NOT_GIVEN && ili.limit().orElse(0) > 0) {
      for (Band band : values()) {
        double under = band == A ? 0 : ili.chanceBelow(band.from(country)).orElseThrow();
        double upTo =
            band == D ? 1 : ili.chanceBelow(band.below * allowance(country)).orElseThrow();
        chances.put(band, upTo - under);
      }
    }
    chances.values().removeIf(chance -> chance < LEAST_CHANCE);
    return chances;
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
