package org.watertight.ui.imports;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * What some files would change in the audit, and the choices where they meet typed figures or
 * earlier files.
 */
final class EffectPart {
  private final Target target;
  private final Composite tableBox;
  private final Composite terms;
  private final Label note;
  private final Composite typedLine;
  private final Combo typed;
  private final Button keepsOthers;
  private List<Addition> files = List.of();

  /**
   * @param below takes the choices, which need the whole width
   */
  EffectPart(Composite parent, Composite below, Target target) {
    this.target = target;
    tableBox = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 7 * Theme.extent(tableBox, "0").y)
        .applyTo(tableBox);
    terms = Widgets.grid(below, 1);
    note = Widgets.paragraph(terms, "");
    note.setData(Widgets.ID, "effect note");
    note.setForeground(Theme.text());
    typedLine = Widgets.grid(terms, 2);
    typed =
        Widgets.choice(
            typedLine,
            Labels.text("sources.add.typed"),
            Stream.of(Typed.values())
                .map(each -> Labels.of("sources.add.typed-options", each))
                .toList(),
            this::refresh);
    keepsOthers = new Button(terms, SWT.CHECK);
    keepsOthers.setText(Labels.text("sources.add.keep-others"));
    keepsOthers.setData(Widgets.ID, "keep others");
    keepsOthers.setLayoutData(new GridData());
    keepsOthers.addListener(SWT.Selection, event -> refresh());
  }

  void show(List<Addition> read) {
    files = read;
    refresh();
  }

  boolean changesFigures() {
    return tableBox.getVisible();
  }

  Additions additions() {
    return new Additions(
        files, Typed.values()[typed.getSelectionIndex()], keepsOthers.getSelection());
  }

  private void refresh() {
    Additions.Effect effect = additions().effect(target.results());
    AdditionPart.fill(tableBox, "effect", effect.figures());
    Widgets.show(
        note,
        Sentences.join(
            effect.figures().rows().isEmpty() && !files.isEmpty()
                ? Labels.text("sources.add.no-effect")
                : "",
            effect.replaced().isEmpty()
                ? ""
                : Labels.text("sources.add.replaces", Texts.list(effect.replaced())),
            effect.clashes().isEmpty()
                ? ""
                : Labels.text("sources.add.clashes", effect.describeClashes())));
    Widgets.setShown(note, !note.getText().isEmpty());
    Widgets.setShown(typedLine, !effect.clashes().isEmpty());
    // A file always replaces its own earlier version.
    Widgets.setShown(
        keepsOthers,
        keepsOthers.getSelection()
            || !effect
                .replaced()
                .equals(
                    new Additions(files, Typed.keep, true).effect(target.results()).replaced()));
    terms.getShell().layout(true, true);
  }
}
