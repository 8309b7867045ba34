package org.watertight.analysis.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.LeastVariance;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Thresholds;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Assumption;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Overflow;
import org.watertight.model.audit.Scenario;
import org.watertight.model.audit.StorageLeak;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/** Builds real losses up from their components, and sets that beside the water balance. */
public final class Reconciliation {
  private static final List<EStructuralFeature> INPUTS =
      List.of(
          Literals.COMPONENT_INPUTS__ICF_METHOD,
          Literals.COMPONENT_INPUTS__ICF,
          Literals.COMPONENT_INPUTS__MAINS_BACKGROUND,
          Literals.COMPONENT_INPUTS__CONNECTION_BACKGROUND,
          Literals.COMPONENT_INPUTS__PRIVATE_PIPE_BACKGROUND,
          Literals.COMPONENT_INPUTS__BACKGROUND_N1,
          Literals.COMPONENT_INPUTS__BURST_N1,
          Literals.COMPONENT_INPUTS__SURVEY_INTERVAL,
          Literals.COMPONENT_INPUTS__REPORTED_BURSTS,
          Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS,
          Literals.COMPONENT_INPUTS__STORAGE_LEAKS,
          Literals.COMPONENT_INPUTS__OVERFLOWS);

  private final OpenSheet sheet;
  private final Audit audit;
  private final LeakageModel model;
  private final Estimate price;
  private final List<Components.Loss> losses = new ArrayList<>();
  private final List<Components.Frequency> frequencies = new ArrayList<>();

  public Reconciliation(OpenSheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
    model = new LeakageModel(sheet, List.of());
    price = sheet.input(Field.REAL_LOSS_COST);
  }

  public Optional<Components> calculate() {

    sheet.putOrAssumed(audit, Field.ICF, Constant.ONE, Assumption.FACTOR, "icf");
    if (INPUTS.stream().noneMatch(feature -> Chapters.isSet(audit, feature))) {
      sheet.putMissing(
          Figure.Group.COMPONENTS,
          sheet.need("figures.need.icf-or-bursts", Literals.COMPONENT_INPUTS__ICF));
      return Optional.empty();
    }
    Estimate storage = sheet.put(Figure.STORAGE, storage());
    Estimate floor = model.floor();
    Estimate icf = sheet.put(Figure.ICF, icf(floor, storage));
    Estimate background =
        sheet.put(
            Figure.BACKGROUND,
            Estimate.sum(
                model.parts().stream()
                    .map(part -> loss(Leakage.BACKGROUND, part, icf.times(model.floor(part))))
                    .toList()));
    Estimate reported = bursts(Leakage.REPORTED, Literals.COMPONENT_INPUTS__REPORTED_BURSTS);
    Estimate unreported = bursts(Leakage.UNREPORTED, Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS);
    Estimate bottomUp =
        sheet.put(
            Figure.COMPONENT_REAL_LOSSES,
            background.plusIfKnown(reported).plusIfKnown(unreported).plusIfKnown(storage));

    Estimate topDown = sheet.get(Figure.REAL_LOSSES);
    sheet.put(
        Figure.CLOSING_ICF,
        topDown.minusIfKnown(reported).minusIfKnown(unreported).minusIfKnown(storage).over(floor));
    Optional<Components.Verdict> verdict =
        compare(sheet, Components.isFromTheBalance(audit.getComponents().getIcfMethod()));
    return Optional.of(
        new Components(
            List.copyOf(losses), List.copyOf(frequencies), savings(icf, bottomUp), verdict));
  }

  /** Enters hidden losses and the combined estimate. */
  public static Optional<Components.Verdict> compare(OpenSheet sheet, boolean fromTheBalance) {
    Estimate topDown = sheet.get(Figure.REAL_LOSSES);
    Estimate bottomUp = sheet.get(Figure.COMPONENT_REAL_LOSSES);
    Estimate hidden = sheet.put(Figure.HIDDEN_LOSSES, topDown.minus(bottomUp));
    Optional<Components.Verdict> verdict =
        fromTheBalance ? Optional.empty() : verdict(topDown, bottomUp, hidden);
    sheet.put(
        Figure.COMBINED_REAL_LOSSES,
        verdict.equals(Optional.of(Components.Verdict.AGREE))
            ? LeastVariance.mean(List.of(topDown, bottomUp))
            : new Missing(new Need("figures.need.agreement", Optional.empty())));
    return verdict;
  }

  private Estimate icf(Estimate floor, Estimate storage) {
    return switch (audit.getComponents().getIcfMethod()) {
      case TYPED -> sheet.get(audit, Field.ICF);
      case NIGHT_FLOW ->
          sheet.put(Field.ICF, Variable.inputOr(audit, Field.ICF, sheet.get(Figure.NIGHT_ICF)));
      case EQUAL_TO_ILI -> sheet.put(Field.ICF, sheet.get(Figure.ILI));
      case MIDWAY ->
          sheet.put(
              Field.ICF,
              Constant.ONE
                  .plus(
                      sheet
                          .get(Figure.REAL_LOSSES)
                          .minus(model.unavoidableBursts())
                          .minusIfKnown(storage)
                          .over(floor)
                          .named("figures.step.largest-icf", Measure.RATIO))
                  .over(Constant.TWO));
    };
  }

  private Estimate storage() {
    List<Estimate> volumes = new ArrayList<>();
    for (StorageLeak leak : audit.getComponents().getStorageLeaks()) {
      volumes.add(
          sheet.count(
              leak,
              sheet.put(
                  leak,
                  Field.STORAGE_VOLUME,
                  sheet
                      .get(leak, Field.STORAGE_AREA)
                      .times(sheet.get(leak, Field.STORAGE_FALL))
                      .over(sheet.get(leak, Field.STORAGE_TEST_TIME))
                      .times(sheet.get(Figure.DAYS)))));
    }
    for (Overflow overflow : audit.getComponents().getOverflows()) {
      String name = Place.label(overflow);
      volumes.add(
          sheet.count(
              overflow,
              sheet
                  .get(overflow, Field.OVERFLOW_EVENTS)
                  .times(sheet.get(overflow, Field.OVERFLOW_INFLOW))
                  .times(sheet.get(overflow, Field.OVERFLOW_DURATION))
                  .named(() -> name, Measure.VOLUME)));
    }
    return Estimate.sumOfKnown(
        volumes, sheet.need(Figure.STORAGE.labelKey(), Literals.COMPONENT_INPUTS__STORAGE_LEAKS));
  }

  private Estimate bursts(Leakage kind, EReference list) {
    List<BurstClass> complete = model.complete(kind);
    List<Estimate> byPart = new ArrayList<>();
    for (NetworkPart part : NetworkPart.VALUES) {
      List<BurstClass> classes = new ArrayList<>(complete);
      classes.removeIf(bursts -> bursts.getPart() != part);
      if (!classes.isEmpty()) {
        byPart.add(loss(kind, part, volume(kind, classes)));
        Estimate count =
            Estimate.sum(
                classes.stream().map(bursts -> sheet.get(bursts, Field.BURST_COUNT)).toList());
        Estimate reference = model.referenceCount(kind, part);
        frequencies.add(
            new Components.Frequency(kind, part, count, reference, count.over(reference)));
      }
    }
    return sheet.put(
        kind.total(),
        byPart.isEmpty()
            ? new Missing(sheet.need(kind.total().labelKey(), list))
            : Estimate.sum(byPart));
  }

  /**
   * The volume of some burst classes. A single unnamed class gets no step of its own in the
   * derivation, since it would only repeat its part's name.
   */
  private Estimate volume(Leakage kind, List<BurstClass> classes) {
    if (classes.size() == 1 && Texts.tidy(classes.getFirst().getName()).isEmpty()) {
      return model.volume(kind, classes.getFirst());
    }
    List<Estimate> volumes = new ArrayList<>();
    for (BurstClass bursts : classes) {
      String name = Place.label(bursts);
      volumes.add(model.volume(kind, bursts).named(() -> name, Measure.VOLUME));
    }
    return Estimate.sum(volumes);
  }

  private Estimate loss(Leakage kind, NetworkPart part, Estimate formula) {
    Estimate volume =
        formula.named(
            () -> Place.within(kind.total().label(), Texts.uncapitalise(Place.label(part))),
            Measure.VOLUME);
    if (volume.isKnown()) {
      losses.add(new Components.Loss(kind, part, volume, volume.times(price)));
    }
    return volume;
  }

  private static Optional<Components.Verdict> verdict(
      Estimate topDown, Estimate bottomUp, Estimate hidden) {
    if (topDown.limit().orElse(0) == 0 || bottomUp.limit().orElse(0) == 0) {
      return Optional.empty();
    }
    double gap = hidden.value().orElseThrow();
    return Optional.of(
        !Thresholds.isOver(Math.abs(gap), hidden.limit().orElseThrow())
            ? Components.Verdict.AGREE
            : gap > 0 ? Components.Verdict.TOP_DOWN_HIGHER : Components.Verdict.BOTTOM_UP_HIGHER);
  }

  private List<Components.Saving> savings(Estimate icf, Estimate bottomUp) {
    if (audit.getAction().getScenarios().isEmpty()) {
      return List.of();
    }
    Estimate now = model.networkLosses(icf).named("figures.step.losses-now", Measure.VOLUME);
    return audit.getAction().getScenarios().stream()
        .filter(LeakageModel::isChangedBy)
        .map(option -> saving(option, icf, now, bottomUp))
        .toList();
  }

  private Components.Saving saving(Scenario option, Estimate icf, Estimate now, Estimate bottomUp) {
    Estimate then =
        new LeakageModel(sheet, List.of(option))
            .networkLosses(icf)
            .named("figures.step.losses-then", Measure.VOLUME);
    Estimate saved =
        sheet.count(
            option,
            now.minus(then)
                .named(
                    "figures.step.saved-by",
                    Measure.VOLUME,
                    Texts.uncapitalise(Place.label(option))));
    return new Components.Saving(option, saved, saved.times(price), saved.over(bottomUp));
  }
}
