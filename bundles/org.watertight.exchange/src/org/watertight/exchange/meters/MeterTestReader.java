package org.watertight.exchange.meters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.exchange.importing.Change;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.Numbers;
import org.watertight.exchange.importing.RowAccount;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.TestGroup;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.MeterTestsTopic;

/** One pass over a table of meter tests. */
final class MeterTestReader {
  /** No meter that still turns records half as much again as passes it. */
  private static final double MOST_REGISTERED = 1.5;

  private static final int OLDEST = 100;

  /** The rows that laboratories put under their results. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(st(an)?d(ard)?\\.? ?(dev|err)|sd$|varian|count$|desvi|ecart|(mean|average|media|median|range)\\b|weight).*");

  /** How a result is written. */
  enum Scale {
    /** 97 for a meter that records 97% of what passes. */
    PERCENT,
    /** 0.97 for that meter. */
    FRACTION,
    /** -3 for that meter. */
    ERROR
  }

  /**
   * @param results the column of each test flow that has a share
   */
  record Recipe(
      List<Integer> results,
      Scale scale,
      int age,
      int size,
      int customerClass,
      ReadOptions options) {}

  private final Columns columns;
  private final Recipe recipe;
  private final Results target;
  private final RowAccount account;
  private final CellReader cells;
  private final List<MeterErrors.Tested> meters = new ArrayList<>();

  MeterTestReader(Columns columns, Recipe recipe, Results target) {
    this.columns = columns;
    this.recipe = recipe;
    this.target = target;
    account = new RowAccount(columns.table());
    cells = columns.cells(recipe.options, recipe.results.stream().mapToInt(column -> column));
  }

  Change read(MeterErrors errors, DoubleConsumer progress) throws UnreadableException {
    account.readAll(this::read, progress);
    account.refuseIfMostFail();
    List<TestGroup> groups = errors.groups(meters);
    if (groups.isEmpty() || groups.getFirst().getError() >= 0.99) {
      throw new UnreadableException(Labels.text("sources.meters.nothing-registered"));
    }
    long stopped = meters.stream().filter(MeterErrors.Tested::isStopped).count();
    String caution =
        Sentences.join(
            meters.size() < MeterErrors.FEWEST_METERS
                ? Labels.text("sources.meters.few", MeterErrors.FEWEST_METERS)
                : "",
            stopped == 0 ? "" : Labels.count("sources.meters.stopped", stopped),
            target.audit().getApparent().getApparentMethod() == ApparentMethod.ITEMISED
                ? ""
                : Labels.text("sources.meters.other-method"));
    return new Change(
        account.describe(target.formats(), "sources.meters.left-out"),
        caution,
        MeterTestsTopic.table(groups, target.formats()),
        account.problems(),
        ledger -> {
          MeterErrors.enter(ledger, ledger.audit(), Field.UNDER_REGISTRATION, groups.getFirst());
          ledger.supersede(BalanceItem.METER_INACCURACIES.feature());
          ledger.supersede(BalanceItem.APPARENT_LOSSES.feature());
          ledger.file().getTestGroups().addAll(EcoreUtil.copyAll(groups));
          account.record(ledger.file());
          SourceFiles.tally(ledger.file(), Tallied.STOPPED, stopped);
        });
  }

  private boolean read(Line line) throws UnreadableException {
    if (RowAccount.namesTotal(line.firstText())
        || STATISTIC.matcher(Texts.plain(line.firstText())).matches()) {
      return false;
    }
    double[] registrations = new double[recipe.results.size()];
    for (int flow = 0; flow < registrations.length; flow++) {
      registrations[flow] = registration(line, account.at(recipe.results.get(flow)));
    }
    return meters.add(
        new MeterErrors.Tested(
            registrations, line.text(recipe.customerClass), line.text(recipe.size), age(line)));
  }

  private double registration(Line line, int column) throws UnreadableException {
    if (Texts.plain(line.text(column)).matches("stopped|stuck|dead|parado|bloque|travado")) {
      return 0;
    }
    double figure =
        Numbers.read(cells, line, column, "%"::equals)
            .orElseThrow(() -> new UnreadableException(Labels.text("sources.cell.blank")));
    double registration =
        switch (recipe.scale) {
          case PERCENT -> figure / 100;
          case FRACTION -> figure;
          case ERROR -> 1 + figure / 100;
        };
    if (registration < 0 || registration > MOST_REGISTERED) {
      throw new UnreadableException(Labels.text("sources.meters.impossible", line.text(column)));
    }
    return registration;
  }

  /** From an age, a year or a date. An age that cannot be read must not lose its meter. */
  private OptionalInt age(Line line) {
    String text = line.text(recipe.age);
    int thisYear = Dates.of(target.audit()).map(Dates::end).orElse(LocalDate.now()).getYear();
    OptionalInt year = Months.yearIn(text);
    Optional<Integer> age =
        year.isPresent()
            ? Optional.of(thisYear - year.getAsInt())
            : NumberReader.POINT
                .tryRead(text.replace(',', '.'))
                .map(years -> (int) Math.round(years.doubleValue()));
    OptionalInt known =
        age.stream()
            .mapToInt(years -> years)
            .filter(years -> years >= 0 && years < OLDEST)
            .findFirst();
    if (known.isEmpty() && line.given(recipe.age).isPresent()) {
      account.warn(
          columns.table().cell(line, recipe.age), Labels.text("sources.meters.no-age", text));
    }
    return known;
  }
}
