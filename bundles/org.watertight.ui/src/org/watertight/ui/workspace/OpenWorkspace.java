package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.watertight.analysis.checks.YearVolumes;
import org.watertight.store.AuditFile;
import org.watertight.store.UserFolders;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Widgets;

/** The workspace that this window shows, and the list of its audits. Use it from the UI thread. */
public final class OpenWorkspace {
  private static final OpenWorkspace INSTANCE = new OpenWorkspace();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Workspace workspace = new Workspace(UserFolders.defaultWorkspace());
  private Optional<Map<Path, Listing>> listings = Optional.empty();
  private int generation;

  private OpenWorkspace() {}

  public static OpenWorkspace get() {
    return INSTANCE;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Takes effect with the next refresh. */
  public void use(Path folder) {
    workspace = new Workspace(folder.toAbsolutePath().normalize());
  }

  /** Reads the folder again, in the background. */
  public void refresh() {
    Display display = Display.getCurrent();
    Workspace source = workspace;
    int started = ++generation;
    Job.create(
            "Reading the workspace",
            (ICoreRunnable)
                monitor -> {
                  Map<Path, Listing> found = new HashMap<>();
                  source.forEach(
                      file -> found.put(file.path(), Listing.of(file)),
                      problem -> found.put(problem.file(), Listing.of(problem)));
                  Widgets.later(
                      display,
                      () -> {
                        if (started == generation) {
                          listings = Optional.of(found);
                          listeners.forEach(Runnable::run);
                        }
                      });
                })
        .schedule();
  }

  /** Lists a file that was just written here. */
  public void update(AuditFile file) {
    listings.ifPresent(all -> all.put(file.path(), Listing.of(file)));
    listeners.forEach(Runnable::run);
  }

  public List<YearVolumes> yearsApartFrom(Path path) {
    return listings().stream()
        .filter(listing -> !listing.path().equals(path))
        .flatMap(listing -> listing.year().stream())
        .toList();
  }

  /** Returns what removes the listener again. */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  boolean isLoaded() {
    return listings.isPresent();
  }

  Collection<Listing> listings() {
    return listings.map(Map::values).orElse(List.of());
  }
}
