package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.inputs.Audits;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;

class StoreLanguageTest {
  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void anAuditAndItsHistoryAreWrittenAlike(Language language, @TempDir Path folder)
      throws Exception {
    Path frozen = Checkout.path("tests/org.watertight.store.tests/frozen/format-2.wtaudit");
    byte[] english = AuditXml.write(AuditFile.open(frozen).audit());
    Labels.use(new Vocabulary(language, Map.of("model.untitled", "Nameless")));
    assertArrayEquals(english, AuditXml.write(AuditFile.open(frozen).audit()));

    var workspace = new Workspace(folder);
    AuditFile file = workspace.add(Audits.create(""));
    byte[] first = Files.readAllBytes(file.path());
    file.audit().setNote("Changed");
    file.save();
    workspace.refile(file);
    assertEquals(folder.resolve("Untitled audit.wtaudit"), file.path());
    assertTrue(
        file.history().versions(file.base(), problem -> {}).stream()
            .anyMatch(version -> Arrays.equals(first, version.content())));
  }

  @Test
  void theCatalogueKeepsNoTextOfAnotherWording(@TempDir Path folder) throws Exception {
    var workspace = new Workspace(folder);
    AuditFile file = workspace.add(MadeUp.town());
    file.history().keep(AuditXml.write(Audits.create("Dropped by a sync tool")), List.of());
    var catalogue = new Catalogue(workspace);
    catalogue.scan(left -> {});
    catalogue.store();
    assertTrue(troubles(recalled(workspace)).getFirst().contains("not been merged"));

    Labels.use(new Vocabulary(Language.fr, Map.of()));
    assertEquals(List.of(), troubles(recalled(workspace)));
    Labels.use(new Vocabulary(Language.en, Map.of("store.listing.unmerged", "Merge me")));
    assertEquals(List.of(), troubles(recalled(workspace)));
    assertTrue(catalogue.scan(left -> {}));
    catalogue.store();
    assertEquals(List.of("Merge me"), troubles(recalled(workspace)));
  }

  @Test
  void anImportIsSummedUpInTheCurrentLanguage(@TempDir Path folder) throws StoreException {
    new Workspace(folder).add(MadeUp.town());
    Labels.use(new Vocabulary(Language.es, Map.of()));
    try (AuditImport again =
        AuditImport.begin(new Workspace(folder), false, problem -> {}, () -> {})) {
      for (int i = 0; i < 3; i++) {
        again.take(MadeUp.town());
      }
      assertEquals("2 auditorías añadidas, 1 auditoría sin cambios", again.summary());
    }
  }

  private static Catalogue recalled(Workspace workspace) {
    var catalogue = new Catalogue(workspace);
    catalogue.recall();
    return catalogue;
  }

  private static List<String> troubles(Catalogue catalogue) {
    return catalogue.listings().stream().map(Listing::trouble).toList();
  }
}
