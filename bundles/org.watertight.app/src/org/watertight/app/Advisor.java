package org.watertight.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.watertight.labels.Labels;
import org.watertight.store.Preferences;
import org.watertight.ui.views.Panels;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** The window: its size, its title and the actions that its menus need. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  /** The first window's size in characters, so that it grows with the desktop's font. */
  private static final Point FIRST_SIZE = new Point(215, 56);

  private static final String WELCOMED = "welcomed";
  private final List<String> unusedLabels;

  /** Takes what is wrong with the firm's labels, to say so once there is a window. */
  Advisor(List<String> unusedLabels) {
    this.unusedLabels = unusedLabels;
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    if (Preferences.get(WELCOMED).isEmpty()) {
      Preferences.put(WELCOMED, "true");
      WelcomePage.open(window.getActivePage());
    }
    if (!unusedLabels.isEmpty()) {
      Widgets.later(
          window.getShell(),
          () ->
              Messages.list(
                  window.getShell(),
                  Labels.text("app.labels.title"),
                  Labels.text("app.labels.unused"),
                  unusedLabels,
                  Optional.empty()));
    }
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.watertight.app.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        GC gc = new GC(Display.getCurrent());
        Point text = gc.textExtent("0".repeat(FIRST_SIZE.x));
        gc.dispose();
        window.setInitialSize(
            new Point(
                Math.min(screen.width, text.x), Math.min(screen.height, text.y * FIRST_SIZE.y)));
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setTitle(title(Optional.empty()));
      }

      @Override
      public void postWindowOpen() {
        IWorkbenchPage page = window.getWindow().getActivePage();
        Perspective.nameViews(window.getWindow());
        Panels.follow(page);
        Runnable retitle =
            () -> window.setTitle(title(Optional.ofNullable(page.getActiveEditor())));
        page.addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                retitle.run();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                retitle.run();
              }
            });
        OpenWorkspace.get().follow(window.getWindow().getShell(), retitle);
        retitle.run();
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new ActionBarAdvisor(bars) {
          @Override
          protected void makeActions(IWorkbenchWindow opened) {
            register(ActionFactory.SAVE.create(opened));
            register(ActionFactory.SAVE_ALL.create(opened));
          }

          @Override
          protected void fillMenuBar(IMenuManager bar) {
            new Menus(window.getWindow()).fill(bar);
          }
        };
      }
    };
  }

  private static String title(Optional<IEditorPart> editor) {
    OpenWorkspace open = OpenWorkspace.get();
    Path folder = open.workspace().folder();
    return editor.map(part -> part.getTitle() + " – ").orElse("")
        + (open.isLoaded()
            ? Labels.count("app.window.audits", open.auditIndex().ours().size(), folder)
            : folder)
        + " – Watertight";
  }
}
