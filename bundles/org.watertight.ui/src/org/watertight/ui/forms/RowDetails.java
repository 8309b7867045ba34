package org.watertight.ui.forms;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditDialog;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.RowTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The windows beneath a row: a volume's months and bills, and a zone's pressure calculator. */
final class RowDetails {
  private RowDetails() {}

  static Optional<RowTable.Detail> none(WorkingCopy workingCopy) {
    return Optional.empty();
  }

  static Optional<RowTable.Detail> readings(WorkingCopy workingCopy) {
    return Optional.of(
        new RowTable.Detail(
            Labels.text("forms.volumes.readings"),
            (shell, row) ->
                EditDialog.show(
                    shell,
                    workingCopy,
                    row,
                    Place.of(row, Field.ROW_VOLUME).label(),
                    body -> {
                      Composite top = Widgets.grid(body, 2);
                      Widgets.paragraph(top, Labels.text("forms.volumes.readings.note"));

                      var table =
                          new RowTable(
                              body,
                              new Rows(
                                  workingCopy,
                                  row,
                                  Literals.VOLUME_ROW__READINGS,
                                  RowColumns.READINGS),
                              Optional.empty());
                      Button months =
                          Widgets.button(
                              top,
                              Labels.text("forms.volumes.add-months"),
                              Labels.text("forms.volumes.add-months.tip"),
                              () -> {
                                workingCopy.edit(() -> addMonths(workingCopy, (VolumeRow) row));
                                table.reveal(new Place(row, Literals.VOLUME_ROW__READINGS));
                              });
                      PagePart onlyOnce =
                          () -> {
                            months.setEnabled(((VolumeRow) row).getReadings().isEmpty());
                            return false;
                          };
                      return List.of(
                          table,
                          onlyOnce,
                          outcome(
                              body,
                              workingCopy,
                              row,
                              Field.ROW_VOLUME,
                              Labels.text("forms.volumes.of-row")));
                    })));
  }

  static Optional<RowTable.Detail> zonePressure(WorkingCopy workingCopy) {
    return Optional.of(
        new RowTable.Detail(
            Labels.text("forms.pressure.levels"),
            (shell, row) ->
                EditDialog.show(
                    shell,
                    workingCopy,
                    row,
                    Place.of(row, Field.ZONE_PRESSURE).label(),
                    body -> {
                      Widgets.paragraph(body, Labels.text("forms.pressure.levels.note"));
                      return List.of(
                          new Fields(
                              body,
                              workingCopy,
                              row,
                              List.of(new NumberEntry(Field.ZONE_INLET_HEAD))),
                          new RowTable(
                              body,
                              new Rows(
                                  workingCopy,
                                  row,
                                  Literals.DISTRICT__CONTOURS,
                                  RowColumns.CONTOURS),
                              Optional.empty()),
                          outcome(
                              body,
                              workingCopy,
                              row,
                              Field.ZONE_PRESSURE,
                              Labels.text("forms.pressure.of-zone")));
                    })));
  }

  private static PagePart outcome(
      Composite parent, WorkingCopy workingCopy, Row row, Field field, String title) {
    Label label = Widgets.paragraph(parent, "");
    label.setData(Widgets.ID, "outcome");
    label.setFont(Theme.bold());
    label.setForeground(Theme.accent());
    return () -> {
      String value =
          workingCopy
              .formats()
              .detailed()
              .withUnit(workingCopy.results().sheet().get(row, field), field.measure());
      return Widgets.show(
          label,
          field.isGiven(row)
              ? Labels.text("forms.common.typed-in-row", title, value)
              : Labels.text("forms.common.named", title, value));
    };
  }

  /** Without dates, the months of a calendar year. Their names are stored, so they stay English. */
  private static void addMonths(WorkingCopy workingCopy, VolumeRow row) {
    Optional<Dates> period = Dates.of(workingCopy.audit());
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
