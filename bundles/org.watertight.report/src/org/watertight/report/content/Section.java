package org.watertight.report.content;

import java.util.Locale;

/**
 * The sections of a full report, in their order. The keys are stored with commentary, and name them
 * on the command line.
 */
public enum Section {
  SUMMARY("Summary"),
  ACTIVITIES("Recommended activities"),
  BALANCE("Water balance"),
  INDICATORS("Indicators"),
  COMPONENTS("Component analysis"),
  NIGHT("Night flow"),
  PRESSURE("Pressure management"),
  ECONOMICS("Economics of surveys"),
  OPTIONS("Options"),
  MEASURE("What to measure next"),
  FINDINGS("Findings"),
  TREND("Trend"),
  PEERS("Among its peers"),
  INPUTS("Inputs"),
  METHOD("Method"),
  GLOSSARY("Glossary");

  private final String title;

  Section(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
