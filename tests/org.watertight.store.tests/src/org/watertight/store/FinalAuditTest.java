package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

/** A final audit that was changed outside Watertight says so. */
class FinalAuditTest {
  private Path path = Path.of("");

  @BeforeEach
  void sign(@TempDir Path folder) throws StoreException {
    Audit audit = MadeUp.town();
    audit.setClient("North\u0001Water");
    audit.setCountryClass(CountryClass.DEVELOPED);
    audit.getVolumes().getOwnSources().getFirst().getVolume().setLimit(BigDecimal.TWO);
    AuditFile file = new Workspace(folder).add(audit);
    Signing.sign(audit, "A reviewer", LocalDateTime.of(2025, 1, 2, 3, 4), "1");
    file.save();
    path = file.path();
  }

  private List<String> findings() throws StoreException {
    return Results.of(AuditFile.open(path).audit(), Locale.UK).findings().stream()
        .map(Finding::code)
        .toList();
  }

  private void edit(Path file, String pattern, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
  }

  /** As the release before seals saved it, in the file and in its history. */
  private void unseal() throws IOException {
    try (Stream<Path> all = Files.walk(path.getParent().getParent())) {
      for (Path file :
          all.filter(each -> each.toString().matches(".*\\.wt(audit|version)")).toList()) {
        edit(file, "\\sseal=\"\\w+\"", "");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit=\"2\"|limit=\"0.1\"",
        "North Water|South Water",
        "developed|developing",
        "<days |<costs><realLossCost value=\"1\" unit=\"/m3\"/></costs><days ",
        "signedBy=\"A|signedBy=\"No"
      })
  void anyEditIsFoundWithOrWithoutASeal(String before, String after) throws Exception {
    assertEquals(List.of(), findings());
    edit(path, before, after);
    assertTrue(findings().contains("seal"));
    unseal();
    assertTrue(findings().contains("seal"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit=\"2\"|limit=\"0.1\"",
        "<days |<costs><realLossCost value=\"1\" unit=\"/m3\"/></costs><days "
      })
  void withNeitherSealNorHistoryTheIssuedFiguresStillTell(
      String before, String after, @TempDir Path mailed) throws Exception {
    unseal();
    path = Files.copy(path, mailed.resolve("a.wtaudit"));
    assertEquals(List.of(), findings());
    edit(path, before, after);
    assertEquals(List.of("issued"), findings());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tagsUnitsAndReopeningAreNoTampering(boolean isOlder) throws Exception {
    if (isOlder) {
      unseal();
    }
    AuditFile file = AuditFile.open(path);
    file.audit().getTags().add("sent");
    file.audit().setUnits(UnitSystem.MILLION_US_GALLONS);
    file.save();
    assertEquals(List.of(), findings());
    Signing.reopen(file.audit());
    file.audit().setNote("revised");
    file.save();
    assertEquals(List.of(), findings());
  }
}
