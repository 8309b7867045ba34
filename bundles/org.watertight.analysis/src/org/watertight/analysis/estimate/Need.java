package org.watertight.analysis.estimate;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;

/**
 * An input that a figure lacks, and where to enter it. Most are never shown, so it holds the key of
 * a label and the values for that, and no finished text.
 */
public record Need(String key, List<String> values, Optional<Place> place) {
  public Need(String key, Optional<Place> place) {
    this(key, List.of(), place);
  }

  public Need(String key, Place place) {
    this(key, Optional.of(place));
  }

  /** Such as "connections and average pressure". */
  public static String list(Collection<Need> needs) {
    return Texts.list(needs.stream().map(Need::what).distinct().toList());
  }

  /** In words that follow "needs". */
  public String what() {
    return Texts.uncapitalise(Labels.text(key, values.toArray()));
  }
}
