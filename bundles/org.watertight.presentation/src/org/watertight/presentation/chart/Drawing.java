package org.watertight.presentation.chart;

import java.util.Locale;

/** A chart that can paint itself. */
public sealed interface Drawing permits Chart, Curves, StackedBars {
  String title();

  String note();

  /** Fills the surface's width, between two heights. */
  void paint(Surface surface, Locale locale, int width, int top, int bottom);
}
