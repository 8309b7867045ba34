package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.loggers.LoggerImporter;
import org.watertight.exchange.repairs.RepairLogImporter;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

class ImportersTest {
  private static final String LOG =
      """
      Reported;Repaired;Diameter (mm);Bore (in);Status
      2023-01-10;2023-01-12;100;4;Done
      2023-02-10;2023-02-14;100;4;Done
      2023-03-11;;150;6;Cancelled
      2022-12-31;;150;6;Done
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      AuditTableImporter | name,system input [Ml],mains [km]~North,100,20
      AuditTableImporter | Town,Start date,End date,Supply (Ml),Sales (Ml)~A,2023-01-01 00:00,2023-12-31 23:59,9,7
      AuditTableImporter | nothing,known~1,2
      CaliforniaImporter | WS_OWN_SOURCES_VOL,WS_IMPORTED_VOL,VOLUME_REPORTING_UNITS~1,2,AF
      RequestImporter    | Item,Value,Unit~system input,100,Ml
      RepairLogImporter  | Date;Size;Flow (l/s)~2023-01-10 08:00;100;2~2023-01-11 09:00;100;2~2023-01-12 10:00;100;2
      RepairLogImporter | Break date,Repair date~2023-01-10,2023-01-12
          RepairLogImporter | Repair date,Material,Size,New length (m)~2023-01-10,CI,100,2
          PipeRegisterImporter | ID,Material,Installed,Size,Length (m),Last break~1,CI,1950-01-01,100,20,2020-03-04
          PipeRegisterImporter | [TITLE]~[PIPES]~1 A B 100 150 130
          BillingImporter | Abonado;Tarifa;Fecha de lectura;Calibre;Consumo (m3)~1;Doméstica;2023-01-10;15;20
          BillingImporter | AccountNo,ReadDate,Reading~1,2023-01-10,1234
          ProductionImporter | Source,Jan,Feb,Mar~Well,1,2,3
          ProductionImporter | Date,Well 1 (m3),Well 2 (m3)~2023-01-01,1,2~2023-01-02,1,2
          MeterTestImporter | Serial,Q1 error %,Q2 error %,Q3 error %~1,-9,-2,0.5
          ZoneListImporter | DMA,Connections,Mains (km),Population~North,100,2,250
          AuditTableImporter | zone,connections,system input [Ml]~North,100,20
          LoggerImporter | Time,North (bar)~2023-01-10 00:00,4~2023-01-10 00:15,4~2023-01-10 00:30,4
      RepairLogImporter  | Fecha,Tipo~2023-01-10,Acometida
      LoggerImporter     | Time,North (l/s)~2023-01-10 00:00,1~2023-01-10 00:15,1~2023-01-10 00:30,1
      LoggerImporter     | Logger 7~Date;Time;Flow;Pressure (m)~10.01.2023;00:00;1,5;40~10.01.2023;01:00;1,5;40~10.01.2023;02:00;1,5;40
      """)
  void aFileIsRecognisedByWhatItHolds(String importer, String rows, @TempDir Path folder)
      throws Exception {
    assertEquals(
        importer, Importers.of(load(folder, rows.replace('~', '\n'))).getClass().getSimpleName());
  }

  @Test
  void proposalsFollowTheAnswersAboveThem(@TempDir Path folder) throws Exception {
    InputImporter.Questions questions =
        new RepairLogImporter().open(load(folder, LOG), Results.of(year2023(), Locale.UK));
    var choices = new Choices();
    questions.ask(choices);
    assertEquals(List.of("mm"), chosen(choices, "imports.recipe.size-unit"));
    assertEquals(List.of("Done"), chosen(choices, "imports.recipe.count-these"));

    choices.answer("imports.recipe.size", "Bore (in)");
    choices.tick("imports.recipe.count-these", "Cancelled", true);
    Change change = questions.ask(choices).read(share -> {});

    assertEquals(List.of("in"), chosen(choices, "imports.recipe.size-unit"));
    assertEquals(
        List.of(List.of("Mains, 4 in", "2"), List.of("Mains, 6 in", "1")),
        change.preview().rows().stream()
            .map(row -> List.of(row.cell(0).text(), row.cell(2).text()))
            .toList());
  }

  @Test
  void aLogReplacesTypedBurstsOnlyIfAskedTo(@TempDir Path folder) throws Exception {
    var client = new Client(folder);
    BurstClass typed =
        MadeUp.bursts(
            client.audit, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, 9);
    List<BurstClass> classes = client.audit.getComponents().getReportedBursts();
    client.add("log.csv", LOG);
    assertEquals(List.of(typed), classes);
    client.add("log.csv", LOG, Typed.add, Earlier.corrected);
    assertEquals(2, classes.size());
    client.add("log.csv", LOG, Typed.replace, Earlier.corrected);
    assertEquals(List.of("Mains, 100 mm"), classes.stream().map(Row::getName).toList());
    // The two repairs took 2 and 4 days.
    assertEquals(3, classes.getFirst().getRepair().getValue().doubleValue());
    assertEquals(
        Optional.of("log.csv"),
        SourceFiles.of(classes.getFirst().getCount()).map(SourceFiles::name));
  }

  @Test
  void allChoicesArePutEvenWhileOneIsUnanswered(@TempDir Path folder) throws Exception {
    InputImporter.Questions questions =
        new RepairLogImporter()
            .open(load(folder, LOG), Results.of(Audits.create("No dates"), Locale.UK));
    var choices = new Choices();
    assertTrue(
        String.valueOf(
                assertThrows(UnreadableException.class, () -> questions.ask(choices)).getMessage())
            .startsWith("give the first and the last day"));
    assertEquals("imports.recipe.surveyed", choices.all().getLast().key());
  }

  @Test
  void aLoggerFileWithoutAWholeNightCannotBeAcceptedAndSaysWhy(@TempDir Path folder)
      throws Exception {
    TableFile file = load(folder, "Time,North (l/s)\n2023-01-10 12:00,1\n2023-01-10 13:00,1\n");
    Change change =
        new LoggerImporter()
            .open(file, Results.of(year2023(), Locale.UK))
            .ask(new Choices())
            .read(share -> {});
    assertEquals(List.of(), change.preview().rows());
    assertTrue(
        change.problems().getFirst().placeAndCause().startsWith("North (l/s): 0 nights"),
        change.problems().toString());
  }

  private static Audit year2023() {
    Audit audit = MadeUp.town();
    MadeUp.year(audit, 2023);
    return audit;
  }

  private static TableFile load(Path folder, String text) throws IOException, UnreadableException {
    return Importers.load(
        Files.writeString(folder.resolve("file.csv"), text),
        Optional.empty(),
        ReadOptions.NONE,
        share -> {});
  }

  private static List<String> chosen(Choices choices, String key) {
    return choices.all().stream()
        .filter(choice -> choice.key().equals(key))
        .findFirst()
        .orElseThrow()
        .chosen();
  }

  @Test
  void aColumnOfTheLogTellsReportedFromUnreportedBursts(@TempDir Path folder) throws Exception {
    Audit audit = year2023();
    String log =
        "Reported,Found by\n2023-01-10,Customer call\n2023-02-10,Leak survey\n2023-03-10,Staff\n";
    InputImporter.Questions questions =
        new RepairLogImporter().open(load(folder, log), Results.of(audit, Locale.UK));
    var choices = new Choices();
    enter(questions.ask(choices).read(share -> {}), audit);
    assertEquals(List.of("Leak survey"), chosen(choices, "imports.recipe.surveyed"));
    assertEquals(List.of(2, 1), counts(audit));

    choices.tick("imports.recipe.surveyed", "Staff", true);
    enter(questions.ask(choices).read(share -> {}), audit);
    assertEquals(List.of(1, 2), counts(audit));
  }

  private static void enter(Change change, Audit audit) {
    SourceFile source = AuditFactory.eINSTANCE.createSourceFile();
    source.setId("log");
    source.setFingerprint("0");
    new Additions(List.of(new Addition(source, change, List.of())), Typed.keep, Earlier.corrected)
        .enter(audit, List.of());
  }

  private static List<Integer> counts(Audit audit) {
    return Leakage.BURSTS.stream()
        .map(
            kind ->
                kind.classes(audit).stream()
                    .mapToInt(bursts -> bursts.getCount().getValue().intValue())
                    .sum())
        .toList();
  }
}
