package org.watertight.ui.widgets;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Tells the user what went wrong, without a stack trace. */
public final class Messages {
  private Messages() {}

  public static void error(Shell shell, String title, Exception problem) {
    MessageDialog.openError(shell, title, Widgets.literal(String.valueOf(problem.getMessage())));
  }
}
