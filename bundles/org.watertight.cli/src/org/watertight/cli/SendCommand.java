package org.watertight.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.store.Parcel;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Packs audits into one file. */
@Command(
    name = "send",
    header = "Pack audits into one file, with their history and logger series.",
    description = {
      "A colleague opens the parcel with File > Open, or with 'watertight import'. It holds every earlier version and every review comment.",
      ""
    },
    footer = {"", "Example:", "  watertight send 'ws/Made-up Water' --out made-up-water.wtparcel"})
final class SendCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "An audit file, or a folder of them such as a client's.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .wtparcel. It replaces a file of that name.")
  Path file = Path.of("");

  SendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    if (!Parcel.isNamedAsOne(file)) {
      throw Watertight.misuse(spec, "--out must end in " + Parcel.EXTENSION);
    }
    List<Path> audits =
        paths.stream()
            .flatMap(
                path ->
                    Files.isDirectory(path)
                        ? new Workspace(path).files(terminal::fail).stream()
                        : Stream.of(path))
            .map(Path::normalize)
            .distinct()
            .toList();
    if (audits.isEmpty()) {
      throw new StoreException(file, "not written, since there is no audit to send");
    }
    Parcel.of(audits, terminal::fail).write(file);
    terminal.out().println(file);
    terminal.say(file + ": " + Terminal.count(audits.size(), "audit") + " packed");
    return terminal.exitCode();
  }
}
