package org.watertight.analysis.estimate;

import java.util.Optional;
import org.watertight.model.inputs.Place;

/** An input that a figure lacks, in words that follow "needs", and where to enter it. */
public record Need(String what, Optional<Place> place) {
  public Need(String what, Place place) {
    this(what, Optional.of(place));
  }
}
