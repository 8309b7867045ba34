package org.watertight.ui.forms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;
import org.watertight.ui.entry.AdjustmentEntry;
import org.watertight.ui.entry.Cell;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.GradeEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.OnlyRowEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextField;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The inputs in the order of AWWA's reporting worksheet, each with its grade and what it comes to.
 */
final class AwwaWorksheet implements PagePart {
  private static final int COLUMNS = 7;

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Composite grid;
  private final Label refusal;
  private final Map<Cell, TextField> fields = new LinkedHashMap<>();
  private final Map<Label, Supplier<String>> labels = new HashMap<>();

  AwwaWorksheet(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    refusal = Widgets.paragraph(parent, "");
    grid = Widgets.grid(parent, COLUMNS);
    Stream.of(
            "",
            Labels.text("forms.worksheet.grade"),
            Labels.text("forms.worksheet.value"),
            "",
            Labels.text("forms.worksheet.per-cent"),
            "",
            Labels.text("forms.worksheet.result"))
        .forEach(title -> Widgets.label(grid, title).setForeground(Theme.quiet()));
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .applyTo(grid.getChildren()[COLUMNS - 1]);
    section(Labels.text("forms.worksheet.supplied"));
    source(Figure.OWN_SOURCES, GradedInput.OWN_SOURCES, GradedInput.OWN_SOURCES_ADJUSTMENT);
    source(Figure.IMPORTED, GradedInput.IMPORTED, GradedInput.IMPORTED_ADJUSTMENT);
    source(Figure.EXPORTED, GradedInput.EXPORTED, GradedInput.EXPORTED_ADJUSTMENT);
    total(Figure.WATER_SUPPLIED);
    section(Labels.text("forms.worksheet.authorised"));
    item(Figure.BILLED_METERED, GradedInput.BILLED_METERED, Optional.empty());
    item(Figure.BILLED_UNMETERED, GradedInput.BILLED_UNMETERED, Optional.empty());
    item(Figure.UNBILLED_METERED, GradedInput.UNBILLED_METERED, Optional.empty());
    item(
        Figure.UNBILLED_UNMETERED,
        GradedInput.UNBILLED_UNMETERED,
        Optional.of(Field.UNBILLED_UNMETERED_SHARE));
    total(Figure.AUTHORISED);
    section(Labels.text("forms.worksheet.losses"));
    item(Figure.UNAUTHORISED, GradedInput.UNAUTHORISED, Optional.of(Field.UNAUTHORISED_SHARE));
    item(
        Figure.METER_INACCURACIES,
        GradedInput.METER_INACCURACIES,
        Optional.of(Field.UNDER_REGISTRATION));
    item(Figure.DATA_HANDLING, GradedInput.DATA_HANDLING, Optional.of(Field.DATA_HANDLING_SHARE));
    Stream.of(Figure.APPARENT_LOSSES, Figure.REAL_LOSSES, Figure.WATER_LOSSES, Figure.NRW)
        .forEach(this::total);
    section(Labels.text("forms.worksheet.system"));
    plain(
        new OnlyRowEntry(
            Figure.DISTRIBUTION_MAINS, Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, Field.LENGTH),
        GradedInput.MAINS,
        Optional.of(Figure.ALL_MAINS));
    plain(
        new OnlyRowEntry(Figure.CONNECTIONS, Literals.PIPE_NETWORK__CONNECTIONS, Field.CONNECTIONS),
        GradedInput.CONNECTIONS,
        Optional.of(Figure.CONNECTIONS));
    plain(new NumberEntry(Field.PRIVATE_PIPE), GradedInput.PRIVATE_PIPE, Optional.empty());
    plain(new NumberEntry(Field.AVERAGE_PRESSURE), GradedInput.PRESSURE, Optional.empty());
    Stream.of(Figure.UARL_VOLUME, Figure.ILI).forEach(this::total);
    section(Labels.text("forms.worksheet.costs"));
    plain(new NumberEntry(Field.RUNNING_COST), GradedInput.RUNNING_COST, Optional.empty());
    plain(
        new NumberEntry(Field.APPARENT_LOSS_COST, "forms.worksheet.retail-cost", Measure.PRICE),
        GradedInput.APPARENT_LOSS_COST,
        Optional.empty());
    plain(
        new NumberEntry(Field.REAL_LOSS_COST, "forms.worksheet.production-cost", Measure.PRICE),
        GradedInput.REAL_LOSS_COST,
        Optional.empty());
    total(Figure.NRW_VALUE_PERCENT);
    total(Figure.VALIDITY);
  }

  @Override
  public boolean refresh() {
    boolean resized = false;
    fields.forEach(
        (cell, field) -> {
          field.refresh();
          field
              .control()
              .setToolTipText(Widgets.literal(field.problem().orElse(cell.entry().hint())));
        });
    for (Map.Entry<Label, Supplier<String>> label : labels.entrySet()) {
      resized |= Widgets.show(label.getKey(), label.getValue().get());
    }
    Optional<String> problem =
        fields.entrySet().stream()
            .filter(field -> workingCopy.refusal(field.getKey()).isPresent())
            .findFirst()
            .flatMap(field -> field.getValue().problem());
    refusal.setForeground(problem.isPresent() ? Theme.error() : Theme.quiet());
    return resized | Widgets.show(refusal, problem.orElse(Labels.text("forms.worksheet.note")));
  }

  @Override
  public boolean reveal(Place place) {
    return fields.entrySet().stream()
        .filter(field -> field.getKey().place().equals(place))
        .findFirst()
        .map(field -> field.getValue().control().setFocus())
        .orElse(false);
  }

  private void section(String title) {
    GridDataFactory.swtDefaults()
        .span(COLUMNS, 1)
        .indent(0, 4)
        .applyTo(Widgets.heading(grid, title));
  }

  private void source(Figure figure, GradedInput volume, GradedInput error) {
    BalanceItem item = figure.item().orElseThrow();
    plain(new OnlyRowEntry(figure), volume, Optional.empty());
    line(
        "    " + Labels.text("forms.column.meter-error"),
        error,
        new AdjustmentEntry(item, Measure.VOLUME),
        Optional.of(new AdjustmentEntry(item, Measure.PERCENT)),
        Optional.of(figure));
  }

  private void item(Figure figure, GradedInput grade, Optional<Field> share) {
    line(
        figure.label(),
        grade,
        new OnlyRowEntry(figure),
        share.map(NumberEntry::new),
        Optional.of(figure));
  }

  private void plain(Entry entry, GradedInput grade, Optional<Figure> result) {
    line(entry.label(), grade, entry, Optional.empty(), result);
  }

  private void line(
      String label,
      GradedInput grade,
      Entry value,
      Optional<Entry> share,
      Optional<Figure> result) {
    Widgets.label(grid, label);
    field(new GradeEntry(grade), 3);
    field(value, 17);
    labels.put(Widgets.label(grid, ""), () -> value.unit(workingCopy));
    share.ifPresentOrElse(entry -> field(entry, 7), () -> Widgets.label(grid, ""));
    Widgets.label(grid, share.isPresent() ? "%" : "");
    result.ifPresentOrElse(
        this::result, () -> labels.put(Widgets.label(grid, ""), () -> asEntered(value)));
  }

  /**
   * The figure in the unit in which it was entered, since retail rates are quoted in another unit
   * than the audit's volumes.
   */
  private String asEntered(Entry entry) {
    return entry instanceof NumberEntry number
        ? number
            .field()
            .in(workingCopy.audit())
            .filter(
                quantity ->
                    quantity.getValue() != null
                        && Audits.unit(quantity)
                            != Audits.units(workingCopy.audit()).unit(number.measure()))
            .map(
                quantity ->
                    Labels.text(
                        "forms.worksheet.entered-as",
                        workingCopy.formats().exact(quantity.getValue()),
                        workingCopy.formats().unit(number.measure(), quantity.getUnit())))
            .orElse("")
        : "";
  }

  private void field(Entry entry, int digits) {
    var cell = new Cell(workingCopy.audit(), entry);
    fields.put(cell, new TextField(grid, workingCopy, cell, digits));
  }

  private void total(Figure figure) {
    Label label = Widgets.label(grid, figure.label());
    label.setFont(Theme.bold());
    GridDataFactory.swtDefaults().span(COLUMNS - 1, 1).applyTo(label);
    result(figure).setFont(Theme.bold());
  }

  private Label result(Figure figure) {
    Label label = Widgets.label(grid, "");
    label.setData(Widgets.ID, "AWWA " + Labels.inEnglish(figure::label));
    label.setAlignment(SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(Theme.digits(label, 24), SWT.DEFAULT).applyTo(label);
    label.addListener(SWT.MouseDown, event -> context.explain(figure));
    // The workbook prints volumes to three decimals.
    labels.put(
        label,
        () ->
            workingCopy.results().get(figure).isKnown() && figure.measure() == Measure.VOLUME
                ? workingCopy
                        .formats()
                        .decimal(
                            workingCopy
                                .formats()
                                .shown(
                                    workingCopy.results().get(figure).value().orElseThrow(),
                                    Measure.VOLUME),
                            3)
                    + " "
                    + workingCopy.formats().unit(Measure.VOLUME)
                : workingCopy
                    .formats()
                    .withUnit(workingCopy.results().get(figure), figure.measure()));
    return label;
  }
}
