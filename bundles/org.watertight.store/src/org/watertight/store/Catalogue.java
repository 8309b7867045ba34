package org.watertight.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/**
 * The audits of a workspace with their results. A scan reads only the files that have changed. Use
 * it from one thread at a time.
 */
public final class Catalogue {
  private static final int BATCH = 500;
  private static final Duration ABANDONED = Duration.ofDays(1);

  private final Workspace workspace;
  private final Map<Path, Listing> known = new HashMap<>();
  private Set<String> histories = Set.of();
  private boolean isStored = true;
  private String madeFor = CatalogueCache.validFor();

  public Catalogue(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Takes up what the last run found, which may be out of date. */
  public void recall() {
    CatalogueCache.read(workspace).forEach(listing -> known.put(listing.path(), listing));
  }

  public void store() {
    if (!isStored && madeFor.equals(CatalogueCache.validFor())) {
      CatalogueCache.write(workspace, known.values());
      isStored = true;
    }
  }

  /**
   * Of several files with one id, that named after the audit, or else the shortest name, is the
   * original, and the others are marked.
   */
  public List<Listing> listings() {
    Map<String, Listing> originals = new HashMap<>();
    Comparator<Listing> first =
        Comparator.comparing((Listing listing) -> !listing.isNamedAfterItsAudit())
            .thenComparingInt(listing -> String.valueOf(listing.path().getFileName()).length())
            .thenComparing(Listing::path);
    known
        .values()
        .forEach(listing -> originals.merge(listing.id(), listing, BinaryOperator.minBy(first)));
    return known.values().stream()
        .map(
            listing ->
                listing.id().isEmpty() || originals.get(listing.id()) == listing
                    ? listing
                    : listing.asCopyOf(originals.get(listing.id()).path()))
        .toList();
  }

  /** Who has which audit open in another window, by the audit's id. */
  public Map<String, String> holders() {
    return OpenAuditLock.all(WorkspaceMetadata.of(workspace.folder())).stream()
        .filter(presence -> !presence.isDead())
        .collect(
            Collectors.groupingBy(
                OpenAuditLock::key,
                Collectors.mapping(
                    OpenAuditLock::who,
                    Collectors.collectingAndThen(Collectors.toList(), Texts::list))));
  }

  /**
   * Returns whether anything has changed.
   *
   * @param progress is told how many files are left to read, after each batch; it may throw to
   *     cancel
   * @throws StoreException if the folder is gone. What was known stays
   */
  public boolean scan(IntConsumer progress) throws StoreException {
    Map<String, Long> historyStamps = new HashMap<>();
    SafeFiles.listOrNone(WorkspaceMetadata.of(workspace.folder()).history())
        .forEach(
            folder ->
                historyStamps.put(
                    String.valueOf(folder.getFileName()), folder.toFile().lastModified()));
    histories = historyStamps.keySet();
    Map<Path, Long> files = new HashMap<>();
    List<StoreException> closed = new ArrayList<>();
    walk(files, closed);
    // A mount point stays behind, empty, when its drive goes.
    if (!Files.isDirectory(workspace.folder())
        || (files.isEmpty()
            && !known.isEmpty()
            && !Files.isDirectory(WorkspaceMetadata.of(workspace.folder()).folder()))) {
      throw new StoreException(workspace.folder(), Labels.text("store.folder.unreachable"));
    }
    closed.forEach(problem -> files.put(problem.file(), 0L));
    if (!madeFor.equals(CatalogueCache.validFor())) {
      // The listings hold finished text, so they are read again when the labels have changed.
      madeFor = CatalogueCache.validFor();
      known.clear();
    }
    boolean changed = known.keySet().retainAll(files.keySet());
    ToLongFunction<Listing> stamp =
        listing ->
            31 * files.get(listing.path())
                + (listing.digest().isEmpty() || historyStamps.isEmpty()
                    ? 0
                    : historyStamps.getOrDefault(
                        WorkspaceMetadata.key(listing.id(), listing.path()), 0L));
    // A file that could not be read may only have been locked for a moment.
    List<Path> stale =
        files.keySet().stream()
            .filter(
                path ->
                    !known.containsKey(path)
                        || known.get(path).digest().isEmpty()
                        || known.get(path).stamp() != stamp.applyAsLong(known.get(path)))
            .sorted()
            .toList();
    for (int from = 0; from < stale.size(); from += BATCH) {
      for (Listing read :
          stale.subList(from, Math.min(from + BATCH, stale.size())).parallelStream()
              .map(path -> read(path, closed))
              .toList()) {
        var listing =
            new Listing(
                read.path(),
                stamp.applyAsLong(read),
                read.fingerprint(),
                read.digest(),
                read.trouble());
        changed |= !listing.equals(known.put(listing.path(), listing));
      }
      isStored &= !changed;
      progress.accept(Math.max(0, stale.size() - from - BATCH));
    }
    isStored &= !changed;
    return changed;
  }

  /** Reads one file now, such as one that was just saved here. The next scan will read it again. */
  public static Listing peek(Path file) {
    return Listing.read(file, 0, key -> true);
  }

  private Listing read(Path path, List<StoreException> closed) {
    return closed.stream()
        .filter(problem -> problem.file().equals(path))
        .findFirst()
        .map(problem -> Listing.unreadable(problem, 0))
        .orElseGet(() -> Listing.read(path, 0, histories::contains));
  }

  private void walk(Map<Path, Long> files, List<StoreException> closed) {
    workspace.walk(
        (file, attributes) -> {
          String name = String.valueOf(file.getFileName());
          if (!name.startsWith(".") && AuditFile.isNamedAsOne(file)) {
            files.put(
                file,
                Objects.hashCode(attributes.fileKey())
                    + 31
                        * (attributes.size()
                            + 31 * attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS)));
          } else if (SafeFiles.isTemporary(name)
              && attributes
                  .lastModifiedTime()
                  .toInstant()
                  .plus(ABANDONED)
                  .isBefore(Instant.now())) {
            // This temporary file was left by a save that was killed.
            SafeFiles.discard(file);
          }
        },
        closed::add);
  }
}
