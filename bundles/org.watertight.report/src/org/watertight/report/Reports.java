package org.watertight.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.engine.api.EngineConstants;
import org.eclipse.birt.report.engine.api.EngineException;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.mozilla.javascript.Context;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.section.Section;
import org.watertight.report.content.Content;
import org.watertight.store.StoreException;

/** Renders a firm's reports. Several threads may use it at once. */
public final class Reports {
  private static final int CHART_DPI = 220;
  private static final int MOST_LETTERS = 20;

  private final Firm firm;
  private final Designs designs;
  private final Optional<byte[]> logo;

  public Reports(Firm firm) throws StoreException {
    this.firm = firm;
    designs = new Designs(firm);
    Optional<Path> picture = firm.logo();
    logo = picture.isPresent() ? Optional.of(Firm.fitted(picture.get())) : Optional.empty();
  }

  /**
   * Says what the file will lack: sections that the firm's own design has no place for, and letters
   * that the fonts do not have.
   */
  public List<String> warnings(Kind kind, FileFormat format, Content content)
      throws ReportException {
    String name = designName(kind, format);
    try {
      List<Section> placed = placed(name, content);
      List<String> titles =
          content.sections().stream()
              .filter(section -> !placed.contains(section))
              .map(Section::title)
              .toList();
      String letters = Fonts.lacking(new PrintedTexts(firm, content).inOurFonts(format));
      return Stream.concat(
              firm
                  .own(name)
                  .filter(any -> !titles.isEmpty())
                  .map(
                      design ->
                          Labels.count(
                              "report.design.lacks", titles.size(), design, Texts.list(titles)))
                  .stream(),
              Stream.of(
                      Labels.text(
                          format == FileFormat.pdf
                              ? "report.font.lacks"
                              : "report.font.lacks-in-charts",
                          content.text("heading"),
                          Texts.shorten(letters, MOST_LETTERS)))
                  .filter(any -> !letters.isEmpty()))
          .toList();
    } catch (IOException failure) {
      throw new ReportException(content.text("title"), designs.own(name), failure);
    }
  }

  private List<Section> placed(String design, Content content) throws IOException {
    return firm.own(design).isPresent()
        ? PiecesByKey.placed(designs.xml(design), content)
        : content.sections();
  }

  private static String designName(Kind kind, FileFormat format) {
    return (format == FileFormat.xlsx ? "workbook" : kind.name()) + ".rptdesign";
  }

  /** The whole file, so that a failure can leave no part of one behind. */
  public byte[] render(Kind kind, FileFormat format, Content content) throws ReportException {
    String name = designName(kind, format);
    try {
      return Labels.in(
          content.vocabulary(),
          () -> render(name, kind, format, content.with(placed(name, content))));
    } catch (Exception failure) {
      throw new ReportException(content.text("title"), designs.own(name), failure);
    }
  }

  private byte[] render(String name, Kind kind, FileFormat format, Content content)
      throws IOException, BirtException {
    var data = new ReportData(content, firm, logo, format);
    IReportRunnable design =
        designs.open(
            name,
            format == FileFormat.xlsx
                ? WorkbookRows.sheetName(Labels.text("report.kind.workbook"))
                : Labels.of("report.kind", kind));
    byte[] file = run(design, format, data, content.locale());
    if (format == FileFormat.pdf && kind != Kind.summary) {
      // BIRT knows a section's page only afterwards, so the contents take a second run.
      data.setPages(PdfFile.pages(file));
      file = run(design, format, data, content.locale());
    }
    String language = Labels.language().locale().toLanguageTag();
    return switch (format) {
      case pdf -> PdfFile.mend(file, language);
      case docx -> WordFile.mend(file, language);
      case xlsx -> ExcelFile.mend(file, firm.paper());
      case html -> WebPage.mend(file, content.text("title"), language);
    };
  }

  @SuppressWarnings("unchecked") // BIRT's context is a raw map.
  private static byte[] run(
      IReportRunnable design, FileFormat format, ReportData data, Locale locale)
      throws EngineException {
    var bytes = new ByteArrayOutputStream();
    // Each script runs only a few times, so compiling it to bytecode would cost more than it saves.
    Context.enter().setInterpretedMode(true);
    IRunAndRenderTask task = design.getReportEngine().createRunAndRenderTask(design);
    try {
      RenderOption options = options(format);
      options.setOutputStream(bytes);
      task.setRenderOption(options);
      task.setLocale(locale);
      // Scripts see each entry by its name. A design that fetched it in an initialize script would
      // be copied for every run.
      Map<String, Object> context = new HashMap<>(task.getAppContext());
      context.put("supply", data);
      context.put(
          EngineConstants.APPCONTEXT_CHART_RESOLUTION, format == FileFormat.pdf ? 72 : CHART_DPI);
      task.setAppContext(context);
      task.run();
      // After a script error, run() returns as if all were well.
      if (!task.getErrors().isEmpty()) {
        throw (EngineException) task.getErrors().getFirst();
      }
      return bytes.toByteArray();
    } finally {
      task.close();
      Context.exit();
    }
  }

  private static RenderOption options(FileFormat format) {
    RenderOption options = format == FileFormat.html ? WebPage.options() : new RenderOption();
    options.setOutputFormat(format.name());
    options.setSupportedImageFormats(format == FileFormat.pdf ? "PNG;JPG;SVG" : "PNG;JPG");
    options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
    if (format == FileFormat.xlsx) {
      options.setEmitterID("uk.co.spudsoft.birt.emitters.excel.XlsxEmitter");
    }
    return options;
  }
}
