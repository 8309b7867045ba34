package org.watertight.presentation.topics;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.Section;

/** Every section of an audit's results. */
public final class Topics {
  /** In the order of the full report. */
  public static final List<Topic> ALL =
      List.of(
          new SummaryTopic(),
          new ActivitiesTopic(),
          new BalanceTopic(),
          new MonthsTopic(),
          new MeterTestsTopic(),
          new IndicatorsTopic(),
          new NationalTopic(),
          new ComponentsTopic(),
          new PipesTopic(),
          new NightTopic(),
          new PressureTopic(),
          new EconomicsTopic(),
          new OptionsTopic(),
          new CaseTopic(),
          new PathTopic(),
          new ProgressTopic(),
          new MeasureTopic(),
          new ValidityTopic(),
          new FindingsTopic(),
          new TrendTopic(),
          new PeersTopic(),
          new SourcesTopic(),
          new WorkbookTopic(),
          new InputsTopic(),
          new MethodTopic(),
          new GlossaryTopic());

  private Topics() {}

  public static Optional<Topic> named(String key) {
    return ALL.stream().filter(topic -> topic.key().equalsIgnoreCase(key)).findFirst();
  }

  /** Those of the wanted ones that have anything to show, in the order of {@link #ALL}. */
  public static List<Section> sections(
      Results results, Surroundings around, Collection<Topic> wanted) {
    return ALL.stream()
        .filter(wanted::contains)
        .flatMap(topic -> topic.section(results, around).stream())
        .toList();
  }
}
