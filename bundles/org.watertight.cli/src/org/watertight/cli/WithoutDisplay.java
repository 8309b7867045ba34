package org.watertight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.watertight.exchange.Samples;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.ReportBatch;
import org.watertight.report.Reports;
import org.watertight.report.content.SummaryReport;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;

/** What a start gives where the workbench cannot open: the workspace's results and reports. */
final class WithoutDisplay {
  private WithoutDisplay() {}

  static void run(Workspace workspace, LanguageOption language, Terminal terminal)
      throws StoreException {
    terminal.say(
        "There is no display, so here are the results of the workspace " + workspace.folder());
    workspace.createIfAbsent(Samples::putOn);
    ResultWriter table = new ResultTable(terminal);

    List<Audit> audits = new ArrayList<>();
    workspace.forEach(file -> audits.add(file.audit()), terminal::fail);
    audits.forEach(
        audit ->
            table
                .prepare(
                    Results.of(audit, Locale.getDefault(Locale.Category.FORMAT)),
                    OptionalInt.empty())
                .run());
    table.finish();
    language.use(Optional.of(workspace), terminal);
    Path out = UserFolders.data().resolve("reports");
    var reports = new Reports(Firm.of(workspace));
    var printer = new ReportPrinter(terminal);
    try (var batch = new ReportBatch(out, Kind.summary, FileFormat.pdf, printer)) {
      audits.forEach(
          audit ->
              batch.add(
                  Captions.fullName(audit),
                  reports,
                  SummaryReport.of(
                      Surroundings.NONE.results(audit, Labels.language().numbers()),
                      Surroundings.NONE)));
    }
    printer.finish(out);
  }
}
