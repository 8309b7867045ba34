package org.watertight.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The checkout that the tests were built from. */
public final class Checkout {
  private Checkout() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("watertight.checkout"), relative);
  }

  public static String sample(String name) {
    return path("bundles/org.watertight.exchange/samples/" + name).toString();
  }

  /**
   * Somebody else's file, which is kept beside the checkout. The test is skipped where it is
   * absent.
   */
  public static Path outside(String name) {
    Path file = path("../shared/data/outside/" + name);
    Assumptions.assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  /** The seven files of the made-up client. */
  public static List<Path> clientsFiles() {
    return Stream.of(
            "production", "billing", "meter-tests", "pipes", "repairs", "zones", "zone-loggers")
        .map(name -> Path.of(sample("client/" + name + ".csv")))
        .toList();
  }

  /**
   * A small made-up workbook in the layout of WB-EasyCalc. EasyCalcTest works its results out by
   * hand.
   */
  public static Path easyCalc() {
    return path("tests/org.watertight.testing/files/made-up-easycalc.xlsm");
  }
}
