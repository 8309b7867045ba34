package org.watertight.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.exchange.audits.AuditTableImporter;
import org.watertight.exchange.billing.BillingImporter;
import org.watertight.exchange.california.CaliforniaImporter;
import org.watertight.exchange.easycalc.EasyCalcImporter;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.Importer;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.exchange.loggers.LoggerImporter;
import org.watertight.exchange.measures.MeasureListImporter;
import org.watertight.exchange.meters.MeterTestImporter;
import org.watertight.exchange.pipes.PipeRegisterImporter;
import org.watertight.exchange.production.ProductionImporter;
import org.watertight.exchange.repairs.RepairLogImporter;
import org.watertight.exchange.request.RequestImporter;
import org.watertight.exchange.snis.SnisImporter;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.exchange.zones.ZoneListImporter;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** Every kind of file that can be imported. */
public final class Importers {
  static final AuditTableImporter AUDIT_TABLE = new AuditTableImporter();

  /**
   * The first that recognises a file gets it, so those with the most telling columns come first.
   */
  public static final List<Importer> ALL =
      List.of(
          new EasyCalcImporter(),
          new CaliforniaImporter(),
          new SnisImporter(),
          new RequestImporter(),
          new MeasureListImporter(),
          new ZoneListImporter(),
          AUDIT_TABLE,
          new MeterTestImporter(),
          new BillingImporter(),
          new PipeRegisterImporter(),
          new RepairLogImporter(),
          new LoggerImporter(),
          new ProductionImporter());

  public static final List<AuditImporter> OF_AUDITS = only(AuditImporter.class);
  public static final List<InputImporter> OF_INPUTS =
      only(InputImporter.class).stream().sorted(Comparator.comparing(InputImporter::kind)).toList();

  private Importers() {}

  public static InputImporter of(SourceKind kind) {
    return OF_INPUTS.stream().filter(importer -> importer.kind() == kind).findFirst().orElseThrow();
  }

  /**
   * Loads a file. Of a long one whose importer streams it, only the first rows are loaded.
   *
   * @param kind empty while it is not known
   * @param progress is told the share read so far, and may throw to cancel
   */
  public static TableFile load(
      Path path, Optional<Importer> kind, ReadOptions options, DoubleConsumer progress)
      throws IOException, UnreadableException {
    List<Importer> possible =
        kind.isEmpty()
            ? ALL
            : !(kind.get() instanceof InputImporter) ? List.copyOf(OF_AUDITS) : List.of(kind.get());
    Predicate<String> isColumn =
        title -> possible.stream().anyMatch(importer -> importer.isColumn(title));
    Optional<TableFile> head =
        possible.stream().noneMatch(Importers::streams)
            ? Optional.empty()
            : TableFile.head(path, options, isColumn)
                .filter(start -> streams(kind.orElseGet(() -> of(start))));
    TableFile file =
        head.isPresent() ? head.get() : TableFile.read(path, options, isColumn, progress);
    if (file.grids().stream().allMatch(sheet -> sheet.lines().isEmpty())) {
      throw new UnreadableException(Labels.text("imports.table.empty"));
    }
    return file;
  }

  private static boolean streams(Importer importer) {
    return importer instanceof InputImporter inputs && inputs.streams();
  }

  /**
   * A file that none recognises is taken for a table of audits, since the user can map its columns.
   */
  public static Importer of(TableFile file) {
    return recognise(file).orElse(AUDIT_TABLE);
  }

  public static Optional<Importer> recognise(TableFile file) {
    return ALL.stream().filter(importer -> recognises(importer, file)).findFirst();
  }

  /** The importer for a whole workbook of another program, if the file is one. */
  public static Optional<WorkbookImporter> ofWorkbook(TableFile file) {
    return only(WorkbookImporter.class).stream()
        .filter(importer -> importer.recognises(file))
        .findFirst();
  }

  /**
   * The workbooks in a folder, down to so many levels, without the lock files of those that are
   * open.
   */
  public static List<Path> workbooksIn(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return Texts.sorted(
          files
              .filter(
                  file ->
                      String.valueOf(file.getFileName()).matches("(?i)(?!~\\$|\\.).*\\.xls[xm]?")
                          && Files.isRegularFile(file))
              .toList(),
          Path::toString);
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  public static boolean recognises(Importer importer, TableFile file) {
    return importer instanceof WorkbookImporter whole
        ? whole.recognises(file)
        : file.grids().stream()
            .filter(sheet -> !sheet.isHidden())
            .flatMap(sheet -> importer.table(file.name(), sheet).stream())
            .anyMatch(importer::recognises);
  }

  /** The importer for one sheet of a file that holds audits. */
  public static AuditImporter ofAudits(Table sheet) {
    return OF_AUDITS.stream()
        .filter(importer -> importer.recognises(sheet))
        .findFirst()
        .orElse(AUDIT_TABLE);
  }

  private static <T extends @NonNull Importer> List<T> only(Class<T> type) {
    return ALL.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
