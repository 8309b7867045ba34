package org.watertight.analysis.components;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.checks.Checks;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** Checks of the component analysis. */
public final class ComponentChecks {
  /** Smaller leaks are background leakage, and would count twice as bursts. */
  private static final double SMALLEST_BURST = Unit.LITRES_AN_HOUR.toBase(250);

  /** With fewer bursts expected than this, chance alone could give a quarter of them. */
  private static final int FEWEST_EXPECTED = 10;

  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;
  private final Components components;

  public ComponentChecks(Checks checks, Components components) {
    this.checks = checks;
    this.components = components;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  public void run() {
    Place icf = checks.place(Literals.COMPONENT_INPUTS__ICF);
    if (Components.isFromTheBalance(audit.getComponents().getIcfMethod())
        && Field.ICF.isGiven(audit)) {
      checks.warn("icf-unused", Labels.text("checks.component.icf-unused"), icf);
    }
    if (components.verdict().filter(verdict -> verdict != Components.Verdict.AGREE).isPresent()) {
      checks.warn(
          "estimates-differ",
          Labels.text(
              "checks.component.estimates-differ",
              checks
                  .formats()
                  .withUnit(
                      Math.abs(sheet.get(Figure.HIDDEN_LOSSES).value().orElseThrow()),
                      Measure.VOLUME)),
          icf);
    } else if (components.verdict().isEmpty()
        && sheet.get(Figure.HIDDEN_LOSSES).is(volume -> volume < 0)) {
      checks.warn(
          "negative-hidden-losses",
          Labels.text("checks.component.negative-hidden-losses", checks.show(Figure.HIDDEN_LOSSES)),
          icf);
    }
    if (sheet.get(Figure.ICF).is(factor -> Thresholds.isUnder(factor, 1))) {
      checks.warn("icf-low", Labels.text("checks.component.icf-low", checks.show(Figure.ICF)), icf);
    }

    Stream.of(Field.BACKGROUND_N1, Field.BURST_N1)
        .filter(n1 -> sheet.get(audit, n1).is(value -> value < 0.36 || value > 2.95))
        .forEach(
            n1 ->
                checks.warn(
                    "n1:" + n1.feature().getName(),
                    Labels.text("checks.component.n1", n1.label()),
                    Place.of(audit, n1)));
    Leakage.BURSTS.forEach(kind -> kind.classes(audit).forEach(this::bursts));
    components.frequencies().forEach(this::tooFew);
    audit.getAction().getScenarios().forEach(this::option);
    audit.getComponents().getStorageLeaks().forEach(leak -> blank(leak, Field.STORAGE_VOLUME));
    audit
        .getComponents()
        .getOverflows()
        .forEach(
            overflow ->
                blank(
                    overflow,
                    Field.OVERFLOW_EVENTS,
                    Field.OVERFLOW_INFLOW,
                    Field.OVERFLOW_DURATION));
  }

  /**
   * Even the best networks have the reference number of reported bursts, so far fewer point to an
   * incomplete log. Unreported ones depend on the surveys.
   */
  private void tooFew(Components.Frequency bursts) {
    if (bursts.kind() == Leakage.REPORTED
        && bursts.reference().is(count -> count >= FEWEST_EXPECTED)
        && bursts.ratio().is(ratio -> ratio < 0.25)) {
      checks.warn(
          "few-bursts:" + bursts.part().getName(),
          Labels.text(
              "checks.component.few-bursts",
              Texts.uncapitalise(Place.label(bursts.part())),
              checks.formats().withUnit(bursts.count(), Measure.COUNT),
              checks
                  .formats()
                  .withUnit(Math.round(bursts.reference().value().orElseThrow()), Measure.COUNT)),
          checks.place(Literals.COMPONENT_INPUTS__REPORTED_BURSTS));
    }
  }

  private void bursts(BurstClass bursts) {
    blank(bursts, Field.BURST_COUNT, Field.BURST_FLOW, Field.BURST_DURATION);
    Place duration = Place.of(bursts, Field.BURST_DURATION);
    List<Field> times = Components.BURST_TIMES;
    List<Field> blanks = times.stream().filter(time -> !sheet.get(bursts, time).isKnown()).toList();
    if (!Field.BURST_DURATION.isGiven(bursts)
        && !blanks.isEmpty()
        && blanks.size() < times.size()) {
      boolean wantsInterval =
          audit.getComponents().getUnreportedBursts().contains(bursts)
              && blanks.contains(Field.BURST_AWARENESS);
      // One figure settles every such class, so the finding leads there first.
      Place[] places =
          wantsInterval
              ? new Place[] {Place.of(audit, Field.SURVEY_INTERVAL), duration}
              : new Place[] {duration};
      checks.warn(
          "times:" + duration.id(),
          Labels.text(
                  "checks.component.times-missing",
                  duration.label(),
                  Texts.list(
                      blanks.stream().map(time -> Texts.uncapitalise(time.label())).toList()))
              + (wantsInterval ? " " + Labels.text("checks.component.survey-interval") : ""),
          places);
    }
    if (Field.BURST_DURATION.isGiven(bursts)
        && times.stream().anyMatch(time -> time.isGiven(bursts))) {
      checks.warn(
          "times:" + duration.id(),
          Labels.text("checks.component.duration-typed", duration.label()),
          duration);
    }
    if (sheet.get(bursts, Field.BURST_FLOW).is(flow -> Thresholds.isUnder(flow, SMALLEST_BURST))) {
      Place flow = Place.of(bursts, Field.BURST_FLOW);
      checks.warn(
          "small-burst:" + flow.id(),
          Labels.text("checks.component.small-burst", flow.label()),
          flow);
    }
  }

  /** Warns of an option that would leave a burst no running time at all. */
  private void option(Scenario option) {
    double repair = sheet.get(option, Field.REPAIR_SAVED).value().orElse(0);
    double awareness = sheet.get(option, Field.INTERVAL_SAVED).value().orElse(0) / 2;
    for (Leakage kind : Leakage.BURSTS) {
      for (BurstClass bursts : kind.classes(audit)) {
        Estimate days = sheet.get(bursts, Field.BURST_DURATION);
        boolean noRepair =
            repair > 0 && sheet.get(bursts, Field.BURST_REPAIR).or(days).is(time -> time <= repair);
        boolean noWait =
            awareness > 0
                && kind == Leakage.UNREPORTED
                && sheet.get(bursts, Field.BURST_AWARENESS).or(days).is(time -> time <= awareness);
        if (noRepair || noWait) {
          Place place = Place.of(option, noRepair ? Field.REPAIR_SAVED : Field.INTERVAL_SAVED);
          checks.warn(
              "option:" + place.id(),
              Labels.text("checks.component.option", place.label(), Place.label(bursts)),
              place);
          return;
        }
      }
    }
  }

  private void blank(Row row, Field... fields) {
    Stream.of(fields)
        .filter(field -> !sheet.get(row, field).isKnown())
        .findFirst()
        .map(field -> Place.of(row, field))
        .ifPresent(
            place ->
                checks.warn(
                    "blank:" + place.id(),
                    Labels.text("checks.component.blank-row", place.label()),
                    place));
  }
}
