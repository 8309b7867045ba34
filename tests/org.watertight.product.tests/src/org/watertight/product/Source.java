package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.testing.Checkout;

/** A Java file of the product. */
record Source(Path file, String bundle, String code) {
  private static final Pattern TEXT_OR_COMMENT =
      Pattern.compile(
          "\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"|'(?:[^'\\\\]|\\\\.)'|//.*|/\\*(?s:.*?)\\*/");

  static List<Source> all() throws IOException {
    Path bundles = Checkout.path("bundles");
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(bundles)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        Path within = bundles.relativize(file);
        if (within.getName(1).toString().equals("src")) {
          sources.add(
              new Source(
                  within,
                  within.getName(0).toString().replace("org.watertight.", ""),
                  Files.readString(file)));
        }
      }
    }
    assertTrue(sources.size() > 100, "the sources were not found");
    return sources;
  }

  List<String> literals() {
    return TEXT_OR_COMMENT
        .matcher(code)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether the code itself, and not a text or a comment, names something that starts so. */
  boolean uses(String prefix) {
    return TEXT_OR_COMMENT.matcher(code).replaceAll("").contains(prefix);
  }

  String packageName() {
    return file.subpath(2, file.getNameCount() - 1)
        .toString()
        .replace(file.getFileSystem().getSeparator(), ".");
  }

  /** Watertight's other packages that the code names, in an import or in full. */
  Set<String> packagesUsed() {
    return Pattern.compile("(org\\.watertight(\\.[a-z]+)+)\\.[A-Z]")
        .matcher(TEXT_OR_COMMENT.matcher(code).replaceAll(""))
        .results()
        .map(found -> found.group(1))
        .filter(used -> !used.equals(packageName()))
        .collect(Collectors.toSet());
  }
}
