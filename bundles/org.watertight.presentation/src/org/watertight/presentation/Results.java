package org.watertight.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.action.Scheme;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.business.Appraisal;
import org.watertight.analysis.business.BusinessCase;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.night.NightFlow;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.rules.Rules;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.analysis.sum.Sum;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.format.Formats;

/** Everything that is calculated for one audit. Calculate again after the audit changes. */
public final class Results {

  private static final List<Figure> RESTING_ON_EVERY_INPUT =
      List.of(
          Figure.SYSTEM_INPUT,
          Figure.AUTHORISED,
          Figure.REAL_LOSSES,
          Figure.UARL,
          Figure.REAL_PER_CONNECTION,
          Figure.REAL_PER_LENGTH,
          Figure.APPARENT_PER_ACCOUNT,
          Figure.NRW_VALUE,
          Figure.NRW_VALUE_PERCENT,
          Figure.COMPONENT_REAL_LOSSES);

  private static final Set<Figure> WHEN_PRESSURISED =
      EnumSet.of(
          Figure.REAL_PER_CONNECTION,
          Figure.REAL_PER_CONNECTION_PRESSURE,
          Figure.REAL_PER_LENGTH,
          Figure.REAL_PER_LENGTH_PRESSURE,
          Figure.APPARENT_PER_ACCOUNT,
          Figure.APPARENT_PER_CONNECTION);

  private final Sheet sheet;
  private final Formats formats;
  private final CountryClass country;
  private final List<Finding> findings;

  private Results(Audit audit, Formats formats, Collection<YearVolumes> otherYears) {
    sheet = Calculation.sheet(audit);
    this.formats = formats;
    country = audit.getCountryClass();
    findings = Calculation.findings(sheet, formats, otherYears);
  }

  private Results(Results exact) {
    sheet = exact.sheet;
    formats = exact.formats.rounded();
    country = exact.country;
    findings = exact.findings;
  }

  /** The locale decides only how numbers are written in text. */
  public static Results of(Audit audit, Locale locale) {
    return of(audit, locale, List.of());
  }

  /** Also checks the volumes against the same system's year before, if that is among the others. */
  public static Results of(Audit audit, Locale locale, Collection<YearVolumes> otherYears) {
    return new Results(audit, Formats.of(audit, locale), otherYears);
  }

  /** The same results, written with no more digits than their limits support. */
  public static Results rounded(Audit audit, Locale locale, Collection<YearVolumes> otherYears) {
    return new Results(audit, Formats.of(audit, locale).rounded(), otherYears);
  }

  /**
   * These results, written with no more digits than their limits support. The findings keep their
   * wording.
   */
  public Results rounded() {
    return new Results(this);
  }

  public Audit audit() {
    return sheet.audit();
  }

  public Sheet sheet() {
    return sheet;
  }

  public Formats formats() {
    return formats;
  }

  public List<Finding> findings() {
    return findings;
  }

  public Estimate get(Figure figure) {
    return sheet.get(figure);
  }

  public Rules rules() {
    return Rules.of(audit());
  }

  /**
   * The figure's name under the audit's convention. Under intermittent supply, a daily rate says
   * that it is that of the hours with water.
   */
  public String label(Figure figure) {
    return WHEN_PRESSURISED.contains(figure)
            && rules().timePressurised(sheet).is(share -> share < 1)
        ? Labels.text("display.common.when-pressurised", sheet.label(figure))
        : sheet.label(figure);
  }

  public Optional<Components> components() {
    return sheet.get(Components.FOUND);
  }

  public Agreement agreement() {
    return sheet.get(Agreement.FOUND);
  }

  public List<ZoneLeakage> zones() {
    return sheet.get(NightFlow.ZONES);
  }

  public List<Scheme> schemes() {
    return sheet.get(Scheme.ALL);
  }

  public List<Action> plan() {
    return sheet.get(Action.PLAN);
  }

  /** The chosen measures, if there are any. */
  public Optional<Appraisal> programme() {
    return sheet
        .get(BusinessCase.FOUND)
        .map(BusinessCase::programme)
        .filter(programme -> !programme.actions().isEmpty());
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  /** Such as "730 Ml". */
  public String show(Figure figure) {
    return formats.withUnit(get(figure), figure.measure());
  }

  public Optional<Sum> sum() {
    return sheet.get(Sum.FOUND);
  }

  public AuditDigest digest() {
    return AuditDigest.of(sheet, findings);
  }

  /** The value in the unit of the figure's key. */
  public OptionalDouble value(Figure figure) {
    return inKeyUnit(get(figure).value(), figure);
  }

  /** The half-width of the 95% interval, in the unit of the figure's key. */
  public OptionalDouble limit(Figure figure) {
    return inKeyUnit(get(figure).limit(), figure);
  }

  public Optional<Band> band() {
    return band(country);
  }

  public Optional<Band> band(CountryClass assumed) {
    OptionalDouble ili = value(Figure.ILI);
    return ili.isPresent() ? Band.of(ili.getAsDouble(), assumed) : Optional.empty();
  }

  /** What the ILI and its band still lack. */
  public List<Need> needs() {
    List<Need> needs = new ArrayList<>(get(Figure.ILI).needs());
    if (country == CountryClass.NOT_GIVEN) {
      needs.add(
          new Need(
              "figures.need.country-class", new Place(audit(), Literals.AUDIT__COUNTRY_CLASS)));
    }
    return needs;
  }

  /**
   * The parts of non-revenue water that are above zero, the dearest first. Unless all have a price,
   * the largest comes first.
   */
  public List<LossPart> lossParts() {
    List<LossPart> parts =
        Arrays.stream(LossPart.values())
            .filter(part -> get(part.volume()).is(volume -> volume > 0))
            .toList();
    boolean arePriced = parts.stream().allMatch(part -> get(part.value()).isKnown());
    return parts.stream()
        .sorted(
            Comparator.comparingDouble(
                part -> -get(arePriced ? part.value() : part.volume()).value().orElseThrow()))
        .toList();
  }

  /** Real losses per connection, or per length of mains where connections are sparse. */
  public Figure headline() {
    return rules().realLossIndicator(sheet);
  }

  /** How many of the inputs behind the results have no stated limit, and so count as exact. */
  public int exactInputCount() {
    List<Estimate> results = new ArrayList<>(RESTING_ON_EVERY_INPUT.size());
    RESTING_ON_EVERY_INPUT.forEach(figure -> results.add(get(figure)));
    Set<Place> places = new HashSet<>();
    Estimate.exactInputs(results).forEach(input -> input.place().ifPresent(places::add));
    return places.size();
  }

  private static OptionalDouble inKeyUnit(OptionalDouble base, Figure figure) {
    return base.isPresent()
        ? OptionalDouble.of(figure.measure().metric().fromBase(base.getAsDouble()))
        : base;
  }
}
