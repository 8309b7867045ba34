package org.watertight.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "POINT|1,234.5|1234.5",
        "POINT|1 000|1000",
        "POINT|1\u202F000.25|1000.25",
        "POINT|1'234|1234",
        "POINT|.5|0.5",
        "POINT|−3|-3",
        "POINT|(12)|-12",
        "POINT|1.5E+3|1500",
        "POINT|12,34,567|1234567",
        "COMMA|1.234,5|1234.5",
        "COMMA|0,125|0.125",
        "COMMA|1.234|1234"
      })
  void readsNumbers(NumberReader reader, String text, BigDecimal expected)
      throws UnreadableException {
    assertEquals(0, expected.compareTo(reader.read(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "12x",
        "1,5",
        "0,125",
        "1,23,4",
        "1 00",
        "1,000 000",
        "1.2.3",
        "NaN",
        "Infinity",
        "0x10",
        "1d",
        "1e999",
        "--1",
        "#DIV/0!"
      })
  void refusesWhatIsNotWhollyANumber(String text) {
    assertThrows(UnreadableException.class, () -> NumberReader.POINT.read(text));
  }

  @Test
  void readsBackWhateverALocaleWrites() throws UnreadableException {
    var random = new Random(1);
    for (String tag :
        List.of("en-US", "de-DE", "fr-FR", "de-CH", "pl-PL", "pt-BR", "en-ZA", "en-IN", "sv-SE")) {
      Locale locale = Locale.forLanguageTag(tag);
      for (int i = 0; i < 300; i++) {
        var number = BigDecimal.valueOf(random.nextInt() >> random.nextInt(31), random.nextInt(4));
        String text = NumberFormat.getInstance(locale).format(number);
        assertEquals(0, number.compareTo(NumberReader.of(locale).read(text)), tag + " " + text);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-07-03",
        "2024/7/3",
        "03/07/2024",
        "3.7.24",
        "3 July 2024",
        "3rd Jul 2024",
        "03-Jul-24",
        "July 3, 2024",
        "2024-07-03T00:00:00",
        "20240703",
        "45476"
      })
  void readsDates(String text) throws UnreadableException {
    assertEquals(LocalDate.of(2024, 7, 3), DateReader.DAY_FIRST.read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2023-02-29", "31/04/2024", "2024", "July 2024", "soon", "1/2/345", "3 jui 2024"})
  void refusesWhatIsNotADate(String text) {
    assertTrue(DateReader.DAY_FIRST.tryRead(text).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 de julio de 2024|2024-07-03",
        "martes, 5 de marzo del 2024|2024-03-05",
        "15-ene-24|2024-01-15",
        "1er août 2024|2024-08-01",
        "jeudi 29 févr. 2024 08:30|2024-02-29",
        "3 juil. 2024|2024-07-03",
        "1º de março de 2024|2024-03-01",
        "terça-feira, 31 de dezembro de 2024|2024-12-31",
        "02/OUT/2024|2024-10-02",
        "Mar 5, 2024|2024-03-05"
      })
  void readsMonthsInEveryLanguage(String text, LocalDate expected) throws UnreadableException {
    for (DateReader reader : DateReader.values()) {
      assertEquals(expected, reader.read(text));
    }
  }

  @Test
  void takesTheDateOrderFromTheLocale() throws UnreadableException {
    assertEquals(LocalDate.of(2024, 3, 7), DateReader.of(Locale.US).read("03/07/2024"));
    assertEquals(LocalDate.of(2024, 7, 3), DateReader.of(Locale.UK).read("03/07/2024"));
  }

  @Test
  void sortsNumbersWithinNamesByValue() {
    assertEquals(
        List.of("Évora", "zone 2", "Zone 10"),
        Texts.sorted(List.of("Zone 10", "zone 2", "Évora"), Function.identity()));
  }

  @Test
  void whatIsWrittenWithAnImposedMarkIsReadBackInEveryLocale() throws UnreadableException {
    for (Locale own : Locale.getAvailableLocales()) {
      for (NumberReader mark : NumberReader.values()) {
        Locale locale = mark.imposeOn(own);
        assertEquals(mark, NumberReader.of(locale));
        String text =
            new java.text.DecimalFormat("#,##0.0", NumberReader.symbols(locale)).format(-1234.5);
        assertEquals(new BigDecimal("-1234.5"), mark.read(text), own.toString());
      }
    }
  }
}
