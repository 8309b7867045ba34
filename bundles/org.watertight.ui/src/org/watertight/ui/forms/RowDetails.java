package org.watertight.ui.forms;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.widgets.EditDialog;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.RowTable;
import org.watertight.ui.widgets.Widgets;

/** The windows beneath a row: a volume's months and bills, and a zone's pressure calculator. */
final class RowDetails {
  private RowDetails() {}

  static Optional<RowTable.Detail> none(Draft draft) {
    return Optional.empty();
  }

  static Optional<RowTable.Detail> readings(Draft draft) {
    return Optional.of(
        new RowTable.Detail(
            "Months and bills",
            (shell, row) ->
                EditDialog.show(
                    shell,
                    draft,
                    row,
                    Place.of(row, Field.ROW_VOLUME).label(),
                    body -> {
                      Composite top = Widgets.grid(body, 2);
                      Widgets.paragraph(
                          top,
                          "These add up to the row's volume, and share its limit. A bill with dates counts for its days within the period.");

                      var table =
                          new RowTable(
                              body,
                              new Rows(draft, row, Literals.VOLUME_ROW__READINGS, Columns.READINGS),
                              Optional.empty());
                      Button months =
                          Widgets.button(
                              top,
                              "Add the months",
                              "One row for each month of the period",
                              () -> {
                                draft.edit(() -> addMonths(draft, (VolumeRow) row));
                                table.reveal(new Place(row, Literals.VOLUME_ROW__READINGS));
                              });
                      Part onlyOnce =
                          () -> {
                            months.setEnabled(((VolumeRow) row).getReadings().isEmpty());
                            return false;
                          };
                      return List.of(
                          table,
                          onlyOnce,
                          outcome(body, draft, row, Field.ROW_VOLUME, "The row's volume"));
                    })));
  }

  static Optional<RowTable.Detail> zonePressure(Draft draft) {
    return Optional.of(
        new RowTable.Detail(
            "Pressure from levels",
            (shell, row) ->
                EditDialog.show(
                    shell,
                    draft,
                    row,
                    Place.of(row, Field.ZONE_PRESSURE).label(),
                    body -> {
                      Widgets.paragraph(
                          body,
                          "A zone's pressure is its inlet head less its ground level, weighted by connections. Friction is ignored.");
                      return List.of(
                          new Fields(
                              body, draft, row, List.of(new NumberEntry(Field.ZONE_INLET_HEAD))),
                          new RowTable(
                              body,
                              new Rows(draft, row, Literals.ZONE__CONTOURS, Columns.CONTOURS),
                              Optional.empty()),
                          outcome(body, draft, row, Field.ZONE_PRESSURE, "The zone's pressure"));
                    })));
  }

  private static Part outcome(Composite parent, Draft draft, Row row, Field field, String title) {
    Label label = Widgets.paragraph(parent, "");
    label.setData(Widgets.ID, "outcome");
    label.setFont(Look.bold());
    label.setForeground(Look.accent());
    return () ->
        Widgets.show(
            label,
            title
                + ": "
                + draft
                    .formats()
                    .detailed()
                    .withUnit(draft.results().sheet().get(row, field), field.measure())
                + (field.isGiven(row)
                    ? ", as typed in the row. Clear it there to use this table."
                    : ""));
  }

  /** Without dates, the months of a calendar year. */
  private static void addMonths(Draft draft, VolumeRow row) {
    Optional<Dates> period = Dates.of(draft.audit());
    var names =
        DateTimeFormatter.ofPattern(period.isPresent() ? "MMMM yyyy" : "MMMM", Locale.ENGLISH);
    for (Dates month : period.orElse(Dates.yearFrom(LocalDate.EPOCH)).months()) {
      var reading = (Reading) Audits.addRow(row, Literals.VOLUME_ROW__READINGS);
      reading.setName(names.format(month.start()));
      if (period.isPresent()) {
        reading.setStart(month.start());
        reading.setEnd(month.end());
      }
    }
  }
}
