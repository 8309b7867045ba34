package org.watertight.ui.portfolio;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.widgets.Theme;

/** A page of the portfolio. Only the one in front is kept up to date. */
interface Tab {
  void show(Portfolio portfolio, Formats formats);

  /** The list in which the user selects the audits for a command, if the page has one. */
  default Optional<AuditList> list() {
    return Optional.empty();
  }

  /** For a page that may be higher than the window. */
  static ScrolledForm scrolling(Composite parent) {
    var form = new ScrolledForm(parent, SWT.V_SCROLL);
    form.setExpandHorizontal(true);
    form.setExpandVertical(true);
    form.setBackground(Theme.background());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 18, 0, 0).applyTo(form.getBody());
    return form;
  }
}
