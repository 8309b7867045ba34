package org.watertight.ui.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.content.Content;
import org.watertight.report.content.FullReport;
import org.watertight.report.content.PortfolioReport;
import org.watertight.report.content.SummaryReport;

/**
 * What the user has asked for in the report wizard.
 *
 * @param client for an anonymous portfolio, the one client to name
 */
record ReportRequest(
    Kind kind,
    FileFormat format,
    Firm firm,
    Vocabulary words,
    Locale locale,
    List<Topic> sections,
    UnitSystem units,
    Optional<String> client,
    double target) {
  /** A report in a second language does not replace the first. */
  String fileName(String name) {
    return words.language() == Labels.language() ? name : name + " - " + words.language();
  }

  Content of(Audit audit, Surroundings around) {
    return Labels.in(
        words,
        () -> {
          Results results = around.results(audit, locale);
          return kind == Kind.full
              ? FullReport.of(results, around, sections)
              : SummaryReport.of(results, around);
        });
  }

  /** The portfolio report, with its file's name. */
  Map.Entry<String, Content> of(
      List<AuditDigest> digests, boolean countsErrors, Surroundings around) {
    boolean isReworded = words != Labels.vocabulary();
    return Labels.in(
        words,
        () -> {
          var all =
              new Portfolio(
                  digests.stream()
                      .map(each -> isReworded ? around.reworded(each, locale) : each)
                      .toList(),
                  countsErrors,
                  Optional.empty());
          Portfolio audits = client.map(all::anonymous).orElse(all);
          return Map.entry(
              PortfolioReport.name(audits),
              PortfolioReport.of(audits, new Formats(units, "", locale), target));
        });
  }
}
