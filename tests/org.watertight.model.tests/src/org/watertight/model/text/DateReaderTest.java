package org.watertight.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateReaderTest {
  private static Moment read(String text) throws UnreadableException {
    return DateReader.DAY_FIRST.read(text, Set.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-06-13_14-15-00",
        "2024_06_13_14:15",
        "2024-06-13-14.15.00",
        "13.06.2024 14.15",
        "13.6.2024 klo 14.15",
        "2024年6月13日 14時15分",
        "13/06/2024 14h15",
        "13/06/2024 à 14:15",
        "13/06/2024 02:15:00 p. m.",
        "13/06/2024 2:15 P.M.",
        "13-JUN-24 02.15.00.000000 PM",
        "13JUN2024:14:15:00",
        "20240613T141500",
        "20240613 1415",
        "202406131415",
        "20240613141500",
        "14:15 13/06/2024",
        "14:15, 13 June 2024",
        "Thu Jun 13 14:15:00 CEST 2024",
        "Donnerstag, 13. Juni 2024 um 14:15 Uhr",
        "2024年6月13日 下午2:15",
        "2024. 6. 13. 오후 2:15",
        "13 июня 2024 г. 14:15",
        "2024-06-13 14:15:00,250",
        "45456.59375",
        "Thursday 13th of June 2024 at 2:15pm"
      })
  void readsALocalTime(String text) throws UnreadableException {
    assertEquals(Moment.of(LocalDateTime.of(2024, 6, 13, 14, 15), Optional.empty()), read(text));
  }

  /** 1,718,288,100 is 19,887 days and 14.25 hours. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1718288100",
        "1718288100000",
        "1718288100.5",
        "/Date(1718288100000)/",
        "2024-06-13T14:15:00Z",
        "2024-06-13 14:15:00 UTC",
        "2024-06-13 14:15:00 -0000",
        "2024-06-13T16:15+02:00[Europe/Paris]",
        "13/06/2024 19:45 GMT+5:30",
        "Thu, 13 Jun 2024 07:15:00 -0700",
        "2024/06/13 14:15:00+00",
        "20240613T141500Z",
        "13/06/2024 2:15 pm (UTC)"
      })
  void convertsATimeThatSaysItsOffset(String text) throws UnreadableException {
    assertEquals(
        LocalDateTime.of(2024, 6, 13, 7, 15), read(text).in(ZoneId.of("America/Los_Angeles")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12345678",
        "1,234,567.89",
        "Zone 1 2 24",
        "31/12/2023¹",
        "13 listopad 2024",
        "10.0.0.1",
        "2024-06-13 14:75",
        "9999999999"
      })
  void refusesWhatIsNoDateOrCouldBeTwo(String text) {
    assertEquals(Optional.empty(), DateReader.DAY_FIRST.tryRead(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nl", "de", "de-AT", "it", "pl", "cs", "sk", "hr", "sl", "ro", "hu", "sv", "da", "nb", "fi",
        "et", "lv", "lt", "el", "tr", "ru", "uk", "bg", "ca", "id", "ms", "sw", "af", "sq", "ar",
        "hi", "he", "es", "fr", "pt", "en"
      })
  void readsAYearOfMonthsInAnyLanguage(String language) throws UnreadableException {
    for (String pattern : List.of("dd-MMM-yy", "d MMMM yyyy")) {
      var format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
      List<LocalDate> days =
          IntStream.rangeClosed(1, 12).mapToObj(month -> LocalDate.of(2024, month, 14)).toList();
      Set<String> names =
          days.stream()
              .flatMap(day -> DateReader.monthName(format.format(day)).stream())
              .collect(Collectors.toSet());
      for (LocalDate day : days) {
        assertEquals(day, DateReader.DAY_FIRST.read(format.format(day), names).date());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Dec-23", "December 2023", "2023-12", "12/2023", "déc. 2023"})
  void readsAMonthWithoutADay(String text) {
    assertEquals(Optional.of(YearMonth.of(2023, 12)), DateReader.tryReadMonth(text));
  }
}
