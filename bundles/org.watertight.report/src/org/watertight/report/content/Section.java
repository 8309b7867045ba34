package org.watertight.report.content;

import java.util.Locale;
import org.watertight.labels.Labels;

/**
 * The sections of a full report, in their order. The keys are stored with commentary, and name them
 * on the command line.
 */
public enum Section {
  SUMMARY,
  ACTIVITIES,
  BALANCE,
  INDICATORS,
  COMPONENTS,
  NIGHT,
  PRESSURE,
  ECONOMICS,
  OPTIONS,
  MEASURE,
  FINDINGS,
  TREND,
  PEERS,
  INPUTS,
  METHOD,
  GLOSSARY;

  public String title() {
    return Labels.of("report.section", this);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
