package org.watertight.ui.bursts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
import org.watertight.analysis.components.Leakage;
import org.watertight.exchange.logs.LogRecipe;
import org.watertight.exchange.logs.RepairLog;
import org.watertight.exchange.logs.SizeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.Draft;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.TimeZoneChoice;
import org.watertight.ui.widgets.Widgets;

/** Which columns say what, and which rows count. */
@NonNullByDefault({})
final class RecipePage extends WizardPage {
  private static final Pattern WITHDRAWN =
      Pattern.compile("cancel|duplica|reject|anulad|rechazad|annule|doublon|rejete|rejeitad");

  private final Path file;
  private final GuessedLog guessed;
  private final RepairLog log;
  private final Draft draft;
  private Combo date;
  private Combo repaired;
  private Combo part;
  private Combo size;
  private Combo sizeUnit;
  private Combo dateOrder;
  private Combo decimal;
  private Combo kind;
  private TimeZoneChoice zone;
  private Combo status;
  private Table statuses;
  private Text from;
  private Text to;

  RecipePage(Path file, GuessedLog guessed, Draft draft) {
    super("recipe", Labels.text("imports.recipe.title"), null);
    this.file = file;
    this.guessed = guessed;
    log = guessed.log();
    this.draft = draft;
    setDescription(Labels.text("imports.recipe.about"));
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(body);
    date = column(body, "imports.recipe.reported", log.likelyDateColumn());
    repaired = column(body, "imports.recipe.repaired", log.likelyRepairedColumn());
    size = column(body, "imports.recipe.size", log.likelySizeColumn());
    sizeUnit =
        choice(
            body,
            "imports.recipe.size-unit",
            Stream.of(SizeUnit.values()).map(SizeUnit::name).toList(),
            log.likelySizeUnit(log.likelySizeColumn()).ordinal());
    size.addListener(
        SWT.Selection, event -> sizeUnit.select(log.likelySizeUnit(name(size)).ordinal()));
    part = column(body, "imports.recipe.part", guessed.partColumn());
    kind =
        choice(
            body,
            "imports.recipe.kind",
            List.of(
                Labels.text("imports.recipe.kind.reported"),
                Labels.text("imports.recipe.kind.unreported")),
            0);
    Optional<Dates> period = Dates.of(draft.audit());
    from =
        text(body, "imports.recipe.from", period.map(dates -> dates.start().toString()).orElse(""));
    to = text(body, "imports.recipe.to", period.map(dates -> dates.end().toString()).orElse(""));

    dateOrder =
        choice(
            body,
            "imports.recipe.dates",
            List.of(
                Labels.text("imports.recipe.dates.as-shown"),
                Labels.text("imports.recipe.dates.day"),
                Labels.text("imports.recipe.dates.month")),
            0);
    decimal =
        choice(
            body,
            "imports.columns.decimal",
            List.of(
                Labels.text("imports.recipe.dates.as-shown"),
                Labels.text("imports.columns.decimal.point"),
                Labels.text("imports.columns.decimal.comma")),
            0);
    status = column(body, "imports.recipe.filter", guessed.statusColumn());
    zone = new TimeZoneChoice(body);
    Widgets.label(body, Labels.text("imports.recipe.count-these"))
        .setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    statuses = new Table(body, SWT.CHECK | SWT.BORDER);
    statuses.setData(Widgets.ID, "Count these");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, 4 * statuses.getItemHeight())
        .applyTo(statuses);
    status.addListener(SWT.Selection, event -> findStatuses());
    listStatuses(guessed.statuses());
    setControl(body);
    validate();
  }

  Leakage kind() {
    return Leakage.BURSTS.get(kind.getSelectionIndex());
  }

  LogRecipe recipe() throws UnreadableException {
    DateReader reader = DateReader.of(draft.locale());
    if (name(date).isEmpty()) {
      throw new UnreadableException(Labels.text("imports.recipe.no-date"));
    }
    if (from.getText().isBlank() || to.getText().isBlank()) {
      throw new UnreadableException(Labels.text("imports.recipe.no-period"));
    }
    Dates period =
        Dates.of(reader.read(from.getText()), reader.read(to.getText()))
            .orElseThrow(
                () -> new UnreadableException(Labels.text("imports.recipe.period-backwards")));
    Set<String> counted =
        Arrays.stream(statuses.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (String) item.getData())
            .collect(Collectors.toSet());

    return new LogRecipe(
        period,
        name(date),
        name(repaired),
        name(part),
        name(size),
        SizeUnit.valueOf(sizeUnit.getText()),
        statuses.getItemCount() == 0 ? Map.of() : Map.of(name(status), counted),
        new ReadOptions(
                Widgets.stated(decimal, Widgets.DECIMAL_MARKS),
                Widgets.stated(dateOrder, Widgets.DATE_ORDERS),
                Optional.empty())
            .in(zone.zone())
            .forWizard());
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

  private void findStatuses() {
    String column = name(status);
    try {
      listStatuses(
          Progress.run(
                  getContainer(),
                  Labels.text("imports.log.progress"),
                  file,
                  progress -> log.values(column))
              .orElse(List.of()));
    } catch (StoreException problem) {
      listStatuses(List.of());
      setMessage(Widgets.literal(problem.getMessage()), ERROR);
    }
  }

  private void listStatuses(List<String> values) {
    statuses.removeAll();
    for (String value : values) {
      var item = new TableItem(statuses, SWT.NONE);
      item.setText(value.isEmpty() ? Labels.text("imports.recipe.blank") : value);
      item.setData(value);
      item.setChecked(!WITHDRAWN.matcher(Texts.plain(value)).find());
    }
  }

  private static String name(Combo column) {
    return column.getSelectionIndex() <= 0 ? "" : column.getText();
  }

  private Combo column(Composite body, String key, String likely) {
    return choice(
        body,
        key,
        Stream.concat(Stream.of(Labels.text("imports.recipe.no-column")), log.columns().stream())
            .toList(),
        likely.isEmpty() ? 0 : log.columns().indexOf(likely) + 1);
  }

  private Combo choice(Composite body, String key, List<String> choices, int first) {
    Widgets.label(body, Labels.text(key));
    var combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(choices.toArray(String[]::new));
    combo.select(first);
    place(combo, key, SWT.Selection);
    return combo;
  }

  private Text text(Composite body, String key, String first) {
    Widgets.label(body, Labels.text(key));
    var text = new Text(body, SWT.BORDER);
    text.setText(first);
    place(text, key, SWT.Modify);
    return text;
  }

  private void place(Control control, String key, int change) {
    control.setData(Widgets.ID, Vocabulary.ENGLISH.pattern(key));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Look.digits(control, 26), SWT.DEFAULT)
        .applyTo(control);
    control.addListener(change, event -> validate());
  }
}
