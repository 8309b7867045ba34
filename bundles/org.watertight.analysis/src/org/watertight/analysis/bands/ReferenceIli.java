package org.watertight.analysis.bands;

import java.util.List;
import org.watertight.labels.Labels;

/** The mean ILIs that the BENCHLEAK report (WRC TT 244/05) compares utilities with. */
public record ReferenceIli(String regionKey, double ili) {
  public static final List<ReferenceIli> ALL =
      List.of(
          new ReferenceIli("figures.region.england-and-wales", 2.6),
              new ReferenceIli("figures.region.australia", 2.9),
          new ReferenceIli("figures.region.north-america", 4.9),
              new ReferenceIli("figures.region.south-africa", 6));

  public String region() {
    return Labels.text(regionKey);
  }
}
