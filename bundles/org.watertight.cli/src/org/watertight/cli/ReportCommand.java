package org.watertight.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.ReportBatch;
import org.watertight.report.Reports;
import org.watertight.report.content.FullReport;
import org.watertight.report.content.PortfolioReport;
import org.watertight.report.content.SummaryReport;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes reports. */
@Command(
    name = "report",
    header = "Write a report of each audit, or one of them all.",
    description = {
      "Each file is named after its audit, and replaces an earlier report of that name. The paths go to standard output.",
      ""
    },
    footer = {"", "Example:", "  watertight report ws --out reports --kind full --format docx"})
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Spec CommandLine.Model.@Nullable CommandSpec spec;
  @Mixin Sources sources = new Sources();
  @Mixin LanguageOption language = new LanguageOption();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to. It is made if it does not exist.")
  Path folder = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "summary|full|portfolio",
      order = 2,
      description = "Default: summary. A portfolio is one file for all the audits.")
  Kind kind = Kind.summary;

  @Option(
      names = "--format",
      paramLabel = "pdf|docx|xlsx|html",
      order = 3,
      description = "Default: pdf.")
  FileFormat format = FileFormat.pdf;

  @Option(
      names = "--paper",
      paramLabel = "a4|letter",
      order = 4,
      description = "Default: the firm's, or a4.")
  Firm.@Nullable Paper paper;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      order = 5,
      description =
          "The reader's number format, such as de-DE. Default: that of the report's language.")
  @Nullable
  String tag;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      order = 6,
      description =
          "Whose firm, and whose other audits, to use. Default: the workspace that the first PATH lies in.")
  @Nullable
  Path workspace;

  @Mixin SectionsOption sections = new SectionsOption();

  @Option(
      names = "--anonymous",
      paramLabel = "CLIENT",
      order = 8,
      description = "In a portfolio, name only this client. With '', name none.")
  @Nullable
  String client;

  @Option(
      names = "--target-ili",
      paramLabel = "N",
      order = 9,
      description = "For a portfolio's savings. Default: 2.")
  double target = Portfolio.USUAL_TARGET;

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      order = 10,
      converter = Sources.VolumeUnit.class,
      description =
          "A portfolio's unit of volume; the others follow it. Default: that of most audits.")
  @Nullable
  Unit units;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws StoreException {
    checkUsage();
    Optional<Workspace> home = home();
    language.use(home, terminal);
    Firm firm = home.isPresent() ? Firm.of(home.get()) : Firm.NONE;
    var reports = new Reports(firm.on(Objects.requireNonNullElse(paper, firm.paper())));
    var printer = new ReportPrinter(terminal);
    try (var batch = new ReportBatch(folder, kind, format, printer)) {
      if (kind == Kind.portfolio) {
        portfolio(batch, reports);
      } else {
        var others = new OtherAudits(sources);
        Surroundings around =
            kind == Kind.summary
                ? others.listed(home).orElse(Surroundings.NONE)
                : others.all(home, locale());
        sources.forEach(
            terminal,
            (audit, row) -> {
              Results results = around.results(audit, locale());
              batch.add(
                  Captions.fullName(audit),
                  reports,
                  kind == Kind.full
                      ? FullReport.of(results, around, sections.topics())
                      : SummaryReport.of(results, around));
            });
      }
    }
    printer.finish(folder);
    return terminal.exitCode();
  }

  private void checkUsage() {
    if (sections.named != null && kind != Kind.full) {
      throw Watertight.misuse(spec, "--sections needs --kind full");
    }
    if ((client != null || units != null) && kind != Kind.portfolio) {
      throw Watertight.misuse(spec, "--anonymous and --units need --kind portfolio");
    }
    if (!(target > 0 && target < 1000)) {
      throw Watertight.misuse(spec, "--target-ili must be a number above zero");
    }
    if (tag != null && !List.of(Locale.getISOLanguages()).contains(locale().getLanguage())) {
      throw Watertight.misuse(spec, "--locale takes a tag such as en-GB or de-DE");
    }
  }

  private Locale locale() {
    return tag == null
        ? Labels.language().numbers()
        : Locale.forLanguageTag(Texts.orEmpty(tag).replace('_', '-'));
  }

  private Optional<Workspace> home() throws StoreException {
    Path named = workspace;
    if (named == null) {
      return new OtherAudits(sources).workspace();
    }
    if (!Files.isDirectory(named)) {
      throw new StoreException(named, "is no folder");
    }
    sources.useWorkspace(named);
    return Optional.of(new Workspace(named));
  }

  private void portfolio(ReportBatch batch, Reports reports) throws StoreException {
    List<AuditDigest> audits = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Map<UnitSystem, Integer> votes = new EnumMap<>(UnitSystem.class);
    sources.forEach(
        terminal,
        (audit, row) -> {
          AuditDigest digest = Results.rounded(audit, locale(), List.of()).digest();
          audits.add(digest.id().isEmpty() || ids.add(digest.id()) ? digest : digest.asCopy());
          votes.merge(Audits.units(audit), 1, Integer::sum);
        });
    String named = client;
    if (audits.isEmpty()) {
      terminal.fail("watertight: there is no audit to report on");
      return;
    }
    if (named != null
        && !named.isBlank()
        && audits.stream()
            .noneMatch(audit -> Texts.fold(audit.client()).equals(Texts.fold(named)))) {
      throw Watertight.misuse(spec, "--anonymous: no audit is of the client '" + named + "'");
    }
    Unit volume = units;
    var formats =
        new Formats(
            volume != null
                ? UnitSystem.showing(volume)
                : Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey(),
            "",
            locale());
    Portfolio portfolio =
        named == null ? new Portfolio(audits) : new Portfolio(audits).anonymous(named);
    batch.add(
        PortfolioReport.name(portfolio), reports, PortfolioReport.of(portfolio, formats, target));
  }
}
