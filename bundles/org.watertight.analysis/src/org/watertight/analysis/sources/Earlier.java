package org.watertight.analysis.sources;

/**
 * What becomes of an audit's other files of the kind that is being added. A file always replaces
 * its own earlier version. The names are an option's values.
 */
public enum Earlier {
  /** One is replaced if the new file gives the same figures, or is named as its correction. */
  corrected,
  /** All stay, since the new file holds other records. */
  keep,
  replace
}
