package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.TotalEntry;

/** What is wrong at a field or a cell: text that was refused, or else a finding. */
record Mark(boolean isError, String message) {
  static Optional<Mark> at(Draft draft, Cell cell) {
    Optional<Mark> refused =
        draft
            .refusal(cell)
            .map(
                refusal ->
                    new Mark(
                        true,
                        Widgets.sentence(refusal.reason())
                            + " "
                            + Labels.text("editor.field.not-stored")));
    return cell.entry() instanceof LimitEntry || cell.entry() instanceof RemarkEntry
        ? refused
        : refused
            .or(() -> at(draft, cell.place()))
            .or(
                () ->
                    cell.entry() instanceof TotalEntry total
                        ? Audits.rows(cell.owner(), total.list()).stream()
                            .flatMap(
                                row -> at(draft, Place.of(row, total.number().field())).stream())
                            .findFirst()
                        : Optional.empty());
  }

  static Optional<Mark> at(Draft draft, Place place) {
    return draft.findingAt(place).map(finding -> new Mark(finding.isError(), finding.message()));
  }

  /** Shows the mark's message in its colour, or else the hint. Returns whether the text changed. */
  static boolean show(Label label, Optional<Mark> mark, String hint) {
    label.setForeground(
        mark.map(each -> each.isError ? Look.error() : Look.warning()).orElse(Look.quiet()));
    return Widgets.show(label, mark.map(Mark::message).orElse(hint));
  }

  Color fill() {
    return isError ? Look.errorFill() : Look.warningFill();
  }
}
