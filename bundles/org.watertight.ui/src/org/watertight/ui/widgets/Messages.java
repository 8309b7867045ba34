package org.watertight.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;

/** Tells the user how something ended, without a stack trace. */
public final class Messages {
  private Messages() {}

  public static void error(Shell shell, String title, Exception problem) {
    MessageDialog.openError(shell, title, Widgets.literal(String.valueOf(problem.getMessage())));
  }

  /** An outcome with any number of remarks, and a button to open the file that it made. */
  public static void list(
      Shell shell, String title, String outcome, List<String> remarks, Optional<Path> file) {
    String[] buttons =
        file.isPresent()
            ? new String[] {Labels.text("editor.button.close"), Labels.text("editor.button.open")}
            : new String[] {Labels.text("editor.button.close")};
    var dialog =
        new MessageDialog(
            shell,
            title,
            null,
            Widgets.literal(outcome),
            remarks.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
            0,
            buttons) {
          @Override
          protected @Nullable Control createCustomArea(@Nullable Composite parent) {
            if (remarks.isEmpty()) {
              return null;
            }
            var text =
                new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            text.setData(Widgets.ID, "remarks");
            text.setText(String.join("\n", remarks));
            GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Theme.digits(text, 84), 9 * text.getLineHeight())
                .applyTo(text);
            return text;
          }
        };
    if (dialog.open() == 1) {
      Program.launch(file.orElseThrow().toString());
    }
  }
}
