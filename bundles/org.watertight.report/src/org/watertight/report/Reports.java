package org.watertight.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.EngineException;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IRenderOption;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.PDFRenderOption;
import org.eclipse.jdt.annotation.Nullable;

/** Renders reports. BIRT is slow to start, so one engine serves the whole process. */
public final class Reports {
  // Held, because the logging system forgets the level of a logger that nobody holds.
  private static final Logger BIRT_LOG = Logger.getLogger("org.eclipse.birt");
  private static @Nullable IReportRunnable design;

  private Reports() {}

  /** The whole file, so that a failure can leave no part of one behind. */
  public static byte[] pdf(Summary summary) throws ReportException {
    try {
      IReportRunnable report = design();
      IRunAndRenderTask task = report.getReportEngine().createRunAndRenderTask(report);
      try {
        return render(task, summary);
      } finally {
        task.close();
      }
    } catch (IOException | EngineException failure) {
      throw new ReportException(summary.title(), failure);
    }
  }

  @SuppressWarnings("unchecked") // BIRT's context is a raw map.
  private static byte[] render(IRunAndRenderTask task, Summary summary)
      throws EngineException, ReportException {
    var bytes = new ByteArrayOutputStream();
    var options = new PDFRenderOption();
    options.setOutputFormat(IRenderOption.OUTPUT_FORMAT_PDF);
    options.setOutputStream(bytes);
    options.setSupportedImageFormats("PNG;SVG");
    options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
    task.setRenderOption(options);
    task.getAppContext().putAll(summary.context());
    task.run();
    // After a script error, run() returns as if all were well.
    if (!task.getErrors().isEmpty()) {
      throw new ReportException(summary.title(), (Throwable) task.getErrors().getFirst());
    }
    return bytes.toByteArray();
  }

  private static synchronized IReportRunnable design() throws IOException, EngineException {
    IReportRunnable opened = design;
    if (opened == null) {
      Fonts.register();
      BIRT_LOG.setLevel(Level.OFF);
      var config = new EngineConfig();
      config.setLogConfig(null, Level.OFF);
      var factory =
          (IReportEngineFactory)
              Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY);
      try (InputStream in = Reports.class.getResourceAsStream("/designs/summary.rptdesign")) {
        opened = factory.createReportEngine(config).openReportDesign(in);
      }
      design = opened;
    }
    return Objects.requireNonNull(opened);
  }
}
