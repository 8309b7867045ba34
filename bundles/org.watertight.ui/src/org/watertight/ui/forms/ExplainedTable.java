package org.watertight.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.presentation.Results;
import org.watertight.presentation.Subject;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.TextTable;

/** A table of finished text in which selecting a row shows the derivation of its main figure. */
final class ExplainedTable {
  private final TextTable table;
  private List<List<String>> rows = List.of();

  /** The function finds a row's figure again after each edit. */
  ExplainedTable(
      Composite parent,
      String id,
      Guide guide,
      BiFunction<Results, Integer, Optional<Estimate>> figure) {
    table = new TextTable(parent, id);
    table.onSelect(
        row ->
            guide.explain(
                new Subject(rows.get(row + 1).getFirst(), results -> figure.apply(results, row))));
  }

  boolean show(List<List<String>> now) {
    rows = now;
    return table.show(now);
  }
}
