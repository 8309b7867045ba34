package org.watertight.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** An audit file as an editor's input. The workbench reopens it at the next start. */
@NonNullByDefault({})
public final class AuditInput extends PlatformObject implements IEditorInput, IPersistableElement {
  private static final String PATH = "path";

  private final Path path;

  public AuditInput(Path path) {
    this.path = path.toAbsolutePath().normalize();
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
