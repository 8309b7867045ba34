package org.watertight.testing;

import java.nio.file.Path;

/** The checkout that the tests were built from. */
public final class Checkout {
  private Checkout() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("watertight.checkout"), relative);
  }

  public static String sample(String name) {
    return path("bundles/org.watertight.exchange/samples/" + name).toString();
  }
}
