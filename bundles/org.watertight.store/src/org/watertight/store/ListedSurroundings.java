package org.watertight.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.topics.Surroundings;

/** Sets an audit among those that a workspace's catalogue lists. */
public final class ListedSurroundings {
  private ListedSurroundings() {}

  /** What it gives reads other audits and logger series from the drive when they are asked for. */
  public static Surroundings of(Collection<Listing> listings) {
    Map<AuditDigest, Path> files = new IdentityHashMap<>();
    listings.forEach(
        listing -> listing.digest().ifPresent(digest -> files.put(digest, listing.path())));
    return new Surroundings(
        List.copyOf(files.keySet()),
        digest -> Optional.ofNullable(files.get(digest)).flatMap(ListedSurroundings::audit),
        fingerprint ->
            listings.stream()
                .findFirst()
                .flatMap(any -> nights(SeriesStore.beside(any.path()), fingerprint)));
  }

  private static Optional<Audit> audit(Path file) {
    try {
      return Optional.of(AuditFile.open(file).audit());
    } catch (StoreException goneSince) {
      return Optional.empty();
    }
  }

  private static Optional<Nights> nights(SeriesStore store, String fingerprint) {
    try {
      return Optional.of(store.get(fingerprint).nights());
    } catch (StoreException onlyAChartIsLost) {
      return Optional.empty();
    }
  }
}
