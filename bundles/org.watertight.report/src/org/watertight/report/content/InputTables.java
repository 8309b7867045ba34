package org.watertight.report.content;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sum.Sum;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Hour;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Grades;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;

/** Every input of an audit, form by form, with its limit and its source. */
final class InputTables {
  /**
   * What each form starts with, and the key of its title. A feature belongs to the last form that
   * starts at or before it in the model.
   */
  private static final Map<EStructuralFeature, String> FORMS =
      Map.ofEntries(
          Map.entry(Literals.AUDIT__DAYS, "report.form.period"),
          Map.entry(Literals.AUDIT__TRUNK_MAINS, "report.form.network"),
          Map.entry(Literals.AUDIT__SYSTEM_INPUT, "report.form.water"),
          Map.entry(Literals.AUDIT__BILLED_AUTHORISED, "report.form.billed"),
          Map.entry(Literals.AUDIT__UNBILLED_AUTHORISED, "report.form.unbilled"),
          Map.entry(Literals.AUDIT__APPARENT_LOSSES, "report.form.apparent"),
          Map.entry(Literals.AUDIT__REAL_LOSS_COST, "report.form.costs"),
          Map.entry(Literals.AUDIT__ICF, "report.form.leakage"),
          Map.entry(Literals.AUDIT__SCENARIOS, "report.form.options"),
          Map.entry(Literals.AUDIT__UNBILLED_UNMETERED_SHARE, "report.form.awwa"),
          Map.entry(Literals.AUDIT__DISTRICTS, "report.form.zones"));

  private static final List<EAttribute> RATINGS =
      List.of(
          Literals.AUDIT__ILLEGAL_CONNECTIONS,
          Literals.AUDIT__METER_AGE,
          Literals.AUDIT__WATER_QUALITY,
          Literals.AUDIT__DATA_TRANSFER);

  private final Content content;
  private final Results results;
  private final Audit audit;
  private final Formats formats;
  private final List<List<String>> rows =
      new ArrayList<>(
          List.of(
              List.of(
                  Labels.text("report.column.input"),
                  Labels.text("report.column.value"),
                  Labels.text("report.column.unit"),
                  Labels.text("report.column.limit"),
                  Labels.text("report.column.source"))));
  private final Set<Integer> titles = new HashSet<>();

  InputTables(Content content, Results results) {
    this.content = content;
    this.results = results;
    audit = results.audit();
    formats = results.formats();
  }

  void write() {
    content.paragraph(
        "inputs.text",
        results.sum().isPresent()
            ? Labels.text("report.inputs.sum")
            : Labels.text("report.inputs.text"));
    results.sum().ifPresent(this::parts);
    Map<String, List<List<String>>> forms = new LinkedHashMap<>();
    String form = "";
    for (EReference feature : Literals.AUDIT.getEAllContainments()) {
      form = FORMS.getOrDefault(feature, form);
      List<List<String>> lines = forms.computeIfAbsent(form, title -> new ArrayList<>());
      Audits.contents(audit).stream()
          .filter(Quantity.class::isInstance)
          .map(quantity -> new Place(quantity.eContainer(), quantity.eContainmentFeature()))
          .filter(
              place ->
                  place.featureOfAudit() == feature
                      && isUsed(feature)
                      && !(place.owner() instanceof Hour))
          .map(this::line)
          .forEach(lines::add);
    }
    if (audit.getApparentMethod() == ApparentMethod.LOOK_UP) {
      RATINGS.forEach(
          rating ->
              forms
                  .get("report.form.apparent")
                  .add(
                      List.of(
                          Place.label(rating),
                          "",
                          "",
                          "",
                          Labels.text(
                              "report.inputs.rated",
                              Texts.uncapitalise(Place.label((Enumerator) audit.eGet(rating)))))));
    }
    audit
        .getGrades()
        .forEach(
            grade ->
                forms
                    .get("report.form.awwa")
                    .add(
                        List.of(
                            Labels.text(
                                "report.inputs.grade",
                                Texts.uncapitalise(Place.label(grade.getInput()))),
                            Grades.text(audit, grade.getInput()),
                            "",
                            "",
                            "")));
    forms.forEach(
        (title, lines) -> {
          if (!lines.isEmpty()) {
            titles.add(rows.size() - 1);
            rows.add(List.of(Labels.text(title)));
            rows.addAll(lines);
          }
        });
    content.table(
        "inputs", "", new Content.Rows(rows, column -> column == 1 || column == 3, titles));
    String contact =
        Stream.of(
                audit.getContactName(),
                audit.getContactAddress(),
                audit.getContactPhone(),
                audit.getContactEmail())
            .map(Texts::tidy)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    content.paragraph(
        "inputs.note", contact.isEmpty() ? "" : Labels.text("report.inputs.contact", contact));
  }

  private void parts(Sum sum) {
    List<Figure> figures =
        List.of(Figure.CONNECTIONS, Figure.SYSTEM_INPUT, Figure.REAL_LOSSES, Figure.ILI);
    content.table(
        "parts",
        "",
        Texts.table(
            Stream.concat(
                    Stream.of(Labels.text("report.column.part")),
                    figures.stream().map(figure -> Charts.title(Metric.of(figure), formats)))
                .toList(),
            sum.parts().stream()
                .map(
                    part ->
                        Stream.concat(
                                Stream.of(Audits.title(part.audit())),
                                figures.stream()
                                    .map(
                                        figure ->
                                            formats.number(part.get(figure), figure.measure())))
                            .toList())));
  }

  /** What was entered for another way of estimating apparent losses plays no part. */
  private boolean isUsed(EReference feature) {
    ApparentMethod method = audit.getApparentMethod();
    if (feature == Literals.AUDIT__APPARENT_SHARE) {
      return method == ApparentMethod.SHARE;
    }
    if (feature == Literals.AUDIT__SEWER_RETURN || feature == Literals.AUDIT__IRRIGATION) {
      return method == ApparentMethod.FLAT_RATE;
    }
    return method == ApparentMethod.ITEMISED
        || feature.getFeatureID() < Literals.AUDIT__APPARENT_LOSSES.getFeatureID()
        || feature.getFeatureID() > Literals.AUDIT__UNDER_REGISTRATION.getFeatureID();
  }

  private List<String> line(Place place) {
    Field field = Field.of(place.feature()).orElseThrow();
    Quantity quantity = field.in(place.owner()).orElseThrow();
    Estimate taken = results.sheet().get(place.owner(), field);
    boolean typed = quantity.getValue() != null;
    String source =
        Stream.of(
                typed
                    ? ""
                    : taken.isKnown()
                        ? Labels.text("report.inputs.worked-out")
                        : Labels.text("report.inputs.not-given"),
                field == Field.ROW_CORRECTION
                    ? Labels.of("report.inputs.reads", ((VolumeRow) place.owner()).getMeterReads())
                    : "",
                place.owner() instanceof org.watertight.model.audit.Reading bill
                    ? Dates.of(bill.getStart(), bill.getEnd())
                        .map(dates -> Formats.between(dates.start(), dates.end()))
                        .orElse("")
                    : "",
                quantity.isCarried() ? Labels.text("report.inputs.carried") : "",
                Texts.tidy(quantity.getOrigin()),
                Texts.tidy(quantity.getNote()),
                quantity.getErrorSource() == null
                    ? ""
                    : Labels.text("report.inputs.errs-with", Texts.tidy(quantity.getErrorSource())))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return List.of(
        place.label(),
        typed
            ? formats.exact(
                quantity.getValue().scale() > 6
                    ? quantity.getValue().round(new MathContext(8))
                    : quantity.getValue())
            : formats.number(taken, field.measure()),
        typed
            ? formats.unit(field.measure(), Audits.unit(quantity))
            : formats.unit(field.measure()),
        quantity.getLimit() == null
            ? ""
            : "± " + formats.exact(quantity.getLimit().round(new MathContext(3))) + "%",
        source);
  }
}
