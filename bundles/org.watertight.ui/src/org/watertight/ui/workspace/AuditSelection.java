package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.IMenuService;

/**
 * Publishes the audits that are selected in a view or an editor, as {@link AuditInput}s. The
 * commands' conditions in plugin.xml test for those. A part that selects no audits needs an empty
 * one.
 */
@NonNullByDefault({})
public final class AuditSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private ISelection selection = StructuredSelection.EMPTY;

  /** Gives a list of audits the menu of commands that work on the selection. */
  public static void addMenu(IWorkbenchPartSite site, Control list) {
    var menu = new MenuManager();
    IMenuService menus = site.getService(IMenuService.class);
    menus.populateContributionManager(menu, "popup:org.watertight.ui.audits");
    list.setMenu(menu.createContextMenu(list));
    list.addListener(SWT.Dispose, event -> menus.releaseContributions(menu));
  }

  public void publish(Stream<Path> files) {
    setSelection(new StructuredSelection(files.map(AuditInput::new).toList()));
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void setSelection(ISelection wanted) {
    if (!wanted.equals(selection)) {
      selection = wanted;
      listeners.forEach(
          listener -> listener.selectionChanged(new SelectionChangedEvent(this, wanted)));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
