package org.watertight.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.EditorPart;
import org.watertight.exchange.SampleClient;
import org.watertight.exchange.Samples;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.AuditSelection;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;
import org.watertight.ui.workspace.Restart;

/** Leads a new user to the samples, a new audit and import. */
@NonNullByDefault({})
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.watertight.app.welcome";
  private ScrolledForm form;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new WelcomeInput(), ID, true, IWorkbenchPage.MATCH_ID);
    } catch (PartInitException failure) {
      Platform.getLog(WelcomePage.class).log(failure.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    site.setSelectionProvider(new AuditSelection());
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    form = new ScrolledForm(parent, SWT.V_SCROLL);
    form.setExpandHorizontal(true);
    form.setExpandVertical(true);
    form.setBackground(Theme.background());
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().margins(32, 24).spacing(0, 24).applyTo(body);
    Installation.masthead(body);
    Composite columns = Widgets.grid(body, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(32, 0).applyTo(columns);

    Composite begin = column(columns, Labels.text("app.welcome.begin"));
    link(begin, "app.welcome.samples", Labels.text("app.welcome.samples.hint"), this::openSample);
    link(
        begin,
        "app.welcome.new",
        Labels.text("app.welcome.new.hint"),
        command("org.watertight.ui.newAudit"));
    link(
        begin,
        "app.welcome.import",
        Labels.text("app.welcome.import.hint"),
        command("org.watertight.ui.import"));
    link(
        begin,
        "app.welcome.request",
        Labels.text("app.welcome.request.hint"),
        command("org.watertight.ui.request"));

    Composite settle = column(columns, Labels.text("app.welcome.settle"));
    link(
        settle,
        "app.welcome.switch",
        Labels.text("app.welcome.switch.hint"),
        command("org.watertight.ui.switch"));
    link(
        settle,
        "app.welcome.firm",
        Labels.text("app.welcome.firm.hint"),
        command("org.watertight.ui.firm"));
    link(
        settle,
        "app.welcome.language",
        Stream.of(Language.values()).map(Language::ownName).collect(Collectors.joining(" · ")),
        command(AppHandler.LANGUAGE));
    link(
        settle,
        "app.welcome.manual",
        Labels.text("app.welcome.manual.hint"),
        command(AppHandler.MANUAL));
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Nothing here can be changed.
  }

  @Override
  public void doSaveAs() {
    // Nothing here can be changed.
  }

  private static Composite column(Composite parent, String title) {
    Composite column = Widgets.grid(parent, 1);
    Widgets.heading(column, title).setFont(Theme.font(1.25, SWT.BOLD));
    return column;
  }

  private static void link(Composite column, String key, String hint, Runnable action) {
    var link = new Hyperlink(column, SWT.WRAP);
    link.setData(Widgets.ID, key);
    link.setText(Widgets.literal(Labels.text(key)));
    link.setFont(Theme.font(1.1, SWT.NORMAL));
    link.setForeground(Theme.link());
    link.setBackground(column.getBackground());
    link.setUnderlined(true);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, 10)
        .applyTo(link);
    Widgets.paragraph(column, hint);
  }

  private Runnable command(String id) {
    return () -> Commands.run(getSite(), id);
  }

  /** Samples are never added to a workspace in use, which colleagues may share. */
  private void openSample() {
    AuditIndex auditIndex = OpenWorkspace.get().auditIndex();
    Optional<Path> sample =
        auditIndex.digests().stream()
            .filter(SampleClient::isLatest)
            .flatMap(audit -> auditIndex.pathOf(audit).stream())
            .findFirst();
    if (sample.isPresent()) {
      Editors.open(getSite().getPage(), sample.get());
    } else if (MessageDialog.openConfirm(
        form.getShell(),
        Labels.text("app.welcome.samples"),
        Widgets.literal(Labels.text("app.welcome.samples.elsewhere")))) {
      var samples = new Workspace(UserFolders.data().resolve("samples"));
      Progress.run(
              form.getShell(),
              Labels.text("app.welcome.samples"),
              samples.folder(),
              progress -> {
                samples.createIfAbsent(Samples::putOn);
                return samples.folder();
              })
          .ifPresent(Restart::on);
    }
  }
}
