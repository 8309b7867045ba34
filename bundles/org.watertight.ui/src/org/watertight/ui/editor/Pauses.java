package org.watertight.ui.editor;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Does work that can wait, a piece at a time, while the user touches neither keys nor mouse. */
final class Pauses {
  /** Longer than the gaps within typing, so that no piece of work delays a keystroke. */
  private static final Duration QUIET = Duration.ofMillis(800);

  private static final int MILLISECONDS_BETWEEN_PIECES = 60;
  private static final List<Integer> INPUT =
      List.of(SWT.KeyDown, SWT.MouseDown, SWT.MouseMove, SWT.MouseVerticalWheel);

  private final Control owner;
  private final BooleanSupplier piece;
  private Instant lastInput = Instant.now();

  private Pauses(Control owner, BooleanSupplier piece) {
    this.owner = owner;
    this.piece = piece;
  }

  /**
   * For as long as the control exists.
   *
   * @param piece does one piece of the work, and returns false if there was none
   */
  static void use(Control owner, BooleanSupplier piece) {
    var pauses = new Pauses(owner, piece);
    Display display = owner.getDisplay();
    Listener noteInput = event -> pauses.lastInput = Instant.now();
    INPUT.forEach(type -> display.addFilter(type, noteInput));
    owner.addListener(
        SWT.Dispose, event -> INPUT.forEach(type -> display.removeFilter(type, noteInput)));
    pauses.work();
  }

  private void work() {
    if (owner.isDisposed()) {
      return;
    }
    boolean worked = lastInput.plus(QUIET).isBefore(Instant.now()) && piece.getAsBoolean();
    owner
        .getDisplay()
        .timerExec(worked ? MILLISECONDS_BETWEEN_PIECES : (int) QUIET.toMillis(), this::work);
  }
}
