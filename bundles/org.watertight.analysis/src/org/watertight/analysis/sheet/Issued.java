package org.watertight.analysis.sheet;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.IssuedFigure;
import org.watertight.model.units.Unit;

/** A result as it stood when the audit was signed, in base units. */
public record Issued(double value, double limit) {
  /** Empty for an audit that is not signed. */
  public static Map<Figure, Issued> of(Audit audit) {
    Map<Figure, Issued> figures = new EnumMap<>(Figure.class);
    audit
        .getReview()
        .getIssued()
        .forEach(
            issued ->
                Arrays.stream(Figure.values())
                    .filter(figure -> figure.key().equals(issued.getKey()))
                    .forEach(
                        figure ->
                            figures.put(
                                figure,
                                new Issued(
                                    figure.measure().metric().toBase(issued.getValue()),
                                    figure.measure().metric().toBase(issued.getLimit())))));
    return figures;
  }

  /** A value and its limit, both in base units, as they are stored. */
  public static IssuedFigure figure(String key, double value, double limit, Unit unit) {
    IssuedFigure issued = AuditFactory.eINSTANCE.createIssuedFigure();
    issued.setKey(key);
    issued.setValue(unit.fromBase(value));
    issued.setLimit(unit.fromBase(limit));
    return issued;
  }
}
