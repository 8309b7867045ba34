package org.watertight.product;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.watertight.testing.Checkout;

/** The built product, started through its own script in a folder of the test's. */
record Product(Path folder) {
  static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Path SCRIPT =
      Checkout.path(
          "releng/org.watertight.product/target/products/watertight/linux/gtk/x86_64/watertight");

  ProcessBuilder command(String... arguments) {
    var builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("bash", SCRIPT.toString()), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "LC_ALL",
                "C",
                "XDG_DATA_HOME",
                folder.resolve("data").toString(),
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString()));
    return builder;
  }
}
