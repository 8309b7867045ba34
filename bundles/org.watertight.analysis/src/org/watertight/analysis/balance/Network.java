package org.watertight.analysis.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.analysis.estimate.Constant;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.ConnectionRow;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.units.Measure;

/** The size of the network, and its pressure. */
public final class Network {
  private static final Constant ALWAYS = new Constant(1, "100%");
  private static final Constant EVERY_DAY = new Constant(7, "7");
  private static final Constant ALL_DAY = new Constant(24, "24");
  private static final Constant HOURS_A_WEEK = new Constant(168, "168");

  private final OpenSheet sheet;
  private final Audit audit;

  public Network(OpenSheet sheet) {
    this.sheet = sheet;
    audit = sheet.audit();
  }

  public void calculate() {
    Estimate trunk =
        sheet.put(
            Figure.TRUNK_MAINS,
            length(Literals.PIPE_NETWORK__TRUNK_MAINS, Figure.TRUNK_MAINS.labelKey()));
    Estimate mains =
        sheet.put(
            Figure.DISTRIBUTION_MAINS,
            length(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, "figures.need.mains"));
    Estimate allMains = sheet.put(Figure.ALL_MAINS, mains.plusIfKnown(trunk));

    audit.getNetwork().getConnections().forEach(this::completeRow);
    Estimate connections = sheet.put(Figure.CONNECTIONS, count(Field.CONNECTIONS));
    sheet.put(Figure.ACCOUNTS, count(Field.ACCOUNTS));
    sheet.put(Figure.DENSITY, connections.over(allMains));
    sheet.put(Figure.PRIVATE_PIPE, connections.times(sheet.input(Field.PRIVATE_PIPE)));

    Estimate pressure =
        weightedMean(
            Zones.withPressure(audit).stream().filter(Zones::hasPressure).toList(),
            Zones.weight(audit),
            this::pressure);
    sheet.put(Figure.PRESSURE, sheet.put(audit, Field.AVERAGE_PRESSURE, pressure));
    sheet.put(Figure.TIME_PRESSURISED, timePressurised());
    sheet.putOrDefault(audit, Field.TRUNK_PRESSURE, sheet.get(Figure.PRESSURE));
    sheet.putOrDefault(audit, Field.TRUNK_TIME_PRESSURISED, sheet.get(Figure.TIME_PRESSURISED));
  }

  private Estimate length(EReference list, String needKey) {
    return Estimate.sumOfKnown(
        Audits.rows(audit, list),
        row -> Variable.input(row, Field.LENGTH),
        sheet.need(needKey, list));
  }

  private Estimate count(Field field) {
    return Estimate.sumOfKnown(
        audit.getNetwork().getConnections(),
        row -> sheet.get(row, field),
        sheet.need(field.labelKey(), Literals.PIPE_NETWORK__CONNECTIONS));
  }

  private void completeRow(ConnectionRow row) {
    Estimate accountsEach = Variable.input(row, Field.ACCOUNTS_PER_PROPERTY);
    Estimate connectionsEach = Variable.input(row, Field.CONNECTIONS_PER_PROPERTY);
    Estimate properties = Variable.input(row, Field.PROPERTIES);
    if (!properties.isKnown()) {
      properties =
          sheet.put(row, Field.PROPERTIES, Variable.input(row, Field.ACCOUNTS).over(accountsEach));
    }
    sheet.put(row, Field.ACCOUNTS, properties.times(accountsEach));
    if (connectionsEach.isKnown() || !Field.CONNECTIONS.isGiven(row)) {
      sheet.put(row, Field.CONNECTIONS, properties.times(connectionsEach.or(Constant.ONE)));
    }
  }

  private Estimate pressure(District zone) {
    Estimate ground =
        weightedMean(
                zone.getContours(),
                Zones.contourWeight(zone),
                band -> Variable.input(band, Field.CONTOUR_LEVEL))
            .named("figures.step.ground-level", Measure.SHORT_LENGTH);
    Estimate head = Variable.input(zone, Field.ZONE_INLET_HEAD).minus(ground);
    // An inlet below the ground is a slip of datum, and no pressure at all.
    return sheet.put(
        zone,
        Field.ZONE_PRESSURE,
        head.is(metres -> metres <= 0) ? Variable.input(zone, Field.ZONE_PRESSURE) : head);
  }

  private Estimate timePressurised() {
    if (!audit.getPressures().getSupplyAreas().isEmpty()) {
      return sheet.put(
          audit,
          Field.TIME_PRESSURISED,
          weightedMean(
              audit.getPressures().getSupplyAreas(),
              Field.AREA_CONNECTIONS,
              area -> shareOfWeek(area, Field.AREA_DAYS, Field.AREA_HOURS)));
    }
    boolean intermittent =
        Zones.withPressure(audit).stream()
            .anyMatch(zone -> Field.ZONE_DAYS.isGiven(zone) || Field.ZONE_HOURS.isGiven(zone));
    if (!intermittent) {
      return sheet.putOrDefault(audit, Field.TIME_PRESSURISED, ALWAYS);
    }
    return sheet.put(
        audit,
        Field.TIME_PRESSURISED,
        weightedMean(
            Zones.withPressure(audit),
            Zones.weight(audit),
            zone -> shareOfWeek(zone, Field.ZONE_DAYS, Field.ZONE_HOURS)));
  }

  private static Estimate shareOfWeek(Row area, Field days, Field hours) {
    return Variable.input(area, days)
        .or(EVERY_DAY)
        .times(Variable.input(area, hours).or(ALL_DAY))
        .over(HOURS_A_WEEK);
  }

  /** Over the rows that have both figures. A single row needs no weight. */
  private <R extends @NonNull Row> Estimate weightedMean(
      List<R> rows, Field weight, Function<R, Estimate> figure) {
    if (rows.size() == 1) {
      return figure.apply(rows.getFirst());
    }
    List<Estimate> products = new ArrayList<>();
    List<Estimate> weights = new ArrayList<>();
    for (R row : rows) {
      Estimate connections = Variable.input(row, weight);
      Estimate product = connections.times(figure.apply(row));
      if (product.isKnown()) {
        products.add(product);
        weights.add(connections);
      }
    }
    Need need = sheet.need("figures.need.complete-zones", Literals.PRESSURES__PRESSURE);
    return Estimate.sumOfKnown(products, need).over(Estimate.sumOfKnown(weights, need));
  }
}
