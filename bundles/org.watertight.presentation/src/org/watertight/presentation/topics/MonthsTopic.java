package org.watertight.presentation.topics;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.watertight.analysis.sources.MonthlyBalance;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** The water supplied against the billed use, month by month. */
public final class MonthsTopic implements Topic {
  @Override
  public String key() {
    return "months";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !MonthlyBalance.of(results.sheet()).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    List<MonthlyBalance> months = MonthlyBalance.of(results.sheet());
    if (months.isEmpty()) {
      return;
    }
    Formats formats = results.formats();
    String supplied = Labels.text("forms.page.input");
    String billed = Labels.text("forms.page.billed");
    List<MonthlyBalance> byShare =
        months.stream()
            .filter(month -> month.share().isPresent())
            .sorted(Comparator.comparingDouble(month -> month.share().orElseThrow()))
            .toList();
    if (!byShare.isEmpty()) {
      section.conclusion(
          "months.conclusion",
          Labels.text(
              "report.conclusion.months",
              formats.percent(byShare.getFirst().share().orElseThrow()),
              name(byShare.getFirst()),
              formats.percent(byShare.getLast().share().orElseThrow()),
              name(byShare.getLast())));
    }
    section.paragraph("months.about", Labels.text("sources.months.about"));
    section.picture(
        "months.chart",
        new Curves(
            formats.titled(Labels.text("sources.months.chart"), Measure.DAILY_VOLUME),
            "",
            List.of(
                steps(supplied, Curves.Style.HEAVY, months, MonthlyBalance::supplied, formats),
                steps(billed, Curves.Style.DOTTED, months, MonthlyBalance::billed, formats)),
            months.getFirst().month().start().toEpochDay(),
            months.getLast().month().end().toEpochDay() + 1,
            true),
        55);
    section.table(
        "months.table",
        Labels.text("report.title.months"),
        DataTable.of(
            List.of(
                Labels.text("sources.months.month"),
                formats.titled(supplied, Measure.VOLUME),
                formats.titled(billed, Measure.VOLUME),
                formats.titled(Labels.text("sources.months.difference"), Measure.VOLUME),
                Labels.text("sources.months.share")),
            months.stream()
                .map(
                    month ->
                        DataRow.of(
                            Texts.capitalise(name(month)),
                            cell(month.supplied(), Measure.VOLUME, formats),
                            cell(month.billed(), Measure.VOLUME, formats),
                            cell(month.difference(), Measure.VOLUME, formats),
                            cell(month.share(), Measure.PERCENT, formats)))));
  }

  private static String name(MonthlyBalance month) {
    return Formats.month(YearMonth.from(month.month().start()));
  }

  /** Each month is level at its daily mean, so that a short month does not look like a dip. */
  private static Curves.Curve steps(
      String name,
      Curves.Style style,
      List<MonthlyBalance> months,
      Function<MonthlyBalance, OptionalDouble> volume,
      Formats formats) {
    return new Curves.Curve(
        name,
        style,
        months.stream()
            .flatMapToDouble(
                month ->
                    DoubleStream.of(
                        month.month().start().toEpochDay(), month.month().end().toEpochDay() + 1))
            .toArray(),
        months.stream()
            .mapToDouble(
                month ->
                    formats.shown(
                        month.daily(volume.apply(month)).orElse(Double.NaN), Measure.DAILY_VOLUME))
            .flatMap(daily -> DoubleStream.of(daily, daily))
            .toArray());
  }

  private static DataCell cell(OptionalDouble value, Measure measure, Formats formats) {
    return value.isPresent()
        ? formats.cells().number(value.getAsDouble(), measure)
        : DataCell.of(Formats.NONE);
  }
}
