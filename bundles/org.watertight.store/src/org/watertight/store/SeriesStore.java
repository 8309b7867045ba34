package org.watertight.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.labels.Labels;

/**
 * Logger series, kept beside the audits under their fingerprints. A file never changes, so
 * colleagues cannot clash over one.
 */
public record SeriesStore(Path folder) {
  static final String FOLDER = "Series";

  private static final byte[] MAGIC = "Watertight series 1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int READING_BYTES = Long.BYTES + 2 * Float.BYTES;
  private static final int MOST_BYTES = 500_000_000;

  /** A series with the window in which its nights were sought. */
  public record Kept(Series series, Nights.Window window) {
    public Nights nights() {
      return Nights.of(series, window);
    }
  }

  /**
   * The store of the audit's workspace, so that the series are still found after the audit is
   * renamed or moved.
   */
  public static SeriesStore beside(Path audit) {
    return of(WorkspaceMetadata.around(audit));
  }

  static SeriesStore of(WorkspaceMetadata metadata) {
    return new SeriesStore(metadata.folder().resolveSibling(FOLDER));
  }

  /** Returns the fingerprint. */
  public String put(Kept kept) throws StoreException {
    Series series = kept.series;
    ByteBuffer plain =
        ByteBuffer.allocate(MAGIC.length + 2 + series.size() * READING_BYTES)
            .put(MAGIC)
            .put((byte) kept.window.from())
            .put((byte) kept.window.to());
    for (int i = 0; i < series.size(); i++) {
      plain
          .putLong(series.times()[i])
          .putFloat((float) series.flows()[i])
          .putFloat((float) series.pressures()[i]);
    }
    String fingerprint = Version.fingerprint(plain.array());
    var packed = new ByteArrayOutputStream();
    try {
      try (var out = new FastGzip(packed)) {
        out.write(plain.array());
      }
      SafeFiles.makeShared(folder);
      SafeFiles.replace(file(fingerprint), packed.toByteArray());
      return fingerprint;
    } catch (IOException failure) {
      throw new StoreException(file(fingerprint), Attempt.WRITTEN, failure);
    }
  }

  public Kept get(String fingerprint) throws StoreException {
    return read(file(fingerprint), packed(fingerprint));
  }

  byte[] packed(String fingerprint) throws StoreException {
    return StoreException.reading(file(fingerprint), () -> Files.readAllBytes(file(fingerprint)));
  }

  boolean has(String fingerprint) {
    return Files.exists(file(fingerprint));
  }

  static Kept read(Path file, byte[] packed) throws StoreException {
    try (var in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      if (!Arrays.equals(MAGIC, in.readNBytes(MAGIC.length))) {
        throw new StoreException(file, Labels.text("store.file.no-series"));
      }
      var window = new Nights.Window(in.read(), in.read());
      ByteBuffer plain = ByteBuffer.wrap(in.readNBytes(MOST_BYTES));
      int size = plain.remaining() / READING_BYTES;
      var series = new Series(new long[size], new double[size], new double[size]);
      for (int i = 0; i < size; i++) {
        series.times()[i] = plain.getLong();
        series.flows()[i] = plain.getFloat();
        series.pressures()[i] = plain.getFloat();
      }
      return new Kept(series, window);
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.READ, failure);
    }
  }

  private Path file(String fingerprint) {
    return folder.resolve(FileNames.stem(fingerprint) + ".wtseries");
  }

  /** Packing harder takes several times as long, and saves little on measurements. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(java.util.zip.Deflater.BEST_SPEED);
    }
  }
}
