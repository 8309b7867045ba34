package org.watertight.exchange.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.sources.Ledger;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/**
 * The billed use that an extract gives an audit. It keeps the sums alone, so that the bills can be
 * freed.
 */
final class BillingChange {
  /**
   * The limit, in per cent, of the use that is filled in for uncovered days. Nobody has measured
   * it.
   */
  private static final BigDecimal FILLED_LIMIT = BigDecimal.valueOf(30);

  /**
   * Uncovered days that would add less than this share are only counted. Every network has some new
   * accounts.
   */
  private static final double NOTABLE = 0.001;

  private static final Pattern UNBILLED =
      Pattern.compile("unbilled|not billed|non?[- ](billed|billable|factur)|nao fatur");

  /**
   * @param months in m³
   */
  private record Use(
      String name, BalanceItem item, OptionalLong bills, Map<Dates, OptionalDouble> months) {
    double volume() {
      return months.values().stream().mapToDouble(month -> month.orElse(0)).sum();
    }
  }

  private final BillRecipe recipe;
  private final RowAccount account;
  private final BillCounts counts;
  private final List<Use> uses = new ArrayList<>();
  private final OptionalDouble uncovered;
  private final long blankMonths;
  private final boolean includesStart;
  private final Change.Listing suspects;

  BillingChange(BillRecipe recipe, List<String> classes, BillTally tally, RowAccount account)
      throws UnreadableException {
    this.recipe = recipe;
    this.account = account;
    counts = tally.counts();
    includesStart = tally.includesStart();
    int months = recipe.period().months().size();
    blankMonths = IntStream.range(0, months).filter(month -> !tally.isBilled(month)).count();
    if (blankMonths == months) {
      throw new UnreadableException(
          counts.get(Tallied.BILLS) > 0
              ? Labels.text("sources.billing.only-first")
              : tally
                  .span()
                  .map(
                      span ->
                          Labels.text(
                              "sources.billing.outside",
                              span.start(),
                              span.end(),
                              recipe.period().start(),
                              recipe.period().end()))
                  .orElse(Labels.text("sources.billing.none")));
    }
    account.leaveOut(tally.unused());
    boolean isFilled = counts.get(Tallied.FILLED_DAYS) > 0;
    IntStream.range(0, classes.size())
        .filter(index -> tally.bills(index) > 0)
        .forEach(
            index ->
                uses.add(
                    new Use(
                        name(classes.get(index)),
                        item(classes.get(index)),
                        OptionalLong.of(tally.bills(index)),
                        months(tally.volumes(index), month -> isFilled || tally.isBilled(month)))));
    uses.sort(Comparator.comparingDouble(Use::volume).reversed());
    var gaps =
        new Use(
            Labels.inEnglish(() -> Labels.text("sources.billing.filled-row")),
            BalanceItem.BILLED_METERED,
            OptionalLong.empty(),
            months(tally.filled(), month -> true));
    uncovered =
        !isFilled && gaps.volume() > NOTABLE * uses.stream().mapToDouble(Use::volume).sum()
            ? OptionalDouble.of(gaps.volume())
            : OptionalDouble.empty();
    if (isFilled) {
      uses.add(gaps);
    }
    suspects =
        new Change.Listing(
            Stream.concat(
                    Stream.of(
                        Labels.text("sources.billing.account"),
                        Labels.text("sources.column.class")),
                    BillCounts.LISTED.stream().map(Place::label))
                .toList(),
            tally.suspects(classes));
  }

  private BalanceItem item(String customerClass) {
    boolean isUnmetered = recipe.isUnmetered().test(customerClass);
    if (UNBILLED.matcher(Texts.plain(customerClass)).find()) {
      return isUnmetered ? BalanceItem.UNBILLED_UNMETERED : BalanceItem.UNBILLED_METERED;
    }
    return isUnmetered ? BalanceItem.BILLED_UNMETERED : BalanceItem.BILLED_METERED;
  }

  /** Names are stored, so they are in English. */
  private String name(String written) {
    return written.isEmpty()
        ? Labels.inEnglish(
            () ->
                Labels.text(
                    recipe.columns().customerClass() < 0
                        ? "sources.billing.all-row"
                        : "sources.billing.no-class-row"))
        : written;
  }

  private Map<Dates, OptionalDouble> months(double[] volumes, IntPredicate isKnown) {
    Map<Dates, OptionalDouble> months = new LinkedHashMap<>();
    for (Dates month : recipe.period().months()) {
      int index = months.size();
      months.put(
          month,
          isKnown.test(index)
              ? OptionalDouble.of(volumes[index] * recipe.unit().size())
              : OptionalDouble.empty());
    }
    return months;
  }

  /**
   * @param column the title of the column that gave the volumes
   */
  Change change(String column, Formats formats) {
    DataTable preview =
        DataTable.of(
                List.of(
                    Labels.text("sources.column.class"),
                    Labels.text("sources.add.entered-as"),
                    Labels.text("sources.billing.bills"),
                    formats.titled(Labels.text("sources.add.in-period"), Measure.VOLUME)),
                uses.stream()
                    .map(
                        use ->
                            DataRow.of(
                                use.name,
                                DataCell.of(use.item.label()),
                                use.bills.isPresent()
                                    ? formats.cells().decimal(use.bills.getAsLong(), 0)
                                    : DataCell.BLANK,
                                formats.cells().number(use.volume(), Measure.VOLUME))))
            .kinds(
                DataTable.Kind.TEXT,
                DataTable.Kind.TEXT,
                DataTable.Kind.NUMBER,
                DataTable.Kind.NUMBER);
    String quality =
        Tallied.VALUES.stream()
            .filter(item -> counts.get(item) > 0)
            .map(
                item ->
                    Texts.uncapitalise(Place.label(item))
                        + " "
                        + formats.decimal(counts.get(item), 0))
            .collect(Collectors.joining("; "));
    return new Change(
            Sentences.join(
                Labels.text("sources.billing.from-column", column),
                account.describe(formats, "sources.billing.left-out"),
                Texts.capitalise(quality) + ".",
                includesStart ? Labels.text("sources.billing.includes-start") : ""),
            Sentences.join(
                blankMonths == 0 ? "" : Labels.count("sources.billing.months-blank", blankMonths),
                uncovered.isPresent()
                    ? Labels.text(
                        "sources.billing.uncovered",
                        formats.withUnit(uncovered.getAsDouble(), Measure.VOLUME))
                    : ""),
            preview,
            account.problems(),
            this::enter)
        .withSuspects(suspects);
  }

  private void enter(Ledger ledger) {
    for (BalanceItem item : uses.stream().map(Use::item).distinct().toList()) {
      List<Use> ofItem = uses.stream().filter(use -> use.item == item).toList();
      Map<String, Row> rows = ledger.rows(item.feature(), ofItem.stream().map(Use::name).toList());
      for (Use use : rows.isEmpty() ? List.<Use>of() : ofItem) {
        recipe.unit().enter(ledger, (VolumeRow) rows.get(use.name), use.months);
        if (use.bills.isEmpty()) {
          Audits.update(
              rows.get(use.name),
              Field.ROW_VOLUME,
              volume -> {
                volume.setOrigin(Audits.ASSUMED);
                volume.setLimit(Objects.requireNonNullElse(volume.getLimit(), FILLED_LIMIT));
              });
        }
      }
    }
    ledger.supersede(BalanceItem.BILLED.feature());
    ledger.readFor(recipe.period());
    account.record(ledger.file());
    Tallied.VALUES.forEach(item -> SourceFiles.tally(ledger.file(), item, counts.get(item)));
    uncovered.ifPresent(volume -> ledger.file().setUncoveredVolume(Math.rint(volume)));
  }
}
