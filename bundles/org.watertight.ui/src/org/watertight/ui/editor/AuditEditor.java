package org.watertight.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Subject;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.forms.CommentDialogs;
import org.watertight.ui.forms.ComparisonPage;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.Pages;
import org.watertight.ui.forms.ResultForms;
import org.watertight.ui.forms.SumPartsPage;
import org.watertight.ui.forms.TrendPage;
import org.watertight.ui.imports.AddFilesDialog;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditInput;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** The editor of one audit file. */
@NonNullByDefault({})
public final class AuditEditor extends FormEditor implements EditorContext, ISaveablePart2 {

  // These are set by init(), before the workbench calls anything else.
  private AuditFile file;
  private WorkingCopy workingCopy;
  private Saver saver;
  private Autosave autosave;

  private FileWatcher watcher;
  private EditorHeader header;
  private CommentStrip comments;
  private PageList pageList;
  private Subject explained = Subject.of(Figure.ILI);
  private boolean wasDirty;
  private List<AuditDigest> siblings = List.of();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    try {
      file = ((AuditInput) input).open(site.getShell());
    } catch (StoreException problem) {
      throw new PartInitException(problem.getMessage());
    }
    workingCopy =
        new WorkingCopy(
            file.audit(),
            Locale.getDefault(Locale.Category.FORMAT),
            () ->
                OpenWorkspace.get().auditIndex().siblings(file.audit(), file.path()).stream()
                    .flatMap(year -> year.volumes().stream())
                    .toList());
    saver = new Saver(this);
    autosave = new Autosave(file, workingCopy);
    workingCopy.onDirtyChange(this::showState);
    workingCopy.setBookmarks(
        () -> {
          int page = getActivePage();
          return () -> {
            if (page >= 0 && page != getActivePage()) {
              setActivePage(page);
              setFocus();
            }
          };
        });
    showState();
  }

  @Override
  public @NonNull WorkingCopy workingCopy() {
    return workingCopy;
  }

  @Override
  public @NonNull Subject explained() {
    return explained;
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    parent.setBackground(Theme.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    // The year before may be listed only after this audit has opened.
    OpenWorkspace.get().follow(parent, this::followWorkspace);
    Composite columns = Widgets.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(columns);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
    pageList = new PageList(columns, workingCopy, this::turnTo, this::focusPage);
    Composite right = Widgets.grid(columns, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
    header = new EditorHeader(right, workingCopy, this::comment, this::report);
    watcher = new FileWatcher(right, this, saver, autosave);
    comments = new CommentStrip(right, this);
    BackgroundEditors.follow(this, parent);
    Pauses.use(parent, this::buildAhead);
    AddFilesDialog.takeDrops(parent, this);
    var pages = new Composite(right, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    new FindingsStrip(parent, workingCopy, () -> FindingsView.show(getSite().getPage()));
    return super.createPageContainer(pages);
  }

  @Override
  protected void addPages() {
    // The list of pages takes the place of the tabs.
    ((CTabFolder) getContainer()).setTabHeight(0);
    try {
      for (Pages.Page page : Pages.of(workingCopy.audit())) {
        addPage(new AuditPage(this, page.form(), this));
      }
    } catch (PartInitException failure) {
      ILog.of(AuditEditor.class).log(failure.getStatus());
    }
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    if (getActivePageInstance() instanceof AuditPage page) {
      header.showTitle(page.getTitle());
      pageList.show(page.content());
      comments.show(page.content());
    }
    // A new page can take the cursor only now that it is laid out.
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  /** While the user goes through the list of pages, the cursor stays there. */
  @Override
  public void setFocus() {
    if (!pageList.hasFocus()) {
      focusPage();
    }
  }

  void focusList() {
    getSite().getPage().activate(this);
    pageList.setFocus();
  }

  private void focusPage() {
    if (getActivePageInstance() instanceof AuditPage page) {
      page.setFocus();
    }
  }

  /** Frees the widgets of the pages. Each is built again when it is next shown. */
  void releasePages(boolean theFrontPageToo) {
    workingCopy.commitTyping();
    for (int index = 0; index < getPageCount(); index++) {
      if ((theFrontPageToo || index != getActivePage())
          && pages.get(index) instanceof AuditPage page
          && page.getPartControl() != null) {
        setControl(index, null);
        page.release();
      }
    }
  }

  /**
   * Builds the next page that has no widgets yet, so that turning to it is quick. Returns false if
   * there is none.
   */
  private boolean buildAhead() {
    boolean isInFront = getSite().getPage().getActiveEditor() == this && getActivePage() >= 0;
    for (int step = 1; isInFront && step < getPageCount(); step++) {
      int index = (getActivePage() + step) % getPageCount();
      if (pages.get(index) instanceof AuditPage page && page.getPartControl() == null) {
        page.createPartControl(getContainer());
        setControl(index, page.getPartControl());
        getControl(index).setBounds(getContainer().getClientArea());
        page.refresh();
        return true;
      }
    }
    return false;
  }

  void rebuildFrontPage() {
    if (getActivePageInstance() != null && getActivePageInstance().getPartControl() == null) {
      pageChange(getActivePage());
    }
  }

  @Override
  public void showPage(@NonNull String key) {
    setActivePage(key);
  }

  void comment() {
    if (getActivePageInstance() instanceof AuditPage page) {
      new CommentDialogs(getSite().getShell(), this).add(page.content());
    }
  }

  void turnPage(int by) {
    getSite().getPage().activate(this);
    turnTo(pageList.neighbour(by));
    focusPage();
  }

  @Override
  public void explain(@NonNull Subject subject) {
    explained = subject;
    DerivationView.show(getSite().getPage());
  }

  @Override
  public void reveal(@NonNull Place place) {
    IWorkbenchPage page = getSite().getPage();
    Editors.uncover(page);
    page.activate(this);
    Pages.with(place, workingCopy.audit()).ifPresent(form -> turnTo(form).reveal(place));
  }

  @Override
  public @NonNull Optional<String> pageOf(@NonNull Place place) {
    return Pages.with(place, workingCopy.audit()).map(Form::title);
  }

  @Override
  public void open(@NonNull Figure figure) {
    if (figure.group() == Figure.Group.COMPONENTS || Audits.isSum(workingCopy.audit())) {
      turnTo(figure.group() == Figure.Group.COMPONENTS ? ComparisonPage.FORM : SumPartsPage.FORM);
      return;
    }
    Optional<BalanceItem> item =
        switch (figure) {
          case WATER_SUPPLIED -> Optional.of(BalanceItem.SYSTEM_INPUT);
          case AUTHORISED, AUTHORISED_WITHOUT_EXPORTS, BILLED_AUTHORISED ->
              Optional.of(BalanceItem.BILLED);
          case WATER_LOSSES -> Optional.of(BalanceItem.APPARENT_LOSSES);
          default -> figure.item();
        };
    item.ifPresentOrElse(
        found -> reveal(found.placeIn(workingCopy.audit())), () -> turnTo(ResultForms.INDICATORS));
  }

  @Override
  public boolean isDirty() {
    return workingCopy != null && workingCopy.isDirty();
  }

  @Override
  public int promptToSaveOnClose() {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            Labels.text("editor.unsaved.title"),
            Widgets.literal(
                Labels.text("editor.unsaved.question", Audits.title(workingCopy.audit()))),
            SWT.NONE,
            Labels.text("editor.unsaved.save"),
            Labels.text("editor.unsaved.discard"),
            Labels.text("editor.button.cancel"));
    return switch (answer) {
      case 0 -> YES;
      case 1 -> NO;
      default -> CANCEL;
    };
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Keeps the editor open, if it was being closed.
    monitor.setCanceled(!save());
  }

  @Override
  public boolean save() {
    workingCopy.commitTyping();
    boolean saved =
        goOnDespiteRefusals(Labels.text("editor.refusals.save-anyway"))
            && (!workingCopy.isDirty() || saver.save());
    autosave.keep();
    watcher.look();
    workingCopy.recalculate();
    return saved;
  }

  @Override
  public @NonNull AuditFile file() {
    return file;
  }

  /** Takes what is still being typed, and asks if some text could not be read. */
  public boolean isReadyToReport() {
    workingCopy.commitTyping();
    return goOnDespiteRefusals(Labels.text("editor.refusals.report-anyway"));
  }

  boolean absorb(Version branch) {
    return saver.absorb(branch);
  }

  /** For a file that has been moved or renamed. */
  void follow(Path moved) {
    file.follow(moved);
    setInputWithNotify(new AuditInput(moved));
  }

  @Override
  public void dispose() {
    if (autosave != null) {
      autosave.end();
    }
    super.dispose();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("An audit is saved to its own file.");
  }

  /** Asks whether to go on, if the screen shows text that could not be stored in the audit. */
  private boolean goOnDespiteRefusals(String goOn) {
    if (workingCopy.refusals().isEmpty()) {
      return true;
    }
    Place first = workingCopy.refusals().keySet().iterator().next().place();
    int others = workingCopy.refusals().size() - 1;
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING,
            getSite().getShell(),
            Labels.text("editor.refusals.title"),
            Widgets.literal(
                others == 0
                    ? Labels.text("editor.refusals.single", first.label())
                    : Labels.count("editor.refusals.with-others", others, first.label())),
            SWT.NONE,
            Labels.text("editor.refusals.show"),
            goOn);
    if (answer == 0) {
      reveal(first);
    }
    return answer == 1;
  }

  /**
   * Recalculates only if the change concerns this audit, since redrawing the page would interrupt
   * scrolling.
   */
  private void followWorkspace() {
    List<AuditDigest> now = OpenWorkspace.get().auditIndex().siblings(file.audit(), file.path());
    boolean showsOthers =
        getActivePageInstance() instanceof AuditPage page
            && List.of(TrendPage.FORM, SumPartsPage.FORM).contains(page.content());
    if (showsOthers || !now.equals(siblings)) {
      siblings = now;
      workingCopy.recalculate();
    }
  }

  /**
   * The editor is made active first, since the command would otherwise take the navigator's
   * selection.
   */
  private void report() {
    getSite().getPage().activate(this);
    Commands.run(getSite(), Commands.REPORT);
  }

  private AuditPage turnTo(Form form) {
    return (AuditPage) setActivePage(form.titleKey());
  }

  private void showState() {
    setPartName(Texts.shorten(Audits.title(workingCopy.audit()), 40));
    if (wasDirty != isDirty()) {
      wasDirty = isDirty();
      editorDirtyStateChanged();
    }
  }
}
