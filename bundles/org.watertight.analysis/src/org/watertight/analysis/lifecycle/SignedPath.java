package org.watertight.analysis.lifecycle;

import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Dates;

/**
 * The path of real losses as it was signed, against which later audits are held. It is stored among
 * the figures as issued.
 */
public final class SignedPath {
  private static final String KEY = "path_real_losses_m3_";

  /** A later audit beside the year of the path that it falls in. Volumes are for a year. */
  public record Achieved(int year, Issued planned, double real, double limit) {
    /** Above zero where the losses are higher than planned. */
    public double shortfall() {
      return real - planned.value();
    }

    public double bothLimits() {
      return Math.hypot(limit, planned.limit());
    }

    /** Whether the two limits together could explain the difference. */
    public boolean isOnPath() {
      return !Thresholds.isOver(Math.abs(shortfall()), bothLimits());
    }
  }

  private SignedPath() {}

  /** Empty for an audit without a chosen measure. */
  public static Map<String, Estimate> figures(Sheet sheet) {
    Map<String, Estimate> figures = new LinkedHashMap<>();
    sheet
        .get(BusinessCase.FOUND)
        .filter(found -> !found.programme().actions().isEmpty())
        .ifPresent(
            found ->
                found
                    .years()
                    .forEach(year -> figures.put(KEY + year.number(), year.losses().real())));
    return figures;
  }

  /** Empty if the later audit lies in no year of the path, or has no real losses. */
  public static Optional<Achieved> achieved(Audit signed, AuditDigest later) {
    Optional<Dates> then = Dates.of(signed);
    if (then.isEmpty() || later.dates().isEmpty() || later.value(Figure.REAL_LOSSES).isEmpty()) {
      return Optional.empty();
    }
    Dates now = later.dates().get();
    int year = (int) Math.round(ChronoUnit.DAYS.between(then.get().end(), now.end()) / 365.25);
    double toYear = 365.0 / now.days();
    Metric real = Metric.of(Figure.REAL_LOSSES);
    return signed.getReview().getIssued().stream()
        .filter(issued -> (KEY + year).equals(issued.getKey()))
        .findFirst()
        .map(
            issued ->
                new Achieved(
                    year,
                    new Issued(issued.getValue(), issued.getLimit()),
                    later.value(Figure.REAL_LOSSES).orElseThrow() * toYear,
                    later.limit(real) * toYear));
  }

  /** The system's latest final audit before this one that has a programme. */
  public static Optional<AuditDigest> latest(AuditDigest own, Collection<AuditDigest> others) {
    return Portfolio.earlier(own, others)
        .filter(year -> year.status() == Status.FINAL && year.value(Figure.PLAN_SAVING).isPresent())
        .reduce((first, last) -> last);
  }
}
