package org.watertight.ui.imports;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.rules.Rules;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Importers;
import org.watertight.exchange.audits.Meaning;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.table.Grid;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Convention;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** How the file is written, and what each of its columns holds. */
@NonNullByDefault({})
final class ColumnsPage extends WizardPage implements AuditSource {
  private static final List<Map.Entry<String, String>> ENCODINGS =
      List.of(
          Map.entry("windows-1252", "imports.encoding.western"),
          Map.entry("windows-1250", "imports.encoding.central-european"),
          Map.entry("windows-1251", "imports.encoding.cyrillic"),
          Map.entry("windows-1253", "imports.encoding.greek"),
          Map.entry("windows-1254", "imports.encoding.turkish"),
          Map.entry("windows-1257", "imports.encoding.baltic"),
          Map.entry("macroman", "imports.encoding.old-mac"));

  /** As the audit table spells them. */
  private static final List<String> COUNTRY_CLASSES = List.of("developed", "developing");

  private final Path path;
  private final Map<String, Mapping> saved;
  private final List<String> unreadableMappings;
  private final KindPicker kinds;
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

  ColumnsPage(Path path, TableFile file, SavedMappings.Found mappings, KindPicker kinds) {
    super("columns", Labels.text("imports.columns.title"), null);
    this.path = path;
    this.file = file;
    this.kinds = kinds;
    saved = mappings.byName();
    unreadableMappings = mappings.problems();
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    kinds.create(body, "");
    Composite top = Widgets.grid(body, 6);
    String asShown = Labels.text("imports.columns.as-shown");
    mappings =
        choice(
            top,
            Labels.text("imports.columns.mapping"),
            Labels.text("imports.columns.mapping.proposed"),
            List.copyOf(saved.keySet()),
            this::useSaved);
    if (file.grids().getFirst().delimiter().isEmpty()) {
      sheet =
          choice(
              top,
              Labels.text("imports.columns.sheet"),
              Labels.text("imports.columns.sheet.all"),
              file.grids().stream()
                  .filter(grid -> !grid.lines().isEmpty())
                  .map(Grid::name)
                  .toList(),
              this::propose);
    } else {
      encoding =
          choice(
              top,
              Labels.text("imports.columns.encoding"),
              asShown,
              ENCODINGS.stream()
                  .map(each -> each.getKey() + " " + Labels.text(each.getValue()))
                  .toList(),
              this::reload);
    }
    decimal =
        choice(
            top,
            Labels.text("imports.columns.decimal"),
            asShown,
            List.of(
                Labels.text("imports.columns.decimal.point"),
                Labels.text("imports.columns.decimal.comma")),
            () -> {});
    Widgets.label(top, Labels.text("imports.columns.client"));
    client = new Text(top, SWT.BORDER);
    client.setMessage(Labels.text("imports.columns.client.hint"));
    client.setData(Widgets.ID, "Client for all");
    GridDataFactory.fillDefaults().applyTo(client);
    convention =
        choice(
            top,
            Labels.text("imports.columns.convention"),
            Rules.of(Convention.IWA).key(),
            Convention.VALUES.stream()
                .filter(each -> each != Convention.IWA)
                .map(each -> Rules.of(each).key())
                .toList(),
            () -> {});
    dates =
        choice(
            top,
            Labels.text("imports.columns.dates"),
            asShown,
            List.of(
                Labels.text("imports.columns.dates.day-first"),
                Labels.text("imports.columns.dates.month-first")),
            () -> {});
    country =
        choice(
            top,
            Labels.text("imports.columns.country"),
            Labels.text("imports.columns.country.not-given"),
            List.of(
                Labels.text("imports.columns.country.developed"),
                Labels.text("imports.columns.country.developing")),
            () -> {});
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

  @Override
  public @NonNull WizardPage page() {
    return this;
  }

  @Override
  public @NonNull Reader reader() {
    TableFile loaded = file;
    Mapping mapping = mapping();
    double rows = loaded.grids().stream().mapToInt(grid -> grid.lines().size()).sum();
    List<String> unread =
        mapping.columns().entrySet().stream()
            .filter(column -> column.getValue().isEmpty())
            .map(column -> Labels.text("imports.quoted", column.getKey()))
            .sorted()
            .toList();
    return (audits, problems, progress) -> {
      if (!unread.isEmpty()) {
        problems.accept(
            Problem.warning(
                loaded.name(), "", Labels.text("imports.check.not-read", Texts.list(unread))));
      }
      AuditTable.read(
          loaded,
          mapping,
          entry -> {
            progress.accept(entry.row() / rows);
            audits.accept(entry);
          },
          problems);
    };
  }

  @Override
  public @NonNull Optional<Mapping> ownMapping() {
    return isOwnLayout() ? Optional.of(mapping()) : Optional.empty();
  }

  @Override
  public boolean isOfFilings() {
    return table.filter(found -> Importers.ofAudits(found).isOfFilings()).isPresent();
  }

  @Override
  public @NonNull Optional<String> savedName() {
    return chosen(mappings);
  }

  private boolean isOwnLayout() {
    return table.filter(found -> Importers.ofAudits(found).isMapped()).isPresent();
  }

  private Mapping mapping() {
    Map<String, String> fixed = new LinkedHashMap<>();
    Optional.of(client.getText().strip())
        .filter(name -> !name.isEmpty())
        .ifPresent(name -> fixed.put("client", name));
    chosen(convention).ifPresent(name -> fixed.put("convention", name));
    chosen(country)
        .ifPresent(
            any ->
                fixed.put("country class", COUNTRY_CLASSES.get(country.getSelectionIndex() - 1)));
    return new Mapping(isOwnLayout() ? picker.headings() : Map.of(), fixed, options());
  }

  private ReadOptions options() {
    return new ReadOptions(
            Widgets.stated(decimal, Widgets.DECIMAL_MARKS),
            Widgets.stated(dates, Widgets.DATE_ORDERS),
            Optional.empty(),
            chosen(sheet),
            chosen(encoding)
                .map(
                    any ->
                        Charset.forName(ENCODINGS.get(encoding.getSelectionIndex() - 1).getKey())))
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
    decimal.select(
        options.decimalMark().map(mark -> Widgets.DECIMAL_MARKS.indexOf(mark) + 1).orElse(0));
    dates.select(
        options.dateOrder().map(order -> Widgets.DATE_ORDERS.indexOf(order) + 1).orElse(0));
    client.setText(mapping.fixed().getOrDefault("client", ""));
    select(convention, mapping.fixed().getOrDefault("convention", "?"));
    country.select(COUNTRY_CLASSES.indexOf(mapping.fixed().getOrDefault("country class", "")) + 1);
    select(sheet, options.sheet().orElse("?"));
    if (encoding != null && !options.encoding().equals(options().encoding())) {
      encoding.select(
          ENCODINGS.stream()
                  .map(each -> Optional.of(Charset.forName(each.getKey())))
                  .toList()
                  .indexOf(options.encoding())
              + 1);
      reload();
    } else {
      propose();
    }
  }

  private void reload() {
    Mapping mapping = Mapping.NONE.with(options());
    Progress.run(
            getShell(),
            Labels.text("imports.table.progress"),
            path,
            progress -> AuditTable.load(path, mapping, progress))
        .ifPresent(read -> file = read);
    propose();
  }

  /**
   * Proposes what each column holds. Of several sheets, it shows the one with the most known
   * columns, and the mapping applies to all.
   */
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
                        !Importers.ofAudits(found).isMapped()
                            ? Long.MAX_VALUE
                            : Meaning.propose(found).stream()
                                .filter(meaning -> !meaning.column().isEmpty())
                                .count()));
    picker.show(table.map(found -> Importers.ofAudits(found).shown(found)), base, isOwnLayout());
    Stream.of(client, convention, country, mappings)
        .forEach(control -> control.setEnabled(isOwnLayout()));
    validate();
  }

  private void validate() {
    Optional<String> open = isOwnLayout() ? picker.openQuestion() : Optional.empty();
    setPageComplete(table.isPresent() && open.isEmpty());
    if (open.or(picker::openChoice).isPresent() || table.isEmpty()) {
      setMessage(
          Widgets.literal(
              open.or(picker::openChoice).orElse(Labels.text("imports.columns.no-header"))),
          WARNING);
      return;
    }
    setMessage(
        Widgets.literal(
            Sentences.join(
                Importers.ofAudits(table.get()).about(table.get()),
                isOwnLayout() ? String.join(". ", unreadableMappings) : "")));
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
              .filter(i -> combo.getItem(i).equals(text))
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
        .hint(Theme.digits(combo, 26), SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }
}
