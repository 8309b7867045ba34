package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUpPortfolio;
import org.watertight.ui.workspace.OpenWorkspace;

/** Run by releng/benchmark only. It prints times and memory, and never fails on them. */
class PortfolioBenchmark extends AtTheDesk {
  @Test
  void sortAndFilterTenThousandAudits() throws StoreException {
    for (int i = 0; i < 10_000; i++) {
      OpenWorkspace.get().workspace().add(MadeUpPortfolio.audit(i));
    }
    OpenWorkspace.get().refresh();
    desk.await(() -> OpenWorkspace.get().shelf().digests().size() == 10_000);
    desk.command("org.watertight.ui.portfolio");
    Table table = desk.find(Table.class, "portfolio");
    time("sort by a figure", run -> table.getColumn(3).notifyListeners(SWT.Selection, new Event()));
    time("sort by name", run -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
    time(
        "filter, narrowing and widening in turn",
        run ->
            desk.find(Text.class, "filter")
                .setText(List.of("client 1", "", "ili > 4", "2023").get(run % 4)));
    assertEquals(2000, table.getItemCount());
    System.gc();
    System.out.printf(
        Locale.ROOT,
        "benchmark: 10,000 audits in the workbench: heap %d MB%n",
        (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
  }

  private void time(String what, IntConsumer action) {
    double[] millis =
        IntStream.range(0, 44)
            .mapToDouble(
                run -> {
                  long start = System.nanoTime();
                  action.accept(run);
                  desk.settle();
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray();
    Arrays.sort(millis, 4, 44);
    System.out.printf(
        Locale.ROOT,
        "benchmark: 10,000 audits, %s: median %.0f ms, 95th percentile %.0f ms%n",
        what,
        millis[24],
        millis[41]);
  }
}
