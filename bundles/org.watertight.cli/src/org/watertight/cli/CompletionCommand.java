package org.watertight.cli;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

/** Prints the shell's completion script. */
@Command(
    name = "completion",
    header = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example, for ~/.bashrc:", "  source <(watertight completion)"})
final class CompletionCommand implements Runnable {
  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandLine root = Objects.requireNonNull(spec).root().commandLine();
    root.getOut().print(AutoComplete.bash("watertight", root));
  }
}
