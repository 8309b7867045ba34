package org.watertight.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.watertight.analysis.portfolio.Digest;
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
import org.watertight.ui.entry.Draft;
import org.watertight.ui.forms.ActionForms;
import org.watertight.ui.forms.AwwaForm;
import org.watertight.ui.forms.BalanceParts;
import org.watertight.ui.forms.ComponentForms;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.FormParts;
import org.watertight.ui.forms.InputForms;
import org.watertight.ui.forms.Parts;
import org.watertight.ui.forms.ResultForms;
import org.watertight.ui.forms.Review;
import org.watertight.ui.forms.Trend;
import org.watertight.ui.reports.ReportWizard;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.widgets.EditorArea;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Chosen;
import org.watertight.ui.workspace.OpenWorkspace;

/** The editor of one audit file. */
@NonNullByDefault({})
public final class AuditEditor extends FormEditor implements Guide, Chosen.Source, ISaveablePart2 {
  private static final String ID = "org.watertight.ui.editor";

  // These are set by init(), before the workbench calls anything else.
  private AuditFile file;
  private Draft draft;
  private Saver saver;
  private Lifeline lifeline;

  private Watch watch;
  private Subject explained = Subject.of(Figure.ILI);
  private boolean wasDirty;
  private List<Digest> siblings = List.of();

  public static void open(IWorkbenchPage page, Path path) {
    try {
      var input = new AuditInput(path);
      if (page.findEditor(input) == null) {
        // Read first, so that a damaged file gets a message and not a broken tab.
        input = new AuditInput(input.open(page.getWorkbenchWindow().getShell()));
      }
      EditorArea.uncover(page);
      page.openEditor(input, ID);
    } catch (StoreException | PartInitException problem) {
      Messages.error(
          page.getWorkbenchWindow().getShell(), Labels.text("editor.open.failed"), problem);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    try {
      file = ((AuditInput) input).open(site.getShell());
    } catch (StoreException problem) {
      throw new PartInitException(problem.getMessage());
    }
    draft =
        new Draft(
            file.audit(),
            Locale.getDefault(Locale.Category.FORMAT),
            () ->
                OpenWorkspace.get().shelf().siblings(file.audit(), file.path()).stream()
                    .flatMap(year -> year.volumes().stream())
                    .toList());
    saver = new Saver(this);
    lifeline = new Lifeline(file, draft);
    draft.onDirtyChange(this::showState);
    draft.setBookmarks(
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
  public @NonNull List<Path> chosen() {
    return List.of(file.path());
  }

  public Draft draft() {
    return draft;
  }

  /** The result whose derivation was last asked for. */
  public Subject explained() {
    return explained;
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    parent.setBackground(Look.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    // The year before may be listed only after this audit has opened.
    OpenWorkspace.get().follow(parent, this::followWorkspace);
    new EditorHeader(parent, draft, () -> ReportWizard.open(getSite().getPage(), chosen()));
    watch = new Watch(parent, this, saver, lifeline);
    BackgroundEditors.follow(this, parent);
    var pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return super.createPageContainer(pages);
  }

  @Override
  protected void addPages() {
    // So that every tab fits on a small screen.
    getContainer().setFont(Look.font(0.9, SWT.NORMAL));
    try {
      addPage(
          new AuditPage(
              this,
              () -> Labels.text("editor.page.balance"),
              draft,
              (body, toolkit) -> new BalanceParts(body, draft, this)));
      for (Form form : forms()) {
        addPage(
            new AuditPage(
                this,
                form::title,
                draft,
                (body, toolkit) -> new FormParts(body, toolkit, form, draft, this)));
      }
    } catch (PartInitException failure) {
      ILog.of(AuditEditor.class).log(failure.getStatus());
    }
  }

  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    // A new page can take the cursor only now that it is laid out.
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  @Override
  public void setFocus() {
    if (getActivePageInstance() instanceof AuditPage page) {
      page.setFocus();
    }
  }

  /** Frees the widgets of the pages. Each is built again when it is next shown. */
  void releasePages(boolean theFrontPageToo) {
    draft.commitTyping();
    for (int index = 0; index < getPageCount(); index++) {
      if ((theFrontPageToo || index != getActivePage())
          && pages.get(index) instanceof AuditPage page
          && page.getPartControl() != null) {
        setControl(index, null);
        page.release();
      }
    }
  }

  void rebuildFrontPage() {
    if (getActivePageInstance() != null && getActivePageInstance().getPartControl() == null) {
      pageChange(getActivePage());
    }
  }

  void turnPage(int by) {
    getSite().getPage().activate(this);
    setActivePage(Math.floorMod(getActivePage() + by, getPageCount()));
    setFocus();
  }

  @Override
  public void explain(@NonNull Subject subject) {
    explained = subject;
    DerivationView.show(getSite().getPage());
  }

  @Override
  public void reveal(@NonNull Place place) {
    IWorkbenchPage page = getSite().getPage();
    EditorArea.uncover(page);
    page.activate(this);
    Form.with(place, forms()).ifPresent(form -> turnTo(form).reveal(place));
  }

  @Override
  public void open(@NonNull Figure figure) {
    if (Audits.isSum(draft.audit())) {
      turnTo(Parts.FORM);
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
        found -> reveal(found.placeIn(draft.audit())), () -> turnTo(ResultForms.INDICATORS));
  }

  @Override
  public boolean isDirty() {
    return draft != null && draft.isDirty();
  }

  @Override
  public int promptToSaveOnClose() {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            Labels.text("editor.unsaved.title"),
            Widgets.literal(Labels.text("editor.unsaved.question", Audits.title(draft.audit()))),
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
    draft.commitTyping();
    boolean saved =
        goOnDespiteRefusals(Labels.text("editor.refusals.save-anyway"))
            && (!draft.isDirty() || saver.save());
    lifeline.keep();
    watch.look();
    draft.recalculate();
    return saved;
  }

  @Override
  public @NonNull AuditFile file() {
    return file;
  }

  /** Takes what is still being typed, and asks if some text could not be read. */
  public boolean isReadyToReport() {
    draft.commitTyping();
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
    if (lifeline != null) {
      lifeline.end();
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

  /** Asks, if some text on the screen is not in the audit. */
  private boolean goOnDespiteRefusals(String goOn) {
    if (draft.refusals().isEmpty()) {
      return true;
    }
    Place first = draft.refusals().keySet().iterator().next().place();
    int others = draft.refusals().size() - 1;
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
   * Most changes in a workspace are nothing to this audit, and redrawing it would stop a scroll.
   */
  private void followWorkspace() {
    List<Digest> now = OpenWorkspace.get().shelf().siblings(file.audit(), file.path());
    boolean showsOthers =
        getActivePageInstance() != null
            && Stream.of(Trend.FORM, Parts.FORM)
                .anyMatch(
                    form -> AuditPage.id(form::title).equals(getActivePageInstance().getId()));
    if (showsOthers || !now.equals(siblings)) {
      siblings = now;
      draft.recalculate();
    }
  }

  private AuditPage turnTo(Form form) {
    return (AuditPage) setActivePage(AuditPage.id(form::title));
  }

  private void showState() {
    setPartName(Texts.shorten(Audits.title(draft.audit()), 40));
    if (wasDirty != isDirty()) {
      wasDirty = isDirty();
      editorDirtyStateChanged();
    }
  }

  private List<Form> forms() {
    List<Form> results = List.of(ResultForms.INDICATORS, ResultForms.UNCERTAINTY, Trend.FORM);
    return (Audits.isSum(draft.audit())
            ? Stream.of(List.of(InputForms.UNDERTAKING, Parts.FORM), results, List.of(Review.FORM))
            : Stream.of(
                InputForms.ALL,
                ComponentForms.ALL,
                ActionForms.ALL,
                results,
                List.of(AwwaForm.FORM, Review.FORM)))
        .flatMap(List::stream)
        .toList();
  }
}
