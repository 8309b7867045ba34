package org.watertight.store;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.District;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * Audits with their histories and their logger series, as one file to send. The file is a ZIP
 * archive.
 *
 * @param series each packed as in its own file, by its fingerprint
 */
public record Parcel(List<Item> items, Map<String, byte[]> series) {
  public static final String EXTENSION = ".wtparcel";

  private static final String MARK = "watertight-parcel-1";
  private static final Pattern ENTRY =
      Pattern.compile(
          "(\\d{1,6})/(audit\\.wtaudit|\\p{XDigit}{16}\\.wtversion)|series/(\\p{XDigit}{16})\\.wtseries");
  private static final int MOST_BYTES = 256 << 20;

  /** An audit, and its other versions. */
  public record Item(Version current, List<Version> history) {
    Stream<Version> versions() {
      return Stream.concat(history.stream(), Stream.of(current));
    }

    /** The fingerprints of the series that the audit refers to now. */
    Set<String> series() {
      return seriesOf(current.audit()).collect(Collectors.toSet());
    }
  }

  public static boolean isNamedAsOne(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /**
   * @param problems hears of each version or series that cannot be read, and so stays behind
   */
  public static Parcel of(List<Path> audits, Consumer<StoreException> problems)
      throws StoreException {
    List<Item> items = new ArrayList<>();
    Map<String, byte[]> series = new TreeMap<>();
    for (Path path : audits) {
      AuditFile file = AuditFile.open(path);
      Version current = file.base();
      var item =
          new Item(
              current,
              file.history().versions(current, problems).stream()
                  .filter(version -> version != current)
                  .toList());
      items.add(item);
      for (String fingerprint :
          item.versions().flatMap(version -> seriesOf(version.audit())).distinct().toList()) {
        try {
          series.put(fingerprint, SeriesStore.beside(path).packed(fingerprint));
        } catch (StoreException lost) {
          problems.accept(lost);
        }
      }
    }
    return new Parcel(items, series);
  }

  /**
   * Reads a parcel, or an audit file that came alone. No name in a parcel is ever used as a path.
   */
  public static Parcel read(Path file) throws StoreException {
    if (AuditFile.isNamedAsOne(file)) {
      return new Parcel(List.of(new Item(Version.read(file), List.of())), Map.of());
    }
    Map<Integer, Version> audits = new TreeMap<>();
    Map<Integer, List<Version>> histories = new HashMap<>();
    Map<String, byte[]> series = new TreeMap<>();
    for (Map.Entry<String, byte[]> entry :
        StoreException.reading(file, () -> entries(file)).entrySet()) {
      Matcher name = ENTRY.matcher(entry.getKey());
      if (!name.matches()) {
        throw new StoreException(
            file, Labels.text("store.parcel.unknown-part", Texts.shorten(entry.getKey(), 60)));
      }
      if (name.group(3) != null) {
        series.put(name.group(3), entry.getValue());
      } else if (name.group(2).endsWith(AuditFile.EXTENSION)) {
        audits.put(Integer.valueOf(name.group(1)), Version.of(file, entry.getValue()));
      } else {
        histories
            .computeIfAbsent(Integer.valueOf(name.group(1)), any -> new ArrayList<>())
            .add(Version.of(file, entry.getValue()));
      }
    }
    return new Parcel(
        audits.entrySet().stream()
            .map(
                audit ->
                    new Item(audit.getValue(), histories.getOrDefault(audit.getKey(), List.of())))
            .toList(),
        series);
  }

  public void write(Path file) throws StoreException {
    Map<String, byte[]> entries = new LinkedHashMap<>(Map.of(MARK, new byte[0]));
    for (int index = 0; index < items.size(); index++) {
      String folder = (index + 1) + "/";
      entries.put(folder + "audit.wtaudit", items.get(index).current.content());
      items
          .get(index)
          .history
          .forEach(
              version ->
                  entries.put(folder + version.fingerprint() + ".wtversion", version.content()));
    }
    series.forEach(
        (fingerprint, packed) -> entries.put("series/" + fingerprint + ".wtseries", packed));
    if (entries.values().stream().mapToLong(content -> content.length).sum() > MOST_BYTES) {
      throw new StoreException(file, Labels.text("store.parcel.too-large", MOST_BYTES >> 20));
    }
    var bytes = new ByteArrayOutputStream();
    try {
      try (var zip = new ZipOutputStream(bytes)) {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          zip.putNextEntry(new ZipEntry(entry.getKey()));
          zip.write(entry.getValue());
        }
      }
      SafeFiles.replace(file, bytes.toByteArray());
    } catch (IOException failure) {
      throw new StoreException(file, Attempt.WRITTEN, failure);
    }
  }

  /** The archive's directory comes last, so a parcel that was cut short is refused whole. */
  private static Map<String, byte[]> entries(Path file) throws IOException, UnreadableException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    int room = MOST_BYTES;
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry :
          zip.stream()
              .<ZipEntry>map(ZipEntry.class::cast)
              .filter(each -> !each.isDirectory())
              .toList()) {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          byte[] content = in.readNBytes(room + 1);
          room -= content.length;
          if (room < 0) {
            throw new UnreadableException(Labels.text("store.parcel.too-large", MOST_BYTES >> 20));
          }
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
          }
          entries.put(entry.getName(), content);
        }
      }
    } catch (ZipException | EOFException damage) {
      throw new UnreadableException(Labels.text("store.parcel.damaged"));
    }
    if (entries.remove(MARK) == null) {
      throw new UnreadableException(
          entries.keySet().stream().anyMatch(name -> name.matches("watertight-parcel-\\d+"))
              ? Labels.text("store.parcel.newer")
              : Labels.text("store.parcel.damaged"));
    }
    return entries;
  }

  private static Stream<String> seriesOf(Audit audit) {
    return Stream.concat(
        audit.getNight().getDistricts().stream().map(District::getSeries).filter(Objects::nonNull),
        audit.getParts().stream().flatMap(Parcel::seriesOf));
  }
}
