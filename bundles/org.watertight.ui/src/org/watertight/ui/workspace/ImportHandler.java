package org.watertight.ui.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.store.Intake;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.ui.widgets.Widgets;

/** Imports a CSV audit table, as the command line does, and says what became of it. */
@NonNullByDefault({})
public final class ImportHandler extends AbstractHandler {
  private static final int MOST_LINES = 12;

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ask(HandlerUtil.getActiveShell(event));
    return null;
  }

  static void ask(Shell shell) {
    Widgets.chooseTable(shell, "Import an audit table").ifPresent(table -> start(shell, table));
  }

  private static void start(Shell shell, Path table) {
    Workspace workspace = OpenWorkspace.get().workspace();
    Job.create(
            "Importing",
            (ICoreRunnable)
                monitor -> {
                  List<String> problems = new ArrayList<>();
                  String outcome = take(table, workspace, problems);
                  Widgets.later(
                      shell,
                      () -> {
                        OpenWorkspace.get().refresh();
                        MessageDialog.open(
                            problems.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
                            shell,
                            "Import",
                            Widgets.literal(Widgets.sentence(outcome) + list(problems)),
                            SWT.NONE);
                      });
                })
        .schedule();
  }

  private static String take(Path table, Workspace workspace, List<String> problems) {
    try {
      var intake = new Intake(workspace, false, alreadyInTheNavigator -> {});
      AuditTable.read(
          table,
          ReadOptions.NONE,
          entry -> {
            try {
              if (intake.take(entry.audit()).outcome() == Intake.Outcome.KEPT) {
                problems.add(
                    "Row "
                        + entry.row()
                        + ": '"
                        + Audits.title(entry.audit())
                        + "' is already here with other contents, and was kept.");
              }
            } catch (StoreException problem) {
              problems.add(problem.getMessage());
            }
          },
          problem -> problems.add(Texts.capitalise(problem.placeAndCause()) + "."));
      return intake.summary();
    } catch (StoreException problem) {
      return problem.getMessage();
    } catch (IOException failure) {
      return new StoreException(table, "read", failure).getMessage();
    }
  }

  private static String list(List<String> problems) {
    String lines =
        problems.stream()
            .limit(MOST_LINES)
            .map(problem -> "\n\n" + problem)
            .collect(Collectors.joining());
    return lines
        + (problems.size() > MOST_LINES
            ? "\n\nAnd "
                + (problems.size() - MOST_LINES)
                + " more: 'watertight import' lists them all."
            : "")
        + (lines.contains(" --") ? "\n\nThe options named are those of 'watertight import'." : "");
  }
}
