package org.watertight.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Language;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;

/** What one user has chosen, kept in her own folder. Failing to keep it stops nothing. */
public final class Preferences {
  private static final int MOST_RECENT = 8;
  private static final String SYSTEM_LANGUAGE = System.getProperty("user.language", "en");

  private Preferences() {}

  /** The name that histories, locks and signatures show. */
  public static String author() {
    return get("name").orElse(System.getProperty("user.name", "someone"));
  }

  public static void setAuthor(String name) {
    put("name", Texts.tidy(name));
  }

  /** The one that she has chosen, else the system's if it is shipped, else English. */
  public static Language language() {
    return get("language")
        .flatMap(Language::of)
        .or(() -> Language.of(SYSTEM_LANGUAGE))
        .orElse(Language.en);
  }

  public static void setLanguage(Language language) {
    put("language", language.name());
  }

  /** Empty unless she has overruled the computer's. */
  public static Optional<NumberReader> decimalMark() {
    return Arrays.stream(NumberReader.values())
        .filter(mark -> get("decimal").filter(mark.name()::equalsIgnoreCase).isPresent())
        .findFirst();
  }

  public static void setDecimalMark(Optional<NumberReader> mark) {
    put("decimal", mark.map(chosen -> chosen.name().toLowerCase(Locale.ROOT)).orElse(""));
  }

  /** Call it at the start. It sets the locale in which all numbers are shown and typed. */
  public static void applyDecimalMark() {
    decimalMark()
        .ifPresent(
            mark ->
                Locale.setDefault(
                    Locale.Category.FORMAT,
                    mark.imposeOn(Locale.getDefault(Locale.Category.FORMAT))));
  }

  /** The last one first. */
  public static List<Path> workspaces() {
    return get("workspaces").stream().flatMap(String::lines).map(Path::of).toList();
  }

  public static void remember(Path workspace) {
    put(
        "workspaces",
        Stream.concat(Stream.of(workspace), workspaces().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  public static Optional<String> get(String key) {
    return Optional.ofNullable(load().getProperty(key)).filter(value -> !value.isBlank());
  }

  public static synchronized void put(String key, String value) {
    Properties all = load();
    all.setProperty(key, value);
    try {
      var bytes = new ByteArrayOutputStream();
      all.store(bytes, null);
      SafeFiles.replace(file(), bytes.toByteArray());
    } catch (IOException readOnlyHome) {
      return;
    }
  }

  private static Properties load() {
    var all = new Properties();
    if (Files.exists(file())) {
      try (InputStream in = Files.newInputStream(file())) {
        all.load(in);
      } catch (IOException | IllegalArgumentException unreadable) {
        all.clear();
      }
    }
    return all;
  }

  private static Path file() {
    return UserFolders.data().resolve("preferences.properties");
  }
}
