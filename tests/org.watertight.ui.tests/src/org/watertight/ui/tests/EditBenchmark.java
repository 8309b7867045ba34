package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.forms.Pages;

/** Run by releng/benchmark only. It prints times, and never fails on one. */
class EditBenchmark extends AtTheDesk {
  private static final int ROWS = 500;
  private static final int WARM_UP = 10;
  private static final int EDITS = 90;

  /** The editor builds its other pages while the user reads the first. */
  private static final Duration PAUSE = Duration.ofSeconds(8);

  @Test
  void fromACommittedEditToEveryFigureShown() throws StoreException {
    Audit audit = MadeUp.town();
    List<BalanceItem> items =
        List.of(
            BalanceItem.OWN_SOURCES,
            BalanceItem.IMPORTED,
            BalanceItem.BILLED_METERED,
            BalanceItem.UNBILLED_METERED,
            BalanceItem.UNAUTHORISED);
    for (int i = 0; i < ROWS; i++) {
      VolumeRow row =
          MadeUp.volume(audit, items.get(i % items.size()), i % items.size() < 2 ? 10 : 4);
      row.setName("Row " + i);
      row.getVolume().setLimit(BigDecimal.TEN);
    }
    MadeUp.set(audit.getNetwork().getConnections().getFirst(), Field.ACCOUNTS, 7000);
    Stream.of(
            Field.UNDER_REGISTRATION,
            Field.REAL_LOSS_COST,
            Field.APPARENT_LOSS_COST,
            Field.TARGET_FACTOR)
        .forEach(field -> MadeUp.set(audit, field, 2));
    MadeUp.set(audit, Field.RUNNING_COST, 1e8);
    desk.open(audit);
    turnPages("first visits, with no pause", 1);
    desk.close();
    desk.open(AuditCopies.duplicate(audit, "Second"));
    Instant end = Instant.now().plus(PAUSE);
    desk.await(() -> Instant.now().isAfter(end));
    turnPages("first visits, after a pause", 1);
    desk.editor().explain(Figure.ILI);

    String before = desk.label("ili");
    Text field = desk.find(Text.class, "Average pressure");
    measure(
        "a field of the Overview",
        i -> {
          field.setText("" + (30 + i % 50));
          return field;
        });
    assertNotEquals(before, desk.label("ili"));
    desk.show("Billed use");
    desk.press("Billed metered", SWT.ARROW_RIGHT);
    Table table = desk.find(Table.class, "Billed metered");
    measure("a cell of a 100-row table", i -> desk.startTyping(table, "3"));
    turnPages("later visits", 3);
  }

  /** Times from Enter until the UI thread is idle again. The typing itself is not timed. */
  private void measure(String what, IntFunction<Text> type) {
    double[] millis = new double[EDITS];
    for (int i = -WARM_UP; i < EDITS; i++) {
      Text box = type.apply(i + WARM_UP);
      desk.settle();
      long start = System.nanoTime();
      desk.leave(box, SWT.CR);
      desk.settle();
      millis[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
    }
    print(what, millis);
  }

  /** Goes through all pages, and ends on the one from which it started. */
  private void turnPages(String visits, int rounds) {
    Audit audit = desk.editor().workingCopy().audit();
    double[] millis =
        new double
            [rounds
                * (int)
                    Pages.of(audit).stream().filter(page -> page.applies().test(audit)).count()];
    for (int turn = 0; turn < millis.length; turn++) {
      long start = System.nanoTime();
      desk.command("org.watertight.ui.nextPage");
      millis[turn] = (System.nanoTime() - start) / 1e6;
    }
    print("a change of page, " + visits, millis);
  }

  private static void print(String what, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "benchmark: %d rows, %s: median %.1f ms, 95th percentile %.1f ms%n",
        ROWS,
        what,
        millis[millis.length / 2],
        millis[millis.length * 95 / 100]);
  }
}
