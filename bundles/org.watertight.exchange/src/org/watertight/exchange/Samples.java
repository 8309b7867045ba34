package org.watertight.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.watertight.analysis.lifecycle.Shelf;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Unit;

/**
 * The audits of a first workspace: published figures with their credit in the reference library,
 * and two made up.
 */
public final class Samples {

  private static final String BENCHLEAK =
      "Figures from R. McKenzie and C. Seago, Benchmarking of Leakage from Water Reticulation"
          + " Systems in South Africa, Water Research Commission report TT 244/05 (2005), ";
  private static final String AQUALITE =
      "Figures from R. McKenzie, AquaLite User Guide, Water Research Commission report TT 315/07"
          + " (2007). Like that guide's indicators, they leave out the under-registration of unbilled metered water.";
  private static final String LAMBERT =
      "Figures from A. Lambert, Assessing non-revenue water and its components, Water21 (2003), Table 1.";

  private Samples() {}

  /** These audits, and the {@link SampleClient} with its files. */
  public static <E extends Exception> void putOn(Shelf<E> shelf) throws E {
    for (Audit audit : audits()) {
      shelf.add(audit);
    }
    Labels.inEnglish(() -> SampleClient.putOn(shelf));
  }

  /** Those that are typed in. They are the same in every language, since they are stored. */
  public static List<Audit> audits() {
    return Labels.inEnglish(Samples::make);
  }

  private static List<Audit> make() {
    List<Audit> audits = new ArrayList<>();
    for (Audit audit : read("worked-examples.csv")) {
      audit.setClient("Published examples");
      audit.getBenchmarking().setCollection(Labels.text("model.collection.examples"));
      PublishedRows.enter(audit);
      if (audit.getName().startsWith("Lambert")) {
        audit.setNote(LAMBERT);
      } else {
        audit.setNote(
            audit.getName().startsWith("AquaLite") ? AQUALITE : BENCHLEAK + "Appendix E.");
        audit.setCurrency("ZAR");
        audit.setCountryClass(CountryClass.DEVELOPING);
      }
      audits.add(audit);
    }
    for (Audit audit : read("south-africa-30.csv")) {
      audit.setClient("South African utilities");
      audit.getBenchmarking().setCollection(Labels.text("model.collection.south-africa"));
      audit.setCountryClass(CountryClass.DEVELOPING);
      audit.setNote(
          BENCHLEAK + "Tables 4.2 to 4.5. Unbilled use is derived from the printed percentages.");
      audits.add(audit);
    }
    for (Audit audit : read("component-example.csv")) {
      audit.setName("Component example");
      audit.setClient("Made-up examples");
      audit.getBenchmarking().setNotAPeer(true);
      audit.setCountryClass(CountryClass.DEVELOPED);
      audit.setNote("All figures are made up, to show top-down beside bottom-up.");
      audit.setCurrency("EUR");
      audit
          .getCosts()
          .setRealLossCost(Audits.quantity(new BigDecimal("0.20"), Unit.PER_CUBIC_METRE));
      option(audit, "Survey twice as often", true, false);
      option(audit, "Lower the pressure", false, true);
      option(audit, "Both", true, true);
      audits.add(NightFlowSample.of(audit));
      audits.add(audit);
    }
    return audits;
  }

  private static void option(Audit audit, String name, boolean surveys, boolean pressure) {
    var option = (Scenario) Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
    option.setName(name);
    option.setIntervalSaved(surveys ? Audits.quantity(BigDecimal.valueOf(180), Unit.DAYS) : null);
    option.setPressure(pressure ? Audits.quantity(BigDecimal.valueOf(48), Unit.METRE_HEAD) : null);
  }

  /** A made-up audit with a balance and components, as its table gives it. */
  public static Audit componentExample() {
    return read("component-example.csv").getFirst();
  }

  static List<Audit> read(String name) {
    List<Audit> audits = new ArrayList<>();
    AuditTable.read(
        name,
        content(name),
        ReadOptions.NONE,
        entry -> audits.add(entry.audit()),
        problem -> {
          throw new IllegalStateException(problem.message());
        });
    return audits;
  }

  static byte[] content(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/samples/" + name)) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
