package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.units.Measure;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.BalanceDiagram;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.FigureTable;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Widgets;

/** The page with the block diagram of the balance, and the main indicators. */
public final class BalanceParts implements PagePart {
  public static final Form FORM =
      new Form("editor.page.balance", FormSection.of("", BalanceParts::new));

  private final WorkingCopy workingCopy;
  private final Label heading;
  private final BalanceDiagram diagram;
  private final Map<BalanceLayout, Button> layouts = new EnumMap<>(BalanceLayout.class);
  private final List<PagePart> parts = new ArrayList<>();

  private BalanceParts(Composite body, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;

    Composite left = Widgets.grid(body, 1);
    Composite title = Widgets.grid(left, 3);
    heading = Widgets.heading(title, "");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(heading);
    diagram = new BalanceDiagram(left, workingCopy, context);
    for (BalanceLayout layout : BalanceLayout.values()) {
      var choice = new Button(title, SWT.RADIO);
      layouts.put(layout, choice);
      choice.setText(title(layout));
      choice.setData(Widgets.ID, Labels.inEnglish(() -> title(layout)));

      choice.setSelection(layout == BalanceLayout.IWA);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              diagram.setLayout(layout);
            }
          });
    }
    parts.add(diagram);
    Widgets.paragraph(left, Labels.text("forms.balance.note"));
    parts.add(
        new FigureTable(
            Widgets.grid(body, 1),
            workingCopy,
            context,
            List.of(
                Figure.ILI,
                Figure.REAL_PER_CONNECTION,
                Figure.REAL_PER_LENGTH,
                Figure.NRW_PERCENT)));
  }

  @Override
  public boolean refresh() {
    boolean fitsIwaLayout = BalanceLayout.of(workingCopy.results().rules()) == BalanceLayout.IWA;
    layouts.get(BalanceLayout.IWA).setEnabled(fitsIwaLayout);
    if (!fitsIwaLayout && !layouts.get(BalanceLayout.AWWA).getSelection()) {
      layouts.forEach((layout, choice) -> choice.setSelection(layout == BalanceLayout.AWWA));
      diagram.setLayout(BalanceLayout.AWWA);
    }
    return Widgets.show(
            heading, Labels.text("forms.balance.title", workingCopy.formats().unit(Measure.VOLUME)))
        | PagePart.refreshAll(parts);
  }

  private static String title(BalanceLayout layout) {
    return Labels.text("forms.balance.layout", layout);
  }
}
