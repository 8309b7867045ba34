package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.testing.MadeUp;

class SharingTest {
  private Workspace workspace = new Workspace(Path.of(""));

  @BeforeEach
  void useFolder(@TempDir Path folder) throws IOException {
    workspace = new Workspace(Files.createDirectory(folder.resolve("ws")));
  }

  private static AuditFile saved(Path path, Consumer<Audit> change) throws StoreException {
    AuditFile file = AuditFile.open(path);
    change.accept(file.audit());
    file.save();
    return file;
  }

  private List<Listing> scanned(Catalogue catalogue) throws StoreException {
    catalogue.scan(left -> {});
    return catalogue.listings().stream().sorted(Comparator.comparing(Listing::path)).toList();
  }

  @Test
  void aFinalAuditChangesOnlyByARevisionAndItsSignedVersionStays() throws StoreException {
    Path path = workspace.add(MadeUp.town()).path();
    saved(
        path, audit -> Signing.sign(audit, "A reviewer", LocalDateTime.of(2025, 1, 2, 3, 4), "1"));
    assertTrue(
        assertThrows(StoreException.class, () -> saved(path, audit -> audit.setNote("x")))
            .getMessage()
            .contains("is final"));
    saved(path, audit -> audit.getTags().add("sent"));
    AuditFile file = saved(path, Signing::reopen);
    assertEquals(
        List.of("Draft", "Draft, revision 1", "Final, signed by A reviewer on 2 January 2025"),
        file.history().versions(file.base(), problem -> {}).stream()
            .map(version -> Signing.describe(version.audit()))
            .distinct()
            .sorted()
            .toList());
  }

  @Test
  void aSaveThatASyncToolDropsIsFoundAndMerged() throws Exception {
    Path path = workspace.add(MadeUp.town()).path();
    byte[] before = Files.readAllBytes(path);
    saved(path, audit -> audit.setNote("dropped"));
    Files.write(path, before);
    AuditFile file = saved(path, audit -> audit.setCurrency("EUR"));
    assertTrue(scanned(new Catalogue(workspace)).getFirst().trouble().contains("not been merged"));
    Version stray = file.history().crossed(file.base()).getFirst();
    Merge.of(
            file.history().commonAncestor(file.base(), stray).orElseThrow().audit(),
            file.audit(),
            stray.audit())
        .apply(Set.of());
    file.absorb(stray);
    file.save();
    assertEquals(
        List.of("dropped", "EUR"),
        List.of(
            AuditFile.open(path).audit().getNote(), AuditFile.open(path).audit().getCurrency()));
    assertEquals("", scanned(new Catalogue(workspace)).getFirst().trouble());
  }

  @Test
  void theCatalogueNoticesCopiesDamageAndChangesAndRemembers() throws Exception {
    Path path = workspace.add(MadeUp.town()).path();
    Path copy = Files.copy(path, path.resolveSibling("Copy.wtaudit"));
    Files.writeString(
        path.resolveSibling("Newer.wtaudit"),
        Files.readString(path).replace("formatVersion=\"3\"", "formatVersion=\"99\""));
    var catalogue = new Catalogue(workspace);
    assertEquals(
        List.of(true, false, false), scanned(catalogue).stream().map(Listing::isCopy).toList());
    assertTrue(scanned(catalogue).getLast().trouble().contains("newer Watertight"));
    assertFalse(catalogue.scan(left -> {}));
    workspace.separate(AuditFile.open(copy));
    saved(path, audit -> MadeUp.set(audit, Field.AVERAGE_PRESSURE, 25));
    assertFalse(scanned(catalogue).getFirst().isCopy());
    catalogue.store();
    var next = new Catalogue(workspace);
    next.recall();
    assertEquals(
        200 / 60.225,
        next.listings().stream()
            .filter(listing -> listing.path().equals(path))
            .findFirst()
            .flatMap(Listing::digest)
            .orElseThrow()
            .value(Figure.ILI)
            .orElseThrow(),
        1e-9);
  }

  @Test
  void aVanishedDriveIsNamedAndNeverMadeAgain() throws Exception {
    AuditFile file = workspace.add(MadeUp.town());
    var catalogue = new Catalogue(workspace);
    scanned(catalogue);
    Files.move(workspace.folder(), workspace.folder().resolveSibling("away"));
    assertTrue(
        assertThrows(StoreException.class, file::save).getMessage().contains("its drive is gone"));
    assertThrows(StoreException.class, () -> workspace.add(MadeUp.town()));
    assertThrows(StoreException.class, () -> scanned(catalogue));
    assertEquals(1, catalogue.listings().size());
    assertFalse(Files.exists(workspace.folder()));
  }

  @Test
  void aDeletedOrMovedAuditKeepsItsHistory() throws StoreException {
    AuditFile file = saved(workspace.add(MadeUp.town()).path(), audit -> audit.setClient("North"));
    workspace.refile(file);
    assertEquals(workspace.folder().resolve("North/Made-up town.wtaudit"), file.path());
    var bin = new RecycleBin(workspace);
    bin.put(file.path());
    assertEquals(List.of(), workspace.files(problem -> {}));
    AuditFile back = AuditFile.open(bin.restore(bin.contents().getFirst()));
    assertEquals(file.path(), back.path());
    assertEquals(2, back.history().versions(back.base(), problem -> {}).size());
  }

  @Test
  void unsavedWorkIsKeptUntilItIsDropped() throws Exception {
    AuditFile file = workspace.add(MadeUp.town());
    file.audit().setNote("unsaved");
    RecoveredWork.keep(file);
    assertEquals("unsaved", RecoveredWork.in(workspace).getFirst().work().audit().getNote());
    Path renamed = Files.move(file.path(), file.path().resolveSibling("Renamed.wtaudit"));
    RecoveredWork moved = RecoveredWork.in(workspace).getFirst().follow(workspace);
    assertEquals(
        List.of(renamed, "unsaved"), List.of(moved.audit(), moved.work().audit().getNote()));
    RecoveredWork.drop(renamed);
    assertEquals(List.of(), RecoveredWork.in(workspace));
  }

  /** Every subset of three saves' history entries, beside each of the four versions of the file. */
  @Test
  void inWhateverOrderASyncToolDeliversNoSavesHaveCrossed() throws Exception {
    Path path = workspace.add(MadeUp.town()).path();
    List<byte[]> versions = new ArrayList<>(List.of(Files.readAllBytes(path)));
    for (String note : List.of("one", "two", "three")) {
      saved(path, audit -> audit.setNote(note));
      versions.add(Files.readAllBytes(path));
    }
    Map<Path, byte[]> entries = new TreeMap<>();
    try (Stream<Path> all = Files.walk(workspace.folder())) {
      for (Path entry : all.filter(each -> each.toString().endsWith(".wtversion")).toList()) {
        entries.put(entry, Files.readAllBytes(entry));
      }
    }
    assertEquals(4, entries.size());
    for (int arrived = 0; arrived < 16; arrived++) {
      int bit = 1;
      for (Map.Entry<Path, byte[]> entry : entries.entrySet()) {
        Files.deleteIfExists(entry.getKey());
        if ((arrived & bit) != 0) {
          Files.write(entry.getKey(), entry.getValue());
        }
        bit *= 2;
      }
      for (byte[] version : versions) {
        Files.write(path, version);
        assertEquals("", Catalogue.peek(path).trouble(), "entries " + arrived);
      }
    }
  }

  @Test
  void deletingFromALinkedFolderLeavesTheLink(@TempDir Path elsewhere) throws Exception {
    Files.createSymbolicLink(workspace.folder().resolve("North"), elsewhere);
    List<Path> files = new ArrayList<>();
    for (String name : List.of("A", "B")) {
      Audit audit = Audits.create(name);
      audit.setClient("North");
      files.add(workspace.add(audit).path());
    }
    new RecycleBin(workspace).put(files.getFirst());
    assertEquals(List.of(files.getLast()), workspace.files(problem -> {}));
    new RecycleBin(workspace).put(files.getLast());
    assertTrue(Files.isSymbolicLink(workspace.folder().resolve("North")));
  }
}
