package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.checks.Finding;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.format.Formats;
import org.watertight.testing.MadeUp;

class SumTest {
  private static Audit zone(String name) {
    Audit zone = MadeUp.town();
    zone.setName(name + " zone");
    zone.setSystem(name);
    zone.getVolumes().getOwnSources().getFirst().getVolume().setLimit(BigDecimal.valueOf(3));
    return zone;
  }

  /** North sends 300 Ml to South, whose pressure is 25 m. They lose 200 and 500 Ml. */
  private static List<Audit> linked(BiConsumer<VolumeRow, String> mark) {
    Audit north = zone("North");
    Audit south = zone("South");
    MadeUp.volume(north, BalanceItem.OWN_SOURCES, 300);
    MadeUp.set(south, Field.AVERAGE_PRESSURE, 25);
    mark.accept(MadeUp.volume(north, BalanceItem.EXPORTED, 300), "south");
    mark.accept(MadeUp.volume(south, BalanceItem.IMPORTED, 300), "North");
    return List.of(north, south);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTransferCountsOnceAndRatiosComeFromTheSums(boolean byName) {
    Audit sum =
        AuditCopies.sum(
            "Town",
            linked(
                (row, other) -> {
                  row.getVolume().setLimit(BigDecimal.TEN);
                  if (byName) {
                    row.setCounterpart(other);
                  } else {
                    row.getVolume().setErrorSource("Boundary meter");
                  }
                }));
    assertEquals(2300, Calculated.megalitres(sum, Figure.SYSTEM_INPUT), 1e-9);
    assertEquals(700, Calculated.megalitres(sum, Figure.REAL_LOSSES), 1e-9);
    assertEquals(100 * 900 / 2300.0, Calculated.value(sum, Figure.NRW_PERCENT), 1e-9);
    assertEquals(700 / (120.45 + 60.225), Calculated.value(sum, Figure.ILI), 1e-9);
    // The boundary meter's error cancels.
    assertEquals(Math.hypot(30_000, 30_000), Calculated.limit(sum, Figure.REAL_LOSSES), 1e-6);
    assertEquals(List.of(), Calculated.codes(sum));
  }

  @Test
  void aRegionFindsTransfersBetweenZonesOfDifferentSystems() {
    List<Audit> zones = linked(VolumeRow::setCounterpart);
    Audit region =
        AuditCopies.sum(
            "Region",
            List.of(AuditCopies.sum("Town", List.of(zones.get(0), zone("East"))), zones.get(1)));
    assertEquals(3300, Calculated.megalitres(region, Figure.SYSTEM_INPUT), 1e-9);
    assertEquals(18_000, Calculated.value(region, Figure.CONNECTIONS));
  }

  @Test
  void whatAPartLacksIsNeverZero() {
    Audit south = zone("South");
    south.getPressures().setPressure(null);
    assertEquals(
        "needs UARL of South zone",
        Formats.needs(
            Calculated.results(AuditCopies.sum("Town", List.of(zone("North"), south)))
                .get(Figure.ILI)));
  }

  @Test
  void unmarkedTransfersOtherPeriodsAndRepeatsAreFound() {
    assertEquals(
        List.of("sum-outside"),
        Calculated.codes(AuditCopies.sum("Town", linked((row, other) -> {}))));
    Audit half = zone("North");
    MadeUp.set(half, Field.PERIOD_DAYS, 182);
    assertEquals(
        List.of("sum-days", "sum-twice"),
        Calculated.codes(AuditCopies.sum("Town", List.of(zone("North"), half))));
  }

  @Test
  void aTransferNamedAtOneEndIsAnError() {
    List<Audit> zones = linked(VolumeRow::setCounterpart);
    zones.get(1).getVolumes().getImported().getFirst().setCounterpart(null);
    assertEquals(
        List.of(
            "Only North zone names a transfer of 300 Ml, so the losses are out by that much. In South zone, put it under “Other end” of the import."),
        Calculated.results(AuditCopies.sum("Town", zones)).findings().stream()
            .filter(Finding::isError)
            .map(Finding::message)
            .toList());
  }
}
