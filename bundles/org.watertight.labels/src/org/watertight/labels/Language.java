package org.watertight.labels;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages that are shipped. The names are stored, and are the command line's values. */
public enum Language {
  en("English"),
  es("Español"),
  fr("Français"),
  pt("Português");

  private final String ownName;

  Language(String ownName) {
    this.ownName = ownName;
  }

  /** Takes "pt", "pt-BR" or "pt_BR". */
  public static Optional<Language> of(String tag) {
    String code = Locale.forLanguageTag(tag.strip().replace('_', '-')).getLanguage();
    return Arrays.stream(values()).filter(each -> each.name().equals(code)).findFirst();
  }

  /** As its speakers write it, so that they find it whatever the screen shows. */
  public String ownName() {
    return ownName;
  }

  /** For the names of months and countries. Numbers follow the reader's own locale. */
  public Locale locale() {
    return Locale.of(name());
  }

  public boolean isModelTranslated() {
    return this != en;
  }

  boolean isSingular(long number) {
    return number == 1 || (number == 0 && this == fr);
  }
}
