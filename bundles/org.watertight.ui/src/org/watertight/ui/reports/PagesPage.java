package org.watertight.ui.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.labels.Labels;
import org.watertight.report.Pages;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;

/** The report's pages as they will print. */
@NonNullByDefault({})
final class PagesPage extends WizardPage {
  private static final int PRINT_WIDTH = 2000;

  /** What a failure is put down to, since the pages are in no file. */
  private static final Path IN_MEMORY = Path.of("PDF");

  private final ReportWizard wizard;
  private ScrolledComposite scrolled;
  private Label sheet;
  private Label position;
  private Optional<Pages> pages = Optional.empty();
  private int page;

  PagesPage(ReportWizard wizard) {
    super("preview", Labels.text("workspace.preview.title"), null);
    this.wizard = wizard;
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    scrolled = new ScrolledComposite(body, SWT.V_SCROLL | SWT.BORDER);
    scrolled.setAlwaysShowScrollBars(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scrolled);
    sheet = new Label(scrolled, SWT.NONE);
    sheet.addListener(
        SWT.Dispose,
        event -> {
          replaceImage(null);
          forget();
        });
    scrolled.setContent(sheet);
    Composite line = Widgets.grid(body, 4);
    Widgets.button(line, Labels.text("workspace.preview.previous"), "", () -> turn(page - 1));
    Widgets.button(line, Labels.text("workspace.preview.next"), "", () -> turn(page + 1));
    position = Widgets.paragraph(line, "");
    position.setData(Widgets.ID, "page");
    Widgets.button(
        line,
        Labels.text("workspace.preview.print"),
        Labels.text("workspace.preview.print-tip"),
        this::print);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    forget();
    replaceImage(null);
    if (visible) {
      try {
        Progress.Work<byte[]> pdf = wizard.firstAsPdf();
        setMessage(wizard.previewCaption());
        pages =
            Progress.run(
                getContainer(),
                Labels.text("workspace.preview.making"),
                IN_MEMORY,
                progress -> new Pages(pdf.run(progress)));
        turn(0);
      } catch (StoreException problem) {
        setMessage(Widgets.literal(problem.getMessage()), ERROR);
      }
    }
  }

  /** The page is drawn in the background, and shown unless the user has turned on meanwhile. */
  private void turn(int to) {
    pages
        .filter(all -> to >= 0 && to < all.count())
        .ifPresent(
            all -> {
              page = to;
              int width = Math.max(300, scrolled.getClientArea().width);
              int count = all.count();
              Job.createSystem(
                      Labels.text("workspace.preview.drawing"),
                      (ICoreRunnable)
                          monitor -> {
                            try {
                              ImageData image = image(all.draw(to, width));
                              Widgets.later(
                                  sheet,
                                  () -> {
                                    if (page == to && pages.equals(Optional.of(all))) {
                                      replaceImage(new Image(sheet.getDisplay(), image));
                                      scrolled.setOrigin(0, 0);
                                      Widgets.show(
                                          position,
                                          Labels.text("workspace.preview.position", to + 1, count));
                                    }
                                  });
                            } catch (IOException | IllegalStateException closedMeanwhile) {
                              return;
                            }
                          })
                  .schedule();
            });
  }

  private void print() {
    Pages all = pages.orElse(null);
    var dialog = new PrintDialog(getShell());
    PrinterData chosen = all == null ? null : dialog.open();
    if (all == null || chosen == null) {
      return;
    }
    boolean some = chosen.scope == PrinterData.PAGE_RANGE;
    int first = some ? Math.max(0, chosen.startPage - 1) : 0;
    int end = some ? Math.min(all.count(), chosen.endPage) : all.count();
    var printer = new Printer(chosen);
    try {
      if (!printer.startJob(Labels.text("workspace.preview.print-job"))) {
        setMessage(Labels.text("workspace.preview.printer-failed"), ERROR);
        return;
      }
      if (printPages(printer, all, first, end)) {
        printer.endJob();
      } else {
        printer.cancelJob();
      }
    } finally {
      printer.dispose();
    }
  }

  /** Returns false if the user cancels. */
  private boolean printPages(Printer printer, Pages all, int first, int end) {
    var gc = new GC(printer);
    try {
      for (int number = first; number < end; number++) {
        int wanted = number;
        Optional<ImageData> drawn =
            Progress.run(
                getContainer(),
                Labels.text("workspace.preview.printing", number + 1),
                IN_MEMORY,
                progress -> {
                  progress.accept(0);
                  return image(all.draw(wanted, PRINT_WIDTH));
                });
        if (drawn.isEmpty()) {
          return false;
        }
        var image = new Image(printer, drawn.get());
        Rectangle area = printer.getClientArea();
        double scale =
            Math.min(
                area.width / (double) drawn.get().width, area.height / (double) drawn.get().height);
        printer.startPage();
        gc.drawImage(
            image,
            0,
            0,
            drawn.get().width,
            drawn.get().height,
            0,
            0,
            (int) (scale * drawn.get().width),
            (int) (scale * drawn.get().height));
        printer.endPage();
        image.dispose();
      }
      return true;
    } catch (StoreException problem) {
      setMessage(Widgets.literal(problem.getMessage()), ERROR);
      return false;
    } finally {
      gc.dispose();
    }
  }

  private static ImageData image(Pages.Pixels pixels) {
    var image =
        new ImageData(pixels.width(), pixels.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    for (int row = 0; row < pixels.height(); row++) {
      image.setPixels(0, row, pixels.width(), pixels.colours(), row * pixels.width());
    }
    return image;
  }

  private void replaceImage(@Nullable Image image) {
    Image old = sheet.getImage();
    sheet.setImage(image);
    sheet.pack();
    if (old != null) {
      old.dispose();
    }
  }

  private void forget() {
    Optional<Pages> old = pages;
    pages = Optional.empty();
    try {
      if (old.isPresent()) {
        old.get().close();
      }
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }
}
