package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;

class SourceFilesTest extends AtTheDesk {
  private void openClientsAudit() throws Exception {
    Audit audit = Audits.create("2023/24");
    audit.setPeriodStart(LocalDate.of(2023, 7, 1));
    audit.setPeriodEnd(LocalDate.of(2024, 6, 30));
    MadeUp.set(Audits.addRow(audit, Literals.PIPE_NETWORK__CONNECTIONS), Field.CONNECTIONS, 8000);
    MadeUp.volume(audit, BalanceItem.UNBILLED_UNMETERED, 24);
    MadeUp.volume(audit, BalanceItem.UNAUTHORISED, 6);
    desk.open(audit);
  }

  /** Returns once the dialog has closed. */
  private void drop(List<Path> files, Runnable inDialog) {
    var isDone = new AtomicBoolean();
    desk.whenShowing(
        "files",
        () -> {
          inDialog.run();
          isDone.set(true);
        });

    Stream.iterate(
            (Control) desk.editor().getActivePageInstance().getPartControl(),
            Objects::nonNull,
            Control::getParent)
        .map(control -> control.getData(DND.DROP_TARGET_KEY))
        .filter(DropTarget.class::isInstance)
        .map(DropTarget.class::cast)
        .findFirst()
        .orElseThrow()
        .notifyListeners(
            DND.Drop, dropEvent(files.stream().map(Path::toString).toArray(String[]::new)));
    desk.await(isDone::get);
  }

  /** SWT keeps the class of these events to itself. */
  private static Event dropEvent(Object data) {
    try {
      var constructor =
          Class.forName("org.eclipse.swt.dnd.DNDEvent", true, DND.class.getClassLoader())
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      var event = Event.class.cast(constructor.newInstance());
      event.data = data;
      return event;
    } catch (ReflectiveOperationException changed) {
      throw new IllegalStateException(changed);
    }
  }

  private void press(String id) {
    desk.find(Button.class, id).notifyListeners(SWT.Selection, new Event());
  }

  private double figure(Figure figure) {
    return desk.editor().workingCopy().results().get(figure).value().orElse(Double.NaN);
  }

  @Test
  void droppingTheSevenFilesGivesTheBalanceAsOneEdit() throws Exception {
    openClientsAudit();
    List<String> afterwards = new ArrayList<>();
    drop(
        Checkout.clientsFiles(),
        () -> {
          afterwards.addAll(desk.column("effect", 2));
          press("enter");
        });
    assertEquals(
        List.of("2,461,866 m³", "1,776,423 m³", "75,586 m³", "147.4 km", "50 m", "579,857 m³"),
        afterwards.subList(0, 6));
    assertEquals(579_857, figure(Figure.REAL_LOSSES), 0.5);
    assertTrue(figure(Figure.COMPONENT_REAL_LOSSES) > 0 && figure(Figure.NIGHT_REAL_LOSSES) > 0);
    assertEquals(7, desk.column("source files", 0).size());
    Reading july =
        desk.editor()
            .workingCopy()
            .audit()
            .getVolumes()
            .getOwnSources()
            .getFirst()
            .getReadings()
            .getFirst();
    assertTrue(
        RemarkEntry.summary(desk.editor().workingCopy(), Place.of(july, Field.READING_VOLUME))
            .startsWith("From production.csv of "));
    desk.editor().workingCopy().undo();
    assertEquals(Double.NaN, figure(Figure.SYSTEM_INPUT));
    assertFalse(desk.editor().isDirty());
  }

  @Test
  void aFileWithoutAUnitIsCorrectedInTheWizard(@TempDir Path folder) throws Exception {
    openClientsAudit();
    List<String> outcomes = new ArrayList<>();
    drop(
        List.of(
            Files.writeString(
                folder.resolve("supply.csv"), "Source,Jul-23,Aug-23,Sep-23\nA,1,2,3")),
        () -> {
          outcomes.addAll(desk.column("files", 2));
          desk.whenShowing(
              "Volumes in",
              () -> {
                Combo unit = desk.find(Combo.class, "Volumes in");
                unit.select(unit.indexOf("Ml"));
                unit.notifyListeners(SWT.Selection, new Event());
                Shell wizard = unit.getShell();
                wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                wizard.getDefaultButton().notifyListeners(SWT.Selection, new Event());
              });
          press("Columns and units…");
          outcomes.add(String.valueOf(figure(Figure.SYSTEM_INPUT)));
          press("enter");
        });
    assertTrue(
        outcomes.getFirst().startsWith("Not read: the file does not state a clear unit"),
        outcomes.toString());
    assertEquals("NaN", outcomes.getLast());
    assertEquals(6000, figure(Figure.SYSTEM_INPUT));
    Table files = desk.find(Table.class, "source files");
    files.select(0);
    files.notifyListeners(SWT.Selection, new Event());
    press("Remove");
    assertEquals(Double.NaN, figure(Figure.SYSTEM_INPUT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\t2\t\t4\n", "Jul\tAug\tSep\tOct\n1\t2\t\t4\n"})
  void monthsThatStandSideBySideArePastedDown(String clipboard) throws Exception {
    openClientsAudit();
    WorkingCopy workingCopy = desk.editor().workingCopy();
    var source = (VolumeRow) Audits.addRow(workingCopy.audit(), Literals.VOLUMES__OWN_SOURCES);
    new Rows(
            workingCopy,
            source,
            Literals.VOLUME_ROW__READINGS,
            List.of(
                new PlainEntry(Literals.ROW__NAME, "forms.column.from", "forms.column.from.hint"),
                new NumberEntry(Field.READING_VOLUME)))
        .paste(0, 0, clipboard);
    assertEquals(4, source.getReadings().size());
    assertEquals(7, figure(Figure.SYSTEM_INPUT));
  }
}
