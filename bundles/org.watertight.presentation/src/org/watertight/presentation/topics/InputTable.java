package org.watertight.presentation.topics;

import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Hour;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The table of an audit's inputs, under a title for each subject. */
public record InputTable(Results results) {
  /** The titles, in their order in the table. */
  private enum Form {
    PERIOD,
    NETWORK,
    WATER,
    BILLED,
    UNBILLED,
    APPARENT,
    COSTS,
    LEAKAGE,
    OPTIONS,
    AWWA,
    NATIONAL,
    ZONES
  }

  /**
   * An input stands under the title of its chapter of the audit, unless {@link #BY_FEATURE} names
   * another.
   */
  private static final Map<EClass, Form> BY_CHAPTER =
      Map.ofEntries(
          Map.entry(Literals.AUDIT, Form.PERIOD),
          Map.entry(Literals.PRESSURES, Form.PERIOD),
          Map.entry(Literals.PIPE_NETWORK, Form.NETWORK),
          Map.entry(Literals.VOLUMES, Form.WATER),
          Map.entry(Literals.APPARENT_INPUTS, Form.APPARENT),
          Map.entry(Literals.COSTS, Form.COSTS),
          Map.entry(Literals.NATIONAL_INPUTS, Form.NATIONAL),
          Map.entry(Literals.COMPONENT_INPUTS, Form.LEAKAGE),
          Map.entry(Literals.ASSUMPTIONS, Form.LEAKAGE),
          Map.entry(Literals.AWWA_INPUTS, Form.AWWA),
          Map.entry(Literals.NIGHT_INPUTS, Form.ZONES),
          Map.entry(Literals.ACTION_INPUTS, Form.ZONES));

  private static final Map<EStructuralFeature, Form> BY_FEATURE =
      Map.of(
          Literals.VOLUMES__BILLED_AUTHORISED,
          Form.BILLED,
          Literals.VOLUMES__BILLED_METERED,
          Form.BILLED,
          Literals.VOLUMES__BILLED_UNMETERED,
          Form.BILLED,
          Literals.VOLUMES__UNBILLED_AUTHORISED,
          Form.UNBILLED,
          Literals.VOLUMES__UNBILLED_METERED,
          Form.UNBILLED,
          Literals.VOLUMES__UNBILLED_UNMETERED,
          Form.UNBILLED,
          Literals.ACTION_INPUTS__SCENARIOS,
          Form.OPTIONS);

  /** The inputs that only one way of estimating apparent losses uses. */
  private static final Map<EStructuralFeature, ApparentMethod> METHODS =
      Map.of(
          Literals.APPARENT_INPUTS__APPARENT_LOSSES,
          ApparentMethod.ITEMISED,
          Literals.APPARENT_INPUTS__UNAUTHORISED,
          ApparentMethod.ITEMISED,
          Literals.APPARENT_INPUTS__METER_INACCURACIES,
          ApparentMethod.ITEMISED,
          Literals.APPARENT_INPUTS__DATA_HANDLING,
          ApparentMethod.ITEMISED,
          Literals.APPARENT_INPUTS__UNDER_REGISTRATION,
          ApparentMethod.ITEMISED,
          Literals.APPARENT_INPUTS__APPARENT_SHARE,
          ApparentMethod.SHARE,
          Literals.APPARENT_INPUTS__SEWER_RETURN,
          ApparentMethod.FLAT_RATE,
          Literals.APPARENT_INPUTS__IRRIGATION,
          ApparentMethod.FLAT_RATE);

  private static final List<EAttribute> RATINGS =
      List.of(
          Literals.APPARENT_INPUTS__ILLEGAL_CONNECTIONS,
          Literals.APPARENT_INPUTS__METER_AGE,
          Literals.APPARENT_INPUTS__WATER_QUALITY,
          Literals.APPARENT_INPUTS__DATA_TRANSFER);

  /** One value a line. */
  public DataTable table(Predicate<Place> wanted) {
    Audit audit = results.audit();
    Map<Form, List<DataRow>> forms = new EnumMap<>(Form.class);
    BiConsumer<Form, DataRow> add =
        (form, row) -> forms.computeIfAbsent(form, any -> new ArrayList<>()).add(row);
    Audits.contents(audit).stream()
        .filter(Quantity.class::isInstance)
        .map(quantity -> new Place(quantity.eContainer(), quantity.eContainmentFeature()))
        .filter(
            place -> wanted.test(place) && !(place.owner() instanceof Hour) && playsAPart(place))
        .forEach(place -> add.accept(formOf(place.featureOfAudit()), row(place)));
    if (audit.getApparent().getApparentMethod() == ApparentMethod.LOOK_UP) {
      RATINGS.forEach(
          rating ->
              add.accept(
                  Form.APPARENT,
                  DataRow.of(
                      Place.label(rating),
                      DataCell.BLANK,
                      DataCell.BLANK,
                      DataCell.BLANK,
                      DataCell.of(
                          Labels.text(
                              "report.inputs.rated",
                              Texts.uncapitalise(
                                  Place.label((Enumerator) audit.getApparent().eGet(rating))))))));
    }
    audit
        .getAwwa()
        .getGrades()
        .forEach(
            grade ->
                add.accept(
                    Form.AWWA,
                    DataRow.of(
                        Labels.text(
                            "report.inputs.grade",
                            Texts.uncapitalise(Place.label(grade.getInput()))),
                        Grades.applies(audit, grade.getInput())
                            ? results.formats().cells().decimal(grade.getValue(), 0)
                            : DataCell.of(Grades.text(audit, grade.getInput())))));
    return DataTable.of(
            List.of(
                Labels.text("report.column.input"),
                Labels.text("report.column.value"),
                Labels.text("report.column.unit"),
                Labels.text("report.column.limit"),
                Labels.text("report.column.source")),
            forms.entrySet().stream()
                .flatMap(
                    form ->
                        Stream.concat(
                            Stream.of(
                                DataRow.of(Labels.of("report.form", form.getKey())).strongIf(true)),
                            form.getValue().stream())))
        .kinds(
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.TEXT,
            DataTable.Kind.NUMBER,
            DataTable.Kind.REMARK)
        .widths(37, 13, 14, 9, 27);
  }

  private static Form formOf(EStructuralFeature feature) {
    return Objects.requireNonNull(
        BY_FEATURE.getOrDefault(feature, BY_CHAPTER.get(feature.getEContainingClass())),
        feature.getName());
  }

  /** An input for another method of apparent losses plays no part. */
  boolean playsAPart(Place place) {
    ApparentMethod chosen = results.audit().getApparent().getApparentMethod();
    return METHODS.getOrDefault(place.featureOfAudit(), chosen) == chosen;
  }

  private DataRow row(Place place) {
    Field field = Field.of(place.feature()).orElseThrow();
    Quantity quantity = field.in(place.owner()).orElseThrow();
    Estimate taken = results.sheet().get(place.owner(), field);
    DataCell value = value(place);
    return DataRow.of(
        place.label(),
        value,
        DataCell.of(Cells.unitAfter(value, unit(place))),
        limit(quantity),
        DataCell.of(source(place, quantity, taken)));
  }

  /** As it was entered, or else as the calculation took it. */
  DataCell value(Place place) {
    Field field = Field.of(place.feature()).orElseThrow();
    Cells cells = results.formats().cells();
    return typed(place)
        .map(
            quantity ->
                cells
                    .exact(
                        quantity.getValue().scale() > 6
                            ? quantity.getValue().round(new MathContext(8))
                            : quantity.getValue())
                    .between(
                        Audits.ASSUMED.equals(quantity.getOrigin()) ? LeakageTable.ASSUMED : "",
                        ""))
        .orElseGet(() -> cells.number(results.sheet().get(place.owner(), field), field.measure()));
  }

  String unit(Place place) {
    Measure measure = Field.of(place.feature()).orElseThrow().measure();
    return typed(place)
        .map(quantity -> results.formats().unit(measure, Audits.unit(quantity)))
        .orElse(results.formats().unit(measure));
  }

  DataCell limit(Quantity quantity) {
    return quantity.getLimit() == null
        ? DataCell.BLANK
        : results
            .formats()
            .cells()
            .exact(quantity.getLimit().round(new MathContext(3)))
            .between("± ", "%");
  }

  private static Optional<Quantity> typed(Place place) {
    return place.quantity().filter(quantity -> quantity.getValue() != null);
  }

  private static String source(Place place, Quantity quantity, Estimate taken) {
    return Stream.of(
            quantity.getValue() != null
                ? ""
                : taken.isKnown()
                    ? Labels.text("report.inputs.worked-out")
                    : Labels.text("report.inputs.not-given"),
            place.owner() instanceof Reading bill
                ? Dates.of(bill.getStart(), bill.getEnd())
                    .filter(dates -> !isNamedMonth(bill, dates))
                    .map(dates -> Formats.between(dates.start(), dates.end()))
                    .orElse("")
                : "",
            file(quantity),
            remarks(place, quantity))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** Empty for a figure that was typed. */
  static String file(Quantity quantity) {
    return SourceFiles.of(quantity)
        .filter(file -> quantity.getValue() != null)
        .map(SourceFiles::name)
        .orElse("");
  }

  /** All else that the audit says of a figure. */
  static String remarks(Place place, Quantity quantity) {
    return Stream.of(
            place.feature() == Field.ROW_CORRECTION.feature()
                ? Labels.of("report.inputs.reads", ((VolumeRow) place.owner()).getMeterReads())
                : "",
            quantity.isCarried() ? Labels.text("report.inputs.carried") : "",
            quantity.getTypedAs() == null
                ? ""
                : Labels.text("display.common.typed-as", quantity.getTypedAs()),
            StoredText.shown(quantity.getOrigin()),
            Texts.tidy(quantity.getNote()),
            quantity.getErrorSource() == null
                ? ""
                : Labels.text("report.inputs.errs-with", Texts.tidy(quantity.getErrorSource())))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** A calendar month that is named as one needs no dates. */
  static boolean isNamedMonth(Reading reading, Dates dates) {
    YearMonth month = YearMonth.from(dates.start());
    return month.toString().equals(reading.getName())
        && dates.equals(new Dates(month.atDay(1), month.atEndOfMonth()));
  }
}
