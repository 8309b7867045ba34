package org.watertight.presentation.topics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;

/**
 * The other audits that a report draws its trend, its peers and its check against last year from.
 *
 * @param open gives one of them in full, if it can still be had
 * @param nights those of a logger series, by its fingerprint
 */
public record Surroundings(
    List<AuditDigest> audits,
    Function<AuditDigest, Optional<Audit>> open,
    Function<String, Optional<Nights>> nights) {
  public Surroundings(List<AuditDigest> audits, Function<AuditDigest, Optional<Audit>> open) {
    this(audits, open, fingerprint -> Optional.empty());
  }

  public static final Surroundings NONE = new Surroundings(List.of(), audit -> Optional.empty());

  /** The digest with its findings in today's words; the catalogue has them in the workbench's. */
  public AuditDigest reworded(AuditDigest digest, Locale locale) {
    return digest.openFindings().isEmpty() || digest.role() == AuditDigest.Role.COPY
        ? digest
        : open.apply(digest).map(audit -> results(audit, locale).digest()).orElse(digest);
  }

  /** What a signed audit was signed with, and for any other audit these surroundings. */
  public Surroundings of(Audit audit) {
    return SignedSurroundings.of(audit)
        .map(signed -> new Surroundings(signed.years(), signed::open, nights))
        .orElse(this);
  }

  /** Those that the audit was signed with, or else today's. */
  public Optional<Peers> peers(Results results) {
    AuditDigest own = results.digest();
    return SignedSurroundings.of(results.audit())
        .map(signed -> signed.peers(own))
        .orElseGet(() -> Peers.of(own, PeerChoice.of(results.audit()), audits));
  }

  /** The audit's results as a report writes them. */
  public Results results(Audit audit, Locale locale) {
    String client = Texts.fold(audit.getClient());
    return Results.rounded(
        audit,
        locale,
        of(audit).audits.stream()
            .filter(
                other ->
                    Texts.fold(other.client()).equals(client) && !other.id().equals(audit.getId()))
            .flatMap(other -> other.volumes().stream())
            .toList());
  }
}
