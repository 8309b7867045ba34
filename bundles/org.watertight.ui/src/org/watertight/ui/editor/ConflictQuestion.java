package org.watertight.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Merge;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Shows both values of each field that two people have changed, and asks which to keep. */
final class ConflictQuestion {
  private ConflictQuestion() {}

  /** The conflicts in which the other version wins. Empty if the user cancels. */
  static Optional<List<Merge.Conflict>> ask(
      Shell shell, List<Merge.Conflict> conflicts, String other) {
    return Question.ask(
        shell,
        Labels.text("editor.conflict.title"),
        Labels.count("editor.conflict.message", conflicts.size(), other),
        Labels.text("editor.conflict.merge"),
        body -> {
          var scrolled = new ScrolledComposite(body, SWT.V_SCROLL | SWT.BORDER);
          Composite grid = Widgets.grid(scrolled, 2);
          GridLayoutFactory.swtDefaults().applyTo(grid);
          Map<Merge.Conflict, List<Button>> choices = new LinkedHashMap<>();
          for (Merge.Conflict conflict : conflicts) {
            Composite pair = Widgets.grid(grid, 1);
            Widgets.heading(pair, conflict.label());
            List<Button> options =
                new ArrayList<>(
                    List.of(
                        radio(pair, Labels.text("editor.conflict.here", conflict.mine()), "mine"),
                        radio(
                            pair,
                            Labels.text("editor.conflict.theirs", other, conflict.theirs()),
                            "theirs")));
            options.getLast().setData(conflict);
            conflict
                .both()
                .ifPresent(
                    both -> {
                      options.add(radio(pair, Labels.text("editor.conflict.both"), "both"));
                      options.getLast().setData(both);
                    });
            choices.put(conflict, options);
          }
          scrolled.setContent(grid);
          grid.pack();
          GridDataFactory.fillDefaults()
              .span(2, 1)
              .grab(true, true)
              .hint(SWT.DEFAULT, Math.min(grid.getSize().y, Theme.digits(body, 44)))
              .applyTo(scrolled);
          return () -> {
            if (choices.values().stream()
                .anyMatch(pair -> pair.stream().noneMatch(Button::getSelection))) {
              throw new UnreadableException(Labels.text("editor.conflict.choose-each"));
            }
            return choices.values().stream()
                .flatMap(List::stream)
                .filter(Button::getSelection)
                .map(Button::getData)
                .filter(Merge.Conflict.class::isInstance)
                .map(Merge.Conflict.class::cast)
                .toList();
          };
        });
  }

  private static Button radio(Composite parent, String text, String id) {
    var button = new Button(parent, SWT.RADIO);
    button.setText(Widgets.literal(Texts.shorten(text, 90)));
    button.setToolTipText(Widgets.literal(text));
    button.setData(Widgets.ID, id);
    return button;
  }
}
