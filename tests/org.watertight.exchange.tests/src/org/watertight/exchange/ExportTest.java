package org.watertight.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.audits.AuditExport;
import org.watertight.exchange.table.TableWriter;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.testing.MadeUp;

class ExportTest {
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private List<Audit> again(AuditExport export, TableWriter format) throws IOException {
    Imported read = Imported.of(Files.write(folder.resolve("out"), export.write(format)));
    assertEquals(List.of(), read.problems());
    return read.audits();
  }

  private static void assertAlike(Audit before, Audit after, boolean limitsToo) {
    Results one = Results.of(before, Locale.ENGLISH);
    Results other = Results.of(after, Locale.ENGLISH);
    for (Figure figure : Figure.values()) {
      double slack = 1e-9 * Math.abs(one.value(figure).orElse(0)) + 1e-6;
      assertEquals(
          one.value(figure).orElse(Double.NaN),
          other.value(figure).orElse(Double.NaN),
          Double.isNaN(slack) ? 0 : slack,
          before.getName() + " " + figure);
      if (limitsToo) {
        assertEquals(
            one.limit(figure).orElse(-1), other.limit(figure).orElse(-1), slack, figure.name());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(TableWriter.class)
  void whatTheTableCanHoldComesBackWithItsResultsAndLimits(TableWriter format) throws IOException {
    List<Audit> audits = new ArrayList<>(Samples.audits());
    audits.getLast().getAction().getScenarios().clear();
    // The table holds neither zones nor several rows of one item.
    audits.removeIf(
        audit ->
            !audit.getNight().getDistricts().isEmpty()
                || audit.getVolumes().getBilledMetered().size() > 1);
    for (String name : List.of("=1+1", "+a", "-b", "@c", "'=d", "Total", "007", "1,234")) {
      Audit audit = MadeUp.town();
      audit.setName(name);
      audit.setConvention(Convention.AWWA_V5);
      MadeUp.year(audit, 2024);
      MadeUp.set(audit, Field.AVERAGE_PRESSURE, 70.125, Unit.PSI).setLimit(BigDecimal.TEN);
      Audits.adjust(
          audit.getVolumes().getOwnSources().getFirst(),
          new BigDecimal("-1.5"),
          name.length() > 2 ? Unit.PERCENT : Unit.ACRE_FOOT);
      audits.add(audit);
    }
    var export = new AuditExport();
    audits.forEach(audit -> assertEquals(Optional.empty(), export.add(audit), audit.getName()));
    List<Audit> back = again(export, format);
    assertEquals(
        audits.stream().map(Audit::getName).toList(), back.stream().map(Audit::getName).toList());
    IntStream.range(0, audits.size()).forEach(i -> assertAlike(audits.get(i), back.get(i), true));
    assertFalse(
        format == TableWriter.CSV
            && new String(export.write(format), StandardCharsets.UTF_8).contains("\n=1+1"));
  }

  @Test
  void aRicherAuditKeepsItsResultsAndSaysWhetherItsLimitsChange() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Audit audit = MadeUp.random(new Random(seed));
      MadeUp.set(
          MadeUp.bursts(audit, Literals.COMPONENT_INPUTS__REPORTED_BURSTS, NetworkPart.MAINS, 7),
          Field.BURST_REPAIR,
          9);
      audit.setConvention(Convention.get(seed % 2));
      var export = new AuditExport();
      String loss = export.add(audit).orElseThrow();
      assertTrue(loss.contains("reported mains duration"), loss);
      Audit back = again(export, TableWriter.CSV).getFirst();
      assertEquals(
          Results.of(audit, Locale.ENGLISH).value(Figure.HIDDEN_LOSSES).orElseThrow(),
          Results.of(back, Locale.ENGLISH).value(Figure.HIDDEN_LOSSES).orElseThrow(),
          1e-3);
      if (loss.contains("stay the same")) {
        assertAlike(audit, back, loss.contains("and limits stay"));
      }
    }
  }
}
