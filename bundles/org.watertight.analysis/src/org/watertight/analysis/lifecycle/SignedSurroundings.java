package org.watertight.analysis.lifecycle;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Engagement;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.IssuedFigure;
import org.watertight.model.audit.IssuedPeer;
import org.watertight.model.audit.IssuedSpread;
import org.watertight.model.audit.IssuedSurroundings;
import org.watertight.model.audit.IssuedYear;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;

/**
 * The other years and the peers that an audit was signed with. Its reports use these from then on,
 * whatever becomes of the workspace.
 */
public record SignedSurroundings(Audit audit, IssuedSurroundings kept) {
  /** What the trend, the signed path and the check against last year read of another year. */
  private static final List<Metric> OF_A_YEAR =
      Stream.of(
              Metric.TREND.stream(),
              YearVolumes.COMPARED.stream().map(Metric::of),
              Stream.of(Figure.DAYS, Figure.PLAN_SAVING).map(Metric::of))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  /** Empty for an audit that is not final, or was signed before format 3. */
  public static Optional<SignedSurroundings> of(Audit audit) {
    return Optional.ofNullable(audit.getReview().getSurroundings())
        .filter(any -> Audits.isFinal(audit))
        .map(kept -> new SignedSurroundings(audit, kept));
  }

  /**
   * What a signature given now would keep.
   *
   * @param open gives one of the others in full, if it can still be had
   */
  public static IssuedSurroundings gather(
      Audit audit, Collection<AuditDigest> others, Function<AuditDigest, Optional<Audit>> open) {
    AuditDigest own = AuditDigest.of(Calculation.sheet(audit), List.of());
    IssuedSurroundings kept = AuditFactory.eINSTANCE.createIssuedSurroundings();
    List<AuditDigest> inFull =
        Stream.of(Portfolio.yearBefore(own, others), SignedPath.latest(own, others))
            .flatMap(Optional::stream)
            .toList();
    for (AuditDigest other : Portfolio.years(own, others)) {
      if (other != own) {
        IssuedYear year = year(other);
        if (inFull.contains(other)) {
          open.apply(other).map(SignedSurroundings::inputs).ifPresent(year::setAudit);
        }
        kept.getYears().add(year);
      }
    }
    Peers.of(own, PeerChoice.of(audit), others).ifPresent(peers -> keep(peers, kept));
    return kept;
  }

  /** The system's other audits. */
  public List<AuditDigest> years() {
    return kept.getYears().stream().map(this::digest).toList();
  }

  /** One of {@link #years} in full, if the report needs that. */
  public Optional<Audit> open(AuditDigest year) {
    return kept.getYears().stream()
        .filter(each -> Dates.of(each.getStart(), each.getEnd()).equals(year.dates()))
        .flatMap(each -> Stream.ofNullable(each.getAudit()))
        .findFirst()
        .map(EcoreUtil::copy);
  }

  /** Empty if it had none. */
  public Optional<Peers> peers(AuditDigest own) {
    Map<Metric, List<Double>> values = new HashMap<>();
    for (IssuedSpread spread : kept.getSpreads()) {
      Metric.named(Texts.orEmpty(spread.getKey()))
          .ifPresent(
              metric ->
                  values.put(
                      metric,
                      spread.getValues().stream().map(metric.measure().metric()::toBase).toList()));
    }
    List<Peers.Peer> members =
        kept.getPeers().stream()
            .map(
                peer ->
                    new Peers.Peer(
                        Texts.orEmpty(peer.getId()),
                        Texts.tidy(peer.getCollection()),
                        Dates.of(peer.getStart(), peer.getEnd())))
            .toList();
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new Peers(own, members, values, kept.getWidth()));
  }

  private static void keep(Peers peers, IssuedSurroundings kept) {
    kept.setWidth(peers.width());
    for (Peers.Peer member : peers.members()) {
      IssuedPeer peer = AuditFactory.eINSTANCE.createIssuedPeer();
      peer.setId(member.id());
      peer.setCollection(member.collection().isEmpty() ? null : member.collection());
      member.dates().map(Dates::start).ifPresent(peer::setStart);
      member.dates().map(Dates::end).ifPresent(peer::setEnd);
      kept.getPeers().add(peer);
    }
    for (Metric metric : Peers.KEPT) {
      IssuedSpread spread = AuditFactory.eINSTANCE.createIssuedSpread();
      spread.setKey(metric.key());
      peers
          .values()
          .get(metric)
          .forEach(value -> spread.getValues().add(metric.measure().metric().fromBase(value)));
      kept.getSpreads().add(spread);
    }
  }

  private static IssuedYear year(AuditDigest digest) {
    IssuedYear year = AuditFactory.eINSTANCE.createIssuedYear();
    year.setId(digest.id());
    year.setName(digest.name());
    year.setStart(digest.dates().orElseThrow().start());
    year.setEnd(digest.dates().orElseThrow().end());
    year.setStatus(digest.status());
    year.setErrors(digest.errors());
    for (Metric metric : OF_A_YEAR) {
      digest
          .value(metric)
          .ifPresent(
              value ->
                  year.getFigures()
                      .add(
                          Issued.figure(
                              metric.key(),
                              value,
                              digest.limit(metric),
                              metric.measure().metric())));
    }
    return year;
  }

  /** Without what is bulky, and has no bearing on its losses. */
  private static Audit inputs(Audit whole) {
    Audit copy = EcoreUtil.copy(whole);
    Stream.concat(
            Seal.BOOKKEEPING.stream(),
            Stream.of(
                Literals.REVIEW_RECORD__SURROUNDINGS,
                Literals.REVIEW_RECORD__COMMENTARY,
                Literals.REVIEW_RECORD__COMMENTS,
                Literals.SOURCE_RECORDS__SOURCE_FILES))
        .forEach(feature -> Chapters.unset(copy, feature));
    return copy;
  }

  private AuditDigest digest(IssuedYear year) {
    double[] values = new double[2 * Metric.ALL.size()];
    Metric.ALL.forEach(metric -> values[2 * metric.index()] = Double.NaN);
    for (IssuedFigure figure : year.getFigures()) {
      Metric.named(Texts.orEmpty(figure.getKey()))
          .ifPresent(
              metric -> {
                values[2 * metric.index()] = metric.measure().metric().toBase(figure.getValue());
                values[2 * metric.index() + 1] =
                    metric.measure().metric().toBase(figure.getLimit());
              });
    }
    return new AuditDigest(
        Texts.orEmpty(year.getId()),
        Texts.tidy(year.getName()),
        Texts.tidy(audit.getClient()),
        Texts.tidy(audit.getSystem()),
        Dates.of(year.getStart(), year.getEnd()),
        year.getStatus(),
        List.of(),
        audit.getConvention(),
        audit.getCountryClass(),
        Texts.tidy(audit.getCurrency()),
        Audits.isSum(audit) ? AuditDigest.Role.SUM : AuditDigest.Role.SINGLE,
        year.getErrors(),
        0,
        List.of(),
        Optional.empty(),
        Engagement.NONE,
        "",
        false,
        values);
  }
}
