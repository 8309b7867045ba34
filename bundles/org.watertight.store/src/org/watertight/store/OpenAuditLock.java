package org.watertight.store;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/**
 * Says that somebody has an audit open. It is advice: saving is safe without it.
 *
 * @param isDead its process has ended, or has not been heard of for minutes
 */
public record OpenAuditLock(
    Path file, String key, String user, String host, Instant since, boolean isDead, boolean isOwn) {
  /** How often a holder must call {@link #announce} again. */
  public static final Duration HEARTBEAT = Duration.ofMinutes(1);

  private static final Duration SILENCE = Duration.ofMinutes(10);
  private static final String SESSION = UUID.randomUUID().toString().substring(0, 8);
  private static final String EXTENSION = ".open";

  /**
   * Each holder has a file of its own, so that a sync tool finds no conflict. On a read-only drive
   * nothing is said.
   */
  public static void announce(AuditFile audit, Instant since) {
    var lines = new Properties();
    lines.putAll(
        Map.of(
            "user",
            Preferences.author(),
            "host",
            here(),
            "process",
            String.valueOf(ProcessHandle.current().pid()),
            "since",
            since.toString()));
    try {
      if (Files.exists(audit.path())) {
        var text = new StringWriter();
        lines.store(text, null);
        SafeFiles.makeShared(own(audit).getParent());
        Files.writeString(own(audit), text.toString());
      }
    } catch (IOException readOnly) {
      return;
    }
  }

  public static void withdraw(AuditFile audit) {
    SafeFiles.discard(own(audit));
  }

  /** Who else has this audit open, the living first. */
  public static List<OpenAuditLock> others(AuditFile audit) {
    String key = WorkspaceMetadata.key(audit.audit(), audit.path());
    return all(WorkspaceMetadata.around(audit.path())).stream()
        .filter(presence -> presence.key.equals(key))
        .sorted(Comparator.comparing(OpenAuditLock::isDead))
        .toList();
  }

  static List<OpenAuditLock> all(WorkspaceMetadata metadata) {
    return SafeFiles.listOrNone(metadata.locks()).stream()
        .filter(
            file ->
                file.toString().endsWith(EXTENSION)
                    && !file.toString().endsWith(SESSION + EXTENSION))
        .flatMap(file -> read(file).stream())
        .toList();
  }

  /** Removes what this user's own last run left behind. */
  public static void clearOwnDead(Workspace workspace) {
    Heartbeats.forgetOld();
    all(WorkspaceMetadata.of(workspace.folder())).stream()
        .filter(presence -> presence.isDead && presence.isOwn)
        .forEach(OpenAuditLock::takeOver);
  }

  public void takeOver() {
    SafeFiles.discard(file);
  }

  /** Such as "Anna on office-pc". */
  public String who() {
    return host.isEmpty() ? user : Labels.text("store.author.on-host", user, host);
  }

  private static Optional<OpenAuditLock> read(Path file) {
    try {
      var lines = new Properties();
      String text = Files.readString(file);
      lines.load(new StringReader(text));
      Instant since = Instant.parse(lines.getProperty("since", ""));
      String user = Texts.tidy(lines.getProperty("user"));
      boolean isHere = !here().isEmpty() && here().equals(lines.getProperty("host"));
      // A process that started after the lock was made has only been given the same id.
      boolean hasEnded =
          isHere
              && ProcessHandle.of(Long.parseLong(lines.getProperty("process", "")))
                  .filter(
                      process ->
                          process
                              .info()
                              .startInstant()
                              .orElse(Instant.MIN)
                              .isBefore(since.plusSeconds(60)))
                  .isEmpty();
      boolean isDead =
          hasEnded
              || Heartbeats.silence(file, Files.getLastModifiedTime(file) + text).compareTo(SILENCE)
                  > 0;
      return Optional.of(
          new OpenAuditLock(
              file,
              String.valueOf(file.getFileName()).replaceFirst("\\.\\w+\\.open$", ""),
              user,
              Texts.tidy(lines.getProperty("host")),
              since,
              isDead,
              isHere && user.equals(Preferences.author())));
    } catch (IOException | DateTimeException | IllegalArgumentException halfWritten) {
      return Optional.empty();
    }
  }

  private static Path own(AuditFile audit) {
    return WorkspaceMetadata.around(audit.path())
        .locks()
        .resolve(WorkspaceMetadata.key(audit.audit(), audit.path()) + "." + SESSION + EXTENSION);
  }

  /**
   * This computer's name. It comes from the start script or the environment, since asking the
   * network can take seconds.
   */
  private static String here() {
    return Stream.of(System.getProperty("watertight.host"), System.getenv("COMPUTERNAME"))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }
}
