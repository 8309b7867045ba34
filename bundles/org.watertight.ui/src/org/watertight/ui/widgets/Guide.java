package org.watertight.ui.widgets;

import org.watertight.analysis.sheet.Figure;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.Subject;
import org.watertight.store.AuditFile;

/** What a widget may ask of the editor around it. */
public interface Guide {
  /** Shows how a result was calculated. */
  void explain(Subject subject);

  default void explain(Figure figure) {
    explain(Subject.of(figure));
  }

  /** Opens the form that has this place, and puts the cursor there. */
  void reveal(Place place);

  /** Opens the form where the figure is entered or set out. */
  void open(Figure figure);

  AuditFile file();

  /** Returns false if the audit is still unsaved. */
  boolean save();
}
