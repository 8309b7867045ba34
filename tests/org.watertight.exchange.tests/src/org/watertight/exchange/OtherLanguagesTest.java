package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.exchange.audits.AuditExport;
import org.watertight.exchange.audits.Meaning;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.repairs.LogRecipe;
import org.watertight.exchange.repairs.LogSummary;
import org.watertight.exchange.repairs.RepairLog;
import org.watertight.exchange.repairs.SizeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.InputWriter;

/** What is stored does not follow the language, and what is read may be in another. */
class OtherLanguagesTest {
  private static final String LOG =
      "Date,Repaired,Type,Size\n2023-01-10,2023-01-12,main,100\n2023-02-10,,service,\n";

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  private Path file(String text) throws Exception {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  /** Every value but the ids, which are drawn at random. */
  private static void describe(EObject object, List<String> values) {
    object.eClass().getEAllAttributes().stream()
        .filter(attribute -> !attribute.getName().equals("id"))
        .forEach(attribute -> values.add(attribute.getName() + "=" + object.eGet(attribute)));
    object.eContents().forEach(child -> describe(child, values));
  }

  private LogSummary summary(String text) throws Exception {
    RepairLog log = RepairLog.read(file(text), ReadOptions.NONE, share -> {});
    return log.summarise(
        new LogRecipe(
            Dates.yearFrom(LocalDate.of(2023, 1, 1)),
            log.likelyDateColumn(),
            log.likelyRepairedColumn(),
            log.likelyPartColumn(),
            log.likelySizeColumn(),
            SizeUnit.mm,
            Map.of(),
            ReadOptions.NONE),
        share -> {});
  }

  private List<String> proposed(String text) throws Exception {
    TableFile table = AuditTable.load(file(text), Mapping.NONE, share -> {});
    return Meaning.propose(
            AuditTable.table(table, table.grids().getFirst(), Mapping.NONE).orElseThrow())
        .stream()
        .map(Meaning::heading)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"En desarrollo;Sí", "en developpement;oui", "em desenvolvimento;sim"})
  void aClientMayAnswerAChoiceInHerOwnLanguage(String answers) throws Exception {
    Audit audit = Imported.of(file("name;country class;meters at kerb\nNorth;" + answers)).only();
    assertEquals(CountryClass.DEVELOPING, audit.getCountryClass());
  }

  private List<String> stored() throws Exception {
    List<Audit> audits = new ArrayList<>(Samples.audits());
    audits.add(
        Imported.of(file("imported [Ml],reported fitting bursts,own sources grade\n5,3,7")).only());
    List<String> values = new ArrayList<>(Meaning.columns());
    var export = new AuditExport();
    for (Audit audit : audits) {
      describe(audit, values);
      export.add(audit);
    }
    values.add(new String(export.write(TableWriter.CSV), StandardCharsets.UTF_8));
    summary(LOG)
        .groups()
        .forEach(
            group -> {
              var bursts = AuditFactory.eINSTANCE.createBurstClass();
              bursts.setName(group.storedName());
              group.enter(
                  InputWriter.DIRECT,
                  bursts,
                  Dates.yearFrom(LocalDate.of(2023, 1, 1)),
                  Optional.of(BigDecimal.ONE),
                  Optional.empty());
              describe(bursts, values);
            });
    values.addAll(proposed("Town,,Sales,Conduites (km)\nNorth,1,2,3"));
    return values;
  }

  @ParameterizedTest
  @MethodSource(Wordings.ALL)
  void samplesImportsExportsAndProposalsAreTheSameUnderAnyWording(Vocabulary vocabulary)
      throws Exception {
    List<String> english = stored();
    assertTrue(
        english.containsAll(
            List.of("name=Row 2", "name=Mains, 100 mm", "origin=Mean of 1 repair")));
    Labels.use(vocabulary);
    assertEquals(english, stored());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fecha de reparación;Fecha de aviso;Tipo;Diámetro|Tubería de red|Conducción|Acometida|Tubería privada|Válvula|Alcantarillado",
        "Date de réparation;Date de signalement;Ouvrage;Diamètre|Conduite|Conduite d’adduction|Branchement|Conduite privée|Vanne|Réseau d’égout",
        "Data do reparo;Data de abertura;Tipo;Diâmetro|Rede|Adutora|Ligação|Ramal privado|Hidrômetro|Rede de esgoto"
      })
  void aRepairLogMayBeInAnotherLanguage(
      String header,
      String main,
      String trunk,
      String service,
      String own,
      String fitting,
      String sewer)
      throws Exception {
    List<String> parts = List.of(main, trunk, service, own, fitting, sewer);
    var text = new StringBuilder(header);
    for (int i = 0; i < parts.size(); i++) {
      text.append("\n2023-03-04;2023-03-01;")
          .append(parts.get(i))
          .append(';')
          .append(100 * (i + 1));
    }
    LogSummary summary = summary(text.toString());
    assertEquals(
        Map.of(
            1,
            NetworkPart.MAINS,
            2,
            NetworkPart.TRUNK_MAINS,
            3,
            NetworkPart.CONNECTIONS,
            4,
            NetworkPart.PRIVATE_PIPES,
            5,
            NetworkPart.FITTINGS),
        summary.groups().stream()
            .collect(
                Collectors.toMap(
                    group -> group.size().orElseThrow().intValue() / 100, LogSummary.Group::part)));
    assertEquals(1, summary.unreadable());
    assertEquals(3, summary.groups().getFirst().repairDays().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sistema;Año;Entrada al sistema (m3);TUBERIAS km;Acometidas;Acometidas por km",
        "Système;Année;Volume introduit [m3];Conduites (km);Branchements;Branchements par km",
        "Sistema;Ano;Entrada no sistema (m3);Redes (km);Ligacoes;Ligações por km"
      })
  void aTitleMayBeAnInputsTranslatedName(String header) throws Exception {
    assertEquals(
        List.of("system", "calendar year", "system input [m3]", "mains [km]", "connections", ""),
        proposed(header + "\nNorte;2023;1000;100;6000;60"));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theWizardCanTellEveryColumnApart(Language language) {
    Labels.use(Wordings.of(language));
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        Meaning.columns().stream().map(Meaning::label).filter(label -> !seen.add(label)).toList());
  }

  @Test
  void aWizardsProblemsNameNoOptionOfACommand() throws Exception {
    Labels.use(Wordings.of(Language.fr));
    Path table = file("name;period start;mains [km];system input\nA;03/04/2023;1,234;5");
    assertEquals(
        3,
        Imported.of(table).problems().stream().filter(problem -> problem.contains("--")).count());
    Imported read = Imported.of(table, Mapping.NONE.with(ReadOptions.NONE.forWizard()));
    assertTrue(read.says("Revenez choisir le séparateur décimal"));
    assertFalse(read.says("--"));
  }
}
