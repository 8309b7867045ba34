package org.watertight.app;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.watertight.labels.Labels;
import org.watertight.ui.navigator.Navigator;
import org.watertight.ui.views.ComponentView;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;

/** The menus. They are not in plugin.xml, whose texts no firm could reword. */
final class Menus {
  private static final String OURS = "org.watertight.ui.";
  private final IServiceLocator window;

  Menus(IServiceLocator window) {
    this.window = window;
  }

  void fill(IMenuManager bar) {
    add(
        bar,
        "app.menu.file",
        item("app.menu.new-audit", OURS + "newAudit"),
        item("app.menu.open", OURS + "open"),
        item("app.menu.import", OURS + "import"),
        item("app.menu.export", OURS + "export"),
        item("app.menu.send", OURS + "send"),
        item("app.menu.request", OURS + "request"),
        new Separator(),
        item("app.menu.save", IWorkbenchCommandConstants.FILE_SAVE),
        item("app.menu.save-all", IWorkbenchCommandConstants.FILE_SAVE_ALL),
        item("app.menu.close", IWorkbenchCommandConstants.FILE_CLOSE),
        new Separator(),
        item("app.menu.report", OURS + "report"),
        new Separator(),
        item("app.menu.switch", OURS + "switch"),
        item("app.menu.exit", IWorkbenchCommandConstants.FILE_EXIT));
    add(
        bar,
        "app.menu.edit",
        item("app.menu.undo", IWorkbenchCommandConstants.EDIT_UNDO),
        item("app.menu.redo", IWorkbenchCommandConstants.EDIT_REDO));
    add(
        bar,
        "app.menu.audit",
        organising(
            item("app.menu.deleted", OURS + "deleted"),
            new Separator(),
            item("app.menu.comment", OURS + "comment")));
    add(
        bar,
        "app.menu.go",
        view("app.menu.audits", Navigator.ID),
        item("app.menu.editor", IWorkbenchCommandConstants.WINDOW_ACTIVATE_EDITOR),
        view("app.menu.findings", FindingsView.ID),
        view("app.menu.derivation", DerivationView.ID),
        view("app.menu.components", ComponentView.ID),
        item("app.menu.portfolio", OURS + "portfolio"),
        new Separator(),
        item("app.menu.page-list", OURS + "pageList"),
        item("app.menu.next-page", OURS + "nextPage"),
        item("app.menu.previous-page", OURS + "previousPage"),
        item("app.menu.next-audit", IWorkbenchCommandConstants.WINDOW_NEXT_EDITOR));
    add(
        bar,
        "app.menu.view",
        item("app.menu.refresh", OURS + "refresh"),
        item("app.menu.maximise", IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR),
        item("app.menu.reset", AppHandler.RESET));
    add(
        bar,
        "app.menu.settings",
        item("app.menu.author", OURS + "author"),
        item("app.menu.language", AppHandler.LANGUAGE),
        item("app.menu.numbers", AppHandler.NUMBERS),
        new Separator(),
        item("app.menu.firm", OURS + "firm"),
        item("app.menu.labels", AppHandler.LABELS));
    add(
        bar,
        "app.menu.help",
        item("app.menu.welcome", AppHandler.WELCOME),
        item("app.menu.this-page", AppHandler.HELP),
        item("app.menu.manual", AppHandler.MANUAL),
        item("app.menu.about", AppHandler.ABOUT));
  }

  /** For a right click on audits. */
  IContributionItem[] context() {
    return organising(
        new Separator(),
        item("app.menu.export", OURS + "export"),
        item("app.menu.send", OURS + "send"),
        item("app.menu.request", OURS + "request"),
        item("app.menu.report", OURS + "report"));
  }

  private IContributionItem[] organising(IContributionItem... more) {
    return Stream.concat(
            Stream.of(
                item("app.menu.assign", OURS + "assign"),
                item("app.menu.duplicate", OURS + "duplicate"),
                item("app.menu.roll-forward", OURS + "rollForward"),
                item("app.menu.add-up", OURS + "addUp"),
                item("app.menu.move", OURS + "move"),
                item("app.menu.tag", OURS + "tag"),
                item("app.menu.to-library", OURS + "toLibrary"),
                item("app.menu.from-library", OURS + "fromLibrary"),
                item("app.menu.delete", OURS + "delete")),
            Stream.of(more))
        .toArray(IContributionItem[]::new);
  }

  private static void add(IMenuManager bar, String key, IContributionItem... items) {
    var menu = new MenuManager(Labels.text(key), key);
    Stream.of(items).forEach(menu::add);
    bar.add(menu);
  }

  private IContributionItem view(String key, String id) {
    return item(
        key,
        IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
        Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id));
  }

  private IContributionItem item(String key, String command) {
    return item(key, command, Map.of());
  }

  private IContributionItem item(String key, String command, Map<String, String> parameters) {
    var item =
        new CommandContributionItemParameter(
            window, key, command, CommandContributionItem.STYLE_PUSH);
    item.label = Labels.text(key);
    item.parameters = parameters;
    return new CommandContributionItem(item);
  }
}
