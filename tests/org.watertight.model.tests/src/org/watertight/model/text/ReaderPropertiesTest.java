package org.watertight.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReaderPropertiesTest {
  @Test
  void aNumberInAnyGroupingReadsBackAndNeverAsAnotherUnderTheOtherMark()
      throws UnreadableException {
    var random = new Random(5);
    for (int i = 0; i < 3000; i++) {
      BigDecimal number =
          BigDecimal.valueOf(
              random.nextLong(-99_999_999_999L, 99_999_999_999L)
                  / (long) Math.pow(10, random.nextInt(10)),
              random.nextInt(5));
      NumberReader reader = NumberReader.values()[random.nextInt(2)];
      String group =
          List.of("", " ", "\u00A0", "\u202F", "'", String.valueOf(reader.other().mark()))
              .get(random.nextInt(6));
      String text =
          String.format(Locale.ROOT, "%,." + number.scale() + "f", number)
              .replace(',', '_')
              .replace('.', reader.mark())
              .replace("_", group);
      assertEquals(number, reader.read(text), text);
      // Only one mark before three digits can be read both ways.
      reader
          .other()
          .tryRead(text)
          .filter(other -> other.compareTo(number) != 0)
          .ifPresent(other -> assertTrue(text.matches("-?\\d{1,3}[.,]\\d{3}"), text));
    }
  }

  @Test
  void aDateInAnyUsualSpellingReadsBack() throws UnreadableException {
    var random = new Random(6);
    List<String> either =
        List.of(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "yyyyMMdd",
            "d MMMM yyyy",
            "MMM d, yyyy",
            "dd-MMM-yy",
            "yyyy-MM-dd'T'HH:mm:ss",
            "EEEE, d MMMM yyyy");
    for (int i = 0; i < 3000; i++) {
      LocalDateTime moment =
          LocalDate.of(1980, 1, 1).atStartOfDay().plusSeconds(random.nextLong(80 * 365 * 86_400L));
      DateReader order = DateReader.values()[random.nextInt(2)];
      String pattern =
          random.nextBoolean()
              ? either.get(random.nextInt(either.size()))
              : (order == DateReader.DAY_FIRST ? "d/M/" : "M/d/")
                      .replace('/', "/.-".charAt(random.nextInt(3)))
                  + (random.nextBoolean() ? "yy" : "yyyy h:mm:ss a");
      String text = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment);
      assertEquals(moment.toLocalDate(), order.read(text), text);
      assertEquals(
          pattern.contains("ss") ? moment.toLocalTime() : LocalTime.MIDNIGHT,
          order.read(text, Set.of()).asWritten().toLocalTime(),
          text);
      assertEquals(
          moment.toLocalDate(),
          order.read(String.valueOf(moment.toLocalDate().toEpochDay() + 25_569)));
    }
  }

  @Test
  void noiseIsRefusedOrReadWithEveryDigit() {
    var random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(random.nextInt(9), 0, 20)
              .mapToObj(at -> "0123456789.,-+ /:()a".substring(at, at + 1))
              .collect(Collectors.joining());
      DateReader.DAY_FIRST
          .tryRead(text)
          .ifPresent(date -> assertTrue(date.getYear() >= 1900, text));
      NumberReader.POINT
          .tryRead(text)
          .ifPresent(
              number ->
                  assertEquals(
                      new BigInteger(text.replaceAll("\\D", "")),
                      number.unscaledValue().abs(),
                      text));
    }
  }
}
