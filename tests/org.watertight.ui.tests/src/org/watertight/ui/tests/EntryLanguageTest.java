package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.UnreadableException;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;

/** Choices and headers are read back from their text, which language and wording change. */
class EntryLanguageTest {
  private static final Entry NAME =
      new PlainEntry(Literals.ROW__NAME, "forms.column.name", "forms.column.name.hint");
  private static final Entry READS =
      new ChoiceEntry(
          Literals.VOLUME_ROW__METER_READS,
          "forms.column.meter-reads",
          "forms.column.meter-reads.hint",
          option(MeterReads.LOW, "forms.column.meter-reads.low"),
          option(MeterReads.HIGH, "forms.column.meter-reads.high"));
  private static final Entry COUNTRY =
      new ChoiceEntry(
          Literals.AUDIT__COUNTRY_CLASS,
          "forms.undertaking.country-class",
          "forms.undertaking.country-class.hint",
          option(CountryClass.NOT_GIVEN, "forms.common.not-given"),
          option(CountryClass.DEVELOPED, "forms.undertaking.country-class.developed"),
          option(CountryClass.DEVELOPING, "forms.undertaking.country-class.developing"));

  private final Audit audit = Audits.blank();
  private final WorkingCopy workingCopy = new WorkingCopy(audit, Locale.US, List::of);
  private final Rows rows =
      new Rows(workingCopy, audit, Literals.VOLUMES__IMPORTED, List.of(NAME, READS));

  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  @ParameterizedTest
  @CsvSource({
    "En développement,DEVELOPING",
    "developpe,DEVELOPED",
    "en,DEVELOPING",
    "dév,DEVELOPED",
    "Developing,DEVELOPING"
  })
  void aChoiceIsTakenByItsStartWithoutAccentsOrInEnglish(String typed, CountryClass expected) {
    Labels.use(new Vocabulary(Language.fr, Map.of()));
    workingCopy.enter(new Cell(audit, COUNTRY), typed);
    assertEquals(expected, audit.getCountryClass());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rich", "Rich enough"})
  void eachChoiceCanBePickedHoweverAFirmWordsIt(String developed) {
    Labels.use(
        new Vocabulary(
            Language.en,
            Map.of(
                "forms.undertaking.country-class.developed",
                developed,
                "forms.undertaking.country-class.developing",
                "Rich")));
    workingCopy.enter(new Cell(audit, COUNTRY), COUNTRY.choices().get(2));
    assertEquals(CountryClass.DEVELOPING, audit.getCountryClass());
    workingCopy.enter(new Cell(audit, COUNTRY), COUNTRY.choices().get(1));
    assertEquals(CountryClass.DEVELOPED, audit.getCountryClass());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Nom\tCompte trop ou trop peu\nNord\tplus", "Name\tReads high or low\nNord\thigh"})
  void aBlockIsPastedInFrenchOrInEnglish(String block) throws UnreadableException {
    Labels.use(new Vocabulary(Language.fr, Map.of()));
    rows.paste(0, 0, block);
    assertEquals(List.of("Nord"), rows.all().stream().map(Row::getName).toList());
    assertEquals(MeterReads.HIGH, audit.getVolumes().getImported().getFirst().getMeterReads());
  }

  @Test
  void anEnglishHeaderInAnotherOrderIsRefusedInFrenchToo() {
    Labels.use(new Vocabulary(Language.fr, Map.of()));
    assertThrows(
        UnreadableException.class, () -> rows.paste(0, 0, "Reads high or low\tName\nhigh\tNord"));
    assertEquals(0, rows.size());
  }
}
