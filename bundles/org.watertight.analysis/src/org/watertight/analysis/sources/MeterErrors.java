package org.watertight.analysis.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.eclipse.emf.ecore.EObject;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.MeterGrouping;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.TestGroup;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/**
 * The under-registration that bench tests show.
 *
 * @param shares of the recorded volume that passes at each test flow. They add up to 1
 */
public record MeterErrors(double[] shares) {
  /** Fewer meters than this say little about all the others. */
  public static final int FEWEST_METERS = 30;

  /**
   * One meter's test. Texts that are not given are empty.
   *
   * @param registrations what it recorded at each test flow, as a share of what passed
   */
  public record Tested(double[] registrations, String customerClass, String size, OptionalInt age) {
    public boolean isStopped() {
      return Arrays.stream(registrations).allMatch(registration -> registration == 0);
    }
  }

  /** A straight line through the errors of the meters against their age in years. */
  public record Ageing(double whenNew, double perYear) {
    public double at(double age) {
      return whenNew + perYear * age;
    }
  }

  /**
   * All the meters first, then each class, size and age. Empty if the meters register nothing at
   * one of the flows.
   */
  public List<TestGroup> groups(List<Tested> meters) {
    List<TestGroup> groups =
        new ArrayList<>(group(MeterGrouping.ALL, "", meters).stream().toList());
    if (!groups.isEmpty()) {
      groups.addAll(by(MeterGrouping.CUSTOMER_CLASS, meters, Tested::customerClass));
      groups.addAll(by(MeterGrouping.SIZE, meters, Tested::size));
      meters.stream()
          .filter(meter -> meter.age.isPresent() && !meter.isStopped())
          .collect(
              Collectors.groupingBy(
                  meter -> meter.age.getAsInt(), TreeMap::new, Collectors.toList()))
          .forEach((age, ofAge) -> groups.add(ofAge(age, ofAge)));
    }
    return groups;
  }

  private List<TestGroup> by(
      MeterGrouping grouping, List<Tested> meters, Function<Tested, String> name) {
    Map<String, List<Tested>> named =
        meters.stream()
            .filter(meter -> !name.apply(meter).isEmpty())
            .collect(Collectors.groupingBy(meter -> Texts.fold(name.apply(meter))));
    return Texts.sorted(
        named.values().stream()
            .flatMap(some -> group(grouping, name.apply(some.getFirst()), some).stream())
            .toList(),
        TestGroup::getName);
  }

  /** With R the mean registration at each flow, the meters miss recorded × Σ w (1/R − 1). */
  private Optional<TestGroup> group(MeterGrouping grouping, String name, List<Tested> meters) {
    double[] means =
        flows()
            .mapToDouble(
                flow ->
                    meters.stream()
                        .mapToDouble(meter -> meter.registrations[flow])
                        .average()
                        .orElse(0))
            .toArray();
    if (Arrays.stream(means).anyMatch(mean -> mean <= 0)) {
      return Optional.empty();
    }
    double missed = flows().mapToDouble(flow -> shares[flow] * (1 / means[flow] - 1)).sum();
    TestGroup group = named(grouping, name, meters.size(), missed / (1 + missed));
    if (meters.size() > 1) {
      // Each meter's pull on the result, so that its errors at the three flows vary together.
      var pulls = new SummaryStatistics();
      meters.forEach(
          meter ->
              pulls.addValue(
                  flows()
                      .mapToDouble(
                          flow ->
                              shares[flow]
                                  * meter.registrations[flow]
                                  / (means[flow] * means[flow]))
                      .sum()));
      double student = new TDistribution(meters.size() - 1).inverseCumulativeProbability(0.975);
      group.setLimit(
          student
              * pulls.getStandardDeviation()
              / Math.sqrt(meters.size())
              / Math.pow(1 + missed, 2));
    }
    return Optional.of(group);
  }

  /**
   * An age may have one meter, which may not start at the low flow. So this error is the plain
   * weighted one, which stays finite.
   */
  private TestGroup ofAge(int age, List<Tested> meters) {
    return named(
        MeterGrouping.AGE,
        String.valueOf(age),
        meters.size(),
        meters.stream()
            .mapToDouble(
                meter ->
                    flows()
                        .mapToDouble(flow -> shares[flow] * (1 - meter.registrations[flow]))
                        .sum())
            .average()
            .orElseThrow());
  }

  private IntStream flows() {
    return IntStream.range(0, shares.length);
  }

  private static TestGroup named(MeterGrouping grouping, String name, int meters, double error) {
    TestGroup group = AuditFactory.eINSTANCE.createTestGroup();
    group.setGrouping(grouping);
    group.setName(name.isEmpty() ? null : name);
    group.setMeters(meters);
    group.setError(error);
    return group;
  }

  /** The groups by age, each under its age in years. */
  public static SortedMap<Integer, TestGroup> byAge(SourceFile tests) {
    SortedMap<Integer, TestGroup> ages = new TreeMap<>();
    tests.getTestGroups().stream()
        .filter(
            group ->
                group.getGrouping() == MeterGrouping.AGE
                    && Texts.orEmpty(group.getName()).matches("\\d{1,3}"))
        .forEach(group -> ages.put(Integer.valueOf(group.getName()), group));
    return ages;
  }

  /** By least squares over the meters. Empty with fewer than three ages. */
  public static Optional<Ageing> ageing(SourceFile tests) {
    SortedMap<Integer, TestGroup> ages = byAge(tests);
    var line = new SimpleRegression();
    ages.forEach(
        (age, group) ->
            IntStream.range(0, group.getMeters())
                .forEach(meter -> line.addData(age, group.getError())));
    return ages.size() < 3
        ? Optional.empty()
        : Optional.of(new Ageing(line.getIntercept(), line.getSlope()));
  }

  /** Enters a group's error as a percentage, with its limit. */
  public static Optional<Quantity> enter(
      InputWriter writer, EObject owner, Field field, TestGroup group) {
    Optional<Quantity> entered =
        writer.put(
            owner, field, Rounding.to(5, Unit.PERCENT.fromBase(group.getError())), Unit.PERCENT);
    Double limit = group.getLimit();
    entered.ifPresent(
        quantity ->
            quantity.setLimit(
                limit == null || Math.abs(group.getError()) < 1e-7
                    ? null
                    : Rounding.to(1, 100 * limit / Math.abs(group.getError()))));
    return entered;
  }
}
