package org.watertight.ui.views;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.Comparison;
import org.watertight.presentation.topics.LossCharts;
import org.watertight.ui.charts.BarCanvas;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.VerdictLine;
import org.watertight.ui.widgets.Widgets;

/** The Comparison page in small, beside whichever page is being edited. */
@NonNullByDefault({})
public final class ComponentView extends AuditView {
  public static final String ID = "org.watertight.ui.components";

  private ScrolledForm form;
  private VerdictLine verdict;
  private BarCanvas estimates;
  private Label details;
  private LinkList link;

  public ComponentView() {
    super("app.view.components");
  }

  @Override
  void create(Composite parent) {
    form = new ScrolledForm(parent, SWT.V_SCROLL);
    form.setExpandHorizontal(true);
    form.setExpandVertical(true);
    form.setBackground(Theme.background());
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().extendedMargins(6, 16, 4, 6).applyTo(body);
    verdict = new VerdictLine(body, "verdict", 0.9);
    estimates = new BarCanvas(body, "small estimates");
    details = Widgets.paragraph(body, "");
    details.setFont(Theme.font(0.9, SWT.NORMAL));
    details.setData(Widgets.ID, "comparison");
    link = new LinkList(body, "open comparison");
  }

  @Override
  void refresh() {
    if (form.isDisposed()) {
      return;
    }
    form.getBody().setVisible(editor().isPresent());
    editor()
        .ifPresent(
            editor -> {
              Results results = editor.workingCopy().results().rounded();
              if (verdict.show(results)
                  | estimates.show(new LossCharts(results).estimates())
                  | Widgets.showAndMeasure(
                      details,
                      Sentences.join(Comparison.reconciled(results), Comparison.leftOut(results)))
                  | link.show(
                      List.of(
                          new LinkList.Line(
                              "",
                              Labels.text("forms.overview.open-comparison"),
                              () -> editor.open(Figure.RECONCILED_REAL_LOSSES))))) {
                Widgets.layOut(form);
              }
            });
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }
}
