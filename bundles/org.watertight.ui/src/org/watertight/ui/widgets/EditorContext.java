package org.watertight.ui.widgets;

import java.util.Optional;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.Subject;
import org.watertight.store.AuditFile;
import org.watertight.ui.entry.WorkingCopy;

/** What a page, a view or a wizard may ask of an audit's editor. */
public interface EditorContext {
  WorkingCopy workingCopy();

  /** The result whose derivation was last asked for. */
  Subject explained();

  /** Shows how a result was calculated. */
  void explain(Subject subject);

  default void explain(Figure figure) {
    explain(Subject.of(figure));
  }

  /** Opens the form that has this place, and puts the cursor there. */
  void reveal(Place place);

  /** Opens the form where the figure is entered or set out. */
  void open(Figure figure);

  /** Turns to the page whose title has this key. */
  void showPage(String key);

  AuditFile file();

  /** Returns false if the audit is still unsaved. */
  boolean save();

  /** The title of the page on which the place is edited. */
  Optional<String> pageOf(Place place);
}
