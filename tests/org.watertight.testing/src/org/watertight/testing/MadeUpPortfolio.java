package org.watertight.testing;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.UnitSystem;

/** Made-up audits in any number: five years of each system, and four systems of each client. */
public final class MadeUpPortfolio {
  private static final int YEARS = 5;

  private MadeUpPortfolio() {}

  /** The same number always gives the same audit. */
  public static Audit audit(int number) {
    int system = number / YEARS;
    var network = new SplittableRandom(system);
    var year = new SplittableRandom(-1 - number);
    double connections = Math.round(Math.exp(network.nextDouble(7.5, 12.5)));
    double mains = Math.round(connections / network.nextDouble(22, 85));
    double pressure = Math.round(network.nextDouble(30, 75));
    double billed = connections * network.nextDouble(0.15, 0.4) * year.nextDouble(0.95, 1.05);
    double ili = Math.exp(network.nextDouble(0.1, 2.4)) * year.nextDouble(0.8, 1.2);
    Audit audit = Audits.create("Made-up system " + (system + 1) + " " + (2020 + number % YEARS));
    audit.setClient("Made-up client " + (system / 4 + 1));
    audit.setSystem("Made-up system " + (system + 1));
    audit.setNote("All figures are made up.");
    audit.setCountryClass(CountryClass.DEVELOPED);
    audit.setUnits(UnitSystem.MEGALITRES);
    MadeUp.year(audit, 2020 + number % YEARS);
    MadeUp.set(audit, Field.AVERAGE_PRESSURE, pressure).setLimit(BigDecimal.valueOf(5));
    MadeUp.set(
        Audits.addRow(audit, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS), Field.LENGTH, mains);
    MadeUp.set(
        Audits.addRow(audit, Literals.PIPE_NETWORK__CONNECTIONS), Field.CONNECTIONS, connections);
    double input = 1.05 * billed + ili * (18 * mains + 0.8 * connections) * pressure * 365e-6;
    meter(audit, BalanceItem.OWN_SOURCES, "North works", 0.7 * input, 2);
    meter(audit, BalanceItem.OWN_SOURCES, "South well", 0.3 * input, 3);
    meter(audit, BalanceItem.BILLED_METERED, "Households", 0.8 * billed, 1);
    meter(audit, BalanceItem.BILLED_METERED, "Business", 0.2 * billed, 1);
    meter(audit, BalanceItem.UNBILLED_UNMETERED, "Flushing", 0.01 * billed, 50);
    meter(audit, BalanceItem.UNAUTHORISED, "Theft", 0.01 * billed, 50);
    MadeUp.set(audit, Field.UNDER_REGISTRATION, 3).setLimit(BigDecimal.valueOf(30));
    if (system % 3 == 0) {
      MadeUp.set(audit, Field.ICF, Math.round(10 * ili * year.nextDouble(0.7, 1.8)) / 10.0)
          .setLimit(BigDecimal.valueOf(25));
      MadeUp.bursts(
          audit,
          Literals.COMPONENT_INPUTS__REPORTED_BURSTS,
          NetworkPart.MAINS,
          Math.round(0.2 * mains));
    }
    return audit;
  }

  private static void meter(
      Audit audit, BalanceItem item, String name, double megalitres, int limit) {
    VolumeRow row = MadeUp.volume(audit, item, Math.round(10 * megalitres) / 10.0);
    row.setName(name);
    row.getVolume().setLimit(BigDecimal.valueOf(limit));
  }
}
