package org.watertight.ui.widgets;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.ui.entry.WorkingCopy;

/** The small pieces that every page uses. */
public final class Widgets {
  /** The data key under which a widget gives its name, for tests to find it by. */
  public static final String ID = "id";

  /** In the order in which every form offers them. */
  public static final List<NumberReader> DECIMAL_MARKS =
      List.of(NumberReader.POINT, NumberReader.COMMA);

  public static final List<DateReader> DATE_ORDERS =
      List.of(DateReader.DAY_FIRST, DateReader.MONTH_FIRST);

  /** A page narrower than so many digits stacks what would stand side by side. */
  private static final int NARROW = 108;

  private Widgets() {}

  /** A grid without margins, as wide as its parent. */
  public static Composite grid(Composite parent, int columns) {
    var grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  public static Label label(Composite parent, String text) {
    return label(parent, text, SWT.NONE);
  }

  /** A label that wraps to whatever width its column gets. */
  public static Label paragraph(Composite parent, String text) {
    Label label = label(parent, text, SWT.WRAP);
    label.setForeground(Theme.quiet());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = label(parent, text);
    label.setFont(Theme.bold());
    label.setForeground(Theme.accent());
    return label;
  }

  public static Button button(Composite parent, String text, String tip, Runnable action) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.setData(ID, text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A box to tick. */
  public static Button check(Composite parent, String text, boolean isTicked) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(literal(text));
    button.setData(ID, text);
    button.setSelection(isTicked);
    button.setLayoutData(new GridData());
    return button;
  }

  /** A label and a box to type in, with suggestions to pick from. */
  public static Combo suggesting(Composite parent, String label, List<String> items, String first) {
    label(parent, label);
    var combo = new Combo(parent, SWT.DROP_DOWN);
    combo.setData(ID, label);
    combo.setItems(items.toArray(String[]::new));
    combo.setText(first);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Theme.digits(combo, 40), SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }

  /** Shows text as it is, "&" included. Returns whether that changed the label. */
  public static boolean show(Label label, String text) {
    String escaped = literal(text);
    if (label.getText().equals(escaped)) {
      return false;
    }
    label.setText(escaped);
    return true;
  }

  /** For a wrapping label. Returns whether it needs another height now. */
  public static boolean showAndMeasure(Label label, String text) {
    Point size = label.getSize();
    return show(label, text) && (size.x == 0 || label.computeSize(size.x, SWT.DEFAULT).y != size.y);
  }

  /** Gives a control its room in the grid, or takes it. Returns whether that is a change. */
  public static boolean setShown(Control control, boolean shown) {
    var layout = (GridData) control.getLayoutData();
    boolean changed = layout.exclude == shown;
    layout.exclude = !shown;
    control.setVisible(shown);
    return changed;
  }

  /** A label and a list to pick from, with its first item selected. */
  public static Combo choice(
      Composite parent, String label, List<String> items, Runnable onChange) {
    label(parent, label);
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData(ID, label);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(combo);
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  /** The value that is picked in a list whose first item stands for none. */
  public static <T> Optional<T> stated(Combo choice, List<T> values) {
    return values.stream()
        .skip(Math.max(0, choice.getSelectionIndex() - 1))
        .findFirst()
        .filter(any -> choice.getSelectionIndex() > 0);
  }

  /** A label and a box for one line of text. */
  public static Text text(Composite parent, String label, String first) {
    label(parent, label);
    var text = new Text(parent, SWT.BORDER);
    text.setData(ID, label);
    text.setText(first);
    text.selectAll();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Theme.digits(text, 40), SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** For widgets that would take "&" for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** The text in lines that are at most this wide in the control's font. */
  public static List<String> wrap(Control control, String text, int width) {
    var layout = new TextLayout(control.getDisplay());
    try {
      layout.setFont(control.getFont());
      layout.setWidth(width);
      layout.setText(text);
      int[] starts = layout.getLineOffsets();
      return IntStream.range(1, starts.length)
          .mapToObj(line -> text.substring(starts[line - 1], starts[line]).strip())
          .toList();
    } finally {
      layout.dispose();
    }
  }

  public static String when(LocalDateTime moment) {
    return moment.truncatedTo(ChronoUnit.MINUTES).toString().replace('T', ' ');
  }

  public static String when(Instant moment) {
    return when(LocalDateTime.ofInstant(moment, ZoneId.systemDefault()));
  }

  public static String sentence(String phrase) {
    return Texts.capitalise(phrase) + ".";
  }

  /** Lays the page or dialog around the control out again, after a change of size. */
  public static void reflow(Control control) {
    control.requestLayout();
    formOf(control).ifPresent(form -> form.reflow(true));
  }

  /** Tells whether the page around the control is too narrow for things to stand side by side. */
  public static void onNarrow(Control control, Consumer<Boolean> rearrange) {
    int least = Theme.digits(control, NARROW);
    formOf(control)
        .ifPresent(
            form ->
                form.addListener(
                    SWT.Resize,
                    event -> {
                      boolean narrow = form.getSize().x < least;
                      if (!Boolean.valueOf(narrow).equals(control.getData("narrow"))) {
                        control.setData("narrow", narrow);
                        rearrange.accept(narrow);
                        later(control, () -> layOut(form));
                      }
                    }));
  }

  /** For new widgets on the form around the control. */
  public static void layOutAround(Control control) {
    formOf(control).ifPresent(Widgets::layOut);
  }

  /** Measures everything on the form afresh. */
  public static void layOut(ScrolledForm form) {
    form.getBody().layout(true, true);
    form.reflow(true);
  }

  private static Optional<ScrolledForm> formOf(Control control) {
    return control instanceof ScrolledForm form
        ? Optional.of(form)
        : Optional.ofNullable(control.getParent()).flatMap(Widgets::formOf);
  }

  /** Keeps the control up to date with the working copy for as long as it exists. */
  public static void follow(Control control, WorkingCopy workingCopy, Runnable refresh) {
    Runnable stop = workingCopy.onChange(refresh);
    control.addListener(SWT.Dispose, event -> stop.run());
  }

  /** Hands a background job's outcome to the UI thread, unless the workbench has closed. */
  public static void later(Display display, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(action);
    }
  }

  public static void later(Widget widget, Runnable action) {
    if (!widget.isDisposed()) {
      later(
          widget.getDisplay(),
          () -> {
            if (!widget.isDisposed()) {
              action.run();
            }
          });
    }
  }

  public static void copy(String text) {
    if (!text.isEmpty()) {
      var clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  public static String pasted() {
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      return Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    } finally {
      clipboard.dispose();
    }
  }

  public static boolean isEnter(Event key) {
    return key.keyCode == SWT.CR || key.keyCode == SWT.KEYPAD_CR;
  }

  /** The modifier keys held, without the mouse buttons. */
  public static int modifiers(Event key) {
    return key.stateMask & SWT.MODIFIER_MASK;
  }

  private static Label label(Composite parent, String text, int style) {
    var label = new Label(parent, style);
    label.setBackground(parent.getBackground());
    label.setForeground(Theme.text());
    show(label, text);
    return label;
  }
}
