package org.watertight.ui.portfolio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.exchange.table.TableWriter;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.SafeFiles;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;

/** Writes the portfolio's table, with the means of its groups, to a workbook or CSV file. */
record TableExport(
    Portfolio portfolio,
    List<PortfolioRow> lines,
    List<Facet> columns,
    Optional<Facet> grouping,
    Formats formats) {
  /** The same in every language, so that formulas in other workbooks keep finding it. */
  private static final String SHEET = "Portfolio";

  void ask(Shell shell) {
    FileChoice.target(
            shell,
            Labels.text("workspace.export.choose-file"),
            Labels.text("workspace.portfolio.title"),
            ".xlsx",
            ".csv")
        .flatMap(
            file ->
                Progress.run(
                    shell,
                    Labels.text("workspace.export.exporting"),
                    file,
                    progress -> write(file, progress)))
        .ifPresent(
            file ->
                Messages.list(
                    shell,
                    Labels.text("workspace.export.title"),
                    Labels.count("workspace.export.written", lines.size(), file),
                    List.of(),
                    Optional.of(file)));
  }

  private Path write(Path file, DoubleConsumer progress) throws IOException {
    List<Facet> facets = facets();
    List<String> header =
        Stream.concat(
                facets.stream().map(facet -> facet.title(formats)),
                Stream.of(Labels.text("workspace.export.in-statistics")))
            .toList();
    Stream<List<Object>> rows =
        IntStream.range(0, lines.size())
            .mapToObj(
                index -> {
                  progress.accept(index / (double) lines.size());
                  PortfolioRow line = lines.get(index);
                  return Stream.concat(
                          line.cells(facets, formats).stream(), Stream.of(counts(line)))
                      .toList();
                });
    SafeFiles.replace(file, TableWriter.forName(file).orElseThrow().write(SHEET, header, rows));
    return file;
  }

  /** A cell cannot hold an amount with its currency, so that gets a column. */
  private List<Facet> facets() {
    boolean hasMoney =
        columns.stream()
            .flatMap(facet -> facet.metric().stream())
            .anyMatch(metric -> metric.measure() == Measure.MONEY);
    return Stream.of(
            columns.stream(),
            grouping.stream(),
            Facet.named("currency").filter(any -> hasMoney).stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Blank for a line of means, so that a filter on this column leaves those out. */
  private String counts(PortfolioRow line) {
    return line.audit()
        .map(
            audit ->
                Labels.text(
                    portfolio.counts(audit) ? "workspace.export.yes" : "workspace.export.no"))
        .orElse("");
  }
}
