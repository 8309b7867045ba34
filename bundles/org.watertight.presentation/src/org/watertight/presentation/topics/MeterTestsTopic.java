package org.watertight.presentation.topics;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.watertight.analysis.sources.MeterErrors;
import org.watertight.labels.Labels;
import org.watertight.model.audit.MeterGrouping;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.TestGroup;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** What the bench tests of customers' meters show. */
public final class MeterTestsTopic implements Topic {
  @Override
  public String key() {
    return "meter-tests";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !SourceFiles.of(results.audit(), SourceKind.METER_TESTS).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Formats formats = results.formats();
    // Only the last file of tests gives the audit its figure.
    for (SourceFile tests :
        SourceFiles.of(results.audit(), SourceKind.METER_TESTS).reversed().stream()
            .limit(1)
            .toList()) {
      tests.getTestGroups().stream()
          .filter(group -> group.getGrouping() == MeterGrouping.ALL)
          .findFirst()
          .ifPresent(
              all ->
                  section.conclusion(
                      "meter-tests.conclusion",
                      Labels.text(
                          all.getError() < 0
                              ? "report.conclusion.meters-over"
                              : "report.conclusion.meters",
                          formats.share(Math.abs(all.getError())),
                          formats.decimal(all.getMeters(), 0))));
      section.paragraph(
          "meter-tests.about",
          Labels.text(
              "sources.meters.topic",
              SourceFiles.name(tests),
              Texts.list(
                  tests.getAnswers().stream()
                      .filter(answer -> Texts.orEmpty(answer.getQuestion()).endsWith("-share"))
                      .flatMap(answer -> answer.getChosen().stream())
                      .toList())));
      section.table(
          "meter-tests.groups",
          Labels.text("report.title.meters"),
          table(tests.getTestGroups(), formats));
      MeterErrors.ageing(tests)
          .ifPresent(
              line -> {
                section.introduction(
                    "meter-tests.ageing",
                    Labels.text(
                        "sources.meters.ageing",
                        formats.decimal(Unit.PERCENT.fromBase(line.perYear()), 2)));
                section.picture("meter-tests.chart", chart(MeterErrors.byAge(tests), line), 55);
              });
    }
  }

  /** All the meters, and each class and size. */
  public static DataTable table(List<TestGroup> groups, Formats formats) {
    return DataTable.of(
        List.of(
            Labels.text("sources.meters.group"),
            Labels.text("sources.meters.tested"),
            Labels.text("sources.meters.error"),
            Labels.text("report.column.limit-95")),
        groups.stream()
            .filter(group -> group.getGrouping() != MeterGrouping.AGE)
            .map(
                group ->
                    DataRow.of(
                        name(group),
                        formats.cells().decimal(group.getMeters(), 0),
                        formats
                            .cells()
                            .decimal(Unit.PERCENT.fromBase(group.getError()), 2)
                            .between("", "%"),
                        group.getLimit() == null
                            ? DataCell.of(Formats.NONE)
                            : Cells.inPoints(
                                formats
                                    .cells()
                                    .decimal(Unit.PERCENT.fromBase(group.getLimit()), 2)))));
  }

  private static String name(TestGroup group) {
    return switch (group.getGrouping()) {
      case ALL, AGE -> Labels.text("sources.meters.all");
      case CUSTOMER_CLASS ->
          Place.within(Labels.text("sources.column.class"), Texts.tidy(group.getName()));
      case SIZE -> Place.within(Labels.text("imports.recipe.size"), Texts.tidy(group.getName()));
    };
  }

  private static Curves chart(SortedMap<Integer, TestGroup> ages, MeterErrors.Ageing line) {
    double[] ends = {ages.firstKey(), ages.lastKey()};
    return new Curves(
        Labels.text("sources.meters.chart"),
        "",
        List.of(
            new Curves.Curve(
                Labels.text("sources.meters.chart.means"),
                Curves.Style.RINGS,
                ages.keySet().stream().mapToDouble(age -> age).toArray(),
                ages.values().stream()
                    .mapToDouble(group -> Unit.PERCENT.fromBase(group.getError()))
                    .toArray()),
            new Curves.Curve(
                Labels.text("sources.meters.chart.line"),
                Curves.Style.HEAVY,
                ends,
                Arrays.stream(ends).map(age -> Unit.PERCENT.fromBase(line.at(age))).toArray())),
        0,
        ages.lastKey() + 1,
        false);
  }
}
