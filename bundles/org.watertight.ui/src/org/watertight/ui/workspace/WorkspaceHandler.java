package org.watertight.ui.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Switches to another workspace, or sets the name that colleagues see. */
@NonNullByDefault({})
public final class WorkspaceHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveShell(event);
    switch (event.getCommand().getId()) {
      case "org.watertight.ui.author" -> askName(shell);
      case "org.watertight.ui.switch" -> askFolder(shell).ifPresent(Restart::on);
      default -> throw Commands.unknown(event);
    }
    return null;
  }

  private static void askName(Shell shell) {
    Question.ask(
            shell,
            Labels.text("workspace.author.title"),
            Labels.text("workspace.author.message"),
            Labels.text("workspace.button.ok"),
            body -> {
              Text name =
                  Widgets.text(body, Labels.text("workspace.field.name"), Preferences.author());
              return () -> Question.required(name, Labels.text("workspace.field.a-name"));
            })
        .ifPresent(Preferences::setAuthor);
  }

  private static Optional<Path> askFolder(Shell shell) {
    Path current = OpenWorkspace.get().workspace().folder();
    return Question.ask(
            shell,
            Labels.text("workspace.switch.title"),
            Labels.text("workspace.switch.message"),
            Labels.text("workspace.switch.switch"),
            body -> {
              Widgets.label(body, Labels.text("workspace.field.folder"));
              var folder = new Combo(body, SWT.DROP_DOWN);
              folder.setItems(
                  Preferences.workspaces().stream()
                      .filter(each -> !each.equals(current))
                      .map(Path::toString)
                      .toArray(String[]::new));
              folder.select(0);
              GridDataFactory.fillDefaults()
                  .grab(true, false)
                  .hint(Theme.digits(body, 56), SWT.DEFAULT)
                  .applyTo(folder);
              Widgets.label(body, "");
              Widgets.button(
                  body,
                  Labels.text("workspace.button.browse"),
                  Labels.text("workspace.switch.browse-tip"),
                  () ->
                      Optional.ofNullable(new DirectoryDialog(body.getShell()).open())
                          .ifPresent(folder::setText));
              return () -> {
                if (folder.getText().isBlank() || !new File(folder.getText()).isDirectory()) {
                  throw new UnreadableException(Labels.text("workspace.switch.no-folder"));
                }
                return Path.of(folder.getText()).toAbsolutePath().normalize();
              };
            })
        .filter(folder -> !folder.equals(current));
  }
}
