package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.testing.FaultyDrive;
import org.watertight.testing.MadeUp;

/** Saving on a drive that fails as Windows and its file servers do. */
class WindowsShareTest {
  private final FaultyDrive drive = new FaultyDrive();
  private Workspace workspace = new Workspace(Path.of(""));
  private Path path = Path.of("");

  @BeforeEach
  void useDrive(@TempDir Path folder) throws StoreException {
    workspace = new Workspace(drive.path(folder));
    path = workspace.add(MadeUp.town()).path();
  }

  private String saveNote(String note) throws StoreException {
    AuditFile file = AuditFile.open(path);
    file.audit().setNote(note);
    file.save();
    return AuditFile.open(path).audit().getNote();
  }

  private void fail(String failing, int times, Function<Path, IOException> failure) {
    var left = new AtomicInteger(times);
    drive.inject(
        (operation, file) -> {
          if (operation.equals(failing)
              && AuditFile.isNamedAsOne(file)
              && left.getAndDecrement() > 0) {
            throw failure.apply(file);
          }
        });
  }

  private static IOException denied(Path file) {
    return new AccessDeniedException(file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"access", "realPath"})
  void whatAShareWronglyRefusesToTellStopsNoSave(String operation) throws StoreException {
    fail(operation, Integer.MAX_VALUE, WindowsShareTest::denied);
    assertEquals("saved", saveNote("saved"));
  }

  @Test
  void aReadOnlyFileIsStillNotReplaced() {
    fail("write", Integer.MAX_VALUE, WindowsShareTest::denied);
    assertEquals(
        path + ": cannot be saved: permission denied",
        assertThrows(StoreException.class, () -> saveNote("x")).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"move", "open", "write"})
  void aFileThatIsHeldForAMomentIsSaved(String operation) throws StoreException {
    fail(operation, 3, FaultyDrive::sharingViolation);
    assertEquals("saved", saveNote("saved"));
  }

  @Test
  void aFileThatIsHeldForAMomentIsDeletedAndBroughtBack() throws StoreException {
    var bin = new RecycleBin(workspace);
    fail("move", 3, WindowsShareTest::denied);
    RecycleBin.Deleted deleted = bin.put(path);
    fail("move", 3, FaultyDrive::sharingViolation);
    assertEquals(path, bin.restore(deleted));
  }

  @Test
  void aFileThatStaysHeldIsCalledOpenInAnotherProgram() throws StoreException {
    fail("move", Integer.MAX_VALUE, WindowsShareTest::denied);
    String message = assertThrows(StoreException.class, () -> saveNote("x")).getMessage();
    assertTrue(
        message.startsWith(path + ": ") && message.contains("open in another program"), message);
    AuditFile file = AuditFile.open(path);
    assertNull(file.audit().getNote());
    assertEquals(1, file.history().versions(file.base(), problem -> {}).size());
  }

  @Test
  void aTemporaryFileThatCannotBeRemovedStopsNothing() throws StoreException {
    drive.inject(
        (operation, file) -> {
          if (operation.equals("delete")) {
            throw denied(file);
          }
        });
    assertEquals("saved", saveNote("saved"));
    workspace.add(MadeUp.town());
    assertEquals(2, workspace.files(problem -> {}).size());
  }

  @Test
  void theWorkspacesOwnFolderIsHidden() {
    assertTrue(drive.hides(workspace.folder().resolve(".watertight")));
  }

  @Test
  void aColleagueWhoseClockIsADayBehindStillHoldsHerLock() throws Exception {
    AuditFile file = AuditFile.open(path);
    Path lock =
        Files.createDirectories(workspace.folder().resolve(".watertight/locks"))
            .resolve(file.audit().getId() + ".0a1b2c3d.open");
    Instant yesterday = Instant.now().minus(Duration.ofDays(1));
    Files.writeString(lock, "user=A colleague\nhost=elsewhere\nprocess=1\nsince=" + yesterday);
    Files.setLastModifiedTime(lock, FileTime.from(yesterday));
    assertFalse(OpenAuditLock.others(file).getFirst().isDead());

    // Eleven minutes pass here without a beat, and then one comes.
    for (Path note : SafeFiles.listOrNone(Heartbeats.folder())) {
      Files.setLastModifiedTime(note, FileTime.from(Instant.now().minus(Duration.ofMinutes(11))));
    }
    assertTrue(OpenAuditLock.others(file).getFirst().isDead());
    Files.setLastModifiedTime(lock, FileTime.from(yesterday.plusSeconds(60)));
    assertFalse(OpenAuditLock.others(file).getFirst().isDead());
  }
}
