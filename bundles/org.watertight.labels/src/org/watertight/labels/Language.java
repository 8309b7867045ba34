package org.watertight.labels;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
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

  /** For the dates and numbers of a report in this language. */
  public Locale usualLocale() {
    return this == en ? Locale.UK : locale();
  }

  /**
   * The number format of a report in this language: the user's own if it is of this language, and
   * else the usual one.
   */
  public Locale numbers() {
    Locale own = Locale.getDefault(Locale.Category.FORMAT);
    return own.getLanguage().equals(name()) ? own : usualLocale();
  }

  /** Such as "14 October 2024". */
  public String inWords(LocalDate day) {
    String words =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(usualLocale()).format(day);
    return this == fr ? words.replaceFirst("^1 ", "1er ") : words;
  }

  public boolean isModelTranslated() {
    return this != en;
  }

  boolean isSingular(long number) {
    return number == 1 || (number == 0 && this == fr);
  }
}
