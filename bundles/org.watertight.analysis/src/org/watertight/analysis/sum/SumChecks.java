package org.watertight.analysis.sum;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/** Checks of an audit that adds up others. */
public final class SumChecks {
  private final Checks checks;
  private final Sum sum;
  private final Place place;

  private final Function<Sheet, List<Finding>> findingsOfPart;

  public SumChecks(Checks checks, Function<Sheet, List<Finding>> findingsOfPart) {
    this.checks = checks;
    this.findingsOfPart = findingsOfPart;
    sum = checks.sheet().get(Sum.FOUND).orElseThrow();
    place = checks.place(Literals.AUDIT__PARTS);
  }

  public void run() {
    List<Audit> parts = checks.sheet().audit().getParts();
    DoubleSummaryStatistics days =
        sum.parts().stream()
            .flatMapToDouble(part -> part.get(Figure.DAYS).value().stream())
            .summaryStatistics();
    if (days.getMax() - days.getMin() > 1) {
      checks.error(
          "sum-days",
          Labels.text(
              "checks.sum.days",
              checks.formats().withUnit(days.getMin(), Measure.DAYS),
              checks.formats().withUnit(days.getMax(), Measure.DAYS)),
          place);
    } else if (parts.stream().flatMap(part -> Dates.of(part).stream()).distinct().count() > 1) {
      checks.warn("sum-dates", Labels.text("checks.sum.dates"), place);
    }
    Set<Object> seen = new HashSet<>();
    leaves(checks.sheet().audit())
        .filter(
            part ->
                !seen.add(part.getId())
                    || (part.getSystem() != null && !seen.add(Audits.system(part))))
        .findFirst()
        .ifPresent(
            twice ->
                checks.error(
                    "sum-twice", Labels.text("checks.sum.twice", Audits.title(twice)), place));
    for (Sheet part : sum.parts()) {
      findingsOfPart.apply(part).stream()
          .filter(Finding::isError)
          .findFirst()
          .ifPresent(
              error ->
                  checks.error(
                      "sum-error:" + part.audit().getId(),
                      Labels.text(
                          "checks.sum.part-error", Audits.title(part.audit()), error.message()),
                      place));
    }
    transfers();
  }

  private static Stream<Audit> leaves(Audit audit) {
    return Audits.isSum(audit)
        ? audit.getParts().stream().flatMap(SumChecks::leaves)
        : Stream.of(audit);
  }

  private void transfers() {
    sum.transfers().stream()
        .collect(
            Collectors.groupingBy(
                transfer -> List.of(transfer.from(), transfer.to()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (ends, rows) -> {
              double sent = volume(rows, false);
              double received = volume(rows, true);
              if (sent == 0 || received == 0) {
                Audit silent = ends.get(sent == 0 ? 0 : 1);
                Audit naming = ends.get(sent == 0 ? 1 : 0);
                checks.error(
                    "sum-one-end:" + ends.get(0).getId() + ends.get(1).getId(),
                    Labels.text(
                        sent == 0 ? "checks.sum.no-export" : "checks.sum.no-import",
                        Audits.title(naming),
                        checks.formats().withUnit(sent + received, Measure.VOLUME),
                        Audits.title(silent)),
                    place);
              } else if (Math.abs(sent - received) > 0.01 * Math.max(sent, received)) {
                checks.warn(
                    "sum-transfer:" + ends.get(0).getId() + ends.get(1).getId(),
                    Labels.text(
                        "checks.sum.transfer",
                        Audits.title(ends.get(0)),
                        checks.formats().withUnit(sent, Measure.VOLUME),
                        Audits.title(ends.get(1)),
                        checks.formats().withUnit(received, Measure.VOLUME)),
                    place);
              }
            });
    Set<String> lists =
        sum.outside().stream()
            .map(row -> row.owner().eContainmentFeature().getName())
            .collect(Collectors.toSet());
    if (lists.containsAll(List.of("imported", "exported"))) {
      checks.warn("sum-outside", Labels.text("checks.sum.outside"), place);
    }
  }

  private static double volume(List<Sum.Transfer> rows, boolean imports) {
    return rows.stream()
        .filter(row -> row.isImport() == imports)
        .mapToDouble(row -> row.volume().value().orElse(0))
        .sum();
  }
}
