package org.watertight.exchange.meters;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;

/**
 * One meter a row, tested at a low, a middle and a high flow. It gives an audit its
 * under-registration.
 */
public final class MeterTestImporter implements InputImporter {
  private static final List<String> FLOWS =
      List.of(
          "\\b(low|min(imum|imo|ima)?|qmin|q ?1|baj[oa]|baix[oa]|petit|faible|bas)\\b",
          "\\b(mid(dle)?|med(ium|io|ia)?|intermedi\\w+|transition\\w*|qt|q ?2|moyen)\\b",
          "\\b(high|max(imum|imo|ima)?|nominal|permanent\\w*|qn|qmax|q ?3|alt[oa]|grand|fort|haut)\\b");
  private static final List<String> FLOW_KEYS =
      List.of("sources.meters.low", "sources.meters.middle", "sources.meters.high");
  private static final List<String> SHARE_KEYS =
      List.of(
          "sources.meters.low-share", "sources.meters.middle-share", "sources.meters.high-share");

  /**
   * The shares of the recorded volume that pass at each flow, in per cent, where the user knows no
   * better.
   */
  private static final List<String> USUAL_SHARES = List.of("15", "70", "15");

  private static final String ERROR = "err(or|eur|o)\\b|deviation";
  private static final String RESULT = "accura|regist|%|exactit|precis|" + ERROR;
  private static final String TEST_FLOW = "l/h|l/min|l/s|m3/h|gpm|\\brate\\b|share|weight";

  @Override
  public SourceKind kind() {
    return SourceKind.METER_TESTS;
  }

  @Override
  public boolean isColumn(String title) {
    return title.length() < 50
        && FLOWS.stream()
            .anyMatch(flow -> Pattern.compile(flow).matcher(Columns.words(title)).find());
  }

  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    return IntStream.range(0, FLOWS.size()).filter(flow -> likely(columns, flow) >= 0).count() > 1
        && columns.find(
                "accura|exactit|" + ERROR, "meter|medidor|contador|compteur|hidrometro|serial")
            >= 0;
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    return SheetQuestions.of(
        this, file, "sources.meters.about", (columns, choices) -> ask(columns, choices, target));
  }

  private static InputImporter.Reading ask(Columns columns, Choices choices, Results target)
      throws UnreadableException {
    List<Integer> results = new ArrayList<>();
    List<String> shares = new ArrayList<>();
    for (int flow = 0; flow < FLOWS.size(); flow++) {
      results.add(columns.ask(choices, FLOW_KEYS.get(flow), likely(columns, flow)));
      shares.add(
          choices.text(
              SHARE_KEYS.get(flow),
              USUAL_SHARES.get(flow),
              Labels.text("sources.meters.share-hint")));
    }
    MeterTestReader.Scale scale =
        MeterTestReader.Scale.values()[
            choices.oneOf(
                "sources.meters.scale",
                Stream.of(MeterTestReader.Scale.values())
                    .map(each -> Labels.of("sources.meters.scales", each))
                    .toList(),
                likelyScale(columns, results).ordinal())];
    int age =
        columns.ask(
            choices,
            "sources.meters.age",
            columns.find(
                "\\b(age|edad|idade)\\b", "install|instal|year|\\bano\\b|annee|\\bpose\\b"));
    IntPredicate hasFewValues =
        column -> !results.contains(column) && !columns.values(column).isEmpty();
    int size =
        columns.ask(
            choices,
            "imports.recipe.size",
            columns.find(hasFewValues, "size|diam|\\bdn\\b|calibre"));
    int kind =
        columns.ask(
            choices,
            "sources.column.class",
            columns.find(hasFewValues, "class|clase|categor|tariff?|customer type"));
    ReadOptions options = choices.style();
    if (results.stream().allMatch(column -> column < 0)) {
      throw new UnreadableException(Labels.text("sources.meters.no-results"));
    }
    double[] weights = weights(shares, results);
    List<Integer> used =
        IntStream.range(0, weights.length)
            .filter(flow -> weights[flow] > 0)
            .mapToObj(results::get)
            .toList();
    var errors = new MeterErrors(Arrays.stream(weights).filter(weight -> weight > 0).toArray());
    return progress ->
        new MeterTestReader(
                columns, new MeterTestReader.Recipe(used, scale, age, size, kind, options), target)
            .read(errors, progress);
  }

  /** As fractions. A flow that was not tested can have no share. */
  private static double[] weights(List<String> shares, List<Integer> results)
      throws UnreadableException {
    double[] weights =
        shares.stream()
            .mapToDouble(
                text ->
                    NumberReader.POINT
                        .tryRead(text.replace(',', '.').replace("%", "").strip())
                        .map(share -> share.doubleValue() / 100)
                        .orElse(text.isEmpty() ? 0 : Double.NaN))
            .toArray();
    if (Arrays.stream(weights).anyMatch(weight -> !(weight >= 0))
        || Math.abs(Arrays.stream(weights).sum() - 1) > 0.001) {
      throw new UnreadableException(Labels.text("sources.meters.bad-shares"));
    }
    for (int flow = 0; flow < weights.length; flow++) {
      if (weights[flow] > 0 && results.get(flow) < 0) {
        throw new UnreadableException(
            Labels.text("sources.meters.untested", Labels.text(FLOW_KEYS.get(flow))));
      }
    }
    return weights;
  }

  private static int likely(Columns columns, int flow) {
    IntPredicate fits =
        column -> columns.isTitled(column, FLOWS.get(flow)) && columns.holdsNumbers(column);
    int said = columns.find(fits.and(column -> !columns.isTitled(column, "share|weight")), RESULT);
    return said >= 0
        ? said
        : columns.find(fits.and(column -> !columns.isTitled(column, TEST_FLOW)), "");
  }

  /** By the usual result at the highest flow, where nearly every meter is about right. */
  private static MeterTestReader.Scale likelyScale(Columns columns, List<Integer> results) {
    int column =
        results.reversed().stream().filter(each -> each >= 0).findFirst().orElse(Columns.NONE);
    double[] figures =
        columns.sample(column).stream()
            .flatMap(
                text ->
                    NumberReader.POINT
                        .tryRead(text.replace(',', '.').replace("%", "").strip())
                        .stream())
            .mapToDouble(BigDecimal::doubleValue)
            .sorted()
            .toArray();
    double median = figures.length == 0 ? 100 : figures[figures.length / 2];
    if (median > 50) {
      return MeterTestReader.Scale.PERCENT;
    }
    return !columns.isTitled(column, ERROR) && median > 0.5 && median < 1.2 && figures[0] >= 0
        ? MeterTestReader.Scale.FRACTION
        : MeterTestReader.Scale.ERROR;
  }
}
