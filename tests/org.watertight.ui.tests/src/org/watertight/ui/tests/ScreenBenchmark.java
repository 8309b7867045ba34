package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Audits;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.testing.MadeUpPortfolio;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.workspace.OpenWorkspace;

/** Run by releng/benchmark only. It prints times and memory, and never fails on them. */
class ScreenBenchmark extends AtTheDesk {
  @Test
  void sortAndFilterTenThousandAudits() throws StoreException {
    for (int i = 0; i < 10_000; i++) {
      OpenWorkspace.get().workspace().add(MadeUpPortfolio.audit(i));
    }
    OpenWorkspace.get().refresh();
    desk.await(() -> OpenWorkspace.get().auditIndex().digests().size() == 10_000);
    desk.showInPortfolio("All audits");
    Table table = desk.find(Table.class, "portfolio");
    Runnable listIsWhole =
        () ->
            desk.await(
                () ->
                    table.getItemCount()
                        == ((PortfolioEditor) desk.page().getActiveEditor())
                            .portfolio()
                            .audits()
                            .size());
    listIsWhole.run();
    time(
        "10,000 audits, sort by a figure",
        run -> table.getColumn(4).notifyListeners(SWT.Selection, new Event()));
    time(
        "10,000 audits, sort by name",
        run -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
    time(
        "10,000 audits, filter, narrowing and widening in turn",
        run ->
            desk.find(Text.class, "filter")
                .setText(List.of("client 1", "", "ili > 4", "2023").get(run % 4)),
        listIsWhole);
    listIsWhole.run();
    assertEquals(2000, table.getItemCount());
    System.gc();
    System.out.printf(
        Locale.ROOT,
        "benchmark: 10,000 audits in the workbench: heap %d MB%n",
        (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
  }

  @Test
  void panAYearOfNights() throws StoreException {
    desk.open(MadeUp.town());
    double[] flows = new Random(1).doubles(365 * 96, 100, 200).toArray();
    var series =
        new Series(
            java.util.stream.LongStream.range(0, flows.length).map(i -> 900 * i).toArray(),
            flows,
            flows);
    String fingerprint =
        SeriesStore.beside(desk.file()).put(new SeriesStore.Kept(series, Nights.Window.USUAL));
    WorkingCopy workingCopy = desk.editor().workingCopy();
    workingCopy.edit(
        () ->
            ((District) Audits.addRow(workingCopy.audit(), Literals.NIGHT_INPUTS__DISTRICTS))
                .setSeries(fingerprint));
    desk.show("Night flow");
    Canvas chart = desk.find(Canvas.class, "night chart");
    var painted = new java.util.concurrent.atomic.AtomicBoolean();
    chart.addListener(SWT.Paint, event -> painted.set(true));
    time(
        "the night chart, a step sideways",
        run -> {
          var key = new Event();
          key.character = run == 0 ? '+' : 0;
          key.keyCode = run == 0 ? 0 : run % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT;
          painted.set(false);
          chart.notifyListeners(SWT.KeyDown, key);
          // GTK paints with the next frame, after the UI thread has gone idle.
          for (Instant end = Instant.now().plusSeconds(1);
              !painted.get() && Instant.now().isBefore(end); ) {
            chart.getDisplay().readAndDispatch();
          }
        });
  }

  private void time(String what, IntConsumer action) {
    time(what, action, () -> {});
  }

  /**
   * @param between is not timed
   */
  private void time(String what, IntConsumer action, Runnable between) {
    double[] millis =
        IntStream.range(0, 44)
            .mapToDouble(
                run -> {
                  between.run();
                  long start = System.nanoTime();
                  action.accept(run);
                  desk.settle();
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray();
    Arrays.sort(millis, 4, 44);
    System.out.printf(
        Locale.ROOT,
        "benchmark: %s: median %.0f ms, 95th percentile %.0f ms%n",
        what,
        millis[24],
        millis[41]);
  }
}
