package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace, and fails it if anything reaches the error log. */
abstract class AtTheDesk {
  final Desk desk = new Desk();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void sitDown(@TempDir Path workspace) {
    Platform.addLogListener(log);
    desk.use(workspace);
  }

  /** For a test that expects something in the log. */
  List<IStatus> takeLogged() {
    List<IStatus> taken = List.copyOf(logged);
    logged.clear();
    return taken;
  }

  @AfterEach
  void getUp() {
    desk.vacate();
    desk.close();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
  }
}
