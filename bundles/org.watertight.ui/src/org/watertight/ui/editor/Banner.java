package org.watertight.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * A line across the editor that says what state the audit is in, with what can be done about it.
 */
final class Banner {
  /** A button. */
  record Action(String label, Runnable run) {}

  private final Composite strip;
  private final Label text;
  private final List<Button> buttons = new ArrayList<>();
  private List<Action> actions = List.of();

  Banner(Composite parent) {
    strip = Widgets.grid(parent, 4);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(10, 20, 3, 3).applyTo(strip);
    text = Widgets.paragraph(strip, "");
    text.setData(Widgets.ID, "banner");
    text.setForeground(Theme.text());
    for (int i = 0; i < 3; i++) {
      int index = i;
      buttons.add(Widgets.button(strip, "", "", () -> actions.get(index).run().run()));
      buttons.getLast().setLayoutData(new GridData());
    }
    Widgets.setShown(strip, false);
  }

  /** An empty message hides it. */
  void show(String message, boolean needsDecision, Action... offered) {
    actions = List.of(offered);
    if (!Widgets.show(text, message)) {
      return;
    }
    Stream.of(strip, text)
        .forEach(
            control ->
                control.setBackground(needsDecision ? Theme.warningFill() : Theme.selectionFill()));
    for (int i = 0; i < buttons.size(); i++) {
      Widgets.setShown(buttons.get(i), i < offered.length);
      buttons.get(i).setText(i < offered.length ? offered[i].label() : "");
      buttons.get(i).setData(Widgets.ID, buttons.get(i).getText());
    }
    Widgets.setShown(strip, !message.isEmpty());
    strip.getParent().layout(true, true);
  }
}
