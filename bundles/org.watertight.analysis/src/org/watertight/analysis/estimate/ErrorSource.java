package org.watertight.analysis.estimate;

import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.inputs.Place;

/** Something that errs independently of all else: one input, or all that name one source. */
public sealed interface ErrorSource {
  /** Stays the same from one calculation of the audit to the next. */
  String id();

  /** An input on its own. */
  record Own(Place place) implements ErrorSource {
    @Override
    public String id() {
      return place.id();
    }

    /** Written by hand for speed, for the same reason as in {@link Place}. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Own own && place.equals(own.place);
    }

    @Override
    public int hashCode() {
      return place.hashCode();
    }
  }

  /** A name that several inputs may give, with case and spacing folded. */
  record Shared(String name) implements ErrorSource {
    @Override
    public String id() {
      return "source " + name;
    }
  }

  /**
   * An entry of a table of reference values or defaults. Every input that takes it errs together,
   * also across the parts of a sum.
   */
  record Assumed(String entry) implements ErrorSource {
    @Override
    public String id() {
      return "assumed " + entry;
    }
  }
}
