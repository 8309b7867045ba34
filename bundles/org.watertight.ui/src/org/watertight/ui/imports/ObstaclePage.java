package org.watertight.ui.imports;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.ui.widgets.Widgets;

/**
 * Says why the file cannot be imported as this kind of file. The user can still choose another
 * kind.
 */
@NonNullByDefault({})
final class ObstaclePage extends WizardPage implements ImportRoute {
  private final KindPicker kinds;

  ObstaclePage(InputImporter importer, String obstacle, KindPicker kinds) {
    super("obstacle", importer.name(), null);
    this.kinds = kinds;
    setMessage(Widgets.literal(obstacle), WARNING);
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    kinds.create(body, "");
    setControl(body);
  }

  @Override
  public @NonNull List<WizardPage> pages() {
    return List.of(this);
  }

  @Override
  public boolean finish(@NonNull IWizardContainer container) {
    return false;
  }
}
