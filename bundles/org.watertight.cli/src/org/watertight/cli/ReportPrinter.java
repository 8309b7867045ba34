package org.watertight.cli;

import java.nio.file.Path;
import org.watertight.report.ReportBatch;

/** Prints the path of each report that is written, and why any is not. */
final class ReportPrinter implements ReportBatch.Listener {
  private final Terminal terminal;
  private int written;

  ReportPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void written(Path file) {
    terminal.out().println(file);
    terminal.out().flush();
    written++;
  }

  @Override
  public void failed(Exception problem) {
    terminal.fail(problem);
  }

  @Override
  public void warned(String warning) {
    terminal.say("warning: " + warning);
  }

  void finish(Path folder) {
    terminal.say(Terminal.count(written, "report") + " written to " + folder);
  }
}
