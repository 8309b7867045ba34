package org.watertight.exchange.audits;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.request.RequestItem;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/** The audit table's columns, as they are called in other languages than its own. */
final class ColumnNames {
  /** The shipped wording only, so that a table gets the same proposals on every desk. */
  private static final Map<String, Column> SHIPPED = shipped();

  private ColumnNames() {}

  /** The column that has this name in Spanish, French or Portuguese. */
  static Optional<Column> find(String name) {
    return Optional.ofNullable(SHIPPED.get(key(name)));
  }

  /** In the current language. */
  static String label(Column column) {
    return RequestItem.of(column)
        .map(RequestItem::label)
        .orElseGet(
            () ->
                switch (column) {
                  case Column.Plain plain -> Place.label(plain.attribute());
                  case Column.Choice choice -> Place.label(choice.attribute());
                  case Column.CalendarYear year -> Labels.text("exchange.column.year");
                  case Column.Graded graded ->
                      Labels.text("exchange.column.grade", Place.label(graded.input()));
                  case Column.Numeric numeric ->
                      Stream.of(
                              numeric.list().map(list -> Place.label(list)),
                              numeric.part().map(part -> Texts.uncapitalise(Place.label(part))),
                              Optional.of(
                                  numeric.list().isEmpty()
                                      ? numeric.field().label()
                                      : Texts.uncapitalise(numeric.field().label())))
                          .flatMap(Optional::stream)
                          .collect(Collectors.joining(", "));
                });
  }

  private static Map<String, Column> shipped() {
    Map<String, Column> columns = new HashMap<>();
    for (Language language : Language.values()) {
      if (language != Language.en) {
        var vocabulary = new Vocabulary(language, Map.of());
        columns.put(key(vocabulary.shipped("exchange.column.year")), Column.named("calendar year"));
        for (Column column : Column.ALL) {
          labelKeys(column)
              .forEach(label -> columns.putIfAbsent(key(vocabulary.shipped(label)), column));
        }
      }
    }
    return columns;
  }

  /** The keys of the labels that name this column in the data request and in the forms. */
  private static Stream<String> labelKeys(Column column) {
    Optional<String> inForms = Optional.empty();
    if (column instanceof Column.Numeric numeric) {
      inForms =
          numeric.list().isEmpty()
              ? Optional.of(Labels.key("model.field", numeric.field()))
              : numeric
                  .list()
                  .filter(list -> numeric.field() == Field.ROW_VOLUME)
                  .flatMap(BalanceItem::of)
                  .map(item -> Labels.key("model.item", item));
    }
    return Stream.concat(RequestItem.of(column).map(RequestItem::key).stream(), inForms.stream());
  }

  private static String key(String name) {
    return Heading.key(Texts.plain(name));
  }
}
