package org.watertight.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.watertight.labels.Labels;
import org.watertight.model.text.UnreadableException;

/**
 * Opens workbooks. It refuses what is too large, damaged, encrypted or of another kind before
 * loading it. It is given the bytes, so that no trouble with a drive is taken for damage.
 */
final class Workbooks {
  /** Only a workbook that is held whole can be recalculated, and that takes a kilobyte a cell. */
  private static final long MOST_RECALCULATED_BYTES = 20L << 20;

  private Workbooks() {}

  /** Carries a caller's wish to stop through the handlers for damage. */
  private static final class Stopped extends RuntimeException {
    private final RuntimeException reason;

    Stopped(RuntimeException reason) {
      this.reason = reason;
    }
  }

  static List<Grid> readXlsx(byte[] content, DoubleConsumer progress) throws UnreadableException {
    try (var parts = new XlsxParts(content)) {
      long unpacked = parts.check();
      var streamed = new StreamedWorkbook(parts, unpacked, guarded(progress));
      List<Grid> grids = streamed.read();
      if (!streamed.isUncalculated()) {
        return grids;
      }
      if (unpacked > MOST_RECALCULATED_BYTES) {
        throw new UnreadableException(Labels.text("exchange.file.uncalculated"));
      }
      if (streamed.isStrict()) {
        throw new UnreadableException(Labels.text("exchange.file.uncalculated-strict"));
      }
      return new LoadedWorkbook(parts.load(), true, guarded(progress)).read();
    } catch (Stopped stopped) {
      throw stopped.reason;
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException damage) {
      throw new UnreadableException(Labels.text("exchange.file.damaged"));
    }
  }

  static List<Grid> readXls(byte[] content, DoubleConsumer progress) throws UnreadableException {
    try (var parts = new POIFSFileSystem(new ByteArrayInputStream(content))) {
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
            if (record instanceof CellValueRecordInterface
                && ++cells[0] > ReadingLimits.XLS_CELLS) {
              throw new Stopped(new IllegalStateException());
            }
          });
      try {
        new HSSFEventFactory().processWorkbookEvents(request, parts);
      } catch (Stopped tooMany) {
        new ReadingLimits(ReadingLimits.XLS_CELLS).spend(cells[0], 0);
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
}
