package org.watertight.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.DriveWork;

/** An audit file as an editor's input. The workbench reopens it at the next start. */
@NonNullByDefault({})
public final class AuditInput extends PlatformObject implements IEditorInput, IPersistableElement {
  private static final String PATH = "path";

  private final Path path;
  private Optional<AuditFile> unclaimed = Optional.empty();

  public AuditInput(Path path) {
    this.path = path.toAbsolutePath().normalize();
  }

  /** For a file that has just been read, so that its editor need not read it again. */
  AuditInput(AuditFile file) {
    this(file.path());
    unclaimed = Optional.of(file);
  }

  /** Each call gives an audit of its own. */
  public AuditFile open(Shell shell) throws StoreException {
    Optional<AuditFile> read = unclaimed;
    unclaimed = Optional.empty();
    return read.isPresent() ? read.get() : DriveWork.await(shell, path, () -> AuditFile.open(path));
  }

  public Path path() {
    return path;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AuditInput input && input.path.equals(path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return path.getFileName().toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getToolTipText() {
    return path.toString();
  }

  @Override
  public String getFactoryId() {
    return "org.watertight.ui.auditInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(PATH, path.toString());
  }

  /** Makes the input again from what {@link #saveState} wrote. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new AuditInput(Path.of(memento.getString(PATH)));
    }
  }
}
