package org.watertight.analysis.rules;

import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.inputs.BalanceItem;

/**
 * A convention: all that the IWA, AWWA or another body settles in its own way when it works out a
 * balance.
 */
public interface Rules {
  /** What a unit of each kind of non-revenue water is worth. */
  record Prices(Estimate unbilled, Estimate apparent, Estimate real) {}

  /**
   * The keys of the labels in which a report says how its balance and its UARL were worked out, and
   * which convention a summary follows.
   */
  record MethodKeys(String balance, String uarl, String summary) {}

  /**
   * The UARL of a system too small for its convention to state one. It still adds to the UARL of a
   * sum.
   */
  Sheet.Detail<Optional<Estimate>> WITHHELD_UARL = new Sheet.Detail<>(Optional.empty());

  static Rules of(Audit audit) {
    return of(audit.getConvention());
  }

  static Rules of(Convention convention) {
    return switch (convention) {
      case IWA -> Iwa.RULES;
      case AWWA_V5 -> AwwaV5.RULES;
    };
  }

  /** Names the convention in tables and in the commands' output. Scripts depend on it. */
  String key();

  /** The same in every language. */
  String name();

  MethodKeys methodKeys();

  /** The labels of the figures that it calls by another name. */
  Map<Figure, String> ownLabelKeys();

  /** The length of the period. */
  Estimate days(OpenSheet sheet);

  /** Whether it takes every period for a year, whatever its dates. */
  boolean assumesAYear();

  /**
   * The volume that losses are taken from and percentages are of: system input or water supplied.
   * With system input, exports count as authorised consumption.
   */
  Figure supply();

  /** Whether a source meter's known error applies to this reading. */
  boolean corrects(Estimate recorded);

  /** The true volume, from a meter's error as a share. */
  Estimate corrected(Estimate recorded, Estimate error, MeterReads reads);

  /** Whether {@link #complete} ever gives a volume for an item that is blank. */
  boolean fillsBlanks();

  /** An item of the balance as it counts, which may be a default in place of what is given. */
  Estimate complete(OpenSheet sheet, BalanceItem item, Estimate given);

  /** The share of the time that the indicators take the network to be pressurised. */
  Estimate timePressurised(Sheet sheet);

  /** Enters the four parts of UARL, and returns the whole, each for a day. */
  Estimate uarl(OpenSheet sheet);

  Prices prices(OpenSheet sheet);

  /** Real losses per connection, or per length of mains where connections are sparse. */
  Figure realLossIndicator(Sheet sheet);

  Figure apparentLossIndicator();

  /** Warns of what it has assumed, and of inputs that it has no use for. */
  void check(Checks checks);
}
