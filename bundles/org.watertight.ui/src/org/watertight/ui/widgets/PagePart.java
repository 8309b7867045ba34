package org.watertight.ui.widgets;

import java.util.List;
import org.watertight.model.inputs.Place;

/** A piece of a page that shows the working copy. Only the page in front is refreshed. */
public interface PagePart {
  /** Returns whether it needs another size now. */
  boolean refresh();

  /** Puts the cursor on the place, if this part has it. */
  default boolean reveal(Place place) {
    return false;
  }

  /** Puts the cursor where typing should start. Returns false if it has no such place. */
  default boolean focus() {
    return false;
  }

  static boolean refreshAll(List<PagePart> parts) {
    boolean resized = false;
    for (PagePart part : parts) {
      resized |= part.refresh();
    }
    return resized;
  }
}
