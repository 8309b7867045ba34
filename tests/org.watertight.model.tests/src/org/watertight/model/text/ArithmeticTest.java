package org.watertight.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|100-97.6|2.4|100-97.6",
        "en|2 + 3 * 4|14|2+3*4",
        "en|(2+3)×4|20|(2+3)*4",
        "en|10-2-3|5|10-2-3",
        "en|12/4/3|1|12/4/3",
        "en|-2*-3|6|-2*-3",
        "en|1/3*3|1|1/3*3",
        "en|1,200+300|1500|1200+300",
        "en|1e-2*100|1|0.01*100",
        "fr|100−97,6|2.4|100-97.6"
      })
  void worksOutASumAndKeepsItInOneSpelling(
      String language, String typed, BigDecimal value, String kept) throws UnreadableException {
    assertEquals(
        new Arithmetic.Sum(kept, value),
        Arithmetic.evaluate(typed, NumberReader.of(Locale.forLanguageTag(language))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|not a sum",
        "1+|not a sum",
        "(1+2|not a sum",
        "1+2)|not a sum",
        "2**3|not a sum",
        "2(3)|not a sum",
        "1/(2-2)|divides by zero",
        "A1+2|not a number"
      })
  void namesWhatIsWrong(String typed, String cause) {
    String message =
        assertThrows(
                UnreadableException.class,
                () -> Arithmetic.evaluate(typed, NumberReader.of(Locale.ENGLISH)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
