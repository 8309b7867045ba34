package org.watertight.analysis.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.watertight.analysis.estimate.Estimate;

/**
 * A result as the program that the audit came from gave it, beside ours. Both are in base units.
 */
public record Stated(Figure figure, double value, double limit, Estimate ours) {
  /**
   * In the order of the calculation, so that the first that differs is where a difference starts.
   */
  public static List<Stated> of(Sheet sheet) {
    return sheet.audit().getSubmission().getStated().stream()
        .flatMap(
            stated ->
                Stream.of(Figure.values())
                    .filter(figure -> figure.key().equals(stated.getKey()))
                    .map(
                        figure ->
                            new Stated(
                                figure,
                                figure.measure().metric().toBase(stated.getValue()),
                                figure.measure().metric().toBase(stated.getLimit()),
                                sheet.get(figure))))
        .toList();
  }

  /** A spreadsheet writes 0 where we say that nothing is given. */
  public boolean differs() {
    return differ(value, ours.value().orElse(0));
  }

  public boolean limitDiffers() {
    return limit > 0 && !differs() && differ(limit, ours.limit().orElse(0));
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > 1e-4 * Math.max(Math.abs(one), Math.abs(other));
  }
}
