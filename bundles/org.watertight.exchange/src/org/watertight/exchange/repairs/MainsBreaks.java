package org.watertight.exchange.repairs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.analysis.sources.BreakRates;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.BreakGroup;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The breaks of mains in a repair log, with what it says of their pipes. A pipe register turns them
 * into rates.
 */
public final class MainsBreaks {
  private static final int MOST_YEARS = 10;

  private record Break(
      LocalDate reported, String pipe, String material, Optional<Integer> millimetres) {}

  private final RepairLog log;
  private final int pipeColumn;
  private final int materialColumn;
  private final List<Break> breaks = new ArrayList<>();
  private final LongSummaryStatistics reportDays = new LongSummaryStatistics();

  /** An empty name stands for no column. */
  public MainsBreaks(RepairLog log, String pipeColumn, String materialColumn)
      throws UnreadableException {
    this.log = log;
    this.pipeColumn = log.index(pipeColumn);
    this.materialColumn = log.index(materialColumn);
  }

  /** Takes in the breaks that the recipe counts. */
  public LogSummary gather(LogRecipe recipe, DoubleConsumer progress) throws UnreadableException {
    return log.summarise(
        recipe,
        repair -> {
          reportDays.accept(repair.reported().toEpochDay());
          if (repair.part() == NetworkPart.MAINS || repair.part() == NetworkPart.TRUNK_MAINS) {
            breaks.add(
                new Break(
                    repair.reported(),
                    repair.line().given(pipeColumn).map(BreakRates::id).orElse(""),
                    repair.line().given(materialColumn).orElse(""),
                    repair.size().map(recipe.sizeUnit()::wholeMillimetres)));
          }
        },
        progress);
  }

  /** The period with as many years before it as are of use. */
  static Dates withEarlierYears(Dates period) {
    return new Dates(period.start().minusYears(MOST_YEARS - 1), period.end());
  }

  /**
   * The period, and each year before it that the log covers. It covers a year if it starts about as
   * soon as its repairs follow each other.
   */
  List<BreakGroup> byYear(Dates period) {
    double meanGap =
        (reportDays.getMax() - (double) reportDays.getMin())
            / Math.max(1, reportDays.getCount() - 1);
    double logStart = reportDays.getMin() - Math.clamp(3 * meanGap, 31, 180);
    return Stream.concat(
            IntStream.range(1, MOST_YEARS)
                .mapToObj(
                    back ->
                        new Dates(
                            period.start().minusYears(back),
                            period.start().minusYears(back - 1L).minusDays(1)))
                .filter(year -> year.start().toEpochDay() >= logStart)
                .toList()
                .reversed()
                .stream(),
            Stream.of(period))
        .flatMap(span -> in(span).stream())
        .toList();
  }

  /**
   * There is always one group, so that a span without breaks is told from one that the log does not
   * cover.
   */
  public List<BreakGroup> in(Dates span) {
    Collection<List<Break>> kinds =
        breaks.stream()
            .filter(each -> span.contains(each.reported))
            .collect(
                Collectors.groupingBy(
                    each -> List.of(Texts.fold(each.material), each.millimetres),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    return kinds.isEmpty()
        ? List.of(group(span, List.of()))
        : kinds.stream().map(some -> group(span, some)).toList();
  }

  private static BreakGroup group(Dates span, List<Break> some) {
    BreakGroup group = AuditFactory.eINSTANCE.createBreakGroup();
    group.setStart(span.start());
    group.setEnd(span.end());
    group.setCount(some.size());
    some.stream()
        .findFirst()
        .ifPresent(
            first -> {
              group.setMaterial(first.material.isEmpty() ? null : first.material);
              first.millimetres.ifPresent(group::setMillimetres);
            });
    String ids =
        some.stream().map(Break::pipe).filter(id -> !id.isEmpty()).collect(Collectors.joining(" "));
    group.setPipeIds(ids.isEmpty() ? null : ids);
    return group;
  }
}
