package org.watertight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Placeholders;
import org.watertight.labels.Vocabulary;
import org.watertight.testing.Checkout;

/** Holds the resource bundles to the code, and the translations to the English. */
class LabelsTest {
  /** Names of files, folders, preferences, widgets and threads, and notes that are stored. */
  private static final Pattern NO_LABEL =
      Pattern.compile(
          "\\S+\\.(pdf|xlsx|rptdesign|properties)|portfolio\\.(columns|mine|target|units)|Portfolio units|Unsaved work|name (client|collection) year.*|.*<(w:|Relationships ).*");

  private static final Pattern KEY =
      Pattern.compile("(" + String.join("|", Vocabulary.AREAS) + ")(\\.[a-z0-9-]+)+\\.?");

  @ParameterizedTest
  @EnumSource(names = {"es", "fr", "pt"})
  void aTranslationHasEveryLabelWithItsPlaceholdersAndSaysWhoMadeIt(Language language)
      throws IOException {
    for (String area : Vocabulary.AREAS) {
      String text =
          Files.readString(
              Checkout.path(
                  "bundles/org.watertight.labels/src/org/watertight/labels/texts/%s_%s.properties"
                      .formatted(area, language)));
      assertTrue(text.startsWith("# Model-translated"), area);
      var translated = new Properties();
      translated.load(new StringReader(text));
      assertEquals(
          Vocabulary.keys().stream().filter(key -> key.startsWith(area + ".")).toList(),
          translated.stringPropertyNames().stream().sorted().toList());
      for (String key : translated.stringPropertyNames()) {
        assertFalse(translated.getProperty(key).isBlank(), key);
        assertEquals(
            Placeholders.in(Vocabulary.ENGLISH.pattern(key)),
            Placeholders.in(translated.getProperty(key)),
            key);
      }
    }
  }

  /** A key in the code is a label's, or that of a group such as an enum's labels or two plurals. */
  @Test
  void theCodeAndTheBundlesNameTheSameLabels() throws IOException {
    Set<String> named = new TreeSet<>();
    Source.all()
        .forEach(
            source ->
                source.literals().stream()
                    .filter(KEY.asMatchPredicate())
                    .forEach(key -> named.add(key.replaceFirst("\\.$", ""))));
    Set<String> used = new HashSet<>();
    List<String> unused = new ArrayList<>();
    for (String key : Vocabulary.keys()) {
      List<String> names =
          Stream.iterate(
                  key,
                  group -> group.contains("."),
                  group -> group.substring(0, group.lastIndexOf('.')))
              .filter(named::contains)
              .toList();
      used.addAll(names);
      if (names.isEmpty()) {
        unused.add(key);
      }
    }
    named.removeAll(used);
    named.removeIf(NO_LABEL.asMatchPredicate());
    assertEquals(Set.of(), named, "labels that no bundle has");
    assertEquals(List.of(), unused, "labels that no code asks for");
    assertEquals(
        List.of(),
        Vocabulary.keys().stream().filter(Vocabulary::isRetired).toList(),
        "retired keys that are in use again");
  }

  @Test
  void screensAndReportsHoldNoSentenceOfTheirOwn() throws IOException {
    Pattern words = Pattern.compile("[A-Z][a-z]+( [a-z]+)+|[a-z]+( [a-z]+){3}");
    Pattern forProgrammers =
        Pattern.compile(
            "((Illegal\\w+|UnsupportedOperation)Exception\\(|\\.warn\\(|Widgets.ID,)\\s*\"");
    assertEquals(
        List.of(),
        Source.all().stream()
            .filter(
                source ->
                    Set.of("analysis", "presentation", "report", "ui", "app")
                        .contains(source.bundle()))
            .flatMap(
                source ->
                    source.literals().stream()
                        .filter(words.asPredicate().and(NO_LABEL.asMatchPredicate().negate()))
                        .filter(
                            text ->
                                forProgrammers
                                    .matcher(source.code())
                                    .results()
                                    .noneMatch(call -> source.code().startsWith(text, call.end())))
                        .map(text -> source.file().getFileName() + ": " + text))
            .toList());
  }

  @Test
  void aPlaceholderInAUsersTextStaysAndFrenchCountsZeroAsOne() {
    try {
      assertEquals("{0} (2 audits)", Labels.count("app.window.audits", 2, "{0}"));
      assertEquals("w (0 audits)", Labels.count("app.window.audits", 0, "w"));
      Labels.use(new Vocabulary(Language.fr, Map.of("app.welcome.title", "Salut")));
      assertEquals("w (0 audit)", Labels.count("app.window.audits", 0, "w"));
      assertEquals("Salut", Labels.text("app.welcome.title"));
      assertEquals("Welcome", Labels.inEnglish(() -> Labels.text("app.welcome.title")));
    } finally {
      Labels.use(Vocabulary.ENGLISH);
    }
  }
}
