package org.watertight.exchange.pipes;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.Rounding;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.LengthUnit;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.repairs.PipeSizes;
import org.watertight.exchange.repairs.SizeUnit;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.PipeGroup;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.ZoneMains;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** One pass over a register of pipes. */
final class PipeReader {
  /** A column with more materials or zones than this holds something else. */
  private static final int MOST_NAMES = 2000;

  /** The columns, of which -1 stands for none, and which rows count. */
  record Recipe(
      int length,
      Unit unit,
      int size,
      SizeUnit sizeUnit,
      int material,
      int laid,
      int id,
      int zone,
      Predicate<Line> counts,
      ReadOptions options) {}

  private record Kind(String material, Optional<Integer> millimetres, Optional<Integer> decade) {}

  private final Columns columns;
  private final Recipe recipe;
  private final Results target;
  private final RowAccount account;
  private final CellReader cells;
  private final Map<Kind, Double> metres = new LinkedHashMap<>();
  private final Map<Kind, StringJoiner> ids = new HashMap<>();
  private final Set<String> seenIds = new HashSet<>();
  private final Map<String, Double> zoneMetres = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Optional<Integer>> sizes = new HashMap<>();
  private final Map<String, Optional<Integer>> decades = new HashMap<>();
  private int repeatedIds;

  PipeReader(Columns columns, Recipe recipe, Results target) {
    this.columns = columns;
    this.recipe = recipe;
    this.target = target;
    account = new RowAccount(columns.table());
    cells = columns.cells(recipe.options, IntStream.of(recipe.length));
  }

  Change read(String caution, DoubleConsumer progress) throws UnreadableException {
    account.readAll(this::read, progress);
    account.refuseIfMostFail();
    if (metres.isEmpty() || spellings.size() > MOST_NAMES) {
      throw new UnreadableException(
          metres.isEmpty()
              ? Labels.text("sources.pipes.none")
              : Labels.text("sources.pipes.too-many", MOST_NAMES));
    }
    if (repeatedIds > 0) {
      account.warn(
          columns.table().column(recipe.id), Labels.count("sources.pipes.repeated", repeatedIds));
    }
    List<PipeGroup> groups = metres.keySet().stream().map(this::group).toList();
    List<BreakRates.Rate> materials = new BreakRates(groups, List.of()).by(BreakRates.By.material);
    Formats formats = target.formats();
    DataTable preview =
        DataTable.of(
            List.of(
                Labels.text("sources.column.material"),
                formats.titled(Labels.text("sources.pipes.length"), Measure.MAINS_LENGTH)),
            materials.stream()
                .map(
                    rate ->
                        DataRow.of(
                            rate.name().isEmpty()
                                ? Labels.text("sources.column.not-stated")
                                : rate.name(),
                            formats.cells().number(rate.metres(), Measure.MAINS_LENGTH))));
    return new Change(
        account.describe(formats, "sources.pipes.left-out"),
        Sentences.join(
            caution,
            target.get(Figure.TRUNK_MAINS).isKnown() ? Labels.text("sources.pipes.trunk") : ""),
        preview,
        account.problems(),
        ledger -> enter(ledger, groups, materials));
  }

  private boolean read(Line line) throws UnreadableException {
    if (RowAccount.namesTotal(line.firstText())
        || RowAccount.namesTotal(line.text(recipe.material))
        || !recipe.counts.test(line)) {
      return false;
    }
    double length =
        recipe.unit.toBase(
            Numbers.required(
                Numbers.read(
                    cells,
                    line,
                    account.at(recipe.length),
                    text -> LengthUnit.of(text).equals(Optional.of(recipe.unit)))));
    var kind =
        new Kind(
            spelling(line, recipe.material),
            sizes.computeIfAbsent(line.text(recipe.size), text -> millimetres(line)),
            decades.computeIfAbsent(line.text(recipe.laid), this::decade));
    metres.merge(kind, length, Double::sum);
    if (line.given(recipe.zone).isPresent()) {
      zoneMetres.merge(spelling(line, recipe.zone), length, Double::sum);
    }
    line.given(recipe.id)
        .map(BreakRates::id)
        .ifPresent(
            id -> {
              if (seenIds.add(id)) {
                ids.computeIfAbsent(kind, any -> new StringJoiner(" ")).add(id);
              } else {
                repeatedIds++;
              }
            });
    return true;
  }

  /** "PVC" and "pvc" are one material, written as it first stands. */
  private String spelling(Line line, int column) {
    String text = line.given(column).orElse("");
    return spellings.computeIfAbsent(Texts.fold(text), any -> text);
  }

  /** A size that cannot be read must not lose its pipe. It is named at its first row. */
  private Optional<Integer> millimetres(Line line) {
    try {
      Optional<String> text = line.given(recipe.size);
      return text.isEmpty()
          ? Optional.empty()
          : new PipeSizes(recipe.sizeUnit, cells)
              .read(text.get(), line.isNumber(recipe.size))
              .map(recipe.sizeUnit::wholeMillimetres);
    } catch (UnreadableException fault) {
      account.warn(
          columns.table().cell(line, recipe.size),
          Labels.text("sources.pipes.unsized", fault.getMessage()));
      return Optional.empty();
    }
  }

  /** Registers write 0 or 9999 where the year is not known. */
  private Optional<Integer> decade(String text) {
    int thisYear = Dates.of(target.audit()).map(Dates::end).orElse(LocalDate.now()).getYear();
    OptionalInt year =
        columns.isTitled(recipe.laid, "^age\\b") && text.matches("\\d{1,3}")
            ? OptionalInt.of(thisYear - Integer.parseInt(text))
            : Months.yearIn(text);
    return year.stream()
        .filter(laid -> laid > 1800 && laid <= LocalDate.now().getYear())
        .mapToObj(laid -> laid / 10 * 10)
        .findFirst();
  }

  private PipeGroup group(Kind kind) {
    PipeGroup group = AuditFactory.eINSTANCE.createPipeGroup();
    group.setMaterial(kind.material.isEmpty() ? null : kind.material);
    kind.millimetres.ifPresent(group::setMillimetres);
    kind.decade.ifPresent(group::setDecade);
    group.setMetres(Rounding.to(4, metres.get(kind)).doubleValue());
    group.setPipeIds(ids.containsKey(kind) ? ids.get(kind).toString() : null);
    return group;
  }

  private void enter(Ledger ledger, List<PipeGroup> groups, List<BreakRates.Rate> materials) {
    Unit unit = Audits.units(ledger.audit()).unit(Measure.MAINS_LENGTH);
    Function<BreakRates.Rate, String> name =
        rate ->
            rate.name().isEmpty()
                ? Labels.inEnglish(() -> Labels.text("sources.pipes.no-material-row"))
                : rate.name();
    Map<String, Row> rows =
        ledger.rows(
            Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, materials.stream().map(name).toList());
    if (!rows.isEmpty()) {
      materials.forEach(
          rate ->
              ledger.put(
                  rows.get(name.apply(rate)),
                  Field.LENGTH,
                  Rounding.to(4, unit.fromBase(rate.metres())),
                  unit));
    }
    ledger.file().getPipeGroups().addAll(EcoreUtil.copyAll(groups));
    zoneMetres.forEach(
        (zone, length) -> {
          ZoneMains mains = AuditFactory.eINSTANCE.createZoneMains();
          mains.setZone(zone);
          mains.setMetres(Rounding.to(2, length).doubleValue());
          ledger.file().getZoneMains().add(mains);
        });
    account.record(ledger.file());
  }
}
