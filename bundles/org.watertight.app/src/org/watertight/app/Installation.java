package org.watertight.app;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** What is shipped beside the program. */
final class Installation {
  private Installation() {}

  static Path file(String name) {
    // Equinox leaves the path of a file URL unencoded.
    return new File(Platform.getInstallLocation().getURL().getPath(), name).toPath();
  }

  /** It is disposed of with the label. */
  static Label logo(Composite parent) {
    Label logo = Widgets.label(parent, "");
    logo.setImage(
        JFaceResources.managerFor(logo)
            .create(
                ImageDescriptor.createFromURL(Installation.class.getResource("/icons/logo.svg"))));
    return logo;
  }

  /** The logo beside the name and what the program is for. Returns the column of those two. */
  static Composite masthead(Composite parent) {
    Composite row = Widgets.grid(parent, 2);
    ((GridLayout) row.getLayout()).horizontalSpacing = 16;
    logo(row);
    Composite words = Widgets.grid(row, 1);
    Widgets.heading(words, "Watertight").setFont(Theme.font(2, SWT.BOLD));
    Widgets.paragraph(words, Labels.text("app.tagline")).setForeground(Theme.text());
    return words;
  }
}
