package org.watertight.analysis.balance;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;

/**
 * A main part of the system input, as on BENCHLEAK's summary sheet.
 *
 * @param perConnection for each day of the period
 * @param share of the system input
 */
public record KeyComponent(String label, Estimate volume, Estimate perConnection, Estimate share) {
  /** Those that are known, with the system input last. */
  public static List<KeyComponent> of(Sheet sheet) {
    Estimate authorised = sheet.get(Figure.AUTHORISED_WITHOUT_EXPORTS);
    return Stream.of(
            of(sheet, Figure.EXPORTED),
            of(sheet, Figure.AUTHORISED_WITHOUT_EXPORTS),
            of(sheet, Figure.APPARENT_LOSSES),
            of(
                sheet,
                Labels.text("figures.key-component.actual"),
                authorised.plus(sheet.get(Figure.APPARENT_LOSSES))),
            of(sheet, Figure.REAL_LOSSES),
            of(sheet, Figure.SYSTEM_INPUT))
        .filter(part -> part.share.isKnown())
        .toList();
  }

  private static KeyComponent of(Sheet sheet, Figure figure) {
    return of(sheet, sheet.label(figure), sheet.get(figure));
  }

  private static KeyComponent of(Sheet sheet, String label, Estimate volume) {
    return new KeyComponent(
        label,
        volume,
        volume.over(sheet.get(Figure.DAYS)).over(sheet.get(Figure.CONNECTIONS)),
        volume.over(sheet.get(Figure.SYSTEM_INPUT)));
  }
}
