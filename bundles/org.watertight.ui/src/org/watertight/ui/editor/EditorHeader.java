package org.watertight.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The strip above every page: its title, whose audit it is, its units, and buttons for a comment
 * and a report.
 */
final class EditorHeader {
  private final WorkingCopy workingCopy;
  private final Label title;
  private final Label caption;
  private final Combo units;

  EditorHeader(Composite parent, WorkingCopy workingCopy, Runnable comment, Runnable report) {
    this.workingCopy = workingCopy;
    Composite strip = Widgets.grid(parent, 5);
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .spacing(5, 0)
        .extendedMargins(10, 20, 2, 2)
        .applyTo(strip);
    title = Widgets.heading(strip, "");
    title.setFont(Theme.font(1.3, SWT.BOLD));
    GridDataFactory across =
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(100, SWT.DEFAULT);
    across.applyTo(title);
    Widgets.label(strip, Labels.text("editor.header.units"));
    units = new Combo(strip, SWT.READ_ONLY);
    units.setData(Widgets.ID, "Units");
    Arrays.stream(UnitSystem.values()).forEach(system -> units.add(system.label()));
    units.addListener(
        SWT.Selection,
        event -> {
          UnitSystem chosen = UnitSystem.values()[units.getSelectionIndex()];
          // What is half typed was meant in the old units.
          workingCopy.commitTyping();
          if (chosen != workingCopy.audit().getUnits()) {
            workingCopy.showIn(chosen);
          }
        });
    Widgets.button(
        strip,
        Labels.text("editor.header.comment"),
        Labels.text("editor.header.comment-tip"),
        comment);
    Widgets.button(
        strip,
        Labels.text("editor.header.report"),
        Labels.text("editor.header.report-tip"),
        report);
    caption = Widgets.label(strip, "");
    caption.setForeground(Theme.quiet());
    across.span(5, 1).applyTo(caption);
    refresh();
    Widgets.follow(strip, workingCopy, this::refresh);
  }

  void showTitle(String page) {
    Widgets.show(title, page);
  }

  private void refresh() {
    Widgets.show(caption, Captions.subtitle(workingCopy.results()));
    caption.setToolTipText(Widgets.literal(Texts.tidy(workingCopy.audit().getNote())));
    units.select(Audits.units(workingCopy.audit()).ordinal());
  }
}
