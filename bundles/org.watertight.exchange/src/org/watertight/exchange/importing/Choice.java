package org.watertight.exchange.importing;

import java.util.List;
import org.watertight.labels.Labels;

/**
 * One thing that an importer asks, with its answer as it stands.
 *
 * @param key of its label. Answers are given under it
 * @param options empty for a text
 * @param chosen the options that are chosen, or the one text
 * @param proposed what would be chosen if the user had said nothing
 * @param hint explains the choice, and may be empty
 */
public record Choice(
    String key,
    Kind kind,
    List<String> options,
    List<String> chosen,
    List<String> proposed,
    String hint) {
  /** How it is answered. */
  public enum Kind {
    ONE_OF,
    SOME_OF,
    TEXT
  }

  public String label() {
    return Labels.text(key);
  }

  Choice hinting(String text) {
    return new Choice(key, kind, options, chosen, proposed, text);
  }
}
