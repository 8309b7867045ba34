package org.watertight.ui.bursts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.figures.Leakage;
import org.watertight.exchange.logs.LogRecipe;
import org.watertight.exchange.logs.RepairLog;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Widgets;

/** Which columns say what, and which rows count. */
@NonNullByDefault({})
final class RecipePage extends WizardPage {
  private static final String NONE = "(none)";

  private final RepairLog log;
  private final Draft draft;
  private Combo date;
  private Combo repaired;
  private Combo part;
  private Combo size;
  private Combo sizeUnit;
  private Combo dateOrder;
  private Combo kind;
  private Combo status;
  private Table statuses;
  private Text from;
  private Text to;

  RecipePage(RepairLog log, Draft draft) {
    super("recipe", "Columns and filter", null);
    this.log = log;
    this.draft = draft;
    setDescription(
        "The columns are guessed from their names. Check them, and say which rows count.");
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(body);
    date = column(body, "Reported on", log.likelyDateColumn());
    repaired = column(body, "Repaired on", log.likelyRepairedColumn());
    size = column(body, "Size", log.likelySizeColumn());
    sizeUnit =
        choice(
            body,
            "Size in",
            List.of("mm", "in"),
            RepairLog.sizeUnitIn(log.likelySizeColumn()).orElse(Unit.MILLIMETRE).symbol());
    part = column(body, "Part of the network", log.likelyPartColumn());
    kind = choice(body, "These bursts were", List.of("reported", "found by surveys"), "reported");
    Optional<Dates> period = Dates.of(draft.audit());
    from = text(body, "From", period.map(dates -> dates.start().toString()).orElse(""));
    to = text(body, "To", period.map(dates -> dates.end().toString()).orElse(""));
    status = column(body, "Filter by", log.likelyStatusColumn());
    dateOrder =
        choice(
            body,
            "Dates have first",
            List.of("whatever the log shows", "the day", "the month"),
            "whatever the log shows");
    Widgets.label(body, "Count these")
        .setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    statuses = new Table(body, SWT.CHECK | SWT.BORDER);
    statuses.setData(Widgets.ID, "Count these");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, 4 * statuses.getItemHeight())
        .applyTo(statuses);
    status.addListener(SWT.Selection, event -> listStatuses());
    listStatuses();
    setControl(body);
    validate();
  }

  Leakage kind() {
    return Leakage.BURSTS.get(kind.getSelectionIndex());
  }

  LogRecipe recipe() throws UnreadableException {
    DateReader reader = DateReader.of(draft.locale());
    if (name(date).isEmpty()) {
      throw new UnreadableException("choose the column that says when each burst was reported");
    }
    if (from.getText().isBlank() || to.getText().isBlank()) {
      throw new UnreadableException("give the first and the last day to count, such as 2024-01-01");
    }
    Dates period =
        Dates.of(reader.read(from.getText()), reader.read(to.getText()))
            .orElseThrow(() -> new UnreadableException("the period ends before it starts"));
    Set<String> counted =
        Arrays.stream(statuses.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (String) item.getData())
            .collect(Collectors.toSet());
    Optional<DateReader> order =
        Optional.of(dateOrder.getSelectionIndex())
            .filter(index -> index > 0)
            .map(index -> DateReader.values()[index - 1]);
    return new LogRecipe(
        period,
        name(date),
        name(repaired),
        name(part),
        name(size),
        Unit.ofSymbol(sizeUnit.getText()),
        statuses.getItemCount() == 0 ? Map.of() : Map.of(name(status), counted),
        new ReadOptions(Optional.empty(), order, Optional.empty()));
  }

  private void validate() {
    try {
      recipe();
      setMessage(null);
      setPageComplete(true);
    } catch (UnreadableException fault) {
      setMessage(Widgets.sentence(fault.getMessage()), INFORMATION);
      setPageComplete(false);
    }
  }

  private void listStatuses() {
    statuses.removeAll();
    for (String value : log.values(name(status))) {
      var item = new TableItem(statuses, SWT.NONE);
      item.setText(value.isEmpty() ? "(blank)" : value);
      item.setData(value);
      item.setChecked(!Texts.fold(value).matches(".*(cancel|duplicate|reject).*"));
    }
  }

  private static String name(Combo column) {
    return column.getSelectionIndex() <= 0 ? "" : column.getText();
  }

  private Combo column(Composite body, String label, String likely) {
    return choice(
        body,
        label,
        Stream.concat(Stream.of(NONE), log.columns().stream()).toList(),
        likely.isEmpty() ? NONE : likely);
  }

  private Combo choice(Composite body, String label, List<String> choices, String first) {
    Widgets.label(body, label);
    var combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(choices.toArray(String[]::new));
    combo.select(choices.indexOf(first));
    place(combo, label, SWT.Selection);
    return combo;
  }

  private Text text(Composite body, String label, String first) {
    Widgets.label(body, label);
    var text = new Text(body, SWT.BORDER);
    text.setText(first);
    place(text, label, SWT.Modify);
    return text;
  }

  private void place(Control control, String id, int change) {
    control.setData(Widgets.ID, id);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Look.digits(control, 26), SWT.DEFAULT)
        .applyTo(control);
    control.addListener(change, event -> validate());
  }
}
