package org.watertight.analysis.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.watertight.analysis.balance.Indicators;
import org.watertight.analysis.balance.NonRevenueWater;
import org.watertight.analysis.balance.WaterBalance;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.components.Reconciliation;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Missing;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.OpenSheet;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;

/**
 * Zones added up to a system, or systems to a region. Volumes and sizes are summed, and every ratio
 * comes from the sums.
 */
public final class Sum {
  /** Water that passes from one part to another, as one of the two records it. */
  public record Transfer(Audit from, Audit to, boolean isImport, Estimate volume) {}

  private record Meter(Sheet sheet, VolumeRow row, boolean isImport) {}

  /** Empty unless the audit adds up others. */
  public static final Sheet.Detail<Optional<Sum>> FOUND = new Sheet.Detail<>(Optional.empty());

  private final OpenSheet sheet;
  private final List<Sheet> parts;
  private final List<Transfer> transfers = new ArrayList<>();

  /** The imports and exports that lead outside, which a larger sum may yet find to be transfers. */
  private final Map<Meter, Audit> open = new LinkedHashMap<>();

  public Sum(OpenSheet sheet, List<Sheet> parts) {
    this.sheet = sheet;
    this.parts = parts;
  }

  public List<Sheet> parts() {
    return parts;
  }

  public List<Transfer> transfers() {
    return Collections.unmodifiableList(transfers);
  }

  /** The imports and exports that count as crossing the outer boundary. */
  public List<Place> outside() {
    return open.keySet().stream().map(meter -> Place.of(meter.row, Field.ROW_VOLUME)).toList();
  }

  public void calculate() {
    sheet.put(FOUND, Optional.of(this));
    addUp();
    sheet.putNamed(
        Figure.DAYS,
        parts.stream()
            .map(part -> part.get(Figure.DAYS))
            .filter(Estimate::isKnown)
            .findFirst()
            .orElseGet(() -> all(Figure.DAYS)));
    findTransfers();
    network();
    balance();
    Stream.of(
            Figure.UARL_TRUNK, Figure.UARL_PRIVATE_PIPE, Figure.UARL_MAINS, Figure.UARL_CONNECTIONS)
        .forEach(
            figure ->
                sheet.put(
                    figure,
                    parts.stream().anyMatch(part -> part.get(Rules.WITHHELD_UARL).isPresent())
                        ? all(Figure.UARL)
                        : given(figure)));
    sheet.put(
        Figure.UARL,
        all(part -> part.get(Rules.WITHHELD_UARL).orElse(part.get(Figure.UARL)), Figure.UARL));
    new Indicators(sheet).calculate();
    if (!Field.TARGET_FACTOR.isGiven(sheet.audit())) {
      sheet.put(
          Figure.POTENTIAL_SAVING,
          sheet.get(Figure.REAL_LOSSES).minus(sheet.put(Figure.TARGET, all(Figure.TARGET))));
    }
    money();
    sheet.put(Components.FOUND, components());
  }

  /** Enters the figures that have no formula of their own in a sum. */
  private void addUp() {
    var ofOneNetwork = new Missing(new Need("figures.need.single-network", Optional.empty()));
    for (Figure figure : Figure.values()) {
      switch (figure.inSum()) {
        case EVERY_PART -> sheet.put(figure, all(figure));
        case PARTS_GIVEN -> sheet.put(figure, given(figure));
        case NONE -> sheet.put(figure, ofOneNetwork);
        case FORMULA -> {
          continue;
        }
      }
    }
  }

  private static Estimate runningCost(Sheet part) {
    return part.get(FOUND).map(Sum::runningCost).orElseGet(() -> NonRevenueWater.runningCost(part));
  }

  private Estimate runningCost() {
    return all(part -> runningCost(part), Labels.text("figures.step.running-cost"), Measure.MONEY);
  }

  private void network() {
    Estimate connections = sheet.get(Figure.CONNECTIONS);
    sheet.put(Figure.DENSITY, connections.over(sheet.get(Figure.ALL_MAINS)));
    for (Figure mean : List.of(Figure.PRESSURE, Figure.TIME_PRESSURISED)) {
      sheet.put(
          mean,
          Estimate.sum(
                  parts.stream()
                      .map(
                          part ->
                              of(part, part.get(mean), mean.label(), mean.measure())
                                  .times(
                                      of(
                                          part,
                                          part.get(Figure.CONNECTIONS),
                                          Figure.CONNECTIONS.label(),
                                          Measure.COUNT)))
                      .toList())
              .over(connections));
    }
  }

  private void balance() {
    Estimate passedIn = transferred(true);
    Estimate input =
        sheet.put(Figure.SYSTEM_INPUT, all(Figure.SYSTEM_INPUT).minusIfKnown(passedIn));
    sheet.put(Figure.OWN_SOURCES, part(Figure.OWN_SOURCES, Figure.SYSTEM_INPUT));
    sheet.put(Figure.IMPORTED, part(Figure.IMPORTED, Figure.SYSTEM_INPUT).minusIfKnown(passedIn));
    sheet.put(
        Figure.WATER_SUPPLIED,
        input.minusIfKnown(
            sheet.put(Figure.EXPORTED, given(Figure.EXPORTED).minusIfKnown(transferred(false)))));

    for (Figure total : List.of(Figure.BILLED, Figure.UNBILLED, Figure.APPARENT_LOSSES)) {
      total.parts().forEach(figure -> sheet.put(figure, part(figure, total)));
    }
    new WaterBalance(sheet).close(() -> sheet.get(Figure.APPARENT_LOSSES));
  }

  private void money() {
    boolean oneCurrency =
        parts.stream().map(part -> Texts.fold(part.audit().getCurrency())).distinct().count() == 1;
    var mixed = new Missing(new Need("figures.need.one-currency", Optional.empty()));
    Estimate total = sheet.put(Figure.NRW_VALUE, oneCurrency ? all(Figure.NRW_VALUE) : mixed);
    Stream.of(Figure.UNBILLED_VALUE, Figure.APPARENT_VALUE, Figure.REAL_VALUE)
        .forEach(figure -> sheet.put(figure, total.isKnown() ? given(figure) : total));
    var shares = new NonRevenueWater(sheet);
    shares.byVolume();
    shares.byValue(runningCost());
  }

  private Optional<Components> components() {
    Estimate bottomUp = sheet.get(Figure.COMPONENT_REAL_LOSSES);
    Stream.of(Figure.BACKGROUND, Figure.REPORTED, Figure.UNREPORTED, Figure.STORAGE)
        .forEach(figure -> sheet.put(figure, bottomUp.isKnown() ? given(figure) : bottomUp));
    Optional<Components.Verdict> verdict =
        Reconciliation.compare(sheet, Components.isFromTheBalance(sheet.audit()));
    return bottomUp.isKnown()
        ? Optional.of(new Components(List.of(), List.of(), List.of(), verdict))
        : Optional.empty();
  }

  /**
   * A row is a transfer if it names another part as its counterpart, or shares its meter with a row
   * that runs the other way.
   */
  private void findTransfers() {
    Map<Meter, Audit> meters = new LinkedHashMap<>();
    for (Sheet part : parts) {
      part.get(Sum.FOUND)
          .ifPresent(
              inner -> inner.open.keySet().forEach(meter -> meters.put(meter, part.audit())));
      Stream.of(BalanceItem.SYSTEM_INPUT, BalanceItem.IMPORTED, BalanceItem.EXPORTED)
          .forEach(
              item ->
                  item.rows(part.audit()).stream()
                      .filter(
                          row ->
                              part.counted(row)
                                      .filter(volume -> volume.is(value -> value != 0))
                                      .isPresent()
                                  && (item != BalanceItem.SYSTEM_INPUT
                                      || !part.get(Figure.IMPORTED).isKnown()))
                      .forEach(
                          row ->
                              meters.put(
                                  new Meter(part, row, item != BalanceItem.EXPORTED),
                                  part.audit())));
    }
    meters.forEach(
        (meter, part) ->
            otherEnd(meter, part, meters)
                .ifPresentOrElse(
                    other ->
                        transfers.add(
                            new Transfer(
                                meter.isImport ? other : part,
                                meter.isImport ? part : other,
                                meter.isImport,
                                meter.sheet.counted(meter.row).orElseThrow())),
                    () -> open.put(meter, part)));
  }

  private Optional<Audit> otherEnd(Meter meter, Audit part, Map<Meter, Audit> meters) {
    String counterpart = Texts.fold(meter.row.getCounterpart());
    String source = errorSource(meter.row);
    return parts.stream()
        .map(Sheet::audit)
        .filter(other -> other != part && !counterpart.isEmpty() && isCalled(other, counterpart))
        .findFirst()
        .or(
            () ->
                meters.entrySet().stream()
                    .filter(
                        other ->
                            !source.isEmpty()
                                && other.getValue() != part
                                && other.getKey().isImport != meter.isImport
                                && source.equals(errorSource(other.getKey().row)))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  private static boolean isCalled(Audit audit, String name) {
    return Texts.fold(audit.getSystem()).equals(name)
        || Texts.fold(audit.getName()).equals(name)
        || audit.getParts().stream().anyMatch(part -> isCalled(part, name));
  }

  private static String errorSource(VolumeRow row) {
    return Field.ROW_VOLUME.in(row).map(volume -> Texts.fold(volume.getErrorSource())).orElse("");
  }

  private Estimate transferred(boolean imports) {
    return Estimate.sumOfKnown(
            transfers.stream()
                .filter(transfer -> transfer.isImport == imports)
                .map(Transfer::volume)
                .toList(),
            new Need("figures.need.transfer", Optional.empty()))
        .named(
            imports ? "figures.step.imports-from-parts" : "figures.step.exports-to-parts",
            Measure.VOLUME);
  }

  /**
   * The sum of an item that is part of a total, such as billed metered use. It is unknown if any
   * zone gives only that total.
   */
  private Estimate part(Figure figure, Figure total) {
    boolean split =
        parts.stream()
            .allMatch(
                part ->
                    !part.get(total).isKnown()
                        || total.parts().stream().anyMatch(each -> part.get(each).isKnown()));
    return split ? given(figure) : new Missing(need("figures.need.of-every-part", figure.label()));
  }

  /**
   * The sum over the parts that have the figure, for an item that adds nothing where it is not
   * given.
   */
  private Estimate given(Figure figure) {
    return Estimate.sumOfKnown(
        parts.stream()
            .map(part -> of(part, part.get(figure), figure.label(), figure.measure()))
            .toList(),
        need(figure.labelKey()));
  }

  private Estimate all(Figure figure) {
    return all(part -> part.get(figure), figure);
  }

  private Estimate all(Function<Sheet, Estimate> figure, Figure named) {
    return all(figure, named.label(), named.measure());
  }

  private Estimate all(Function<Sheet, Estimate> figure, String label, Measure measure) {
    List<Estimate> terms =
        parts.stream().map(part -> of(part, figure.apply(part), label, measure)).toList();
    return terms.stream()
        .filter(term -> !term.isKnown())
        .findFirst()
        .orElseGet(() -> Estimate.sum(terms));
  }

  private Estimate of(Sheet part, Estimate figure, String label, Measure measure) {
    String key = "figures.step.of-part";
    String title = Audits.title(part.audit());
    return figure.isKnown()
        ? figure.named(key, measure, label, title)
        : new Missing(need(key, label, title));
  }

  private Need need(String key, String... values) {
    return new Need(
        key, List.of(values), Optional.of(new Place(sheet.audit(), Literals.AUDIT__PARTS)));
  }
}
