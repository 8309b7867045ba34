package org.watertight.analysis.checks;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.bands.Thresholds;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.figures.Components;
import org.watertight.analysis.figures.Figure;
import org.watertight.analysis.figures.Leakage;
import org.watertight.analysis.figures.Sheet;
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
final class ComponentChecks {
  /** Smaller leaks are background leakage, and would count twice as bursts. */
  private static final double SMALLEST_BURST = Unit.LITRES_AN_HOUR.toBase(250);

  private final Checks checks;
  private final Sheet sheet;
  private final Audit audit;
  private final Components components;

  ComponentChecks(Checks checks, Components components) {
    this.checks = checks;
    this.components = components;
    sheet = checks.sheet();
    audit = sheet.audit();
  }

  void run() {
    Place icf = checks.place(Literals.AUDIT__ICF);
    if (Components.isFromTheBalance(audit.getIcfMethod()) && Field.ICF.isGiven(audit)) {
      checks.warn(
          "icf-unused", "The typed ICF is not used, since the ICF is set from the balance.", icf);
    }
    if (components.verdict().filter(verdict -> verdict != Components.Verdict.AGREE).isPresent()) {
      checks.warn(
          "estimates-differ",
          "Top-down and bottom-up real losses differ by "
              + checks
                  .formats()
                  .withUnit(
                      Math.abs(sheet.get(Figure.HIDDEN_LOSSES).value().orElseThrow()),
                      Measure.VOLUME)
              + ", more than their limits allow. Check the ICF, the bursts and the balance.",
          icf);
    } else if (components.verdict().isEmpty()
        && sheet.get(Figure.HIDDEN_LOSSES).is(volume -> volume < 0)) {
      checks.warn(
          "negative-hidden-losses",
          "Hidden losses are negative ("
              + checks.show(Figure.HIDDEN_LOSSES)
              + "): the components exceed the balance's real losses. Check the ICF, the bursts and the balance.",
          icf);
    }
    if (sheet.get(Figure.ICF).is(factor -> Thresholds.isUnder(factor, 1))) {
      checks.warn(
          "icf-low",
          "The ICF is "
              + checks.show(Figure.ICF)
              + ", below the unavoidable floor of 1. In UK practice 1 means average; here it does not.",
          icf);
    }

    Stream.of(Field.BACKGROUND_N1, Field.BURST_N1)
        .filter(n1 -> sheet.get(audit, n1).is(value -> value < 0.36 || value > 2.95))
        .forEach(
            n1 ->
                checks.warn(
                    "n1:" + n1.feature().getName(),
                    n1.label() + " lies outside 0.36 to 2.95, the range found in the field.",
                    Place.of(audit, n1)));
    Leakage.BURSTS.forEach(kind -> kind.classes(audit).forEach(this::bursts));
    audit.getScenarios().forEach(this::option);
    audit.getStorageLeaks().forEach(leak -> blank(leak, Field.STORAGE_VOLUME));
    audit
        .getOverflows()
        .forEach(
            overflow ->
                blank(
                    overflow,
                    Field.OVERFLOW_EVENTS,
                    Field.OVERFLOW_INFLOW,
                    Field.OVERFLOW_DURATION));
  }

  private void bursts(BurstClass bursts) {
    blank(bursts, Field.BURST_COUNT, Field.BURST_FLOW, Field.BURST_DURATION);
    Place duration = Place.of(bursts, Field.BURST_DURATION);
    List<Field> times = Components.BURST_TIMES;
    List<String> blanks =
        times.stream()
            .filter(time -> !sheet.get(bursts, time).isKnown())
            .map(time -> Texts.uncapitalise(time.label()))
            .toList();
    if (!Field.BURST_DURATION.isGiven(bursts)
        && !blanks.isEmpty()
        && blanks.size() < times.size()) {
      checks.warn(
          "times:" + duration.id(),
          duration.label()
              + " leaves out "
              + Texts.list(blanks)
              + ", so the bursts' losses are too low."
              + (audit.getUnreportedBursts().contains(bursts) && blanks.contains("awareness")
                  ? " The survey interval would give the awareness."
                  : ""),
          duration);
    }
    if (Field.BURST_DURATION.isGiven(bursts)
        && times.stream().anyMatch(time -> time.isGiven(bursts))) {
      checks.warn(
          "times:" + duration.id(),
          duration.label()
              + " is typed, so the awareness, location and repair times do not set it.",
          duration);
    }
    if (sheet.get(bursts, Field.BURST_FLOW).is(flow -> Thresholds.isUnder(flow, SMALLEST_BURST))) {
      Place flow = Place.of(bursts, Field.BURST_FLOW);
      checks.warn(
          "small-burst:" + flow.id(),
          flow.label() + " is under 250 l/h. Such leaks are background, which is counted already.",
          flow);
    }
  }

  /** No burst is stopped the moment it starts. */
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
              place.label()
                  + " leaves no such time at all for “"
                  + Place.label(bursts)
                  + "”, so the saving is too hopeful.",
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
                    place.label() + " is blank, so the row adds nothing.",
                    place));
  }
}
