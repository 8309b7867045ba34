package org.watertight.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.labels.Labels;
import org.watertight.model.text.NumberReader;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.LanguageChoice;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.Restart;

/** Runs the commands that concern the program itself rather than audits. */
@NonNullByDefault({})
public final class AppHandler extends AbstractHandler {
  static final String ABOUT = IWorkbenchCommandConstants.HELP_ABOUT;

  /** macOS puts this command into its own menu, where it would open Eclipse's preferences. */
  static final String LANGUAGE = IWorkbenchCommandConstants.WINDOW_PREFERENCES;

  static final String LABELS = "org.watertight.app.labels";
  static final String NUMBERS = "org.watertight.app.numbers";
  static final String MANUAL = "org.watertight.app.manual";
  static final String HELP = "org.watertight.app.help";
  static final String RESET = "org.watertight.app.reset";
  static final String WELCOME = "org.watertight.app.welcome";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    switch (event.getCommand().getId()) {
      case ABOUT -> new AboutBox(window.getShell()).open();
      case LANGUAGE -> askLanguage(window.getShell());
      case NUMBERS -> askDecimalMark(window.getShell());
      case LABELS -> LabelsForm.ask(window.getShell());
      case MANUAL -> openManual(window.getShell(), "manual/index.html");
      case HELP -> {
        Shell active = HandlerUtil.getActiveShell(event);
        openManual(active, ManualPages.inFront(window, active));
      }
      case RESET -> {
        window.getActivePage().resetPerspective();
        Perspective.nameViews(window);
      }
      case WELCOME -> WelcomePage.open(window.getActivePage());
      default -> throw Commands.unknown(event);
    }
    return null;
  }

  private static void askLanguage(Shell shell) {
    Question.ask(
            shell,
            Labels.text("app.language.title"),
            Labels.text("app.language.message"),
            Labels.text("app.language.change"),
            body -> new LanguageChoice(body)::language)
        .ifPresent(
            language -> {
              Preferences.setLanguage(language);
              if (language != Labels.language()) {
                Restart.here();
              }
            });
  }

  private static void askDecimalMark(Shell shell) {
    Optional<NumberReader> before = Preferences.decimalMark();
    Locale own = Locale.getDefault(Locale.Category.FORMAT).stripExtensions();
    Function<Locale, String> example =
        locale ->
            new java.text.DecimalFormat("#,##0.0", NumberReader.symbols(locale)).format(12_345.6);
    Question.<Optional<NumberReader>>ask(
            shell,
            Labels.text("app.numbers.title"),
            Labels.text("app.numbers.message"),
            Labels.text("app.language.change"),
            body -> {
              Combo mark =
                  Widgets.choice(
                      body,
                      Labels.text("app.numbers.mark"),
                      List.of(
                          Labels.text("app.numbers.computer", example.apply(own)),
                          Labels.text(
                              "app.numbers.point", example.apply(NumberReader.POINT.imposeOn(own))),
                          Labels.text(
                              "app.numbers.comma",
                              example.apply(NumberReader.COMMA.imposeOn(own)))),
                      () -> {});
              mark.select(
                  before.map(chosen -> Widgets.DECIMAL_MARKS.indexOf(chosen) + 1).orElse(0));
              return () -> Widgets.stated(mark, Widgets.DECIMAL_MARKS);
            })
        .filter(chosen -> !chosen.equals(before))
        .ifPresent(
            chosen -> {
              Preferences.setDecimalMark(chosen);
              Restart.here();
            });
  }

  private static void openManual(Shell shell, String page) {
    Path start = Installation.file(page);
    if (!Program.launch(start.toString())) {
      MessageDialog.openInformation(
          shell,
          Labels.text("app.manual.title"),
          Widgets.literal(Labels.text("app.manual.elsewhere", start)));
    }
  }
}
