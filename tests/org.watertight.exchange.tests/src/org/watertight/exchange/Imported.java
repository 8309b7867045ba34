package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.columns.Mapping;
import org.watertight.model.audit.Audit;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/** What a file gives. */
record Imported(List<Audit> audits, List<String> problems) {
  static Imported of(Path file) throws IOException {
    return of(file, Mapping.NONE);
  }

  static Imported of(Path file, Mapping mapping) throws IOException {
    var read = new Imported(new ArrayList<>(), new ArrayList<>());
    try {
      AuditTable.read(
          AuditTable.load(file, mapping, share -> {}),
          mapping,
          entry -> read.audits.add(entry.audit()),
          problem -> read.problems.add(problem.placeAndCause()));
    } catch (UnreadableException fault) {
      read.problems.add(String.valueOf(fault.getMessage()));
    }
    return read;
  }

  Audit only() {
    assertEquals(1, audits.size(), problems.toString());
    return audits.getFirst();
  }

  double value(Figure figure) {
    return Results.of(only(), Locale.ENGLISH).value(figure).orElseThrow();
  }

  boolean says(String text) {
    return problems.stream().anyMatch(problem -> problem.contains(text));
  }
}
