package org.watertight.analysis.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Benchmarking;
import org.watertight.model.text.Texts;

/**
 * Which audits an audit may have as peers.
 *
 * @param collections those allowed, where "" is the firm's own work. With none, all are
 * @param tags a peer has at least one. With none, it needs none
 * @param picked the ids of audits picked by hand, which overrule all else
 */
public record PeerChoice(
    List<String> collections,
    List<String> tags,
    Optional<Integer> from,
    Optional<Integer> to,
    List<String> picked) {
  public static final PeerChoice ANY =
      new PeerChoice(List.of(), List.of(), Optional.empty(), Optional.empty(), List.of());

  public static PeerChoice of(Audit audit) {
    Benchmarking stored = audit.getBenchmarking();
    return new PeerChoice(
        Stream.concat(
                Stream.of("").filter(any -> stored.isOwnPeers()),
                stored.getPeerCollections().stream())
            .toList(),
        List.copyOf(stored.getPeerTags()),
        Optional.ofNullable(stored.getPeersFrom()),
        Optional.ofNullable(stored.getPeersTo()),
        List.copyOf(stored.getPickedPeers()));
  }

  public void storeIn(Audit audit) {
    Benchmarking stored = audit.getBenchmarking();
    stored.setOwnPeers(collections.contains(""));
    ECollections.setEList(
        stored.getPeerCollections(), collections.stream().filter(name -> !name.isEmpty()).toList());
    ECollections.setEList(stored.getPeerTags(), tags);
    stored.setPeersFrom(from.orElse(null));
    stored.setPeersTo(to.orElse(null));
    ECollections.setEList(stored.getPickedPeers(), picked);
  }

  /** Whether the collections, tags and years let it in. One without dates is in no year. */
  public boolean allows(AuditDigest audit) {
    return (collections.isEmpty() || isAmong(audit.collection(), collections))
        && (tags.isEmpty() || audit.tags().stream().anyMatch(tag -> isAmong(tag, tags)))
        && from.map(
                year -> audit.dates().filter(dates -> dates.end().getYear() >= year).isPresent())
            .orElse(true)
        && to.map(
                year -> audit.dates().filter(dates -> dates.start().getYear() <= year).isPresent())
            .orElse(true);
  }

  private static boolean isAmong(String name, List<String> names) {
    return names.stream().map(Texts::fold).anyMatch(Texts.fold(name)::equals);
  }
}
