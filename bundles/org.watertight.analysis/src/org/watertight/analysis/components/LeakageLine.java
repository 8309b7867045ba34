package org.watertight.analysis.components;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * One line of the bottom-up sum, with the factors that a reader needs to redo it: count × flow ×
 * days × pressure factor.
 *
 * @param bursts empty for background leakage, which has no count
 * @param flow at the reference pressure: that of one burst, or the part's whole background leakage
 */
public record LeakageLine(
    Leakage kind,
    NetworkPart part,
    Optional<BurstClass> bursts,
    Estimate flow,
    Estimate days,
    Estimate pressureFactor,
    Estimate volume) {
  /**
   * Background first, then reported and unreported bursts. A sum has none, and neither has an audit
   * without a bottom-up estimate.
   */
  public static List<LeakageLine> of(Sheet sheet) {
    List<LeakageLine> lines = new ArrayList<>();
    if (Audits.isSum(sheet.audit()) || !sheet.get(Figure.COMPONENT_REAL_LOSSES).isKnown()) {
      return lines;
    }
    var model = new LeakageModel(sheet, List.of());
    Estimate icf = sheet.get(Figure.ICF);
    for (NetworkPart part : model.parts()) {
      lines.add(
          new LeakageLine(
              Leakage.BACKGROUND,
              part,
              Optional.empty(),
              icf.times(model.seepage(part)),
              sheet.get(Figure.DAYS),
              model.pressureFactor(Leakage.BACKGROUND, part),
              icf.times(model.floor(part))
                  .named(
                      () ->
                          Place.within(
                              Figure.BACKGROUND.label(), Texts.uncapitalise(Place.label(part))),
                      Measure.VOLUME)));
    }
    for (Leakage kind : Leakage.BURSTS) {
      for (BurstClass bursts : model.complete(kind)) {
        String name = Place.label(bursts);
        lines.add(
            new LeakageLine(
                kind,
                bursts.getPart(),
                Optional.of(bursts),
                sheet.get(bursts, Field.BURST_FLOW),
                sheet.get(bursts, Field.BURST_DURATION),
                model.pressureFactor(kind, bursts.getPart()),
                model.volume(kind, bursts).named(() -> name, Measure.VOLUME)));
      }
    }
    return lines;
  }

  /** Whether some class of mains has a size, but takes the one reference flow. */
  public static boolean wouldTakeFlowBySize(Sheet sheet) {
    return sheet.audit().getAssumptions().getBurstFlows() == BurstFlows.REFERENCE
        && Leakage.BURSTS.stream()
            .flatMap(kind -> kind.classes(sheet.audit()).stream())
            .anyMatch(
                bursts ->
                    Reference.isMains(bursts.getPart())
                        && Field.BURST_SIZE.isGiven(bursts)
                        && !Field.BURST_FLOW.isGiven(bursts));
  }
}
