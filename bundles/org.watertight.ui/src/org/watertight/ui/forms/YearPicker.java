package org.watertight.ui.forms;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Dates;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Sets both dates of the period from a calendar or financial year. */
final class YearPicker implements PagePart {
  private final WorkingCopy workingCopy;
  private final Spinner year;
  private final Combo month;
  private Optional<LocalDate> shown = Optional.empty();

  YearPicker(Composite parent, WorkingCopy workingCopy) {
    this.workingCopy = workingCopy;
    Composite line = Widgets.grid(parent, 5);
    Label label = Widgets.label(line, Labels.text("forms.period.whole-year"));
    GridDataFactory.swtDefaults()
        .hint(Theme.digits(label, Fields.LABEL_DIGITS), SWT.DEFAULT)
        .applyTo(label);
    month = new Combo(line, SWT.READ_ONLY);
    month.setData(Widgets.ID, "First month");
    Arrays.stream(Month.values())
        .forEach(
            each -> month.add(each.getDisplayName(TextStyle.FULL, Labels.language().locale())));
    month.select(0);
    year = new Spinner(line, SWT.BORDER);
    year.setData(Widgets.ID, "First year");
    year.setValues(Year.now().getValue() - 1, 1900, 2199, 0, 1, 10);
    Widgets.button(
        line, Labels.text("forms.period.set"), Labels.text("forms.period.set.tip"), this::apply);
    Widgets.paragraph(line, Labels.text("forms.period.note"));
  }

  @Override
  public boolean refresh() {
    Optional<LocalDate> start = Optional.ofNullable(workingCopy.audit().getPeriodStart());
    if (!start.equals(shown)) {
      shown = start;
      start.ifPresent(
          date -> {
            month.select(date.getMonthValue() - 1);
            year.setSelection(date.getYear());
          });
    }
    return false;
  }

  private void apply() {
    Dates dates =
        Dates.yearFrom(LocalDate.of(year.getSelection(), month.getSelectionIndex() + 1, 1));
    workingCopy.edit(
        () -> {
          workingCopy.audit().setPeriodStart(dates.start());
          workingCopy.audit().setPeriodEnd(dates.end());
          workingCopy.audit().setDays(null);
        });
  }
}
