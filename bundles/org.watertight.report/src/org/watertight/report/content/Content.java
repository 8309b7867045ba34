package org.watertight.report.content;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.Texts;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.chart.ChartPainter;
import org.watertight.presentation.chart.CurvePainter;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.chart.Surface;

/**
 * One report's texts, tables and charts, by key and in their order. It keeps no link to an audit,
 * so any thread can render it.
 */
public final class Content {
  /** One piece of a section. */
  public sealed interface Block {}

  /** What a text is, for formats that have no design of their own for it. */
  public enum Role {
    SECTION,
    HEADING,
    PARAGRAPH,
    ONLY_IN_THE_DESIGN
  }

  /** A finished text. */
  public record Text(String text, Role role) implements Block {}

  /**
   * A table whose first row is its header.
   *
   * @param numeric the columns that hold figures
   * @param strong the rows, counted without the header, that are titles or totals
   */
  public record Rows(List<List<String>> rows, IntPredicate numeric, Set<Integer> strong)
      implements Block {}

  /** Horizontal bars, from the top down. */
  public record Bars(List<Bar> bars) implements Block {}

  /** A bar in the units shown. A reference is drawn in grey, and a limit as paler ends. */
  public record Bar(String label, double value, double limit, boolean isReference) {}

  /** A chart that the screen has too. */
  public record Picture(Drawing drawing, int height) implements Block {}

  /** Fills a surface's width, between two heights. */
  public interface Drawing {
    void paint(Surface surface, int width, int top, int bottom);
  }

  private final Locale locale;
  private final Vocabulary vocabulary = Labels.vocabulary();
  private final Map<String, Block> blocks = new LinkedHashMap<>();
  private final Map<String, String> sections = new LinkedHashMap<>();

  Content(Locale locale) {
    this.locale = locale;
    label("contents.heading", Labels.text("report.contents.heading"));
    label(
        "translation",
        vocabulary.language().isModelTranslated() ? Labels.text("report.translation.note") : "");
  }

  /** Its words, which its charts need again as they are drawn. Numbers follow {@link #locale}. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Locale locale() {
    return locale;
  }

  public Map<String, Block> blocks() {
    return Collections.unmodifiableMap(blocks);
  }

  /** The title of each section that is there, by its key. */
  public Map<String, String> sections() {
    return Collections.unmodifiableMap(sections);
  }

  public String text(String key) {
    return blocks.get(key) instanceof Text text ? text.text : "";
  }

  /** Starts a section. Its number is the next one, so that a section left out leaves no gap. */
  void section(String key, String title, boolean numbered) {
    sections.put(key, (numbered ? sections.size() + 1 + "  " : "") + Texts.tidy(title));
    put(key + ".section", sections.get(key), Role.SECTION);
  }

  void heading(String key, String text) {
    put(key + ".heading", text, Role.HEADING);
  }

  void paragraph(String key, String text) {
    put(key, text, Role.PARAGRAPH);
  }

  void label(String key, String text) {
    put(key, text, Role.ONLY_IN_THE_DESIGN);
  }

  /** All columns but the first hold figures. A header alone adds nothing, not even the heading. */
  void table(String key, String heading, List<List<String>> rows) {
    table(key, heading, new Rows(rows, column -> column > 0, Set.of()));
  }

  void table(String key, String heading, Rows table) {
    if (table.rows.size() > 1) {
      heading(key, heading);
      blocks.put(key, table);
    }
  }

  /** A table of texts. */
  void notes(String key, String heading, List<List<String>> rows) {
    table(key, heading, new Rows(rows, column -> false, Set.of()));
  }

  /** A numbered or bulleted list. */
  void list(String key, String heading, List<String> items, boolean numbered) {
    notes(
        key,
        heading,
        Stream.concat(
                Stream.of(List.of("", "")),
                IntStream.range(0, items.size())
                    .mapToObj(i -> List.of(numbered ? i + 1 + "." : "•", items.get(i))))
            .toList());
  }

  void bars(String key, String heading, List<Bar> bars, String note) {
    if (!bars.isEmpty()) {
      label(key + ".heading", heading);
      blocks.put(key, new Bars(bars));
      label(key + ".note", note);
    }
  }

  /** The height is in millimetres, at the width of the page's text. */
  void picture(String key, Chart chart, int height) {
    if (!chart.marks().isEmpty()) {
      label(key + ".heading", chart.title());
      blocks.put(
          key,
          new Picture(
              (surface, width, top, bottom) ->
                  new ChartPainter(chart, surface, locale, width, top, bottom).paint(-1),
              height));
      label(key + ".note", chart.note());
    }
  }

  void picture(String key, Curves chart, int height) {
    label(key + ".heading", chart.title());
    blocks.put(
        key,
        new Picture(
            (surface, width, top, bottom) ->
                new CurvePainter(chart, surface, locale, width, top, bottom).paint(),
            height));
    label(key + ".note", chart.note());
  }

  private void put(String key, String text, Role role) {
    if (!text.isBlank()) {
      blocks.put(key, new Text(text, role));
    }
  }
}
