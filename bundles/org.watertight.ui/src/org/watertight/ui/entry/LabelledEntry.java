package org.watertight.ui.entry;

import org.watertight.labels.Labels;

/** An entry that names its own label and hint, having no field to take them from. */
public interface LabelledEntry extends Entry {
  String labelKey();

  String hintKey();

  @Override
  default String label() {
    return Labels.text(labelKey());
  }

  @Override
  default String hint() {
    return Labels.text(hintKey());
  }
}
