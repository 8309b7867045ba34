package org.watertight.exchange.audits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.sheet.CondensedAudit;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.exchange.columns.AuditBuilder;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.table.CellReader;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;

/** One audit as a row of the audit table, and what the row cannot hold of it. */
final class FlatAudit {
  /** A column of the table that is written. */
  record Key(Column column, boolean isLimit, Unit unit) {
    String heading() {
      return new Meaning(column.name() + (isLimit ? " error" : ""), Heading.spell(unit)).heading();
    }
  }

  private static final Set<EStructuralFeature> HELD =
      Stream.concat(
              Stream.of(
                  Literals.AUDIT__ID,
                  Literals.AUDIT__FORMAT_VERSION,
                  Literals.AUDIT__UNITS,
                  Literals.AUDIT__SAVED_BY,
                  Literals.AUDIT__SAVED_AT,
                  Literals.AUDIT__PARENTS,
                  Literals.BENCHMARKING__COLLECTION,
                  Literals.BENCHMARKING__NOT_APEER,
                  Literals.AWWA_INPUTS__GRADES,
                  Literals.APPARENT_INPUTS__APPARENT_METHOD),
              Column.ALL.stream()
                  .<EStructuralFeature>mapMulti(
                      (column, held) -> {
                        if (column instanceof Column.Plain plain) {
                          held.accept(plain.attribute());
                        } else if (column instanceof Column.Choice choice) {
                          held.accept(choice.attribute());
                        } else if (column instanceof Column.Numeric numeric) {
                          held.accept(numeric.list().orElse(numeric.field().feature()));
                        }
                      }))
          .collect(Collectors.toSet());

  /** What is left out is named in this order, and whatever is not listed here comes last. */
  private static final List<EStructuralFeature> NAMED_FIRST =
      List.of(
          Literals.APPARENT_INPUTS__ILLEGAL_CONNECTIONS,
          Literals.APPARENT_INPUTS__METER_AGE,
          Literals.APPARENT_INPUTS__WATER_QUALITY,
          Literals.APPARENT_INPUTS__DATA_TRANSFER,
          Literals.AUDIT__SEED,
          Literals.NIGHT_INPUTS__DISTRICTS,
          Literals.APPARENT_INPUTS__SEWER_RETURN,
          Literals.APPARENT_INPUTS__IRRIGATION,
          Literals.COMPONENT_INPUTS__OVERFLOWS,
          Literals.ACTION_INPUTS__SCENARIOS,
          Literals.REVIEW_RECORD__ACCEPTED_FINDINGS,
          Literals.AUDIT__TAGS,
          Literals.REVIEW_RECORD__STATUS,
          Literals.REVIEW_RECORD__REVISION,
          Literals.REVIEW_RECORD__SIGNED_BY,
          Literals.REVIEW_RECORD__SIGNED_AT,
          Literals.REVIEW_RECORD__ISSUED_WITH,
          Literals.REVIEW_RECORD__SEAL,
          Literals.REVIEW_RECORD__ISSUED,
          Literals.REVIEW_RECORD__COMMENTARY);

  private static final Set<Field> SUMMED =
      EnumSet.of(Field.ROW_VOLUME, Field.CONNECTIONS, Field.ACCOUNTS, Field.STORAGE_VOLUME);
  private static final MathContext DIGITS = new MathContext(15);

  private final Audit whole;
  private final Audit audit;
  private final Sheet sheet;
  private final Map<Key, Object> cells = new LinkedHashMap<>();
  private final Set<String> flattened = new LinkedHashSet<>();

  FlatAudit(Audit whole) {
    this.whole = whole;
    audit = Audits.isSum(whole) ? CondensedAudit.of(Calculation.sheet(whole)) : whole;
    sheet = Calculation.sheet(audit);
    if (audit != whole) {
      flattened.add(Labels.text("exchange.export.totals-of-parts"));
    }
    for (Column column : Column.ALL) {
      if (column instanceof Column.Numeric numeric) {
        number(numeric);
      } else {
        Optional.of(text(column))
            .filter(value -> !value.equals(""))
            .ifPresent(value -> cells.put(new Key(column, false, Unit.NONE), value));
      }
    }
  }

  Map<Key, Object> cells() {
    return cells;
  }

  /** Empty if importing the row gives the same audit. */
  Optional<String> loss() {
    Set<String> omitted = new LinkedHashSet<>();
    Stream.concat(NAMED_FIRST.stream(), Chapters.FEATURES.stream())
        .filter(feature -> Chapters.isSet(audit, feature) && !HELD.contains(feature))
        .forEach(feature -> omitted.add(Texts.uncapitalise(Place.label(feature))));
    Audits.contents(audit)
        .forEach(
            object -> {
              if (object instanceof Row row && row.getName() != null) {
                omitted.add(Labels.text("exchange.export.row-names"));
              }
              if (object instanceof Quantity quantity && quantity.getErrorSource() != null) {
                omitted.add(Labels.text("exchange.export.error-sources"));
              }
              if (object instanceof Quantity quantity
                  && (quantity.getOrigin() != null || quantity.getNote() != null)) {
                omitted.add(Labels.text("exchange.export.origins"));
              }
            });
    String changes = changes();
    if (flattened.isEmpty() && omitted.isEmpty() && changes.isEmpty()) {
      return Optional.empty();
    }
    List<String> clauses = new ArrayList<>();
    if (!flattened.isEmpty()) {
      clauses.add(Labels.text("exchange.export.flattened", Texts.list(List.copyOf(flattened))));
    }
    if (!omitted.isEmpty()) {
      clauses.add(Labels.text("exchange.export.left-out", Texts.list(List.copyOf(omitted))));
    }
    clauses.add(changes.isEmpty() ? Labels.text("exchange.export.same") : changes);
    return clauses.stream()
        .reduce((first, next) -> Labels.text("exchange.export.clauses", first, next));
  }

  private Object text(Column column) {
    return switch (column) {
      case Column.Plain plain ->
          Objects.requireNonNullElse(Chapters.get(audit, plain.attribute()), "");
      case Column.Choice choice ->
          Chapters.isSet(audit, choice.attribute())
                  || choice.attribute() == Literals.AUDIT__CONVENTION
              ? choice
                  .spellings()
                  .get(choice.values().indexOf(Chapters.get(audit, choice.attribute())))
              : "";
      case Column.Graded graded ->
          Grades.text(audit, graded.input())
              .transform(grade -> grade.matches("\\d+") ? (Object) new BigDecimal(grade) : grade);
      default -> "";
    };
  }

  private void number(Column.Numeric column) {
    List<EObject> owners = column.owners(audit);
    Field field = column.field();
    if (apparent(column)) {
      return;
    }
    if (field == Field.STORAGE_VOLUME && !audit.getComponents().getOverflows().isEmpty()) {
      derived(column, sheet.get(Figure.STORAGE));
    } else if (owners.size() > 1 && field != Field.ROW_CORRECTION) {
      derived(column, merged(column, owners));
    } else if (owners.size() == 1 && field.isGiven(owners.getFirst())) {
      typed(column, owners.getFirst());
    } else if (owners.size() == 1 && isWorkedOut(field, owners.getFirst())) {
      derived(column, sheet.get(owners.getFirst(), field));
    }
  }

  /** Whether the audit derives this blank field from inputs that the table has no columns for. */
  private boolean isWorkedOut(Field field, EObject owner) {
    return SUMMED.contains(field)
        || field.in(owner).map(Quantity::getLimit).isPresent()
        || (!Zones.withPressure(audit).isEmpty()
            && (field == Field.AVERAGE_PRESSURE || field == Field.TIME_PRESSURISED))
        || (field == Field.TIME_PRESSURISED && !audit.getPressures().getSupplyAreas().isEmpty())
        || (field == Field.BURST_DURATION
            && Components.BURST_TIMES.stream().anyMatch(time -> time.isGiven(owner)));
  }

  /**
   * Returns true if it has dealt with the column: the table knows only itemised losses and a typed
   * share.
   */
  private boolean apparent(Column.Numeric column) {
    ApparentMethod method = audit.getApparent().getApparentMethod();
    Optional<BalanceItem> item = column.list().flatMap(BalanceItem::of);
    boolean isTotal = item.equals(Optional.of(BalanceItem.APPARENT_LOSSES));
    boolean isMeters =
        column.field() == Field.UNDER_REGISTRATION
            || item.equals(Optional.of(BalanceItem.METER_INACCURACIES));
    if (column.field() == Field.APPARENT_SHARE) {
      if (method == ApparentMethod.LOOK_UP) {
        Estimate share = sheet.get(Figure.APPARENT_LOSSES).over(sheet.get(Figure.WATER_LOSSES));
        derived(column, share.isKnown() ? new Constant(share.value().orElseThrow(), "") : share);
      }
      return method != ApparentMethod.SHARE;
    }
    if (method != ApparentMethod.ITEMISED) {
      if (isTotal && method == ApparentMethod.FLAT_RATE) {
        derived(column, sheet.get(Figure.APPARENT_LOSSES));
      }
      return isTotal
          || isMeters
          || item.filter(BalanceItem.APPARENT_LOSSES.parts()::contains).isPresent();
    }
    boolean byRow =
        isMeters
            && Stream.concat(
                    audit.getVolumes().getBilledMetered().stream(),
                    audit.getVolumes().getUnbilledMetered().stream())
                .anyMatch(Field.ROW_UNDER_REGISTRATION::isGiven);
    if (byRow && item.isPresent()) {
      derived(column, sheet.get(Figure.METER_INACCURACIES));
    }
    return byRow;
  }

  /**
   * The one figure that stands for several rows. It is their sum or, for bursts, the mean that
   * gives the same volume of water.
   */
  private Estimate merged(Column.Numeric column, List<EObject> owners) {
    return switch (column.field()) {
      case ROW_VOLUME ->
          sum(
              owners,
              row -> sheet.counted((Row) row).orElseGet(() -> sheet.get(row, Field.ROW_VOLUME)));
      case BURST_COUNT -> bursts(owners, 1);
      case BURST_FLOW -> bursts(owners, 2).over(bursts(owners, 1));
      case BURST_DURATION -> bursts(owners, 3).over(bursts(owners, 2));
      default -> sum(owners, row -> sheet.get(row, column.field()));
    };
  }

  /**
   * The sum of count, of count × flow, or of count × flow × duration, over the complete classes.
   */
  private Estimate bursts(List<EObject> classes, int factors) {
    List<Field> fields = List.of(Field.BURST_COUNT, Field.BURST_FLOW, Field.BURST_DURATION);
    return sum(
        classes.stream()
            .filter(row -> fields.stream().allMatch(field -> sheet.get(row, field).isKnown()))
            .toList(),
        row ->
            fields.stream()
                .limit(factors)
                .map(field -> sheet.get(row, field))
                .reduce(Estimate::times)
                .orElseThrow());
  }

  private static Estimate sum(List<EObject> rows, Function<EObject, Estimate> term) {
    return Estimate.sumOfKnown(rows.stream().map(term).toList(), new Need("", Optional.empty()));
  }

  private void typed(Column.Numeric column, EObject owner) {
    Quantity quantity = column.field().in(owner).orElseThrow();
    cells.put(
        new Key(column, false, Audits.unit(quantity)),
        column.field() == Field.ROW_CORRECTION
            ? Audits.adjustment((VolumeRow) owner).orElseThrow()
            : quantity.getValue());
    Optional.ofNullable(quantity.getLimit())
        .ifPresent(limit -> cells.put(new Key(column, true, Unit.PERCENT), limit));
  }

  private void derived(Column.Numeric column, Estimate figure) {
    if (figure.isKnown()) {
      double value = figure.value().orElseThrow();
      Unit unit = Audits.units(audit).unit(column.field().measure());
      cells.put(new Key(column, false, unit), digits(unit.fromBase(value)));
      if (value != 0 && figure.limit().orElseThrow() > 1e-12 * Math.abs(value)) {
        cells.put(
            new Key(column, true, Unit.PERCENT),
            digits(100 * figure.limit().orElseThrow() / Math.abs(value)));
      }
      flattened.add(column.name());
    }
  }

  private static BigDecimal digits(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
  }

  /** Imports the row again, and says which results that changes. */
  private String changes() {
    var builder = new AuditBuilder("");
    try {
      for (Map.Entry<Key, Object> cell : cells.entrySet()) {
        Key key = cell.getKey();
        if (key.column instanceof Column.Numeric column && key.isLimit) {
          column
              .field()
              .in(column.owners(builder.audit()).getFirst())
              .orElseThrow()
              .setLimit((BigDecimal) cell.getValue());
        } else if (key.column instanceof Column.Numeric column) {
          builder.number(column, (BigDecimal) cell.getValue(), key.unit);
        } else {
          builder.text(key.column, cell.getValue().toString(), CellReader.PLAIN);
        }
      }
    } catch (UnreadableException fault) {
      return Labels.text("exchange.export.import-fails", fault.getMessage());
    }
    Sheet again = Calculation.sheet(builder.audit());
    Sheet original = audit == whole ? sheet : Calculation.sheet(whole);
    List<String> values = differing(original, again, Estimate::value);
    List<String> limits = differing(original, again, Estimate::limit);
    return !values.isEmpty()
        ? Labels.text("exchange.export.results-change", Texts.list(values))
        : limits.isEmpty() ? "" : Labels.text("exchange.export.limits-change", Texts.list(limits));
  }

  private static List<String> differing(
      Sheet sheet, Sheet other, Function<Estimate, OptionalDouble> part) {
    List<String> labels =
        Arrays.stream(Figure.values())
            .filter(
                figure -> {
                  OptionalDouble before = part.apply(sheet.get(figure));
                  OptionalDouble after = part.apply(other.get(figure));
                  return before.isPresent() != after.isPresent()
                      || Math.abs(before.orElse(0) - after.orElse(0))
                          > 1e-8 * Math.max(1e-3, Math.abs(sheet.get(figure).value().orElse(0)));
                })
            .map(figure -> Texts.uncapitalise(figure.label()))
            .toList();
    return labels.size() <= 4
        ? labels
        : Stream.concat(
                labels.stream().limit(3),
                Stream.of(Labels.text("exchange.export.more", labels.size() - 3)))
            .toList();
  }
}
