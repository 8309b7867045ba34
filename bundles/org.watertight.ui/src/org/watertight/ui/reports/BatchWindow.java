package org.watertight.ui.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.report.ReportBatch;
import org.watertight.report.Reports;
import org.watertight.report.content.Content;
import org.watertight.store.StoreException;
import org.watertight.store.WrittenReports;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Writes reports in the background, in a small window that leaves the workbench free. */
final class BatchWindow implements ReportBatch.Listener {
  private final ReportRequest order;
  private final Path folder;
  private final List<Callable<Map.Entry<String, Content>>> jobs;
  private final Shell shell;
  private final Label state;
  private final ProgressBar bar;
  private final Text failures;
  private final Button open;
  private final Button close;
  private final List<Path> written = new CopyOnWriteArrayList<>();
  private final List<String> problems = new CopyOnWriteArrayList<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Job job = Job.create(Labels.text("workspace.batch.job"), this::run);
  private Optional<Boolean> replacesEdited = Optional.empty();
  private boolean stopping;
  private boolean ended;

  BatchWindow(
      Shell parent,
      ReportRequest order,
      Path folder,
      List<Callable<Map.Entry<String, Content>>> jobs) {
    this.order = order;
    this.folder = folder;
    this.jobs = jobs;
    shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE);
    shell.setText(Labels.text("workspace.batch.title"));
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(shell);
    state = Widgets.paragraph(shell, Labels.text("workspace.batch.starting") + "\n");
    state.setData(Widgets.ID, "reports");
    state.setForeground(Theme.text());
    ((GridData) state.getLayoutData()).widthHint = Theme.digits(shell, 70);
    bar = new ProgressBar(shell, jobs.size() == 1 ? SWT.INDETERMINATE : SWT.NONE);
    bar.setMaximum(jobs.size());
    GridDataFactory.fillDefaults().applyTo(bar);
    failures = new Text(shell, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    failures.setData(Widgets.ID, "failures");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 6 * failures.getLineHeight())
        .applyTo(failures);
    Widgets.setShown(failures, false);
    Composite buttons = Widgets.grid(shell, 2);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(buttons);
    open =
        Widgets.button(
            buttons,
            jobs.size() == 1
                ? Labels.text("workspace.batch.open-report")
                : Labels.text("workspace.batch.open-folder"),
            "",
            () -> {
              Program.launch((jobs.size() == 1 ? written.getFirst() : folder).toString());
              shell.close();
            });
    open.setEnabled(false);
    close =
        Widgets.button(
            buttons,
            Labels.text("workspace.button.cancel"),
            "",
            () -> {
              if (ended) {
                shell.close();
              } else {
                stopping = true;
                job.cancel();
                show();
              }
            });
    shell.addListener(SWT.Dispose, event -> job.cancel());
  }

  void start() {
    shell.pack();
    Rectangle window = shell.getParent().getBounds();
    shell.setLocation(
        window.x + (window.width - shell.getSize().x) / 2, window.y + window.height / 3);
    shell.open();
    job.schedule();
  }

  @Override
  public void written(Path file) {
    written.add(file);
    Widgets.later(shell, this::show);
  }

  @Override
  public void failed(Exception problem) {
    problems.add(Texts.capitalise(String.valueOf(problem.getMessage())));
    Widgets.later(shell, this::show);
  }

  @Override
  public void warned(String warning) {
    warnings.add(warning);
    Widgets.later(shell, this::show);
  }

  @Override
  public void rendered(byte[] report) {
    WrittenReports.remember(report);
  }

  /** One answer holds for the whole batch. */
  @Override
  public boolean mayReplace(Path file) {
    if (WrittenReports.isUntouched(file)) {
      return true;
    }
    if (replacesEdited.isEmpty()) {
      replacesEdited =
          Optional.of(
              PlatformUI.getWorkbench()
                  .getDisplay()
                  .syncCall(
                      () ->
                          !shell.isDisposed()
                              && MessageDialog.open(
                                      MessageDialog.QUESTION,
                                      shell,
                                      Labels.text("workspace.batch.title"),
                                      Widgets.literal(
                                          Sentences.join(
                                              Labels.text(
                                                  "workspace.batch.edited", file.getFileName()),
                                              jobs.size() > 1
                                                  ? Labels.text("workspace.batch.edited-all")
                                                  : "")),
                                      SWT.NONE,
                                      Labels.text("workspace.batch.keep-both"),
                                      Labels.text("workspace.batch.replace"))
                                  == 1));
    }
    return replacesEdited.get();
  }

  private void run(@Nullable IProgressMonitor monitor) {
    try (var batch = new ReportBatch(folder, order.kind(), order.format(), this)) {
      var reports = new Reports(order.firm());
      for (Callable<Map.Entry<String, Content>> next : jobs) {
        if (monitor != null && monitor.isCanceled()) {
          break;
        }
        try {
          Map.Entry<String, Content> report = next.call();
          batch.add(order.fileName(report.getKey()), reports, report.getValue());
        } catch (Exception problem) {
          failed(problem);
        }
      }
    } catch (StoreException problem) {
      failed(problem);
    } finally {
      Widgets.later(
          shell,
          () -> {
            ended = true;
            show();
          });
    }
  }

  private String state() {
    if (!ended) {
      return stopping
          ? Labels.text("workspace.batch.stopping")
          : Labels.text("workspace.batch.progress", written.size(), jobs.size());
    }
    if (jobs.size() == 1 && written.size() == 1) {
      return Labels.text("workspace.batch.report-is-in", written.getFirst());
    }
    return (written.size() + problems.size() < jobs.size()
            ? Labels.text("workspace.batch.stopped") + " "
            : "")
        + Labels.count("workspace.batch.written", jobs.size(), written.size(), folder);
  }

  private void show() {
    bar.setSelection(written.size() + problems.size());
    Widgets.show(state, state());
    failures.setText(
        Stream.concat(warnings.stream(), problems.stream()).collect(Collectors.joining("\n")));
    open.setEnabled(ended && !written.isEmpty());
    close.setText(
        ended ? Labels.text("workspace.button.close") : Labels.text("workspace.button.cancel"));
    if (Widgets.setShown(failures, !failures.getText().isEmpty()) | Widgets.setShown(bar, !ended)) {
      shell.pack();
    }
    close.requestLayout();
  }
}
