package org.watertight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Captions;

/** The headline figures in aligned columns, for people. */
final class ResultTable implements ResultWriter {
  private static final List<String> HEADER =
      List.of(
          "Audit", "System input", "NRW", "Real losses", "ILI", "ILI limit", "Band", "Findings");

  private final Terminal terminal;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean anyBandUnknown;

  ResultTable(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Runnable prepare(Results results, OptionalInt sourceRow) {
    List<String> row = new ArrayList<>(List.of(Terminal.printable(Audits.title(results.audit()))));
    for (Figure figure :
        List.of(Figure.SYSTEM_INPUT, Figure.NRW_PERCENT, Figure.REAL_LOSSES, Figure.ILI)) {
      row.add(results.formats().withUnit(results.get(figure), figure.measure()));
    }
    row.add(results.formats().limit(results.get(Figure.ILI), Measure.RATIO));
    row.add(Captions.bandLetters(results));
    row.add(Captions.findings(results.findings()));
    boolean isOpen = results.band().isEmpty() && results.band(CountryClass.DEVELOPED).isPresent();
    return () -> {
      rows.add(row);
      anyBandUnknown |= isOpen;
    };
  }

  @Override
  public void finish() {
    if (rows.isEmpty()) {
      return;
    }
    rows.addFirst(HEADER);
    int[] widths =
        IntStream.range(0, HEADER.size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String gap = " ".repeat(widths[column] - row.get(column).length());
        boolean isNumber = column > 0 && column < widths.length - 2;
        line.append(isNumber ? gap + row.get(column) : row.get(column) + gap).append("  ");
      }
      terminal.out().println(line.toString().stripTrailing());
    }
    if (anyBandUnknown) {
      terminal.say(
          "Without a country class, the band is given for a developing and for a developed country.");
    }
  }
}
