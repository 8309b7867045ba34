package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.testing.MadeUp;

/** Real processes that save one audit: side by side, killed, out of room and without permission. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
@Tag("slow")
@Timeout(600)
class ProcessesTest {
  private static final int KILLS = 100;

  private static void go(Process colleague) throws IOException {
    assertEquals("ready", colleague.inputReader().readLine());
    colleague.getOutputStream().close();
  }

  private static String lastLine(Process colleague) {
    return colleague.inputReader().lines().reduce("", (before, line) -> line);
  }

  @Test
  void twoWritersAtOnceLoseNoSave(@TempDir Path folder) throws Exception {
    Path path = new Workspace(folder).add(MadeUp.town()).path();
    List<Process> both =
        List.of(
            Colleague.start(List.of(), path, "note", 60, 0),
            Colleague.start(List.of(), path, "contactName", 60, 0));
    for (Process colleague : both) {
      assertEquals("ready", colleague.inputReader().readLine());
    }
    for (Process colleague : both) {
      colleague.getOutputStream().close();
    }
    assertEquals(List.of("60", "60"), both.stream().map(ProcessesTest::lastLine).toList());
    AuditFile file = AuditFile.open(path);
    assertEquals(
        List.of("60", "60"),
        List.of(file.audit().getNote(), file.audit().getContact().getContactName()));
    assertEquals(121, file.history().versions(file.base(), problem -> {}).size());
    assertEquals(List.of(), file.history().crossed(file.base()));
  }

  @Test
  void aHundredKillsInMidSaveLoseNothingThatWasSaved(@TempDir Path folder) throws Exception {
    var workspace = new Workspace(folder);
    List<Path> files =
        List.of(workspace.add(MadeUp.town()).path(), workspace.add(MadeUp.town()).path());
    try (ExecutorService threads = Executors.newFixedThreadPool(files.size())) {
      for (Future<Integer> kills :
          threads.invokeAll(
              files.stream()
                  .<Callable<Integer>>map(file -> () -> kill(file, KILLS / files.size()))
                  .toList())) {
        assertEquals(KILLS / files.size(), kills.get());
      }
    }
    assertEquals(Set.copyOf(files), Set.copyOf(workspace.files(problem -> {})));
  }

  /** The colleague does nothing but save, so each kill falls in a save. */
  private static int kill(Path path, int times) throws Exception {
    var random = new Random(times);
    for (int kill = 0; kill < times; kill++) {
      Process colleague = Colleague.start(List.of(), path, "note", 100_000, 20_000);
      go(colleague);
      String first = colleague.inputReader().readLine();
      Thread.sleep(Duration.ofNanos(random.nextInt(30_000_000)));
      colleague.toHandle().destroyForcibly();
      int confirmed =
          Integer.parseInt(colleague.inputReader().lines().reduce(first, (before, line) -> line));
      colleague.waitFor();
      int stored = Integer.parseInt(AuditFile.open(path).audit().getNote().strip());
      assertTrue(stored == confirmed || stored == confirmed + 1, stored + " after " + confirmed);
    }
    AuditFile file = AuditFile.open(path);
    file.history()
        .versions(
            file.base(),
            problem -> {
              throw new AssertionError(problem);
            });
    return times;
  }

  @Test
  void aKilledColleaguesLockIsDeadAndCanBeTakenOver(@TempDir Path folder) throws Exception {
    AuditFile file = new Workspace(folder).add(MadeUp.town());
    System.setProperty("watertight.host", "here");
    Process colleague = Colleague.start(List.of(), file.path(), "note", 1, 0);
    assertEquals("ready", colleague.inputReader().readLine());
    assertEquals(
        List.of("A colleague on here false"),
        OpenAuditLock.others(file).stream()
            .map(other -> other.who() + " " + other.isDead())
            .toList());
    colleague.destroyForcibly().waitFor();
    assertTrue(OpenAuditLock.others(file).getFirst().isDead());
    OpenAuditLock.others(file).getFirst().takeOver();
    assertEquals(List.of(), OpenAuditLock.others(file));
  }

  /** A limit on file size fails a write halfway, as a full disk does. */
  @Test
  void aWriteThatRunsOutOfRoomSaysSoAndLeavesTheAudit(@TempDir Path folder) throws Exception {
    assertFailsCleanly(
        new Workspace(folder).add(MadeUp.town()),
        List.of("bash", "-c", "ulimit -f 40; exec \"$@\"", "-"),
        "cannot be saved: File too large");
  }

  @Test
  void aReadOnlyFolderSaysSoAndLeavesTheAudit(@TempDir Path folder) throws Exception {
    AuditFile file = new Workspace(folder).add(MadeUp.town());
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    // Root must first give up its right to write anywhere.
    List<String> wrapper =
        Files.isWritable(folder)
            ? List.of("setpriv", "--bounding-set", "-dac_override")
            : List.of();
    try {
      Assumptions.assumeTrue(
          new ProcessBuilder(
                      Stream.concat(
                              Stream.of("env"),
                              Stream.concat(
                                  wrapper.stream(),
                                  Stream.of(
                                      "bash", "-c", "! touch \"$0\"/probe", folder.toString())))
                          .toList())
                  .start()
                  .waitFor()
              == 0,
          "no folder can be made read-only for this user");
      assertFailsCleanly(file, wrapper, "cannot be saved: permission denied");
    } finally {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  private static void assertFailsCleanly(AuditFile file, List<String> wrapper, String cause)
      throws Exception {
    Process colleague = Colleague.start(wrapper, file.path(), "note", 1, 200_000);
    go(colleague);
    assertEquals(file.path() + ": " + cause, lastLine(colleague));
    assertEquals(Optional.empty(), file.newer());
    assertEquals(List.of(), file.history().crossed(file.base()));
    try (Stream<Path> all = Files.walk(file.path().getParent())) {
      assertEquals(List.of(), all.filter(each -> each.toString().endsWith(".tmp")).toList());
    }
  }
}
