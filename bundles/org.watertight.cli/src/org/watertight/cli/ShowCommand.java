package org.watertight.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topics;
import org.watertight.store.StoreException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the sections of the full report. */
@Command(
    name = "show",
    header = "Print each audit's results as text, section by section.",
    description = {
      "The sections are those of the full report, without its charts. The text is for people; scripts should use calc.",
      ""
    },
    footer = {"", "Example:", "  watertight show ws/North.wtaudit --sections balance,components"})
final class ShowCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin Sources sources = new Sources();
  @Mixin SectionsOption sections = new SectionsOption();

  ShowCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    var others = new OtherAudits(sources);
    Surroundings around = others.all(others.workspace(), locale);
    var printer = new SectionPrinter(terminal);
    sources.forEach(
        terminal,
        (audit, row) -> {
          terminal.out().println(Terminal.printable(Captions.fullName(audit)));
          Topics.sections(around.results(audit, locale), around, sections.topics())
              .forEach(printer::print);
          terminal.out().println();
        });
    return terminal.exitCode();
  }
}
