package org.watertight.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.store.Attempt;
import org.watertight.store.Release;
import org.watertight.store.StoreException;
import org.watertight.store.UserFolders;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The version and the licences. */
@NonNullByDefault({})
final class AboutBox extends org.eclipse.jface.dialogs.Dialog {
  AboutBox(Shell parent) {
    super(parent);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Labels.text("app.about.title"));
    var body = (Composite) super.createDialogArea(parent);
    Widgets.paragraph(
            Installation.masthead(body),
            Labels.text("app.about.version", Release.version(), System.getProperty("java.version")))
        .setData(Widgets.ID, "version");
    var tabs = new TabFolder(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    // A line of text for each row of the notice's table.
    tab(
        tabs,
        Labels.text("app.about.notices"),
        read("NOTICE.md")
            .replaceAll("(?m)^(#.*\\n\\n|\\| Library .*\\n|\\|-.*\\n)|`", "")
            .replaceAll("(?<=[^|\\n])\\n(?=[^|\\n])", " ")
            .replaceAll("(?m)^\\| (.*) \\| (.*) \\|$", "$1\n    $2\n"));
    tab(tabs, Labels.text("app.about.licence"), read("LICENSE"));
    Widgets.paragraph(body, Labels.text("app.language.caution"));
    Widgets.paragraph(body, Labels.text("app.about.settings", UserFolders.data()));
    ((GridData) body.getLayoutData()).widthHint = Theme.digits(body, 88);
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, IDialogConstants.CLOSE_LABEL, true).setFocus();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  private static void tab(TabFolder tabs, String title, String content) {
    var text = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setText(content);
    var tab = new TabItem(tabs, SWT.NONE);
    tab.setText(Widgets.literal(title));
    tab.setControl(text);
    ((GridData) tabs.getLayoutData()).heightHint = 16 * text.getLineHeight();
  }

  private static String read(String name) {
    Path file = Installation.file(name);
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      return new StoreException(file, Attempt.READ, failure).getMessage();
    }
  }
}
