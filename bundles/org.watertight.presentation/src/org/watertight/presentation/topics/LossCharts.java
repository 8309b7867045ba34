package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.watertight.analysis.action.Way;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.comparison.Agreement;
import org.watertight.analysis.components.Leakage;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.FourWays;
import org.watertight.presentation.chart.StackedBars;
import org.watertight.presentation.chart.Surface;
import org.watertight.presentation.text.Captions;
import org.watertight.presentation.text.Comparison;

/**
 * Where the water goes, the ILI on its bands, and the estimates of real losses, each drawn to
 * scale.
 */
public record LossCharts(Results results) {
  /** Empty unless the balance is complete and leaves no negative loss. */
  public Optional<StackedBars> whereTheWaterGoes() {
    if (!results.get(Figure.REAL_LOSSES).is(volume -> volume >= 0)) {
      return Optional.empty();
    }
    Figure supply = results.rules().supply();
    List<StackedBars.Segment> parts =
        parts(
            "display.overview.billed",
            "forms.page.unbilled",
            "forms.common.apparent-losses",
            "forms.common.real-losses");
    return Optional.of(
        new StackedBars(
            results.formats().titled(results.label(supply), Measure.VOLUME),
            "",
            List.of(
                new StackedBars.Bar(
                    "",
                    results.formats().withUnit(results.get(supply), Measure.VOLUME),
                    parts,
                    Optional.empty())),
            Optional.empty()));
  }

  /** The same for a reader outside the trade, and without an axis. */
  Optional<StackedBars> inPlainWords() {
    return whereTheWaterGoes()
        .map(
            any ->
                new StackedBars(
                    "",
                    "",
                    List.of(
                        new StackedBars.Bar(
                            "",
                            "",
                            parts(
                                "display.plain.billed",
                                "display.plain.unbilled",
                                "display.plain.apparent",
                                "display.plain.real"),
                            Optional.empty())),
                    Optional.empty()));
  }

  private List<StackedBars.Segment> parts(
      String billed, String unbilled, String apparent, String real) {
    return Stream.of(
            share(
                billed,
                results.rules().supply() == Figure.SYSTEM_INPUT
                    ? Figure.BILLED_AUTHORISED
                    : Figure.BILLED,
                Surface.Ink.REVENUE),
            share(unbilled, Figure.UNBILLED, Surface.Ink.UNBILLED),
            share(apparent, Figure.APPARENT_LOSSES, Surface.Ink.APPARENT),
            share(real, Figure.REAL_LOSSES, Surface.Ink.REAL))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Empty unless there are real losses, and an unavoidable level below them. */
  Optional<FourWays> fourWays() {
    Estimate real = results.get(Figure.REAL_LOSSES);
    if (!results
        .get(Figure.UARL_VOLUME)
        .is(least -> least > 0 && real.is(volume -> volume > least))) {
      return Optional.empty();
    }
    List<FourWays.Box> boxes =
        Stream.of(
                box(Figure.REAL_LOSSES.label(), Figure.REAL_LOSSES, Surface.Ink.REAL),
                box(
                    Labels.text("business.path.economic"),
                    Figure.ECONOMIC_LEVEL,
                    Surface.Ink.APPARENT),
                box(
                    Labels.text("report.bar.unavoidable"),
                    Figure.UARL_VOLUME,
                    Surface.Ink.BACKGROUND))
            .flatMap(Optional::stream)
            .filter(box -> real.is(volume -> box.volume() <= volume))
            .sorted(Comparator.comparingDouble(box -> -box.volume()))
            .toList();
    return Optional.of(
        new FourWays(
            Labels.text("display.ways.title"),
            Labels.text("display.ways.note"),
            boxes,
            Arrays.stream(Way.values()).map(this::arrow).toList()));
  }

  private Optional<FourWays.Box> box(String name, Figure figure, Surface.Ink ink) {
    return results.get(figure).value().stream()
        .mapToObj(
            volume -> new FourWays.Box(Captions.named(name, results.show(figure)), volume, ink))
        .findFirst();
  }

  private List<String> arrow(Way way) {
    Estimate saving = way.saving(results.sheet());
    return Stream.of(
            Labels.of("display.way", way),
            way != Way.PIPES && results.get(way.target()).isKnown()
                ? Captions.named(way.target().label(), results.show(way.target()))
                : Labels.of("display.way-works", way),
            saving.is(volume -> volume > 0)
                ? Labels.text(
                    "display.ways.saves", results.formats().withUnit(saving, Measure.VOLUME))
                : "")
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Empty without an ILI, and without the country class that decides where the bands break. */
  public Optional<StackedBars> bands() {
    CountryClass country = results.audit().getCountryClass();
    Estimate ili = results.get(Figure.ILI);
    return results
        .band()
        .map(
            any -> {
              double value = ili.value().orElseThrow();
              double end =
                  Math.max(1.5 * Band.D.from(country), 1.05 * (value + ili.limit().orElseThrow()));
              List<StackedBars.Segment> bands =
                  List.of(
                      band(Band.A, Band.B.from(country), Surface.Ink.REVENUE),
                      band(Band.B, Band.C.from(country), Surface.Ink.UNBILLED),
                      band(Band.C, Band.D.from(country), Surface.Ink.APPARENT),
                      band(Band.D, end, Surface.Ink.REAL));
              return new StackedBars(
                  Labels.text("display.overview.ili-axis"),
                  "",
                  List.of(
                      new StackedBars.Bar(
                          "",
                          "",
                          bands,
                          Optional.of(new StackedBars.Whisker(value, ili.limit().orElseThrow())))),
                  Optional.of(
                      new StackedBars.Marker(
                          Captions.named(
                              Labels.text("report.bar.this-audit"),
                              results.formats().plusMinus(ili, Measure.RATIO)),
                          value)));
            });
  }

  /** Empty while the audit has no estimate at all. */
  public Optional<StackedBars> estimates() {
    List<StackedBars.Bar> bars =
        Agreement.ALL.stream()
            .filter(figure -> results.get(figure).isKnown())
            .map(this::estimate)
            .toList();
    Estimate uarl = results.get(Figure.UARL_VOLUME);
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new StackedBars(
                results.formats().titled(Figure.REAL_LOSSES.label(), Measure.VOLUME),
                Labels.text("display.comparison.whiskers"),
                bars,
                Optional.of(uarl)
                    .filter(Estimate::isKnown)
                    .map(
                        known ->
                            new StackedBars.Marker(
                                Labels.text(
                                    "display.comparison.unavoidable",
                                    results.formats().withUnit(known, Measure.VOLUME)),
                                shown(known.value())))));
  }

  private StackedBars.Bar estimate(Figure figure) {
    Estimate volume = results.get(figure);
    List<StackedBars.Segment> segments =
        figure == Figure.COMPONENT_REAL_LOSSES
            ? components()
            : List.of(
                new StackedBars.Segment(
                    "",
                    shown(volume.value()),
                    figure == Figure.REAL_LOSSES ? Surface.Ink.FIRST : Surface.Ink.THIRD));
    return new StackedBars.Bar(
        Comparison.name(figure),
        results.formats().plusMinus(volume, Measure.VOLUME),
        segments,
        Optional.of(new StackedBars.Whisker(shown(volume.value()), shown(volume.limit())))
            .filter(whisker -> whisker.high() > whisker.low()));
  }

  /**
   * Negative hidden losses have no length to draw. The bar then ends beyond that of the balance.
   */
  private List<StackedBars.Segment> components() {
    return Stream.of(
            segment(
                Leakage.BACKGROUND.label(), Figure.BACKGROUND, Optional.of(Surface.Ink.BACKGROUND)),
            segment(Leakage.REPORTED.label(), Figure.REPORTED, Optional.of(Surface.Ink.REPORTED)),
            segment(
                Leakage.UNREPORTED.label(), Figure.UNREPORTED, Optional.of(Surface.Ink.UNREPORTED)),
            segment(
                Labels.text("editor.components.storage"),
                Figure.STORAGE,
                Optional.of(Surface.Ink.PALE)),
            segment(
                Labels.text("editor.components.hidden"), Figure.HIDDEN_LOSSES, Optional.empty()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<StackedBars.Segment> share(String key, Figure figure, Surface.Ink ink) {
    return segment(
        Captions.named(
            Labels.text(key), results.formats().withUnit(results.get(figure), Measure.VOLUME)),
        figure,
        Optional.of(ink));
  }

  private Optional<StackedBars.Segment> segment(
      String label, Figure figure, Optional<Surface.Ink> ink) {
    return Optional.of(results.get(figure))
        .filter(volume -> volume.is(value -> value > 0))
        .map(volume -> new StackedBars.Segment(label, shown(volume.value()), ink));
  }

  private StackedBars.Segment band(Band band, double end, Surface.Ink ink) {
    return new StackedBars.Segment(
        Labels.text("display.band.named", band),
        end - band.from(results.audit().getCountryClass()),
        ink);
  }

  private double shown(OptionalDouble volume) {
    return results.formats().shown(volume.orElseThrow(), Measure.VOLUME);
  }
}
