package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.ClientFiles;
import org.watertight.exchange.Importers;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.loggers.LoggerImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.store.Attempt;
import org.watertight.store.AuditFile;
import org.watertight.store.SafeFiles;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Enters a client's files into an audit. */
@Command(
    name = "add",
    header = "Enter a client's files into an audit, as a new version of it.",
    description = {
      "Each file's kind and columns are recognised, and every row is accounted for. Adding a file again replaces what it entered before. A typed figure is never overwritten unless --typed says so. A file that cannot be read changes nothing.",
      ""
    },
    footer = {"", "Example:", "  watertight add 2024.wtaudit production.csv billing.csv --dry-run"})
final class AddCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "AUDIT", description = "An audit file.")
  Path path = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A CSV file, a workbook or an EPANET model.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      order = 1,
      description =
          "production, billing, meter-tests, pipes, repairs, zones, loggers or measures. Default: the kind that each file's columns show.")
  String kind = "";

  @Option(
      names = "--dry-run",
      order = 2,
      description = "Say what would change, and change nothing.")
  boolean isDryRun;

  @Option(
      names = "--typed",
      paramLabel = "keep|replace|add",
      order = 3,
      description =
          "What becomes of typed figures that a file also gives. keep, the default, leaves the file's figures out; add puts the file's rows beside the typed ones.")
  Typed typed = Typed.keep;

  @Option(
      names = "--earlier",
      paramLabel = "keep|replace",
      order = 4,
      description =
          "What becomes of the audit's other files of the same kind. By default, one is replaced if the new file gives the same sources, classes or materials, or is named as its correction.")
  Earlier earlier = Earlier.corrected;

  @Option(
      names = "--suspects",
      paramLabel = "FILE",
      order = 5,
      description =
          "Write a billing extract's suspect accounts to this .csv or .xlsx file, for the client.")
  @Nullable
  Path suspects;

  @Option(
      names = "--zone",
      paramLabel = "NAME=A+B-C",
      order = 6,
      description =
          "A zone of a logger file, from the columns of its inlets and outlets. Repeat it; only these zones are read.")
  List<String> zones = new ArrayList<>();

  @Option(
      names = "--volume-unit",
      paramLabel = "UNIT",
      order = 22,
      converter = Sources.VolumeUnit.class,
      description = "For volumes whose title has no clear unit, such as m3, Ml, ccf or 'gal US'.")
  @Nullable
  Unit volumeUnit;

  @Option(
      names = "--flow-unit",
      paramLabel = "U",
      order = 23,
      description = "For a logger's flows whose title has no unit, such as l/s or m3/h.")
  String flowUnit = "";

  @Mixin ChoiceOptions choices = new ChoiceOptions();
  @Mixin TableStyle style = new TableStyle();

  AddCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    Optional<InputImporter> importer = importer();
    Optional<Path> list = Optional.ofNullable(suspects);
    if (list.isPresent()
        && (TableWriter.forName(list.get()).isEmpty()
            || files.stream().anyMatch(file -> isSame(file, list.get())))) {
      throw Watertight.misuse(
          spec,
          "--suspects takes a file that ends in .csv or .xlsx, and is none of those that are read");
    }
    AuditFile audit = AuditFile.open(path);
    if (Audits.isFinal(audit.audit()) || Audits.isSum(audit.audit())) {
      throw new StoreException(
          path,
          Audits.isSum(audit.audit())
              ? Labels.text("sources.add.sum")
              : "is final, so nothing can be added to it. Reopen it in the workbench first");
    }
    Results before = Results.of(EcoreUtil.copy(audit.audit()), Locale.ENGLISH);
    List<Addition> read =
        files.stream().flatMap(file -> read(file, importer, before).stream()).toList();
    Optional<String> unused = choices.unused();
    if (unused.isPresent() && read.size() == files.size()) {
      throw Watertight.misuse(
          spec,
          "no file has the question of --choose '" + unused.get() + "'. --questions lists them");
    }
    if (!read.isEmpty()) {
      var additions = new Additions(read, typed, earlier);
      print(additions, additions.effect(before));
      if (list.isPresent()) {
        export(read, list.get());
      }
      terminal.out().println();
      terminal
          .out()
          .println(
              Terminal.printable(
                  path
                      + ": "
                      + (isDryRun
                          ? "not changed, since this is a dry run"
                          : save(audit, additions, before))));
    }
    return terminal.exitCode();
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static String name(SourceKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Optional<InputImporter> importer() {
    Optional<InputImporter> named =
        Importers.OF_INPUTS.stream()
            .filter(importer -> name(importer.kind()).equalsIgnoreCase(kind))
            .findFirst();
    if (named.isEmpty() && !kind.isEmpty()) {
      throw Watertight.misuse(
          spec,
          "--as takes "
              + Importers.OF_INPUTS.stream()
                  .map(importer -> name(importer.kind()))
                  .collect(Collectors.joining(", "))
              + ", not '"
              + kind
              + "'");
    }
    return named;
  }

  private Optional<Addition> read(Path file, Optional<InputImporter> importer, Results target) {
    try {
      return Optional.of(
          StoreException.reading(
              file,
              () ->
                  read(
                      file,
                      ClientFiles.open(
                          file,
                          importer,
                          style.options(Optional.ofNullable(volumeUnit)),
                          target,
                          share -> {}))));
    } catch (StoreException problem) {
      terminal.fail(problem);
      return Optional.empty();
    }
  }

  private Addition read(Path file, Intake intake) throws IOException, UnreadableException {
    terminal.out().println(Terminal.printable(file + ": " + name(intake.importer().kind())));
    LoggerImporter.answer(intake.choices(), flowUnit, zones);
    choices.answer(intake);
    choices.list(intake, terminal);
    Addition addition = ClientFiles.read(intake, share -> {});
    var printer = new SectionPrinter(terminal);
    printer.paragraph(Sentences.join(intake.recalled(), addition.change().accounting()));
    printer.print(addition.change().preview());
    terminal.out().println();
    if (!addition.change().caution().isEmpty()) {
      terminal.report(Problem.warning(file.toString(), "", addition.change().caution()));
    }
    addition.problems().stream().limit(100).forEach(terminal::report);
    return addition;
  }

  private void print(Additions additions, Additions.Effect effect) {
    var printer = new SectionPrinter(terminal);
    printer.print(effect.figures());
    printer.paragraph(
        effect.figures().rows().isEmpty() ? Labels.text("sources.add.no-effect") : "");
    printer.paragraph(
        Sentences.join(
            effect.describeFiles(),
            earlier == Earlier.corrected && additions.meetsOthers(effect)
                ? "If that is wrong, give --earlier keep or --earlier replace."
                : ""));
    if (!effect.clashes().isEmpty()) {
      terminal.report(
          Problem.warning(
              path.toString(),
              "",
              switch (typed) {
                case keep ->
                    "these typed figures are kept, and what the files give in their place is left out: "
                        + effect.describeClashes()
                        + ". Give --typed replace to overwrite them"
                        + (effect.hasRivalRows()
                            ? ", or --typed add if the files' rows come on top of them"
                            : "");
                case replace -> "these typed figures are replaced: " + effect.describeClashes();
                case add ->
                    "these typed figures are kept beside the files' rows: "
                        + effect.describeClashes();
              }));
    }
  }

  private void export(List<Addition> read, Path list) throws StoreException {
    Optional<Change.Listing> all =
        read.stream()
            .flatMap(file -> file.change().suspects().stream())
            .reduce(Change.Listing::and);
    if (all.isEmpty()) {
      terminal.say(list + ": not written, since no account is suspect");
      return;
    }
    try {
      SafeFiles.replace(list, all.get().write(TableWriter.forName(list).orElseThrow()));
    } catch (IOException failure) {
      throw new StoreException(list, Attempt.WRITTEN, failure);
    }
    terminal.say(list + ": " + Terminal.count(all.get().rows().size(), "suspect account"));
  }

  private String save(AuditFile audit, Additions additions, Results before) throws StoreException {
    List<String> fingerprints = new ArrayList<>();
    for (Change.Logged logged : additions.series()) {
      fingerprints.add(
          SeriesStore.beside(path).put(new SeriesStore.Kept(logged.series(), logged.window())));
    }
    additions.enter(audit.audit(), fingerprints);
    if (EcoreUtil.equals(audit.audit(), before.audit())) {
      return "not changed, since it has these files already";
    }
    audit.saveMerging();
    return "saved as a new version, with " + Terminal.count(additions.files().size(), "file");
  }
}
