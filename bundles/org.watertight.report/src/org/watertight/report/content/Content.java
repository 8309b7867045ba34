package org.watertight.report.content;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.Texts;
import org.watertight.presentation.section.Section;

/**
 * What one report says. It keeps no link to an audit, so any thread can render it.
 *
 * @param vocabulary its words, which its charts need again as they are drawn
 * @param locale its number format
 * @param texts what a design asks for by key outside the sections: the cover, the page's header and
 *     footer, and the diagrams' figures
 * @param isNumbered whether its sections get numbers
 */
public record Content(
    Vocabulary vocabulary,
    Locale locale,
    Map<String, String> texts,
    List<Section> sections,
    boolean isNumbered) {
  static Content of(
      Locale locale, Map<String, String> texts, List<Section> sections, boolean isNumbered) {
    Map<String, String> all = new HashMap<>(texts);
    all.put("contents.heading", Labels.text("report.contents.heading"));
    all.put(
        "translation",
        Labels.language().isModelTranslated() ? Labels.text("report.translation.note") : "");
    return new Content(Labels.vocabulary(), locale, all, sections, isNumbered);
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

  public Content without(List<Section> left) {
    return new Content(
        vocabulary,
        locale,
        texts,
        sections.stream().filter(section -> !left.contains(section)).toList(),
        isNumbered);
  }
}
