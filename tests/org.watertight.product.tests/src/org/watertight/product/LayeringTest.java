package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.testing.Checkout;

/** Holds the bundles to the layers in docs/maintaining.md. */
class LayeringTest {
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("labels", ""),
          Map.entry("model", "labels"),
          Map.entry("analysis", "labels model"),
          Map.entry("presentation", "labels model analysis"),
          Map.entry("store", "labels model analysis presentation"),
          Map.entry("exchange", "labels model analysis presentation"),
          Map.entry("report", "labels model analysis presentation store"),
          Map.entry("cli", "labels model analysis presentation store exchange report"),
          Map.entry("ui", "labels model analysis presentation store exchange report"),
          Map.entry("app", "labels model analysis presentation store exchange ui"));

  @Test
  void aBundleUsesOnlyThoseBelowIt() throws IOException {
    List<String> breaches = new ArrayList<>();
    for (Source source : Source.all()) {
      assertTrue(MAY_USE.containsKey(source.bundle()), source.bundle() + " has no layer");
      for (String other : MAY_USE.keySet()) {
        if (!mayUse(source.bundle(), other) && source.uses("org.watertight." + other + ".")) {
          breaches.add(source.file() + " uses " + other);
        }
      }
    }
    assertEquals(List.of(), breaches);
  }

  @ParameterizedTest
  @CsvSource({
    "org.eclipse.swt., ui app",
    "org.eclipse.jface., ui app",
    "org.eclipse.ui., ui app",
    "org.eclipse.birt., report",
    "org.apache.poi., exchange report",
    "org.eclipse.emf.ecore.xmi., store",
    "picocli., cli",
    "java.nio.file., store exchange report cli ui app",
    "java.io.File, store exchange report cli ui app",
    "java.util.ResourceBundle, labels"
  })
  void aLibraryStaysInItsBundles(String library, String bundles) throws IOException {
    assertEquals(
        List.of(),
        Source.all().stream()
            .filter(
                source ->
                    !List.of(bundles.split(" ")).contains(source.bundle()) && source.uses(library))
            .map(Source::file)
            .toList());
  }

  @Test
  void manifestsRequireOnlyLowerBundlesAndPromiseNoPackage() throws IOException {
    for (String bundle : MAY_USE.keySet()) {
      Attributes manifest;
      try (InputStream in =
          Files.newInputStream(
              Checkout.path("bundles/org.watertight." + bundle + "/META-INF/MANIFEST.MF"))) {
        manifest = new Manifest(in).getMainAttributes();
      }
      for (String required : clauses(manifest, "Require-Bundle")) {
        assertTrue(
            !required.startsWith("org.watertight.") || mayUse(bundle, required.split("[.;]")[2]),
            bundle + " requires " + required);
      }
      for (String exported : clauses(manifest, "Export-Package")) {
        assertTrue(exported.contains("x-friends"), bundle + " promises " + exported);
      }
    }
  }

  @Test
  void noPackageDependsOnItselfThroughOthers() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    Source.all()
        .forEach(
            source ->
                uses.computeIfAbsent(source.packageName(), any -> new TreeSet<>())
                    .addAll(source.packagesUsed()));
    assertTrue(
        uses.get("org.watertight.ui.editor").contains("org.watertight.ui.forms"),
        "no imports were found");
    assertEquals(
        Map.of(),
        onCycles(uses),
        "each of these packages uses the others named, and lies on a cycle");
  }

  @Test
  void aCycleIsFoundHoweverLongItIs() {
    assertEquals(
        Set.of("b", "c", "d"),
        onCycles(
                Map.of(
                    "a",
                    Set.of("b"),
                    "b",
                    Set.of("c"),
                    "c",
                    Set.of("d"),
                    "d",
                    Set.of("b", "e"),
                    "e",
                    Set.of()))
            .keySet());
  }

  /**
   * Drops the packages that use none of those left, or that none of them uses, until no more can
   * go.
   */
  private static Map<String, Set<String>> onCycles(Map<String, Set<String>> uses) {
    Map<String, Set<String>> left = new TreeMap<>();
    uses.forEach((name, used) -> left.put(name, new TreeSet<>(used)));
    do {
      left.values().forEach(used -> used.retainAll(left.keySet()));
    } while (left.entrySet()
        .removeIf(
            entry ->
                entry.getValue().isEmpty()
                    || left.values().stream().noneMatch(used -> used.contains(entry.getKey()))));
    return left;
  }

  private static boolean mayUse(String bundle, String other) {
    return bundle.equals(other)
        || List.of(MAY_USE.getOrDefault(bundle, "").split(" ")).contains(other);
  }

  private static List<String> clauses(Attributes manifest, String header) {
    return Optional.ofNullable(manifest.getValue(header))
        .map(value -> List.of(value.replaceAll("\"[^\"]*\"|\\s", "").split(",")))
        .orElse(List.of());
  }
}
