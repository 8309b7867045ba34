package org.watertight.model.text;

import java.text.DateFormatSymbols;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names of months and weekdays, in every language that Java knows. A file reads alike whatever
 * the screen shows.
 */
final class CalendarWords {
  private static final int SHORTEST_START = 3;
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  /** The words of one language, folded and without accents. */
  private record Calendar(Map<String, Integer> months, Set<String> weekdays) {
    static Calendar of(Locale locale) {
      var calendar = new Calendar(new HashMap<>(), new HashSet<>());
      for (TextStyle style :
          List.of(
              TextStyle.FULL,
              TextStyle.FULL_STANDALONE,
              TextStyle.SHORT,
              TextStyle.SHORT_STANDALONE)) {
        for (java.time.Month month : java.time.Month.values()) {
          calendar.months.put(word(month.getDisplayName(style, locale)), month.getValue());
        }
        for (DayOfWeek day : DayOfWeek.values()) {
          calendar.weekdays.add(word(day.getDisplayName(style, locale)));
        }
      }
      return calendar;
    }

    /** The months that the word names in full or, failing that, those whose names start with it. */
    Stream<Integer> monthsOf(String word) {
      return months.containsKey(word)
          ? Stream.of(months.get(word))
          : months.entrySet().stream()
              .filter(month -> word.length() >= SHORTEST_START && month.getKey().startsWith(word))
              .map(Map.Entry::getValue);
    }

    boolean knows(String month) {
      return monthsOf(month).findAny().isPresent();
    }
  }

  /**
   * Watertight's own four, spelt out, since asking Java for any language takes a tenth of a short
   * run.
   */
  private static final Calendar USUAL = usual();

  private static final Map<List<Object>, OptionalInt> FOUND = new ConcurrentHashMap<>();

  /**
   * The words of all other languages. Loading them takes a second, so that is done only for a file
   * that needs them.
   */
  private static final class Others {
    static final List<Calendar> ALL =
        Stream.of(DateFormatSymbols.getAvailableLocales())
            .map(
                locale ->
                    new Locale.Builder()
                        .setLanguage(locale.getLanguage())
                        .setScript(locale.getScript())
                        .setRegion(locale.getCountry().equals("AT") ? "AT" : "")
                        .build())
            .distinct()
            .map(Calendar::of)
            .distinct()
            .toList();
  }

  private CalendarWords() {}

  /**
   * Empty for no month, and for a word that is two: "listopad" is November in Polish and October in
   * Croatian.
   *
   * @param beside the other months' names in the same file, which may tell its language
   */
  static OptionalInt month(String word, Set<String> beside) {
    if (USUAL.knows(word) && beside.stream().allMatch(USUAL::knows)) {
      return only(USUAL.monthsOf(word));
    }
    return FOUND.computeIfAbsent(
        List.of(word, Set.copyOf(beside)), key -> amongOthers(word, beside));
  }

  /** Folded, and without accents. The marks of Indian scripts are vowels, and stay. */
  static String plain(String text) {
    return Normalizer.normalize(
        ACCENTS.matcher(Normalizer.normalize(Texts.fold(text), Normalizer.Form.NFD)).replaceAll(""),
        Normalizer.Form.NFC);
  }

  static boolean isMonthAnywhere(String word) {
    return USUAL.knows(word) || Others.ALL.stream().anyMatch(calendar -> calendar.knows(word));
  }

  static boolean isWeekday(String word) {
    return USUAL.weekdays.stream()
            .anyMatch(day -> word.length() >= SHORTEST_START && day.startsWith(word))
        || Others.ALL.stream().anyMatch(calendar -> calendar.weekdays.contains(word));
  }

  /**
   * Finds the month in the languages that know most of the file's other month names. Whole names
   * count before abbreviations.
   */
  private static OptionalInt amongOthers(String word, Set<String> beside) {
    TreeMap<Long, List<Calendar>> byFit =
        Others.ALL.stream()
            .filter(calendar -> calendar.knows(word))
            .collect(
                Collectors.groupingBy(
                    calendar ->
                        2 * beside.stream().filter(calendar::knows).count()
                            + (calendar.months.containsKey(word) ? 1 : 0),
                    TreeMap::new,
                    Collectors.toList()));
    OptionalInt month =
        byFit.isEmpty()
            ? OptionalInt.empty()
            : only(
                byFit.lastEntry().getValue().stream().flatMap(calendar -> calendar.monthsOf(word)));
    return month.isPresent() ? month : only(USUAL.monthsOf(word));
  }

  private static OptionalInt only(Stream<Integer> months) {
    List<Integer> distinct = months.distinct().toList();
    return distinct.size() == 1 ? OptionalInt.of(distinct.getFirst()) : OptionalInt.empty();
  }

  /** Its longest run of letters, which drops the "de" of "de gener" and the point of "janv.". */
  private static String word(String name) {
    return Stream.of(plain(name).split("[^\\p{L}\\p{M}]+"))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static Calendar usual() {
    List<String> names =
        List.of(
            "january enero janvier janeiro",
            "february febrero fevrier fevereiro",
            "march marzo mars marco",
            "april abril avril",
            "may mayo mai maio",
            "june junio juin junho",
            "july julio juillet julho",
            "august agosto aout",
            "september septiembre setiembre septembre setembro",
            "october octubre octobre outubro",
            "november noviembre novembre novembro",
            "december diciembre decembre dezembro");
    Map<String, Integer> months = new HashMap<>();
    names.forEach(
        month ->
            Stream.of(month.split(" "))
                .forEach(name -> months.put(name, names.indexOf(month) + 1)));
    return new Calendar(
        months, Set.of("monday tuesday wednesday thursday friday saturday sunday".split(" ")));
  }
}
