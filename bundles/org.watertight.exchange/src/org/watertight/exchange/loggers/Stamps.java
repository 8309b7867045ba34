package org.watertight.exchange.loggers;

/** What a reading's time marks. The names are the option's values. */
public enum Stamps {
  start,
  end
}
