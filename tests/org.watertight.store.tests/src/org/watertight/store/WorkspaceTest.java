package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.testing.MadeUp;

class WorkspaceTest {
  private static final Consumer<StoreException> NONE =
      problem -> {
        throw new AssertionError(problem);
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "../../etc|_.._etc",
        "a/b\\c:d|a_b_c_d",
        "CON|_CON",
        "..|Untitled",
        "-rf.|rf",
        "Łódź 2024|Łódź 2024"
      })
  void namesAreSafeOnEverySystem(String text, String stem) {
    assertEquals(stem, FileNames.stem(text));
  }

  @Test
  void aLongOrHostileNameStaysInsideTheWorkspace(@TempDir Path folder) throws StoreException {
    Audit audit = Audits.create("水".repeat(300));
    audit.setClient("../outside");
    Path file = new Workspace(folder).add(audit).path();
    assertEquals(folder, file.normalize().getParent().getParent());
    assertEquals(audit.getName(), AuditFile.open(file).audit().getName());
  }

  @Test
  void aDamagedFileCostsNoOtherAudit(@TempDir Path folder) throws Exception {
    var workspace = new Workspace(folder);
    workspace.add(Audits.create("Zone 10"));
    workspace.add(Audits.create("Zone 2"));
    Files.write(folder.resolve("Zone 5.wtaudit"), new byte[] {-1, 0, 3});
    List<String> seen = new ArrayList<>();
    workspace.forEach(
        file -> seen.add(file.audit().getName()),
        problem -> seen.add("bad " + problem.file().getFileName()));
    assertEquals(List.of("Zone 2", "bad Zone 5.wtaudit", "Zone 10"), seen);
  }

  @Test
  void importingAgainMakesNoTwinAndOverwritesOnlyWhenAsked(@TempDir Path folder)
      throws StoreException {
    var workspace = new Workspace(folder);
    Path file;
    try (AuditImport first = AuditImport.begin(workspace, false, NONE, () -> {})) {
      file = first.take(MadeUp.town()).path();
      assertEquals(AuditImport.Outcome.ADDED, first.take(MadeUp.town()).outcome());
      first.nextSource();
      assertEquals(AuditImport.Outcome.UNCHANGED, first.take(MadeUp.town()).outcome());
    }
    String id = AuditFile.open(file).audit().getId();
    assertEquals(AuditImport.Outcome.UNCHANGED, take(workspace, false, MadeUp.town()));

    Audit changed = MadeUp.town();
    changed.setNote("changed");
    assertEquals(AuditImport.Outcome.KEPT, take(workspace, false, changed));
    assertNull(AuditFile.open(file).audit().getNote());
    assertEquals(AuditImport.Outcome.REPLACED, take(workspace, true, changed));
    assertEquals("changed", AuditFile.open(file).audit().getNote());
    assertEquals(id, AuditFile.open(file).audit().getId());
    assertEquals(2, workspace.files(NONE).size());
  }

  @Test
  void aCancelledImportLeavesTheWorkspaceAsItWas(@TempDir Path folder) throws Exception {
    var workspace = new Workspace(folder);
    Path before = workspace.add(MadeUp.town()).path();
    Audit other = MadeUp.town();
    other.setClient("New client");
    try (AuditImport auditImport = AuditImport.begin(workspace, false, NONE, () -> {})) {
      auditImport.take(MadeUp.town());
      auditImport.take(other);
      auditImport.cancel();
    }
    assertEquals(List.of(before), workspace.files(NONE));
    assertFalse(Files.exists(folder.resolve("New client")));
  }

  private static AuditImport.Outcome take(Workspace workspace, boolean replace, Audit audit)
      throws StoreException {
    try (AuditImport auditImport = AuditImport.begin(workspace, replace, NONE, () -> {})) {
      return auditImport.take(audit).outcome();
    }
  }

  @Test
  void aSecondImportWaitsForTheFirstAndSeesItsAudits(@TempDir Path folder) throws Exception {
    var workspace = new Workspace(folder);
    var waiting = new CountDownLatch(1);
    var second =
        new FutureTask<AuditImport.Outcome>(
            () -> {
              try (AuditImport auditImport =
                  AuditImport.begin(workspace, false, NONE, waiting::countDown)) {
                return auditImport.take(MadeUp.town()).outcome();
              }
            });
    try (AuditImport first = AuditImport.begin(workspace, false, NONE, () -> {})) {
      new Thread(second).start();
      assertTrue(waiting.await(1, TimeUnit.MINUTES));
      first.take(MadeUp.town());
    }
    assertEquals(AuditImport.Outcome.UNCHANGED, second.get());
  }
}
