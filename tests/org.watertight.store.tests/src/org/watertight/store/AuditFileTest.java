package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;
import org.watertight.testing.MadeUp;

class AuditFileTest {
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private static String frozen(int format) throws IOException {
    try (InputStream in =
        AuditFileTest.class.getResourceAsStream("/frozen/format-" + format + ".wtaudit")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path write(String content) throws IOException {
    return Files.writeString(folder.resolve("a.wtaudit"), content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachFormatOpensWhole(int format) throws Exception {
    Audit audit = AuditFile.open(write(frozen(format))).audit();
    assertEquals("Łódź <north> & \"south\"", audit.getSystem());
    assertEquals(LocalDate.of(2024, 6, 30), audit.getPeriodEnd());
    assertEquals(UnitSystem.MILLION_US_GALLONS, audit.getUnits());
    VolumeRow well = audit.getVolumes().getOwnSources().getFirst();
    assertEquals(new BigDecimal("1200.50"), well.getVolume().getValue());
    assertEquals(Unit.ACRE_FOOT, well.getVolume().getUnit());
    assertEquals(MeterReads.HIGH, well.getMeterReads());
    assertEquals("Tested in May\nby the maker", well.getVolume().getNote());
    // Nothing is dropped: saved again, it has every name and value that it had.
    assertEquals(
        tokens(frozen(format)), tokens(new String(AuditXml.write(audit), StandardCharsets.UTF_8)));
  }

  @Test
  void theTwoListsOfZonesOfAnOlderAuditBecomeOneWithTheSameResults() throws Exception {
    Audit audit =
        AuditFile.open(
                write(
                    frozen(2)
                        .replaceFirst(
                            "(?s)(<watertight:Audit .*?\">).*(</watertight:Audit>)",
                            """
      $1
      <connections id="c"><connections value="8000"/></connections>
      <zones id="p1" name="North"><connections value="3000"/><pressure value="40" unit="m head"/></zones>
      <zones id="p2" name="South"><connections value="5000"/><pressure value="60" unit="m head"/></zones>
      <districts id="n1" name="north"><connections value="3000"/>
        <nightUse value="2" unit="m3/h"/><nightFlow value="12" unit="m3/h"/></districts>
      <districts id="n2" name="South"><connections value="1000"/>
        <nightUse value="1" unit="m3/h"/><nightFlow value="6" unit="m3/h"/></districts>
      $2""")))
            .audit();
    // The two called South differ in their connections, so they stay apart.
    assertEquals(
        List.of("South", "north", "South"),
        audit.getNight().getDistricts().stream().map(District::getName).toList());
    Sheet sheet = Calculation.sheet(audit);
    assertEquals(
        (3000 * 40 + 5000 * 60) / 8000.0, sheet.get(Figure.PRESSURE).value().orElseThrow(), 1e-9);
    assertEquals(
        2 * (10 + 5) * 24,
        sheet.get(Figure.NIGHT_REAL_LOSSES).over(sheet.get(Figure.DAYS)).value().orElseThrow(),
        1e-9);
  }

  /**
   * Without the chapters, which formats 1 and 2 did not have. Their pressure zones are districts
   * now.
   */
  private static List<String> tokens(String xml) {
    List<String> chapters =
        Literals.AUDIT.getEAllContainments().stream()
            .filter(Chapters::isChapter)
            .map(chapter -> "<" + chapter.getName())
            .toList();
    return Pattern.compile("<\\w+|\\w+=\"[^\"]*\"")
        .matcher(xml)
        .results()
        .map(token -> token.group().replace("<zones", "<districts"))
        .filter(token -> !token.startsWith("formatVersion") && !chapters.contains(token))
        .sorted()
        .toList();
  }

  /** A new feature or value is a new format: raise the version, and freeze a file that has it. */
  @Test
  void theNewestFrozenFileUsesEveryFeatureOfTheModel() throws Exception {
    Audit audit = AuditFile.open(write(frozen(AuditXml.FORMAT_VERSION))).audit();
    assertEquals(AuditXml.FORMAT_VERSION, audit.getFormatVersion());
    Set<EStructuralFeature> unused =
        AuditPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
            .collect(Collectors.toSet());
    EcoreUtil.<EObject>getAllContents(List.of(audit))
        .forEachRemaining(
            object ->
                object.eClass().getEAllStructuralFeatures().stream()
                    .filter(object::eIsSet)
                    .forEach(unused::remove));
    assertEquals(List.of(), unused.stream().map(EStructuralFeature::getName).toList());
  }

  @Test
  void anyAuditComesBackAsItWasSaved() throws StoreException {
    for (int seed = 0; seed < 20; seed++) {
      Audit audit = MadeUp.random(new Random(seed));
      audit.setNote("Потери\tводы 💧\r\n<b>&amp;");
      Audit read = AuditFile.open(new Workspace(folder).add(audit).path()).audit();
      Seal.BOOKKEEPING.forEach(feature -> Chapters.unset(read, feature));
      assertTrue(EcoreUtil.equals(audit, read));
    }
  }

  @Test
  void aMigrationChangesOnlyFilesOfAnOlderFormat() throws Exception {
    Migration madeUp =
        new Migration() {
          @Override
          public int format() {
            return 2;
          }

          @Override
          public void update(Audit audit) {
            audit.setNote("migrated");
          }
        };
    List<Migration> migrations = List.of(madeUp, new ChaptersMigration(), new ZonesMigration());
    Path file = folder.resolve("a.wtaudit");
    assertEquals(
        "migrated",
        AuditXml.read(file, frozen(1).getBytes(StandardCharsets.UTF_8), migrations).getNote());
    assertEquals(
        "All figures are made up.",
        AuditXml.read(file, frozen(2).getBytes(StandardCharsets.UTF_8), migrations).getNote());
  }

  @Test
  void anAuditThatCouldNotBeOpenedAgainIsNotSaved() throws Exception {
    AuditFile file = new Workspace(folder).add(MadeUp.town());
    String before = Files.readString(file.path());
    file.audit().getVolumes().getOwnSources().getFirst().getVolume().setValue(new BigDecimal("-1"));
    String message = assertThrows(StoreException.class, file::save).getMessage();
    assertTrue(message.contains("Own sources") && message.contains("cannot be negative"), message);
    assertEquals(before, Files.readString(file.path()));
  }

  /** Columns, labels and the seal name an input without its chapter. */
  @Test
  void noTwoChaptersHaveAFeatureOfOneName() {
    assertEquals(
        Chapters.FEATURES.size(),
        Chapters.FEATURES.stream().map(EStructuralFeature::getName).distinct().count());
  }

  @Test
  void aControlCharacterDoesNotStopASave() throws StoreException {
    assertEquals(
        "a b",
        AuditFile.open(new Workspace(folder).add(Audits.create("a\u0001b")).path())
            .audit()
            .getName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\"|formatVersion=\"99\" future=\"x\"|newer Watertight",
        "formatVersion=\"1\"|version=\"1\"|not a Watertight audit",
        "value=\"1200.50\"|value=\"12x\"|12x",
        "unit=\"acre-ft\"|unit=\"buckets\"|buckets",
        "unit=\"acre-ft\"|unit=\"km\"|Own sources: Well: its unit",
        "value=\"1200.50\"|value=\"-1\"|cannot be negative",
        "<irrigation|<irigation|irigation",
        "</watertight:Audit>|<|line ",
        "<watertight:Audit|<!DOCTYPE a [<!ENTITY e \"x\">]><watertight:Audit|not a Watertight audit"
      })
  void aFaultyFileIsRefusedByNameAndLeftAlone(String good, String bad, String cause)
      throws IOException {
    String content = frozen(1).replace(good, bad);
    Path file = write(content);
    String message = assertThrows(StoreException.class, () -> AuditFile.open(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    assertEquals(content, Files.readString(file));
  }

  @Test
  void aSaveNeverOverwritesAColleagues() throws StoreException, IOException {
    AuditFile mine = new Workspace(folder).add(MadeUp.town());
    AuditFile theirs = AuditFile.open(mine.path());
    theirs.audit().setNote("theirs");
    theirs.save();
    mine.audit().setNote("mine");
    assertThrows(ChangedOnDiskException.class, mine::save);
    assertEquals("theirs", AuditFile.open(mine.path()).audit().getNote());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          Set.of(mine.path(), folder.resolve(WorkspaceMetadata.NAME)), Set.copyOf(files.toList()));
    }
  }

  @Test
  void aReaderSeesOnlyWholeFilesWhileAnotherSaves() throws Exception {
    AuditFile file = new Workspace(folder).add(MadeUp.random(new Random(1)));
    var saving =
        new FutureTask<Integer>(
            () -> {
              for (int i = 0; i < 100; i++) {
                file.audit().setNote("x".repeat(i * 500));
                file.save();
              }
              return 100;
            });
    new Thread(saving).start();
    while (!saving.isDone()) {
      assertEquals("Made-up town", AuditFile.open(file.path()).audit().getName());
    }
    assertEquals(100, saving.get());
  }

  @Test
  void aNumberOfTwoMillionDigitsIsRefusedInAShortMessage() throws IOException {
    Path file = write(frozen(1).replace("1200.50", "1".repeat(2_000_000)));
    String message = assertThrows(StoreException.class, () -> AuditFile.open(file)).getMessage();
    assertTrue(
        message.contains("is no valid value") && message.length() < 300,
        Texts.shorten(message, 300));
  }
}
