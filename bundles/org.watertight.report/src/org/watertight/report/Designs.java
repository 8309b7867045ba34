package org.watertight.report;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.model.api.IModuleOption;
import org.eclipse.birt.report.model.api.IResourceLocator;
import org.eclipse.birt.report.model.api.ModuleHandle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.store.SafeFiles;
import org.watertight.store.UserFolders;

/**
 * Opens a firm's designs, or else ours, in the firm's colour and on its paper. BIRT is slow to
 * start, so one engine serves the whole process.
 */
final class Designs {
  static final String LIBRARY = "watertight.rptlibrary";

  /** The one list over which the summary, the full report and the portfolio all repeat. */
  private static final String SECTIONS = "sections.rptlibrary";

  static final List<String> ALL =
      List.of(
          LIBRARY,
          SECTIONS,
          "summary.rptdesign",
          "full.rptdesign",
          "portfolio.rptdesign",
          "workbook.rptdesign");

  /** The shares of white in the paler shades of our colour that the designs use. */
  private static final double[] TINTS = {0, 0.45, 0.75, 0.92};

  // Held, because the logging system forgets the level of a logger that nobody holds.
  private static final List<Logger> LOGS =
      Stream.of("org.eclipse.birt", "org.apache.pdfbox", "org.apache.fontbox")
          .map(Logger::getLogger)
          .toList();
  private static @Nullable IReportEngine engine;

  private final Firm firm;
  private final Map<String, IReportRunnable> opened = new HashMap<>();

  Designs(Firm firm) {
    this.firm = firm;
  }

  /** One design of ours serves the full report and the portfolio. A firm may have one for each. */
  static byte[] ours(String name) throws IOException {
    String file = name.replaceFirst("^portfolio", "full");
    try (InputStream in = Designs.class.getResourceAsStream("/designs/" + file)) {
      return in.readAllBytes();
    }
  }

  /** The title goes into the file's properties, unless the design has one of its own. */
  synchronized IReportRunnable open(String name, String title) throws IOException, BirtException {
    if (!opened.containsKey(name)) {
      IReportRunnable design =
          engine()
              .openReportDesign(
                  name,
                  new ByteArrayInputStream(branded(name)),
                  new HashMap<>(Map.of(IModuleOption.RESOURCE_LOCATOR_KEY, new Resources())));
      if (design.getDesignHandle().getStringProperty(IReportRunnable.TITLE) == null) {
        design.getDesignHandle().setStringProperty(IReportRunnable.TITLE, title);
      }
      opened.put(name, design);
    }
    return opened.get(name);
  }

  /**
   * The firm's own design or library, if it has one. A failure is then reported under that file's
   * name.
   */
  Optional<Path> own(String name) {
    return firm.own(name).or(() -> firm.own(SECTIONS)).or(() -> firm.own(LIBRARY));
  }

  /** Silences BIRT's chart engine, which would log each step to a file in the user's folder. */
  private static void quietenCharts() {
    Logger any = Logger.getLogger("org.eclipse.birt.chart.engine/watertight");
    org.eclipse.birt.chart.log.Logger.getLogger(any.getName());
    Stream.of(any.getHandlers()).forEach(file -> file.setLevel(Level.WARNING));
  }

  static synchronized IReportEngine engine() throws IOException {
    IReportEngine started = engine;
    if (started == null) {
      // The chart engine sets its own levels, so its lines are stopped on their way up.
      LOGS.forEach(log -> log.setUseParentHandlers(false));
      LOGS.forEach(log -> log.setLevel(Level.OFF));
      quietenCharts();
      Fonts.register();
      var config = new EngineConfig();
      config.setLogConfig(null, Level.OFF);
      started =
          ((IReportEngineFactory)
                  Platform.createFactoryObject(
                      IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY))
              .createReportEngine(config);
      engine = started;
    }
    return Objects.requireNonNull(started);
  }

  /** The text of the firm's design, or else of ours. */
  String xml(String name) throws IOException {
    Optional<Path> own = firm.own(name);
    return new String(
        own.isPresent() ? Files.readAllBytes(own.get()) : ours(name), StandardCharsets.UTF_8);
  }

  /**
   * The colours are replaced in the XML, since BIRT lets no design change the styles and charts of
   * its library.
   */
  private byte[] branded(String name) throws IOException {
    String xml = xml(name);
    for (double white : TINTS) {
      Color from = Firm.NONE.tint(white);
      Color to = firm.tint(white);
      xml =
          xml.replaceAll("(?i)" + Firm.hex(from.getRGB()), Firm.hex(to.getRGB()))
              .replaceAll(
                  "<Red>%d</Red>\\s*<Green>%d</Green>\\s*<Blue>%d</Blue>"
                      .formatted(from.getRed(), from.getGreen(), from.getBlue()),
                  "<Red>"
                      + to.getRed()
                      + "</Red><Green>"
                      + to.getGreen()
                      + "</Green><Blue>"
                      + to.getBlue()
                      + "</Blue>");
    }
    return (firm.paper() == Firm.Paper.a4
            ? xml
            : xml.replace("\"type\">a4<", "\"type\">us-letter<"))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Finds the library, and whatever else a firm's design names, in the firm's folder. */
  @NonNullByDefault({})
  @SuppressWarnings("rawtypes") // BIRT's interface takes a raw map.
  private final class Resources implements IResourceLocator {
    @Override
    public URL findResource(ModuleHandle module, String name, int type) {
      try {
        String shipped =
            Stream.of(Designs.LIBRARY, SECTIONS).filter(name::endsWith).findFirst().orElse("");
        if (shipped.isEmpty()) {
          Optional<Path> own = firm.own(name);
          return own.isPresent() ? own.get().toUri().toURL() : null;
        }
        byte[] library = branded(shipped);
        // BIRT keeps a library by its address, so each version gets its own.
        Path file =
            UserFolders.cache()
                .resolve("libraries")
                .resolve(UUID.nameUUIDFromBytes(library).toString())
                .resolve(shipped);
        if (!Files.exists(file)) {
          SafeFiles.create(file, library);
        }
        return file.toUri().toURL();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    @Override
    public URL findResource(ModuleHandle module, String name, int type, Map context) {
      return findResource(module, name, type);
    }
  }
}
