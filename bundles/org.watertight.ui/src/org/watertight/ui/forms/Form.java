package org.watertight.ui.forms;

import java.util.List;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;

/** A page of the editor, as a list of sections. */
public record Form(String titleKey, List<Group> groups) {
  Form(String titleKey, Group... groups) {
    this(titleKey, List.of(groups));
  }

  public String title() {
    return Labels.text(titleKey);
  }

  /** Whether the place, or the row that it lies in, is on this page. */
  public boolean has(Place place) {
    return groups.stream().anyMatch(group -> group.has(place));
  }
}
