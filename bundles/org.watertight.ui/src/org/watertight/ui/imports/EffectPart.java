package org.watertight.ui.imports;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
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
  private final Composite earlierLine;
  private final Combo earlier;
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
    earlierLine = Widgets.grid(terms, 2);
    earlier =
        Widgets.choice(
            earlierLine,
            Labels.text("sources.add.earlier"),
            Stream.of(Earlier.values())
                .map(each -> Labels.of("sources.add.earlier-options", each))
                .toList(),
            this::refresh);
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
        files,
        Typed.values()[typed.getSelectionIndex()],
        Earlier.values()[earlier.getSelectionIndex()]);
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
            effect.describeFiles(),
            effect.clashes().isEmpty()
                ? ""
                : Labels.text("sources.add.clashes", effect.describeClashes())));
    Widgets.setShown(note, !note.getText().isEmpty());
    Widgets.setShown(typedLine, !effect.clashes().isEmpty());
    Widgets.setShown(earlierLine, additions().meetsOthers(effect));
    terms.getShell().layout(true, true);
  }
}
