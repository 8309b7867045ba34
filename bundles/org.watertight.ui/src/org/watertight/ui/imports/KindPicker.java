package org.watertight.ui.imports;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.exchange.Importers;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.Importer;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Widgets;

/** Shows what kind of file the wizard has taken this one for, and lets the user say otherwise. */
record KindPicker(Importer current, Consumer<Importer> onChange) {
  /** The importers of audits share one item, since each sheet finds its own among them. */
  void create(Composite parent, String remark) {
    List<Importer> kinds =
        Stream.<Importer>concat(
                Stream.of(Importers.OF_AUDITS.getFirst()), Importers.OF_INPUTS.stream())
            .toList();
    Composite line = Widgets.grid(parent, 3);
    Combo list =
        Widgets.choice(
            line,
            Labels.text("imports.kind.label"),
            kinds.stream().map(KindPicker::name).toList(),
            () -> {});
    int shown = list.indexOf(name(current));
    list.select(shown);
    list.addListener(
        SWT.Selection,
        event -> {
          if (list.getSelectionIndex() != shown) {
            onChange.accept(kinds.get(list.getSelectionIndex()));
          }
        });
    Widgets.paragraph(line, remark);
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  private static String name(Importer importer) {
    return switch (importer) {
      case AuditImporter audits -> Labels.text("imports.kind.audits");
      case WorkbookImporter workbook -> workbook.name();
      case InputImporter inputs -> inputs.name();
    };
  }
}
