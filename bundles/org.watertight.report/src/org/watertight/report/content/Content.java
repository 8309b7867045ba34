package org.watertight.report.content;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.Section;

/**
 * What one report says. It keeps no link to an audit, so any thread can render it.
 *
 * @param vocabulary its words, which its charts need again as they are drawn
 * @param locale its number format
 * @param texts what a design asks for by key outside the sections: the cover, the page's header and
 *     footer, and the diagrams' figures
 * @param byKeyOnly pieces of no section, for a design that asks for them by key
 * @param isNumbered whether its sections get numbers
 */
public record Content(
    Vocabulary vocabulary,
    Locale locale,
    Map<String, String> texts,
    List<Section> sections,
    List<Piece> byKeyOnly,
    boolean isNumbered) {
  static Content of(
      Locale locale,
      Map<String, String> texts,
      List<Section> sections,
      List<Piece> byKeyOnly,
      boolean isNumbered) {
    Map<String, String> all = new HashMap<>(texts);
    all.putIfAbsent("date", Formats.date(LocalDate.now()));
    all.putIfAbsent("heading", all.get("title"));
    all.put("contents.heading", Labels.text("report.contents.heading"));
    all.put(
        "translation",
        Labels.language().isModelTranslated() ? Labels.text("report.translation.note") : "");
    return new Content(Labels.vocabulary(), locale, all, sections, byKeyOnly, isNumbered);
  }

  /** Empty for a key that it does not have. */
  public String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /**
   * The section's title as it is printed. The numbers run on, so a section that is left out leaves
   * no gap.
   */
  public String heading(Section section) {
    return (isNumbered
            ? sections.stream().map(Section::key).toList().indexOf(section.key()) + 1 + "  "
            : "")
        + Texts.tidy(section.title());
  }

  public Content with(List<Section> others) {
    return new Content(vocabulary, locale, texts, others, byKeyOnly, isNumbered);
  }
}
