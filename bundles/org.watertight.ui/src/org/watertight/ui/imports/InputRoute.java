package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Intake;
import org.watertight.store.StoreException;

/** Shows what a file would add to the open audit, and only then enters it as one edit. */
final class InputRoute implements ImportRoute {
  private final Target target;
  private final ChoicesPage choices;
  private final ChangePage preview;
  private final Optional<Consumer<Addition>> handBack;
  private final boolean showsSourceFiles;
  private boolean isEntered;

  /**
   * @param handBack takes the file in place of the audit, where it is one of several
   * @param showsSourceFiles whether the editor turns to that page afterwards
   */
  InputRoute(
      Path path,
      Intake intake,
      Target target,
      KindPicker kinds,
      Optional<Consumer<Addition>> handBack,
      boolean showsSourceFiles) {
    this.target = target;
    this.handBack = handBack;
    this.showsSourceFiles = showsSourceFiles;
    choices = new ChoicesPage(intake, target.title(), kinds);
    preview = new ChangePage(path, intake, target, handBack.isEmpty());
  }

  @Override
  public List<WizardPage> pages() {
    return List.of(choices, preview);
  }

  @Override
  public boolean finish(IWizardContainer container) throws StoreException {
    handBack.ifPresent(taker -> preview.additions().files().forEach(taker));
    isEntered = handBack.isEmpty() && target.enter(preview.additions(), container);
    return isEntered || handBack.isPresent();
  }

  @Override
  public void closed(Shell shell) {
    if (isEntered && showsSourceFiles) {
      target.showSourceFiles();
    }
  }
}
