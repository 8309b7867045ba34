package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.watertight.analysis.Results;
import org.watertight.analysis.display.Captions;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.Texts;
import org.watertight.report.ReportException;
import org.watertight.report.Reports;
import org.watertight.report.Summary;
import org.watertight.store.FileNames;
import org.watertight.store.SafeFiles;
import org.watertight.store.StoreException;

/** One run's reports. Two audits with one name get two files, and one failure costs no other. */
final class ReportFolder {
  private final Path folder;
  private final Terminal terminal;
  private final Set<String> taken = new HashSet<>();
  private int written;

  ReportFolder(Path folder, Terminal terminal) throws StoreException {
    this.folder = folder;
    this.terminal = terminal;
    SafeFiles.makeFolder(folder);
  }

  void write(Audit audit) {
    Path file = folder.resolve(FileNames.claim(Captions.fullName(audit), ".pdf", taken));
    try {
      SafeFiles.replace(file, Reports.pdf(new Summary(Results.of(audit, Locale.getDefault()))));
      terminal.out().println(file);
      terminal.out().flush();
      written++;
    } catch (ReportException failure) {
      terminal.fail(failure);
    } catch (IOException failure) {
      terminal.fail(new StoreException(file, "written", failure));
    }
  }

  void finish() {
    terminal.say(Texts.count(written, "report") + " written to " + folder);
  }
}
