package org.watertight.ui.imports;

import java.util.List;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.watertight.store.StoreException;

/** The two pages of the import wizard for one kind of file, and what Finish then does. */
interface ImportRoute {
  /** The page that asks how to read the file, and the page that shows what it gives. */
  List<WizardPage> pages();

  /** Returns false if the wizard is to stay open. */
  boolean finish(IWizardContainer container) throws StoreException;

  /** Is called once the wizard has closed, finished or not. */
  default void closed(Shell shell) {}
}
