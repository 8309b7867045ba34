package org.watertight.exchange;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;

/** The languages, and the worst that a firm's own labels can do. */
final class Wordings {
  static final String ALL = "org.watertight.exchange.Wordings#all";

  private Wordings() {}

  static Vocabulary of(Language language) {
    return new Vocabulary(language, Map.of());
  }

  static Stream<Named<Vocabulary>> all() {
    return Stream.concat(
        Stream.of(Language.values()).map(language -> Named.of(language.name(), of(language))),
        Stream.of(
            Named.of("all alike", every(key -> "Same")),
            Named.of("all blank", every(key -> "")),
            Named.of("all like a header", every(key -> "Value")),
            Named.of(
                "names swapped",
                new Vocabulary(
                    Language.en,
                    Map.of(
                        "exchange.request.item.mains",
                        "Connections",
                        "exchange.request.item.connections",
                        "Mains",
                        "exchange.request.item.own-sources",
                        "[Wells] / works",
                        "exchange.request.column.value",
                        "Name",
                        "exchange.request.column.explanation",
                        "Note",
                        "exchange.request.sheet",
                        "What: [why?]")))));
  }

  private static Vocabulary every(UnaryOperator<String> text) {
    return new Vocabulary(
        Language.en, Vocabulary.keys().stream().collect(Collectors.toMap(key -> key, text)));
  }
}
