package org.watertight.ui.imports;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Mapping;
import org.watertight.exchange.Meaning;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;

/** How the file is written, and what each of its columns holds. */
@NonNullByDefault({})
final class ColumnsPage extends WizardPage {
  private static final String AS_SHOWN = "as the file shows";
  private static final List<String> ENCODINGS =
      List.of(
          "windows-1252 Western",
          "windows-1250 Central European",
          "windows-1251 Cyrillic",
          "windows-1253 Greek",
          "windows-1254 Turkish",
          "windows-1257 Baltic",
          "macroman Old Mac");

  private final Path path;
  private final Map<String, Mapping> saved;
  private final List<String> unreadableMappings = new ArrayList<>();
  private TableFile file;
  private Optional<Table> table = Optional.empty();
  private Combo mappings;
  private Combo sheet;
  private Combo encoding;
  private Combo decimal;
  private Combo dates;
  private Combo convention;
  private Combo country;
  private Text client;
  private MeaningPicker picker;

  ColumnsPage(Path path, TableFile file, SavedMappings mappings) {
    super("columns", "What the columns hold", null);
    this.path = path;
    this.file = file;
    saved = mappings.all(unreadableMappings::add);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Composite top = Widgets.grid(body, 6);
    mappings =
        choice(
            top,
            "Mapping",
            "proposed from the titles",
            List.copyOf(saved.keySet()),
            this::useSaved);
    if (file.grids().getFirst().delimiter().isEmpty()) {
      sheet =
          choice(
              top,
              "Sheet",
              "all with audits",
              file.grids().stream()
                  .filter(grid -> !grid.lines().isEmpty())
                  .map(Grid::name)
                  .toList(),
              this::propose);
    } else {
      encoding = choice(top, "Encoding", AS_SHOWN, ENCODINGS, this::reload);
    }
    decimal =
        choice(
            top, "Decimal mark", AS_SHOWN, List.of("point: 1,234.5", "comma: 1.234,5"), () -> {});
    Widgets.label(top, "Client");
    client = new Text(top, SWT.BORDER);
    client.setMessage("for rows that name none");
    client.setData(Widgets.ID, "Client for all");
    GridDataFactory.fillDefaults().applyTo(client);
    convention = choice(top, "Convention", "iwa", List.of("awwa-v5"), () -> {});
    dates = choice(top, "Dates", AS_SHOWN, List.of("day first", "month first"), () -> {});
    country =
        choice(top, "Country class", "not given", List.of("developed", "developing"), () -> {});
    picker = new MeaningPicker(body, this::validate);
    setControl(body);
    propose();
    saved.entrySet().stream()
        .filter(entry -> fits(entry.getValue()))
        .max(Comparator.comparingInt(entry -> entry.getValue().columns().size()))
        .ifPresent(
            best -> {
              mappings.select(mappings.indexOf(best.getKey()));
              useSaved();
            });
  }

  TableFile file() {
    return file;
  }

  Optional<String> savedName() {
    return chosen(mappings);
  }

  boolean isOwnLayout() {
    return table
        .filter(found -> AuditTable.Layout.of(found) == AuditTable.Layout.COLUMNS)
        .isPresent();
  }

  Mapping mapping() {
    Map<String, String> fixed = new LinkedHashMap<>();
    Optional.of(client.getText().strip())
        .filter(name -> !name.isEmpty())
        .ifPresent(name -> fixed.put("client", name));
    chosen(convention).ifPresent(name -> fixed.put("convention", name));
    chosen(country).ifPresent(name -> fixed.put("country class", name));
    return new Mapping(isOwnLayout() ? picker.headings() : Map.of(), fixed, options());
  }

  private ReadOptions options() {
    return new ReadOptions(
            chosen(decimal).map(any -> NumberReader.values()[decimal.getSelectionIndex() - 1]),
            chosen(dates).map(any -> DateReader.values()[dates.getSelectionIndex() - 1]),
            Optional.empty(),
            chosen(sheet),
            chosen(encoding).map(name -> Charset.forName(name.split(" ")[0])))
        .forWizard();
  }

  private boolean fits(Mapping mapping) {
    return !mapping.columns().isEmpty()
        && file.grids().stream()
            .flatMap(grid -> AuditTable.table(file, grid, mapping).stream())
            .anyMatch(found -> mapping.absentFrom(Mapping.titles(found)).isEmpty());
  }

  private Mapping base() {
    return savedName().map(saved::get).orElse(Mapping.NONE);
  }

  private void useSaved() {
    Mapping mapping = base();
    ReadOptions options = mapping.options();
    decimal.select(options.decimalMark().map(mark -> mark.ordinal() + 1).orElse(0));
    dates.select(options.dateOrder().map(order -> order.ordinal() + 1).orElse(0));
    client.setText(mapping.fixed().getOrDefault("client", ""));
    select(convention, mapping.fixed().getOrDefault("convention", "?"));
    select(country, mapping.fixed().getOrDefault("country class", "?"));
    select(sheet, options.sheet().orElse("?"));
    if (encoding != null && !options.encoding().equals(options().encoding())) {
      select(
          encoding,
          options
              .encoding()
              .map(charset -> charset.name().replace("x-", "").toLowerCase(Locale.ROOT))
              .orElse("?"));
      reload();
    } else {
      propose();
    }
  }

  private void reload() {
    Mapping mapping = Mapping.NONE.with(options());
    Progress.run(
            getShell(),
            "Reading the table",
            path,
            progress -> AuditTable.load(path, mapping, progress))
        .ifPresent(read -> file = read);
    propose();
  }

  /** Of several sheets, the one with the most figures stands for all. */
  private void propose() {
    Mapping base = base();
    Optional<String> wanted = chosen(sheet);
    table =
        file.grids().stream()
            .filter(grid -> wanted.map(grid.name()::equals).orElse(!grid.isHidden()))
            .flatMap(grid -> AuditTable.table(file, grid, base).stream())
            .max(
                Comparator.comparingLong(
                    found ->
                        AuditTable.Layout.of(found) != AuditTable.Layout.COLUMNS
                            ? Long.MAX_VALUE
                            : Meaning.propose(found).stream()
                                .filter(meaning -> !meaning.column().isEmpty())
                                .count()));
    picker.show(table, base, isOwnLayout());
    Stream.of(client, convention, country, mappings)
        .forEach(control -> control.setEnabled(isOwnLayout()));
    validate();
  }

  private void validate() {
    Optional<String> open = isOwnLayout() ? picker.openQuestion() : Optional.empty();
    setPageComplete(table.isPresent() && open.isEmpty());
    if (open.isPresent() || table.isEmpty()) {
      setMessage(
          Widgets.literal(
              open.orElse("No row near the top looks like a header. Choose another sheet.")),
          WARNING);
      return;
    }
    setMessage(
        Widgets.literal(
            switch (AuditTable.Layout.of(table.get())) {
              case CALIFORNIA ->
                  "This is California's export of AWWA audits, so it needs no mapping. Its inputs are read, and all results are calculated afresh.";
              case REQUEST ->
                  "This is a filled-in data request, so it needs no mapping. The next page lists what is still missing.";
              case COLUMNS ->
                  "The header is in row "
                      + table.get().header().number()
                      + ". Check what each column is taken for: select one to change it. "
                      + String.join(". ", unreadableMappings);
            }));
  }

  private static Optional<String> chosen(@Nullable Combo combo) {
    return combo != null && combo.getSelectionIndex() > 0
        ? Optional.of(combo.getText())
        : Optional.empty();
  }

  private static void select(@Nullable Combo combo, String text) {
    if (combo != null) {
      combo.select(
          IntStream.range(1, combo.getItemCount())
              .filter(i -> combo.getItem(i).equals(text) || combo.getItem(i).startsWith(text + " "))
              .findFirst()
              .orElse(0));
    }
  }

  private static Combo choice(
      Composite parent, String label, String first, List<String> others, Runnable onChange) {
    Combo combo =
        Widgets.choice(
            parent, label, Stream.concat(Stream.of(first), others.stream()).toList(), onChange);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Look.digits(combo, 26), SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }
}
