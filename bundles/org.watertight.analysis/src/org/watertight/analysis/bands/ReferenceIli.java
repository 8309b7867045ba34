package org.watertight.analysis.bands;

import java.util.List;

/** The mean ILIs that the BENCHLEAK report (WRC TT 244/05) compares utilities with. */
public record ReferenceIli(String region, double ili) {
  public static final List<ReferenceIli> ALL =
      List.of(
          new ReferenceIli("England and Wales", 2.6), new ReferenceIli("Australia", 2.9),
          new ReferenceIli("North America", 4.9), new ReferenceIli("South Africa", 6));
}
