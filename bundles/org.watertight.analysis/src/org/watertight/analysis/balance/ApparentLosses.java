package org.watertight.analysis.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.audit.WaterQuality;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.model.units.Unit;

/** Apparent losses, by the method that the audit names. */
final class ApparentLosses {
  private static final List<Figure> PARTS =
      List.of(Figure.UNAUTHORISED, Figure.METER_INACCURACIES, Figure.DATA_HANDLING);

  private final OpenSheet sheet;
  private final Audit audit;
  private final ItemVolumes items;

  ApparentLosses(OpenSheet sheet, ItemVolumes items) {
    this.sheet = sheet;
    this.items = items;
    audit = sheet.audit();
  }

  Estimate calculate() {
    Estimate losses = sheet.get(Figure.WATER_LOSSES);
    return switch (audit.getApparent().getApparentMethod()) {
      case ITEMISED ->
          items.putTotal(
              Figure.APPARENT_LOSSES,
              items.put(Figure.UNAUTHORISED),
              items.putMeterInaccuracies(underRegistered()),
              items.put(Figure.DATA_HANDLING));
      case SHARE -> whole(losses.times(sheet.input(Field.APPARENT_SHARE)));
      case LOOK_UP -> whole(losses.times(lookedUpShare()));
      case FLAT_RATE ->
          whole(
              sheet
                  .input(Field.SEWER_RETURN)
                  .plusIfKnown(sheet.input(Field.IRRIGATION))
                  .minus(sheet.get(Figure.BILLED)));
    };
  }

  private Estimate whole(Estimate formula) {
    PARTS.forEach(
        part ->
            sheet.put(
                part,
                new Missing(
                    sheet.need(
                        "figures.need.itemised", Literals.APPARENT_INPUTS__APPARENT_METHOD))));
    return sheet.put(Figure.APPARENT_LOSSES, formula);
  }

  /** A meter that under-registers by u misses recorded × u / (1 − u). */
  private Estimate underRegistered() {
    Estimate common = sheet.input(Field.UNDER_REGISTRATION);
    List<Estimate> missed = new ArrayList<>();
    for (BalanceItem item : List.of(BalanceItem.BILLED_METERED, BalanceItem.UNBILLED_METERED)) {
      for (VolumeRow row : item.rows(audit)) {
        Estimate share = sheet.putOrDefault(row, Field.ROW_UNDER_REGISTRATION, common);
        if (share.isKnown()) {
          missed.add(
              sheet
                  .counted(row)
                  .orElseThrow()
                  .times(share)
                  .over(Constant.ONE.minus(share))
                  .named(
                      () ->
                          Labels.text(
                              "figures.step.missed",
                              Texts.uncapitalise(Place.of(row, Field.ROW_VOLUME).label())),
                      Measure.VOLUME));
        }
      }
    }
    return Estimate.sumOfKnown(
        missed,
        sheet.need(
            Field.UNDER_REGISTRATION.labelKey(), Literals.APPARENT_INPUTS__UNDER_REGISTRATION));
  }

  /** The scores of Seago and others (2004), in per cent of water losses. */
  private Estimate lookedUpShare() {
    int illegal =
        switch (audit.getApparent().getIllegalConnections()) {
          case NOT_GIVEN -> 0;
          case VERY_LOW -> 2;
          case LOW -> 4;
          case AVERAGE -> 6;
          case HIGH -> 8;
          case VERY_HIGH -> 10;
        };
    boolean poorWater = audit.getApparent().getWaterQuality() == WaterQuality.POOR;
    int meters =
        switch (audit.getApparent().getMeterAge()) {
          case NOT_GIVEN -> 0;
          case UNDER5_YEARS -> poorWater ? 4 : 2;
          case FROM5_TO10_YEARS -> poorWater ? 8 : 4;
          case OVER10_YEARS -> poorWater ? 10 : 8;
        };
    int transfer =
        switch (audit.getApparent().getDataTransfer()) {
          case NOT_GIVEN -> 0;
          case GOOD -> 2;
          case AVERAGE -> 5;
          case POOR -> 8;
        };
    Estimate meterScore =
        audit.getApparent().getWaterQuality() == WaterQuality.NOT_GIVEN
            ? score(Literals.APPARENT_INPUTS__WATER_QUALITY, 0)
            : score(Literals.APPARENT_INPUTS__METER_AGE, meters);
    return Estimate.sum(
            List.of(
                score(Literals.APPARENT_INPUTS__ILLEGAL_CONNECTIONS, illegal),
                meterScore,
                score(Literals.APPARENT_INPUTS__DATA_TRANSFER, transfer)))
        .named(Field.APPARENT_SHARE::label, Measure.PERCENT);
  }

  private Estimate score(EAttribute rating, int percent) {
    var place = new Place(audit, rating);
    return percent == 0
        ? new Missing(
            new Need(
                "figures.need.rating",
                List.of(Texts.uncapitalise(Place.label(rating))),
                Optional.of(place)))
        : Variable.implied(
            () -> Labels.text("figures.step.score", Place.label(rating)),
            Measure.PERCENT,
            Unit.PERCENT.toBase(percent),
            place);
  }
}
