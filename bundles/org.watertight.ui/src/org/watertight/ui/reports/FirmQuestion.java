package org.watertight.ui.reports;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.report.Firm;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Asks for the firm's name, logo, colour, footer and paper, and keeps them in the workspace. */
final class FirmQuestion {
  private FirmQuestion() {}

  static Optional<Firm> ask(Shell shell) {
    Firm firm = current();
    return Question.ask(
        shell,
        Labels.text("workspace.firm.title"),
        Labels.text("workspace.firm.message"),
        Labels.text("workspace.button.save"),
        body -> {
          Text name = Widgets.text(body, Labels.text("workspace.firm.name"), firm.name());
          Text footer = Widgets.text(body, Labels.text("workspace.firm.footer"), firm.footer());
          footer.setMessage(Labels.text("workspace.firm.footer-hint"));
          Widgets.label(body, Labels.text("workspace.firm.colour"));
          var colour = new ColorSelector(body);
          colour.setColorValue(
              new RGB(firm.colour() >> 16, firm.colour() >> 8 & 0xFF, firm.colour() & 0xFF));
          Combo paper = paper(body);
          paper.select(firm.paper().ordinal());
          Text logo = logo(body, firm);
          Widgets.label(body, "");
          var designs = new Button(body, SWT.CHECK);
          designs.setText(Labels.text("workspace.firm.copy-designs"));
          return () -> {
            RGB rgb = colour.getColorValue();
            var chosen =
                new Firm(
                    firm.folder(),
                    Texts.tidy(name.getText()),
                    rgb.red << 16 | rgb.green << 8 | rgb.blue,
                    Texts.tidy(footer.getText()),
                    Firm.Paper.values()[paper.getSelectionIndex()]);
            try {
              Optional<Path> picture =
                  Optional.of(logo.getText().strip()).filter(text -> !text.isEmpty()).map(Path::of);
              save(chosen, picture, designs.getSelection());
              return chosen;
            } catch (StoreException | InvalidPathException problem) {
              throw new UnreadableException(String.valueOf(problem.getMessage()));
            }
          };
        });
  }

  /** Its choices are in the order of {@link Firm.Paper}. */
  static Combo paper(Composite parent) {
    return Widgets.choice(
        parent,
        Labels.text("workspace.firm.paper"),
        List.of("A4", Labels.text("workspace.firm.letter")),
        () -> {});
  }

  /** In the background, since scaling a photograph takes seconds. */
  private static void save(Firm firm, Optional<Path> logo, boolean withDesigns)
      throws StoreException {
    Progress.run(
        Progress.unobtrusive(),
        Labels.text("workspace.firm.title"),
        firm.folder().orElseThrow(),
        progress -> {
          if (!logo.equals(firm.logo())) {
            firm.setLogo(logo);
          }
          firm.save();
          if (withDesigns) {
            firm.copyDesigns();
          }
          return firm;
        });
  }

  private static Text logo(Composite body, Firm firm) {
    Text logo =
        Widgets.text(
            body, Labels.text("workspace.firm.logo"), firm.logo().map(Path::toString).orElse(""));
    logo.setMessage(Labels.text("workspace.firm.logo-hint"));
    Widgets.label(body, "");
    Widgets.button(
        body,
        Labels.text("workspace.firm.choose-logo"),
        "",
        () -> {
          var dialog = new FileDialog(body.getShell(), SWT.OPEN);
          dialog.setFilterExtensions("*.png;*.jpg;*.jpeg;*.gif;*.PNG;*.JPG");
          Optional.ofNullable(dialog.open()).ifPresent(logo::setText);
        });
    return logo;
  }

  /** Settings that cannot be read can still be made anew. */
  private static Firm current() {
    Workspace workspace = OpenWorkspace.get().workspace();
    try {
      return Firm.of(workspace);
    } catch (StoreException damaged) {
      return new Firm(
          Optional.of(workspace.firmFolder()), "", Firm.NONE.colour(), "", Firm.Paper.a4);
    }
  }
}
