package org.watertight.ui.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.workspace.AuditSelection;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** All audits of the workspace, under one filter and in one set of units. */
@NonNullByDefault({})
public final class PortfolioEditor extends MultiPageEditorPart {
  private static final String ID = "org.watertight.ui.portfolio";

  private final List<Tab> tabs = new ArrayList<>();
  private final AuditSelection selection = new AuditSelection();
  private FilterBar filter;
  private boolean stale;

  public static void open(IWorkbenchPage page) {
    try {
      Editors.uncover(page);
      page.openEditor(PortfolioInput.ONLY, ID);
    } catch (PartInitException failure) {
      ILog.of(PortfolioEditor.class).log(failure.getStatus());
    }
  }

  /** The audits as they are filtered, and as anonymous as they are shown. */
  public Portfolio portfolio() {
    return filter.portfolio();
  }

  /** The same under their own names. */
  public Portfolio filtered() {
    return filter.filtered();
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    parent.setBackground(Theme.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filter = new FilterBar(parent, this::refresh);
    OpenWorkspace.get()
        .follow(
            parent,
            () -> {
              stale = true;
              if (parent.isVisible()) {
                catchUp();
              }
            });
    var pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return pages;
  }

  @Override
  protected void createPages() {
    getSite().setSelectionProvider(selection);
    add(Labels.text("workspace.tab.table"), body -> new TableTab(body, getSite()));
    add(Labels.text("workspace.tab.findings"), body -> new FindingsTab(body, getSite()));
    add(Labels.text("workspace.tab.benchmark"), BenchmarkTab::new);
    add(Labels.text("workspace.tab.groups"), body -> new GroupsTab(body, getSite()));
    add(Labels.text("workspace.tab.estimates"), body -> new EstimatesTab(body, getSite()));
    setPartName(Labels.text("workspace.portfolio.title"));
    filter.reload();
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    refresh();
  }

  @Override
  public void setFocus() {
    catchUp();
    getControl(Math.max(0, getActivePage())).setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("The portfolio only shows audits.");
  }

  @Override
  public void doSaveAs() {
    doSave(null);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  private void add(String title, Function<Composite, Tab> content) {
    var body = new Composite(getContainer(), SWT.NONE);
    body.setBackground(Theme.background());
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 2, 4).spacing(6, 4).applyTo(body);
    tabs.add(content.apply(body));
    tabs.getLast().list().ifPresent(list -> list.onSelection(this::publishSelection));
    setPageText(addPage(body), title);
  }

  private void catchUp() {
    if (stale) {
      stale = false;
      filter.reload();
    }
  }

  private void refresh() {
    tabs.get(Math.max(0, getActivePage())).show(filter.portfolio(), filter.formats());
    publishSelection();
  }

  private void publishSelection() {
    selection.publish(
        tabs.get(Math.max(0, getActivePage())).list().stream()
            .flatMap(list -> list.selected().stream())
            .flatMap(audit -> OpenWorkspace.get().auditIndex().pathOf(audit).stream()));
  }
}
