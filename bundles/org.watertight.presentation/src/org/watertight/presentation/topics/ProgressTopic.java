package org.watertight.presentation.topics;

import java.util.List;
import org.watertight.analysis.lifecycle.SignedPath;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** What the system has achieved, against the path that was signed with an earlier audit. */
public record ProgressTopic() implements Topic {
  @Override
  public String key() {
    return "progress";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !pieces(results, around).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings today, SectionWriter section) {
    Surroundings around = today.of(results.audit());
    AuditDigest own = results.digest();
    Formats formats = results.formats();
    SignedPath.latest(own, around.audits())
        .flatMap(around.open())
        .ifPresent(
            signed ->
                SignedPath.achieved(signed, own)
                    .ifPresent(
                        now -> {
                          section.paragraph(
                              "progress.verdict",
                              Labels.text(
                                  now.isOnPath()
                                      ? "business.progress.on"
                                      : now.shortfall() > 0
                                          ? "business.progress.behind"
                                          : "business.progress.ahead",
                                  now.year(),
                                  Audits.title(signed),
                                  volume(Math.abs(now.shortfall()), now.bothLimits(), formats)
                                          .text()
                                      + " "
                                      + formats.unit(Measure.VOLUME)),
                              Piece.Role.VERDICT);
                          section.table(
                              "progress.table",
                              Labels.text("report.title.progress"),
                              DataTable.of(
                                  List.of(
                                      Labels.text("business.progress.audit"),
                                      Labels.text("business.column.year"),
                                      formats.titled(
                                          Labels.text("business.progress.planned"), Measure.VOLUME),
                                      formats.titled(
                                          Labels.text("business.progress.achieved"),
                                          Measure.VOLUME)),
                                  Portfolio.years(own, around.audits()).stream()
                                      .flatMap(
                                          year ->
                                              SignedPath.achieved(signed, year)
                                                  .filter(each -> each.year() <= now.year())
                                                  .stream()
                                                  .map(
                                                      each ->
                                                          DataRow.of(
                                                              year.name(),
                                                              formats
                                                                  .cells()
                                                                  .decimal(each.year(), 0),
                                                              plusMinus(
                                                                  each.planned().value(),
                                                                  each.planned().limit(),
                                                                  formats),
                                                              plusMinus(
                                                                  each.real(),
                                                                  each.limit(),
                                                                  formats))))));
                        }));
  }

  private static DataCell plusMinus(double value, double limit, Formats formats) {
    return formats.cells().plusMinus(value, limit, Measure.VOLUME);
  }

  private static DataCell volume(double value, double limit, Formats formats) {
    return formats.cells().within(value, limit, Measure.VOLUME);
  }
}
