package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.store.RecoveredWork;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.testing.FaultyDrive;
import org.watertight.testing.MadeUp;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** The workbench on a shared drive that hangs or fails. */
class DriveTroubleTest extends AtTheDesk {
  private final FaultyDrive drive = new FaultyDrive();
  private final CompletableFuture<Boolean> answers = new CompletableFuture<>();

  @BeforeEach
  void useDrive(@TempDir Path folder) throws StoreException {
    desk.use(drive.path(folder));
    desk.open(MadeUp.town());
  }

  @AfterEach
  void recover() {
    answers.complete(true);
    drive.inject((operation, file) -> {});
  }

  @Test
  void savingHistoryAndWatchingNeverTouchTheDriveFromTheWindowsThread() throws StoreException {
    Thread window = Thread.currentThread();
    List<String> touched = new CopyOnWriteArrayList<>();
    drive.inject(
        (operation, file) -> {
          if (Thread.currentThread() == window) {
            touched.add(operation + " " + file);
          }
        });
    desk.enter("Average pressure", "25");
    assertTrue(desk.editor().save());
    desk.show("Review and sign");
    desk.await(() -> desk.find(Table.class, "versions").getItemCount() == 2);
    assertEquals(List.of(), touched);
  }

  @Test
  void whileTheDriveHangsWorkIsKeptAndASaveCanBeGivenUp() {
    drive.inject((operation, file) -> answers.join());
    // Its heartbeat now hangs too.
    desk.page().closeEditor(desk.editor(), false);
    drive.inject((operation, file) -> {});
    Path path = OpenWorkspace.get().auditIndex().listings().iterator().next().path();
    Editors.open(desk.page(), path);
    drive.inject((operation, file) -> answers.join());
    desk.enter("Average pressure", "25");
    desk.await(() -> RecoveredWork.of(path).isPresent());

    cancelTheWait();
    desk.whenDialogOpens(() -> {});
    assertFalse(desk.editor().save());
    assertTrue(desk.editor().isDirty());
    assertEquals("25", desk.text("Average pressure"));
  }

  private void cancelTheWait() {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Arrays.stream(display.getShells())
                .filter(shell -> Desk.isProgress(shell) && shell.isVisible())
                .findFirst()
                .ifPresentOrElse( // Not while it is still opening.
                    shell -> display.timerExec(500, () -> desk.press(shell, "Cancel")),
                    this::cancelTheWait));
  }

  @Test
  void aSnapshotThatFailsIsReported() throws IOException {
    Path unsaved = UserFolders.data().resolve("unsaved");
    Path aside = Files.move(Files.createDirectories(unsaved), unsaved.resolveSibling("aside"));
    try {
      Files.createFile(unsaved);
      desk.enter("Average pressure", "25");
      desk.awaitBanner("would be lost in a crash");
      desk.click("Save now");
      assertEquals(List.of(), desk.all(Label.class, "banner"));
    } finally {
      Files.delete(unsaved);
      Files.move(aside, unsaved);
    }
  }

  @Test
  void pollingOutlastsAnUnexpectedFault() throws StoreException {
    drive.inject(
        (operation, file) -> {
          if (operation.equals("list")
              && file.toString().equals(OpenWorkspace.get().workspace().folder().toString())) {
            throw new IllegalStateException("made up");
          }
        });
    desk.await(() -> OpenWorkspace.get().notice().contains("keeps trying"));
    assertEquals(1, takeLogged().size());
    recover();
    OpenWorkspace.get().workspace().add(MadeUp.town());
    desk.await(() -> OpenWorkspace.get().auditIndex().digests().size() == 2);
  }
}
