package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.widgets.Widgets;

class TableTest extends AtTheDesk {
  private static final String TABLE = "Imported";

  @BeforeEach
  void openInputs() throws StoreException {
    Audit audit = MadeUp.town();
    MadeUp.year(audit, 2023);
    desk.open(audit);
    desk.show("Water supplied");
  }

  private void paste(String table, String block) {
    Widgets.copy(block);
    desk.press(table, SWT.MOD1 | 'v');
  }

  private List<String> names() {
    return desk.editor().workingCopy().audit().getVolumes().getImported().stream()
        .map(Row::getName)
        .toList();
  }

  @Test
  void aPastedBlockIsOneEditAndKeepsItsBadCells() {
    paste(TABLE, "North\t1 000\t5\r\n=South\tabc\r\n\"East\nside\"\t50\t\t2\t\thigh\r\n");
    assertEquals(List.of("North", "=South", "East\nside"), names());
    assertEquals(List.of("1,000", "abc", "50", ""), desk.column(TABLE, 1));
    assertEquals("1,049 Ml ± 4.77%", desk.figure("Imported"));
    assertTrue(desk.label(TABLE + " status").contains("'abc' is not a number"));
    desk.undo();
    assertEquals(List.of(), names());
    assertFalse(desk.editor().isDirty());
  }

  @Test
  void aBlockThatIsTooWideIsRefusedWhole() {
    paste(TABLE, "1\t2\t3\t4\t5\t6\t7\t8\t9");
    assertEquals(List.of(), names());
    assertTrue(desk.label(TABLE + " status").startsWith("Nothing was pasted"));
    paste(TABLE, "A\t1");
    assertFalse(desk.label(TABLE + " status").startsWith("Nothing was pasted"));
  }

  @Test
  void aCopiedTableKeepsTextAsTextAndPastesBack() {
    desk.typeRow(TABLE, "=1+1", "1,200.5", 3, "", 10);
    desk.press(TABLE, SWT.MOD1 | SWT.SHIFT | 'c');
    assertEquals(
        "Name\tVolume, Ml\t± %\tMeter error, %\tOr error as volume, Ml\tReads high or low\tCorrected volume, Ml\tSupplier or receiver\n'=1+1\t1,200.5\t3\t\t10\tlow\t1,210.5\t\n",
        Widgets.pasted());
    desk.press("Exported", SWT.MOD1 | 'v');
    assertEquals(
        desk.rows(desk.find(Table.class, TABLE)), desk.rows(desk.find(Table.class, "Exported")));
  }

  @Test
  void rowsAreInsertedMovedAndDeletedByKeyAndUndone() {
    paste(TABLE, "A\t1\nB\t2\nC\t3");
    desk.press(TABLE, SWT.ALT | SWT.ARROW_DOWN);
    assertEquals(List.of("B", "A", "C"), names());
    desk.press(TABLE, SWT.INSERT);
    desk.typeRow(TABLE, "D");
    assertEquals(List.of("B", "D", "A", "C"), names());
    desk.press(TABLE, SWT.SHIFT | SWT.ARROW_DOWN, SWT.MOD1 | SWT.DEL);
    assertEquals(List.of("B", "D"), names());
    IntStream.range(0, 4).forEach(step -> desk.undo());
    assertEquals(List.of("A", "B", "C"), names());
    assertEquals("6 Ml", desk.figure("Imported"));
  }

  @Test
  void monthsAndAStraddlingBillAddUpToTheRow() {
    desk.press(TABLE, SWT.MOD1 | SWT.CR);
    desk.click("Add the months");
    paste("Months and bills", "10\n".repeat(12));
    desk.press("Months and bills", SWT.PAGE_DOWN, SWT.HOME);
    desk.typeRow("Months and bills", "Late bill", "33.204", "22 Dec 2023", "2024-01-21");
    assertEquals("10.711", desk.column("Months and bills", 4).get(12));
    assertEquals("The row's volume: 130.71 Ml", desk.label("outcome"));
    assertEquals("130.71 Ml", desk.figure("Imported"));
  }

  @Test
  void anInputTakesAnErrorSourceAnOriginAndANote() {
    desk.press("Own sources", SWT.ALT | SWT.CR);
    Map.of(
            "Volume limit",
            "2",
            "Error source",
            "Works meter",
            "Origin",
            "Telemetry",
            "Note",
            "Tested")
        .forEach(desk::enter);
    Quantity volume =
        desk.editor().workingCopy().audit().getVolumes().getOwnSources().getFirst().getVolume();
    assertEquals(
        List.of(BigDecimal.TWO, "Works meter", "Telemetry", "Tested"),
        List.of(volume.getLimit(), volume.getErrorSource(), volume.getOrigin(), volume.getNote()));
  }

  @Test
  void theCalculatorGivesAZonesPressure() {
    desk.show("Zones and pressure");
    desk.enter("Average pressure", "");
    desk.press("Zone", SWT.MOD1 | SWT.CR);
    desk.enter("Inlet head", "100");
    paste("Contour bands", "Low\t20\t300\nHigh\t60\t100");
    assertEquals("70 m", desk.figure("Average pressure"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Name\tVolume, m³\nA\t900", "Name\tPopulation\tVolume\nA\t900\t30"})
  void aHeaderInAnotherUnitOrOrderIsRefused(String block) {
    paste(TABLE, block);
    assertEquals(List.of(), names());
    assertTrue(desk.label(TABLE + " status").contains("would land under 'Volume, Ml'"));
    paste(TABLE, "Source\tVolume [Ml]\nA\t900");
    assertEquals(List.of("A"), names());
  }

  @Test
  void undoingAPasteTakesItsBadTextAwayAndShowsThePage() {
    paste("Own sources", "Well\tabc");
    desk.show("Costs and target");
    desk.undo();
    assertEquals("Water supplied", desk.shownPage());
    assertEquals(List.of("1,000", ""), desk.column("Own sources", 1));
    assertFalse(desk.editor().isDirty());
  }

  @Test
  void aLongTableScrollsToItsCursor() {
    paste(TABLE, "A\t1\n".repeat(40));
    Table table = desk.find(Table.class, TABLE);
    desk.press(TABLE, SWT.MOD1 | SWT.END);
    desk.await(() -> table.getTopIndex() >= 26);
    desk.press(TABLE, SWT.MOD1 | SWT.HOME);
    desk.await(() -> table.getTopIndex() == 0);
    desk.typeRow(TABLE, "First");
    assertEquals("First", names().getFirst());
  }

  @Test
  void aRowsWindowClosesWhenUndoTakesTheRowAway() {
    desk.press(TABLE, SWT.MOD1 | SWT.CR);
    desk.press("Months and bills", SWT.MOD1 | 'z');
    assertEquals(List.of(), desk.all(Table.class, "Months and bills"));
  }
}
