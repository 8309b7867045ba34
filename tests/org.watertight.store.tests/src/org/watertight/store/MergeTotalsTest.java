package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.MainsRow;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.testing.MadeUp;

/** A merge must not add up what two people each meant as the whole figure. */
class MergeTotalsTest {
  private static final EReference MAINS = Literals.PIPE_NETWORK__DISTRIBUTION_MAINS;

  private static void add(Audit audit, String name, int kilometres) {
    Row row = Audits.addRow(audit, MAINS);
    row.setName(name.isEmpty() ? null : name);
    MadeUp.set(row, Field.LENGTH, kilometres);
  }

  private static Audit without() {
    Audit audit = MadeUp.town();
    audit.getNetwork().getDistributionMains().clear();
    return audit;
  }

  private static int total(Audit audit) {
    return audit.getNetwork().getDistributionMains().stream()
        .mapToInt(row -> row.getLength().getValue().intValue())
        .sum();
  }

  @Test
  void anEmptyItemThatBothFilledIsAskedAbout() {
    Audit base = without();
    Audit mine = EcoreUtil.copy(base);
    Audit theirs = EcoreUtil.copy(base);
    add(mine, "", 280);
    add(theirs, "Town", 280);
    Merge merge = Merge.of(base, mine, theirs);
    assertEquals(
        List.of("Distribution mains: 280 km or Town: 280 km"),
        merge.conflicts().stream()
            .map(each -> each.label() + ": " + each.mine() + " or " + each.theirs())
            .toList());
    merge.apply(Set.of());
    assertEquals(280, total(mine));
    merge.apply(List.of(merge.conflicts().getFirst().both().orElseThrow()));
    assertEquals(560, total(mine));
  }

  @Test
  void aRowThatAnImportReplacesKeepsItsIdentity(@TempDir Path folder) throws StoreException {
    var workspace = new Workspace(folder);
    AuditFile mine = workspace.add(MadeUp.town());
    MadeUp.set(mine.audit().getVolumes().getOwnSources().getFirst(), Field.ROW_VOLUME, 1100);
    Audit row = MadeUp.town();
    MadeUp.set(row, Field.AVERAGE_PRESSURE, 55);
    try (AuditImport auditImport = AuditImport.begin(workspace, true, problem -> {}, () -> {})) {
      auditImport.take(row);
    }
    mine.saveMerging();
    Sheet saved = Calculation.sheet(AuditFile.open(mine.path()).audit());
    assertEquals(
        List.of(1_100_000.0, 55.0),
        Stream.of(Figure.SYSTEM_INPUT, Figure.PRESSURE)
            .map(figure -> saved.get(figure).value().orElseThrow())
            .toList());
  }

  @Test
  void noMergeInventsATotal() {
    int asked = 0;
    for (int seed = 0; seed < 1500; seed++) {
      var random = new Random(seed);
      Audit base = without();
      for (int rows = random.nextInt(3); rows > 0; rows--) {
        add(base, random.nextBoolean() ? "" : "Old " + rows, 100 * rows);
      }
      Audit mine = EcoreUtil.copy(base);
      Audit theirs = EcoreUtil.copy(base);
      edit(mine, random);
      edit(theirs, random);
      Set<String> byMe = touched(base, mine);
      Set<String> byThem = touched(base, theirs);
      boolean areApart = !byMe.contains("") && !byThem.contains("") && total(base) > 0;
      for (boolean takeTheirs : List.of(false, true)) {
        Audit merged = EcoreUtil.copy(mine);
        Merge merge = Merge.of(base, merged, theirs);
        merge.apply(takeTheirs ? merge.conflicts() : List.of());
        asked += merge.conflicts().size();
        // Even after a question: whoever chooses one side throughout expects that side's total.
        assertTrue(
            areApart || total(merged) == total(mine) || total(merged) == total(theirs),
            "seed " + seed);
      }
    }
    assertTrue(asked > 100);
  }

  private static void edit(Audit audit, Random random) {
    List<MainsRow> rows = audit.getNetwork().getDistributionMains();
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      switch (rows.isEmpty() ? 0 : random.nextInt(3)) {
        case 0 ->
            add(audit, List.of("", "North", "South").get(random.nextInt(3)), 1 + random.nextInt(3));
        case 1 -> rows.remove(random.nextInt(rows.size()));
        default ->
            MadeUp.set(
                rows.get(random.nextInt(rows.size())), Field.LENGTH, 10 * (1 + random.nextInt(3)));
      }
    }
  }

  /** The names of the rows that are not in both alike. */
  private static Set<String> touched(Audit base, Audit edited) {
    return Stream.concat(
            base.getNetwork().getDistributionMains().stream(),
            edited.getNetwork().getDistributionMains().stream())
        .filter(
            row ->
                Stream.of(base, edited)
                    .anyMatch(
                        audit ->
                            audit.getNetwork().getDistributionMains().stream()
                                .noneMatch(other -> EcoreUtil.equals(row, other))))
        .map(row -> Texts.orEmpty(row.getName()))
        .collect(Collectors.toSet());
  }
}
