package org.watertight.ui.portfolio;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.Preferences;

/** What the user last chose for the portfolio, which its report follows too. */
public final class PortfolioSettings {
  private static final String UNITS = "portfolio.units";
  private static final String TARGET = "portfolio.target";

  private static final String MINE = "portfolio.mine";

  private PortfolioSettings() {}

  public static UnitSystem units() {
    return Arrays.stream(UnitSystem.values())
        .filter(units -> Preferences.get(UNITS).equals(Optional.of(stored(units))))
        .findFirst()
        .orElse(UnitSystem.MEGALITRES);
  }

  public static double target() {
    return Preferences.get(TARGET)
        .flatMap(NumberReader.POINT::tryRead)
        .map(BigDecimal::doubleValue)
        .orElse(Portfolio.USUAL_TARGET);
  }

  static boolean onlyMine() {
    return Preferences.get(MINE).map(Boolean::parseBoolean).orElse(false);
  }

  static void setOnlyMine(boolean wanted) {
    Preferences.put(MINE, String.valueOf(wanted));
  }

  static void setUnits(UnitSystem units) {
    Preferences.put(UNITS, stored(units));
  }

  static void setTarget(double ili) {
    Preferences.put(TARGET, String.valueOf(ili));
  }

  /** Released settings name the units in English. */
  private static String stored(UnitSystem units) {
    return Labels.inEnglish(units::label);
  }
}
