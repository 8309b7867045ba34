package org.watertight.exchange.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * Opens workbooks. It refuses what is too large, damaged, encrypted or of another kind before
 * loading it.
 */
final class Workbooks {
  /** Only a workbook that is held whole can be recalculated, and that takes a kilobyte a cell. */
  private static final long MOST_RECALCULATED_BYTES = 20L << 20;

  private static final long MOST_UNPACKED_BYTES = 1L << 30;
  private static final long MOST_PART_BYTES = 20L << 20;

  private Workbooks() {}

  /** Carries a caller's wish to stop through the handlers for damage. */
  private static final class Stopped extends RuntimeException {
    private final RuntimeException reason;

    Stopped(RuntimeException reason) {
      this.reason = reason;
    }
  }

  static List<Grid> readXlsx(Path file, DoubleConsumer progress) throws UnreadableException {
    try {
      long unpacked = checkParts(file);
      // Sizes are checked above, and a sheet of like rows packs tighter than POI would allow.
      ZipSecureFile.setMinInflateRatio(0);
      ZipSecureFile.setMaxEntrySize(MOST_UNPACKED_BYTES);
      OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
      try {
        var streamed = new StreamedWorkbook(parts, unpacked, guarded(progress));
        List<Grid> grids = streamed.read();
        if (!streamed.isUncalculated()) {
          return grids;
        }
        if (unpacked > MOST_RECALCULATED_BYTES) {
          throw new UnreadableException(Labels.text("exchange.file.uncalculated"));
        }
        return new LoadedWorkbook(new XSSFWorkbook(parts), true, guarded(progress)).read();
      } finally {
        parts.revert();
      }
    } catch (Stopped stopped) {
      throw stopped.reason;
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException damage) {
      throw new UnreadableException(Labels.text("exchange.file.damaged"));
    }
  }

  static List<Grid> readXls(Path file, DoubleConsumer progress) throws UnreadableException {
    try (var parts = new POIFSFileSystem(file.toFile(), true)) {
      if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw new UnreadableException(Labels.text("exchange.file.password"));
      }
      if (Stream.of("Workbook", "Book").noneMatch(parts.getRoot()::hasEntryCaseInsensitive)) {
        throw new UnreadableException(Labels.text("exchange.file.other-office"));
      }
      HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot());
      int[] cells = {0};
      var request = new HSSFRequest();
      request.addListenerForAllRecords(
          record -> {
            if (record instanceof CellValueRecordInterface && ++cells[0] > Budget.XLS_CELLS) {
              throw new Stopped(new IllegalStateException());
            }
          });
      try {
        new HSSFEventFactory().processWorkbookEvents(request, parts);
      } catch (Stopped tooMany) {
        new Budget(Budget.XLS_CELLS).spend(cells[0], 0);
      }
      return new LoadedWorkbook(new HSSFWorkbook(parts, false), false, guarded(progress)).read();
    } catch (Stopped stopped) {
      throw stopped.reason;
    } catch (EncryptedDocumentException locked) {
      throw new UnreadableException(Labels.text("exchange.file.password"));
    } catch (OldExcelFormatException old) {
      throw new UnreadableException(Labels.text("exchange.file.old-excel"));
    } catch (IOException | RuntimeException damage) {
      throw new UnreadableException(Labels.text("exchange.file.damaged"));
    }
  }

  private static DoubleConsumer guarded(DoubleConsumer progress) {
    return share -> {
      try {
        progress.accept(share);
      } catch (RuntimeException reason) {
        throw new Stopped(reason);
      }
    };
  }

  /** Returns the size of the parts that hold cells, unpacked. */
  private static long checkParts(Path file) throws IOException, UnreadableException {
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("xl/workbook.xml") == null) {
        throw new UnreadableException(
            Labels.text(
                zip.getEntry("xl/workbook.bin") != null
                    ? "exchange.file.xlsb"
                    : zip.getEntry("content.xml") != null
                        ? "exchange.file.open-document"
                        : zip.getEntry("word/document.xml") != null
                            ? "exchange.file.word"
                            : "exchange.file.zip"));
      }
      long total = 0;
      for (ZipEntry part : zip.stream().map(ZipEntry.class::cast).toList()) {
        String name = part.getName();
        long most =
            name.contains("sheets/") && !name.endsWith(".rels")
                ? MOST_UNPACKED_BYTES
                : name.contains("sharedStrings") ? Budget.MOST_BYTES : MOST_PART_BYTES;
        if (name.matches(
            ".*(sheets/.*|sharedStrings.*|styles.*|workbook.xml|\\.rels|Content_Types.*)")) {
          total += part.getSize();
          if (part.getSize() > most || total > MOST_UNPACKED_BYTES) {
            throw Budget.tooLarge(
                "exchange.file.too-large-unpacked", Math.max(total, part.getSize()) >> 20);
          }
        }
      }
      return total;
    }
  }
}
