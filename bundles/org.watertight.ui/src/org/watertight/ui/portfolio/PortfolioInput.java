package org.watertight.ui.portfolio;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.watertight.labels.Labels;

/** The portfolio as an editor's input. The workbench reopens it at the next start. */
@NonNullByDefault({})
public final class PortfolioInput extends PlatformObject
    implements IEditorInput, IPersistableElement, IElementFactory {
  static final PortfolioInput ONLY = new PortfolioInput();

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return Labels.text("workspace.portfolio.title");
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getToolTipText() {
    return Labels.text("workspace.portfolio.tip");
  }

  @Override
  public String getFactoryId() {
    return "org.watertight.ui.portfolioInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putBoolean("open", true);
  }

  @Override
  public IAdaptable createElement(IMemento memento) {
    return ONLY;
  }
}
