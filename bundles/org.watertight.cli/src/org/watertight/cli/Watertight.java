package org.watertight.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.store.Release;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root of the command line. On its own it stands in for the workbench, without a display. */
@Command(
    name = "watertight",
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    header = "Watertight: IWA water balances, leakage indicators and reports.",
    description = {
      "Without a command it opens the workbench, the first time on a copy of the samples. Where there is no display, it prints the workspace's results and writes their reports instead.",
      ""
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:All done.",
      "1:Some input could not be read or written; the rest was done.",
      "2:Wrong usage."
    })
final class Watertight implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The folder of audits. One that does not exist is made, with the samples.")
  @Nullable
  Path folder;

  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  boolean version;

  @CommandLine.Mixin LanguageOption language = new LanguageOption();

  private Watertight(Terminal terminal) {
    this.terminal = terminal;
  }

  static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    var terminal = new Terminal(out, err);
    try {
      var program = new CommandLine(new Watertight(terminal));
      Map<String, Supplier<Object>> commands = commands(terminal);
      // Setting up every command would cost a tenth of a short run.
      if (!arguments.isEmpty()
          && commands.containsKey(arguments.getFirst())
          && !arguments.getFirst().equals("completion")) {
        commands.keySet().retainAll(List.of(arguments.getFirst()));
      }
      commands.values().forEach(command -> program.addSubcommand(command.get()));
      int code =
          program
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((fault, all) -> misused(fault, terminal))
              .setExecutionExceptionHandler(
                  (failure, command, parsed) -> crashed(failure, terminal))
              .execute(arguments.toArray(String[]::new));
      if (out.checkError()) {
        terminal.fail("watertight: the results could not be written to standard output");
        return 1;
      }
      return code;
    } catch (RuntimeException | Error failure) {
      // If Equinox caught this failure, it would print it to standard output and exit with 13.
      return crashed(failure, terminal);
    } finally {
      Labels.use(Vocabulary.ENGLISH);
    }
  }

  private static Map<String, Supplier<Object>> commands(Terminal terminal) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("calc", () -> new CalcCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal));
    commands.put("import", () -> new ImportCommand(terminal));
    commands.put("add", () -> new AddCommand(terminal));
    commands.put("export", () -> new ExportCommand(terminal));
    commands.put("send", () -> new SendCommand(terminal));
    commands.put("request", () -> new RequestCommand(terminal));
    commands.put("report", () -> new ReportCommand(terminal));
    commands.put("show", () -> new ShowCommand(terminal));
    commands.put("conventions", () -> new ConventionsCommand(terminal));
    commands.put("bursts", () -> new BurstsCommand(terminal));
    commands.put("pipes", () -> new PipesCommand(terminal));
    commands.put("nightflow", () -> new NightFlowCommand(terminal));
    commands.put("plan", () -> new PlanCommand(terminal));
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  static CommandLine.ParameterException misuse(
      CommandLine.Model.@Nullable CommandSpec command, String message) {
    return new CommandLine.ParameterException(
        Objects.requireNonNull(command).commandLine(), message);
  }

  private static int misused(CommandLine.ParameterException fault, Terminal terminal) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    terminal.say(command + ": " + fault.getMessage());
    terminal.say("Try '" + command + " --help'.");
    return 2;
  }

  private static int crashed(Throwable failure, Terminal terminal) {
    if (failure instanceof StoreException problem) {
      terminal.fail(problem);
    } else if (failure instanceof OutOfMemoryError) {
      terminal.fail("watertight: out of memory. Split the input into smaller files");
    } else {
      terminal.fail(
          "watertight: internal error: "
              + failure
              + Arrays.stream(failure.getStackTrace())
                  .findFirst()
                  .map(frame -> " in " + frame)
                  .orElse(""));
    }
    return 1;
  }

  @Override
  public Integer call() throws StoreException {
    if (version) {
      terminal.out().println("Watertight " + Release.version());
      return 0;
    }
    var workspace =
        new Workspace(Objects.requireNonNullElseGet(folder, UserFolders::defaultWorkspace));
    WithoutDisplay.run(workspace, language, terminal);
    return terminal.exitCode();
  }
}
