package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.checks.Finding;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

class ChecksTest {
  private final Audit audit = MadeUp.town();

  private static Arguments finds(String code, boolean isError, Consumer<Audit> fault) {
    return Arguments.of(code, isError, fault);
  }

  static Stream<Arguments> omissions() {
    return Stream.of(
        finds(
            "no-limit",
            false,
            audit -> {
              audit.getAssumptions().setAssumedLimits(true);
              audit.getApparent().getUnauthorised().getFirst().getVolume().setLimit(BigDecimal.TEN);
            }),
        finds(
            "connections-in-zones",
            false,
            audit -> {
              audit.getNetwork().getConnections().clear();
              addAZoneOfTooFewConnections(audit);
            }));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        finds("no-balance", true, audit -> audit.getVolumes().getOwnSources().clear()),
        finds(
            "negative-water-losses",
            true,
            audit -> MadeUp.volume(audit, BalanceItem.BILLED_UNMETERED, 300)),
        finds(
            "negative-real-losses",
            true,
            audit -> MadeUp.volume(audit, BalanceItem.DATA_HANDLING, 201)),
        finds(
            "nrw-cost",
            true,
            audit ->
                Stream.of(Field.REAL_LOSS_COST, Field.APPARENT_LOSS_COST, Field.RUNNING_COST)
                    .forEach(cost -> MadeUp.set(audit, cost, 1))),
        finds(
            "period-reversed",
            true,
            audit -> {
              MadeUp.year(audit, 2023);
              audit.setPeriodEnd(LocalDate.of(2022, 1, 1));
            }),
        finds("ili-low", false, audit -> MadeUp.volume(audit, BalanceItem.DATA_HANDLING, 100)),
        finds("ili-high", false, audit -> MadeUp.volume(audit, BalanceItem.IMPORTED, 2300)),
        finds(
            "uarl-connections",
            false,
            audit ->
                MadeUp.set(
                    audit.getNetwork().getConnections().getFirst(), Field.CONNECTIONS, 5000)),
        finds(
            "uarl-density",
            false,
            audit ->
                MadeUp.set(
                    audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, 300)),
        finds("uarl-pressure", false, audit -> MadeUp.set(audit, Field.AVERAGE_PRESSURE, 25)),
        finds(
            "density-high",
            false,
            audit ->
                MadeUp.set(audit.getNetwork().getDistributionMains().getFirst(), Field.LENGTH, 39)),
        finds("pressure-high", false, audit -> MadeUp.set(audit, Field.AVERAGE_PRESSURE, 101)),
        finds("time-low", false, audit -> MadeUp.set(audit, Field.TIME_PRESSURISED, 0.8)),
        finds(
            "wide-limits",
            false,
            audit ->
                audit
                    .getVolumes()
                    .getOwnSources()
                    .getFirst()
                    .getVolume()
                    .setLimit(BigDecimal.valueOf(21))),
        finds(
            "use-per-head",
            false,
            audit ->
                MadeUp.set(
                    audit.getVolumes().getBilledMetered().getFirst(), Field.ROW_POPULATION, 100)),
        finds("period-length", false, audit -> MadeUp.set(audit, Field.PERIOD_DAYS, 300)),
        finds("zone-connections", false, ChecksTest::addAZoneOfTooFewConnections),
        finds("no-apparent", false, audit -> audit.getApparent().getUnauthorised().clear()),
        finds("no-unbilled", false, audit -> audit.getVolumes().getUnbilledUnmetered().clear()),
        finds("no-billed", false, audit -> audit.getVolumes().getBilledMetered().clear()),
        finds("negative", false, audit -> MadeUp.volume(audit, BalanceItem.BILLED_METERED, -5)),
        finds(
            "total-row",
            false,
            audit -> MadeUp.volume(audit, BalanceItem.OWN_SOURCES, 1000).setName("Total")),
        finds("icf-low", false, audit -> MadeUp.set(audit, Field.ICF, 0.5)),
        finds("negative-hidden-losses", false, audit -> MadeUp.set(audit, Field.ICF, 9)),
        finds("n1", false, audit -> MadeUp.set(audit, Field.BURST_N1, 4)),
        finds("blank", false, audit -> Audits.addRow(audit, Literals.VOLUMES__IMPORTED)),
        finds(
            "tenfold",
            false,
            audit -> {
              var row = (VolumeRow) Audits.addRow(audit, Literals.VOLUMES__IMPORTED);
              DoubleStream.of(5, 6, 55, 5).forEach(volume -> MadeUp.reading(row, volume));
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"faults", "omissions"})
  void findsTheFaultAndPointsAtAnInput(String code, boolean isError, Consumer<Audit> fault) {
    assertEquals(List.of(), Calculated.codes(audit));
    fault.accept(audit);
    Finding finding =
        Calculated.results(audit).findings().stream()
            .filter(each -> each.code().split(":")[0].equals(code))
            .findFirst()
            .orElseThrow();
    assertEquals(isError, finding.isError());
    assertFalse(finding.places().isEmpty());
  }

  @Test
  void aMillionthOfWaterSuppliedFromZeroIsNotNegative() {
    MadeUp.volume(audit, BalanceItem.DATA_HANDLING, 200.0009);
    assertFalse(Calculated.codes(audit).contains("negative-real-losses"));
  }

  @Test
  void aWarningCanBeAcceptedButAnErrorCannot() {
    MadeUp.set(audit, Field.AVERAGE_PRESSURE, 110);
    MadeUp.volume(audit, BalanceItem.DATA_HANDLING, 250);
    Audits.accept(audit, "pressure-high", "Hill town");
    Audits.accept(audit, "negative-real-losses", "Never mind");
    assertEquals(
        List.of(Optional.empty(), Optional.of("Hill town")),
        Calculated.results(audit).findings().stream().map(Finding::acceptedBecause).toList());
  }

  @ParameterizedTest
  @CsvSource({"Made-up Water,2022,1", "Another client,2022,0", "Made-up Water,2019,0"})
  void comparesWithTheSameSystemsYearBefore(String client, int year, int findings) {
    Audit before = MadeUp.town();
    before.setClient(client);
    MadeUp.year(before, year);
    MadeUp.set(before.getApparent().getUnauthorised().getFirst(), Field.ROW_VOLUME, 8);
    audit.setClient("Made-up Water");
    MadeUp.year(audit, 2023);
    assertEquals(
        findings,
        Results.of(
                audit, Locale.ENGLISH, YearVolumes.of(Calculation.sheet(before)).stream().toList())
            .findings()
            .size());
  }

  private static void addAZoneOfTooFewConnections(Audit audit) {
    MadeUp.set(
        Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS), Field.DISTRICT_CONNECTIONS, 5000);
  }
}
