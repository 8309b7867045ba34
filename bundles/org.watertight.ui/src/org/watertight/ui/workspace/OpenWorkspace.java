package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.watertight.model.audit.Audit;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.DriveWork;

/**
 * The workspace that this window shows. It keeps looking for colleagues' changes. Use it from the
 * UI thread.
 */
public final class OpenWorkspace {
  private static final OpenWorkspace INSTANCE = new OpenWorkspace();
  private static final int MOST_PEEKED = 20;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Workspace workspace = new Workspace(UserFolders.defaultWorkspace());
  private Optional<ScanJob> scan = Optional.empty();
  private AuditIndex auditIndex = AuditIndex.EMPTY;
  private Map<String, String> holders = Map.of();
  private String notice = "";
  private boolean loaded;
  private boolean switching;

  private OpenWorkspace() {}

  public static OpenWorkspace get() {
    return INSTANCE;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Takes effect with the next refresh. */
  public void use(Path folder) {
    stop();
    workspace = new Workspace(folder.toAbsolutePath().normalize());
    auditIndex = AuditIndex.EMPTY;
    loaded = false;
  }

  /** Looks at the folder now, in the background. */
  public void refresh() {
    if (scan.isEmpty()) {
      scan = Optional.of(new ScanJob(workspace, Display.getCurrent(), this::take));
    }
    scan.get().hurry();
  }

  public void stop() {
    scan.ifPresent(ScanJob::stop);
    scan = Optional.empty();
  }

  /** Lists files that were just written, moved or deleted here. */
  public void update(Collection<Path> files) {
    if (files.size() <= MOST_PEEKED) {
      AuditIndex before = auditIndex;
      auditIndex = DriveWork.ifQuick(() -> before.with(files)).orElse(before);
    }
    announce();
    refresh();
  }

  /** Writes a new audit, which no editor may hold yet, and lists it. */
  public Path add(Shell shell, Audit audit) throws StoreException {
    Workspace home = workspace;
    Path added = DriveWork.await(shell, home.folder(), () -> home.add(audit).path());
    update(List.of(added));
    return added;
  }

  public AuditIndex auditIndex() {
    return auditIndex;
  }

  /** Who else has the audit open. */
  public Optional<String> holder(String id) {
    return Optional.ofNullable(holders.get(id));
  }

  /** What the reading is doing, or why it cannot; empty once the list is whole. */
  public String notice() {
    return notice;
  }

  /** Whether every audit has been listed at least once. */
  public boolean isLoaded() {
    return loaded;
  }

  /** Whether the window is closing in order to open the remembered workspace. */
  public boolean isSwitching() {
    return switching;
  }

  void setSwitching(boolean wanted) {
    switching = wanted;
  }

  /** Returns what removes the listener again. */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Keeps a control up to date for as long as it exists. */
  public void follow(Control control, Runnable refresh) {
    Runnable stop = onChange(refresh);
    control.addListener(SWT.Dispose, event -> stop.run());
  }

  private void take(ScanJob from, ScanJob.News news) {
    if (scan.equals(Optional.of(from))) {
      auditIndex = news.auditIndex();
      holders = news.holders();
      notice = news.notice();
      loaded |= news.isWhole();
      announce();
    }
  }

  /** One listener that fails must not leave the others out of date. */
  private void announce() {
    listeners.forEach(listener -> org.eclipse.core.runtime.SafeRunner.run(listener::run));
  }
}
