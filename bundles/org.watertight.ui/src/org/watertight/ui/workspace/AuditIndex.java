package org.watertight.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.Catalogue;
import org.watertight.store.Listing;

/** The audits of a workspace at one moment. It is made in the background, and never changes. */
public final class AuditIndex {
  static final AuditIndex EMPTY = new AuditIndex(List.of());

  private final Map<Path, Listing> byPath = new HashMap<>();
  private final Map<AuditDigest, Path> paths = new IdentityHashMap<>();
  private final Map<List<String>, List<Listing>> bySystem = new HashMap<>();
  private final List<AuditDigest> digests;
  private final List<AuditDigest> ours;
  private final List<String> collections;

  AuditIndex(Collection<Listing> listings) {
    for (Listing listing : listings) {
      byPath.put(listing.path(), listing);
      listing
          .digest()
          .ifPresent(
              digest -> {
                paths.put(digest, listing.path());
                bySystem
                    .computeIfAbsent(
                        List.of(Texts.fold(digest.client()), Texts.fold(digest.system())),
                        system -> new ArrayList<>())
                    .add(listing);
              });
    }
    digests =
        Texts.sorted(
            paths.keySet(),
            digest -> digest.client() + " ! " + digest.name() + " ! " + digest.role().ordinal());
    ours = digests.stream().filter(digest -> !digest.isReference()).toList();
    collections = Portfolio.collections(digests);
  }

  public Collection<Listing> listings() {
    return byPath.values();
  }

  /** By client and name. */
  public List<AuditDigest> digests() {
    return digests;
  }

  /** Those that are not in the reference library. */
  public List<AuditDigest> ours() {
    return ours;
  }

  /** The names of the library's collections. */
  public List<String> collections() {
    return collections;
  }

  public Optional<Listing> at(Path path) {
    return Optional.ofNullable(byPath.get(path));
  }

  /** Empty for an audit that is shown anonymously. */
  public Optional<Path> pathOf(AuditDigest audit) {
    return Optional.ofNullable(paths.get(audit));
  }

  /** The original, and not a copy of its file. */
  public Optional<Listing> withId(String id) {
    return listings().stream()
        .filter(listing -> !id.isEmpty() && listing.id().equals(id) && !listing.isCopy())
        .findFirst();
  }

  public List<String> clients() {
    return ours.stream()
        .map(AuditDigest::client)
        .filter(client -> !client.isEmpty())
        .distinct()
        .toList();
  }

  /** The other audits of the same client and system. */
  public List<AuditDigest> siblings(Audit audit, Path path) {
    return bySystem.getOrDefault(Audits.system(audit), List.of()).stream()
        .filter(listing -> !listing.path().equals(path))
        .flatMap(listing -> listing.digest().stream())
        .toList();
  }

  /** The audits of the same client and system, with this one. */
  public List<AuditDigest> ofSystem(AuditDigest audit) {
    return bySystem
        .getOrDefault(List.of(Texts.fold(audit.client()), Texts.fold(audit.system())), List.of())
        .stream()
        .flatMap(listing -> listing.digest().stream())
        .toList();
  }

  /** With these files as they are now. One that has gone is dropped. */
  AuditIndex with(Collection<Path> files) {
    Map<Path, Listing> all = new HashMap<>(byPath);
    files.forEach(
        file ->
            all.compute(file, (path, before) -> Files.exists(path) ? Catalogue.peek(path) : null));
    return new AuditIndex(all.values());
  }
}
