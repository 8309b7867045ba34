package org.watertight.exchange.request;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.model.text.Texts;

/**
 * What one data request calls its items. A request that is not worded as the English one carries
 * this in a hidden row, so that anyone can read it back. A hidden key on each line would not do: a
 * client who copies or retypes the visible cells would leave it behind.
 */
public final class RequestLegend {
  private static final Pattern ENTRY = Pattern.compile("([^\\[]+) \\[(.*)]");
  private static final int LONGEST = 120;

  private final Map<RequestItem, String> wordings = new EnumMap<>(RequestItem.class);
  private final Map<String, Column> columns = new HashMap<>();

  private RequestLegend() {}

  /**
   * The legend for today's labels. Where two items have the same label, each is followed by its
   * column's name.
   */
  public static RequestLegend current() {
    var legend = new RequestLegend();
    for (RequestItem item : RequestItem.values()) {
      String wording = Texts.shorten(Texts.tidy(item.label()), LONGEST);
      while (Heading.key(wording).isEmpty() || legend.columns.containsKey(Heading.key(wording))) {
        wording = Texts.tidy(wording + " (" + item.column().name() + ")");
      }
      legend.put(item, wording);
    }
    return legend;
  }

  /** From the header of a request. An English one gives an empty legend. */
  static RequestLegend in(List<String> titles) {
    var legend = new RequestLegend();
    titles.stream()
        .map(ENTRY::matcher)
        .filter(Matcher::matches)
        .forEach(
            entry ->
                RequestItem.column(entry.group(1))
                    .flatMap(RequestItem::of)
                    .ifPresent(item -> legend.put(item, entry.group(2))));
    return legend;
  }

  /** The English header, then cells such as "mains [Conduites]". */
  List<String> row() {
    return Stream.concat(
            Arrays.stream(RequestColumn.values()).map(RequestColumn::title),
            wordings.keySet().stream()
                .map(item -> item.column().name() + " [" + wording(item) + "]"))
        .toList();
  }

  boolean isEmpty() {
    return wordings.isEmpty();
  }

  public String wording(RequestItem item) {
    return wordings.get(item);
  }

  /** The English names serve in every request, unless it uses one for something else. */
  Optional<Column> column(String wording) {
    return Optional.ofNullable(columns.get(Heading.key(wording)))
        .or(() -> RequestItem.column(wording));
  }

  private void put(RequestItem item, String wording) {
    wordings.put(item, wording);
    columns.put(Heading.key(wording), item.column());
  }
}
