package org.watertight.analysis.sources;

/** What becomes of typed figures that a file also gives. The names are an option's values. */
public enum Typed {
  /** They stay, and the file's figures for the same thing stay out. */
  keep,
  /** The file's figures take their place. */
  replace,
  /** Typed rows hold something else than the file does, and its rows join them. */
  add
}
