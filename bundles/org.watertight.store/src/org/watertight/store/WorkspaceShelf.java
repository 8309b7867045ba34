package org.watertight.store;

import java.io.IOException;
import java.nio.file.Path;
import org.watertight.analysis.lifecycle.Shelf;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.model.audit.Audit;

/** Stores the first contents of a workspace. */
record WorkspaceShelf(Workspace workspace) implements Shelf<StoreException> {
  @Override
  public void add(Audit audit) throws StoreException {
    workspace.add(audit);
  }

  @Override
  public String add(Series series, Nights.Window window) throws StoreException {
    workspace.prepare();
    return SeriesStore.of(WorkspaceMetadata.of(workspace.folder()))
        .put(new SeriesStore.Kept(series, window));
  }

  @Override
  public void add(String folder, String name, byte[] content) throws StoreException {
    Path file = workspace.folder().resolve(FileNames.stem(folder)).resolve(name);
    SafeFiles.makeFolder(file.getParent());
    try {
      SafeFiles.replace(file, content);
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
  }
}
