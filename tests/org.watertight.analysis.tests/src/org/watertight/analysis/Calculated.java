package org.watertight.analysis;

import java.util.List;
import java.util.Locale;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;

/** Short ways to ask for results. */
final class Calculated {
  private Calculated() {}

  static Results results(Audit audit) {
    return Results.of(audit, Locale.ENGLISH);
  }

  static Audit sample(String name) {
    return Samples.audits().stream()
        .filter(audit -> audit.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static double value(Audit audit, Figure figure) {
    return results(audit).value(figure).orElseThrow();
  }

  static double megalitres(Audit audit, Figure figure) {
    return value(audit, figure) / 1000;
  }

  static double limit(Audit audit, Figure figure) {
    return results(audit).limit(figure).orElseThrow();
  }

  static double limitPercent(Audit audit, Figure figure) {
    return 100 * limit(audit, figure) / value(audit, figure);
  }

  /** The checks that found something, without their subjects. */
  static List<String> codes(Audit audit) {
    return results(audit).findings().stream()
        .map(finding -> finding.code().replaceFirst(":.*", ""))
        .sorted()
        .toList();
  }
}
