package org.watertight.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.TotalEntry;
import org.watertight.ui.entry.WorkingCopy;

/** What is wrong at a field or a cell: text that was refused, or else a finding. */
record ProblemMark(boolean isError, String message) {
  static Optional<ProblemMark> at(WorkingCopy workingCopy, Cell cell) {
    Optional<ProblemMark> refused =
        workingCopy
            .refusal(cell)
            .map(
                refusal ->
                    new ProblemMark(
                        true,
                        Widgets.sentence(refusal.reason())
                            + " "
                            + Labels.text("editor.field.not-stored")));
    return cell.entry() instanceof LimitEntry || cell.entry() instanceof RemarkEntry
        ? refused
        : refused
            .or(() -> at(workingCopy, cell.place()))
            .or(
                () ->
                    cell.entry() instanceof TotalEntry total
                        ? Audits.rows(cell.owner(), total.list()).stream()
                            .flatMap(
                                row ->
                                    at(workingCopy, Place.of(row, total.number().field())).stream())
                            .findFirst()
                        : Optional.empty());
  }

  static Optional<ProblemMark> at(WorkingCopy workingCopy, Place place) {
    return workingCopy
        .findingAt(place)
        .map(finding -> new ProblemMark(finding.isError(), finding.message()));
  }

  /** Shows the mark's message in its colour, or else the hint. Returns whether the text changed. */
  static boolean show(Label label, Optional<ProblemMark> mark, String hint) {
    label.setForeground(
        mark.map(each -> each.isError ? Theme.error() : Theme.warning()).orElse(Theme.quiet()));
    return Widgets.show(label, mark.map(ProblemMark::message).orElse(hint));
  }

  Color fill() {
    return isError ? Theme.errorFill() : Theme.warningFill();
  }
}
