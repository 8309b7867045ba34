package org.watertight.ui.forms;

import java.util.List;
import org.watertight.model.inputs.Place;

/** A page of the editor, as a list of sections. */
public record Form(String title, List<Group> groups) {
  Form(String title, Group... groups) {
    this(title, List.of(groups));
  }

  /** Whether the place, or the row that it lies in, is on this page. */
  public boolean has(Place place) {
    return groups.stream().anyMatch(group -> group.has(place));
  }
}
