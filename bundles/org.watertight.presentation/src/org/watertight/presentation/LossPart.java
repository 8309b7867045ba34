package org.watertight.presentation;

import org.watertight.analysis.sheet.Figure;

/** The three parts of non-revenue water. */
public enum LossPart {
  REAL(Figure.REAL_LOSSES, Figure.REAL_VALUE),
  APPARENT(Figure.APPARENT_LOSSES, Figure.APPARENT_VALUE),
  UNBILLED(Figure.UNBILLED, Figure.UNBILLED_VALUE);

  private final Figure volume;
  private final Figure value;

  LossPart(Figure volume, Figure value) {
    this.volume = volume;
    this.value = value;
  }

  public Figure volume() {
    return volume;
  }

  public Figure value() {
    return value;
  }
}
