package org.watertight.labels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The labels of one language: a firm's own where it has them, else those that are shipped. */
public final class Vocabulary {
  /** A key starts with the name of its resource bundle, so a command loads only what it shows. */
  public static final List<String> AREAS =
      List.of(
          "model",
          "figures",
          "checks",
          "display",
          "portfolio",
          "report",
          "store",
          "exchange",
          "editor",
          "forms",
          "imports",
          "sources",
          "business",
          "workspace",
          "app");

  public static final Vocabulary ENGLISH = new Vocabulary(Language.en, Map.of());

  private final Language language;
  private final Map<String, String> own;
  private final Map<String, String> found;

  public Vocabulary(Language language, Map<String, String> own) {
    this.language = language;
    this.own = Map.copyOf(own);
    found = new ConcurrentHashMap<>(own);
  }

  public static SortedSet<String> keys() {
    SortedSet<String> keys = new TreeSet<>();
    AREAS.forEach(area -> keys.addAll(bundle(area, Language.en).keySet()));
    return keys;
  }

  public static boolean isKey(String key) {
    return AREAS.contains(area(key)) && bundle(area(key), Language.en).containsKey(key);
  }

  /**
   * Whether an earlier release had this label, for a text that is no longer shown. A firm's file
   * may still have it, and that is no fault.
   */
  public static boolean isRetired(String key) {
    return ResourceBundle.getBundle(
            "org.watertight.labels.texts.retired", Locale.ROOT, Vocabulary.class.getClassLoader())
        .containsKey(key);
  }

  public Language language() {
    return language;
  }

  /** With its placeholders still in it. */
  public String pattern(String key) {
    String pattern = found.get(key);
    return pattern != null ? pattern : found.computeIfAbsent(key, this::shipped);
  }

  public String shipped(String key) {
    return bundle(area(key), language).getString(key);
  }

  /** Differs whenever a text could, for caches that hold finished text. */
  public String fingerprint() {
    return language + "/" + own.hashCode();
  }

  private static String area(String key) {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  private static ResourceBundle bundle(String area, Language language) {
    // With the usual fallback, English would turn into the machine's language.
    return ResourceBundle.getBundle(
        "org.watertight.labels.texts." + area,
        language == Language.en ? Locale.ROOT : language.locale(),
        Vocabulary.class.getClassLoader(),
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }
}
