package org.watertight.ui.portfolio;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.SideList;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditSelection;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * The firm's engagements, and all audits of the workspace under one filter and in one set of units.
 */
@NonNullByDefault({})
public final class PortfolioEditor extends MultiPageEditorPart {
  private static final String ID = "org.watertight.ui.portfolio";

  private final Map<PortfolioPage, Tab> tabs = new EnumMap<>(PortfolioPage.class);
  private final AuditSelection selection = new AuditSelection();
  private SideList<@NonNull PortfolioPage> list;
  private Label title;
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
    return page() == PortfolioPage.ENGAGEMENTS ? filtered() : filter.portfolio();
  }

  /** The same under their own names. */
  public Portfolio filtered() {
    return tab() instanceof EngagementsTab engagements
        ? new Portfolio(engagements.shown())
        : filter.filtered();
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    parent.setBackground(Theme.background());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    list =
        new SideList<>(
            parent,
            "portfolio pages",
            Stream.of(PortfolioPage.values()).map(PortfolioPage::title).toList(),
            page -> setActivePage(page.ordinal()),
            this::focusPage);
    Composite right = Widgets.grid(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
    createHeader(right);
    filter = new FilterBar(right, this::refresh);
    OpenWorkspace.get()
        .follow(
            parent,
            () -> {
              stale = true;
              if (parent.isVisible()) {
                catchUp();
              }
            });
    var pages = new Composite(right, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return pages;
  }

  @Override
  protected void createPages() {
    getSite().setSelectionProvider(selection);
    // The list of pages takes the place of the tabs.
    ((CTabFolder) getContainer()).setTabHeight(0);
    for (PortfolioPage page : PortfolioPage.values()) {
      var body = new Composite(getContainer(), SWT.NONE);
      body.setBackground(Theme.background());
      GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 2, 4).spacing(6, 4).applyTo(body);
      setPageText(addPage(body), page.title());
    }
    setPartName(Labels.text("workspace.portfolio.title"));
    filter.reload();
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    list.show(PortfolioPage.lines(), Optional.of(page()));
    Widgets.show(title, page().title());
    filter.serve(page());
  }

  @Override
  public void setFocus() {
    catchUp();
    if (!list.control().isFocusControl()) {
      focusPage();
    }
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

  private void createHeader(Composite parent) {
    Composite header = Widgets.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(10, 10, 6, 2).applyTo(header);
    title = Widgets.heading(header, "");
    title.setFont(Theme.font(1.3, SWT.BOLD));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(title);
    Widgets.button(
        header,
        Labels.text("workspace.table.report"),
        Labels.text("workspace.table.report-tip"),
        () -> {
          getSite().getPage().activate(this);
          Commands.run(getSite(), Commands.REPORT);
        });
  }

  private PortfolioPage page() {
    return PortfolioPage.values()[Math.max(0, getActivePage())];
  }

  /** The page in front, which is built when it is first needed. */
  private Tab tab() {
    if (!tabs.containsKey(page())) {
      var body = (Composite) getControl(page().ordinal());
      Tab made = page().create(body, getSite());
      tabs.put(page(), made);
      made.list().ifPresent(audits -> audits.onSelection(this::publishSelection));
      body.layout(true, true);
    }
    return tabs.get(page());
  }

  private void focusPage() {
    getControl(page().ordinal()).setFocus();
  }

  private void catchUp() {
    if (stale) {
      stale = false;
      filter.reload();
    }
  }

  private void refresh() {
    tab().show(filter.portfolio(), filter.formats());
    publishSelection();
  }

  private void publishSelection() {
    selection.publish(
        tab().list().stream()
            .flatMap(list -> list.selected().stream())
            .flatMap(audit -> OpenWorkspace.get().auditIndex().pathOf(audit).stream()));
  }
}
