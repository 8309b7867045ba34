package org.watertight.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Engagement;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Dates;

/**
 * A catalogue on the user's own disk. It holds for one build, one locale and one wording, and may
 * be thrown away.
 */
final class CatalogueCache {
  private CatalogueCache() {}

  /** Gives no listings if the cache is absent, out of date or damaged. */
  static List<Listing> read(Workspace workspace) {
    try {
      byte[] bytes = Files.readAllBytes(file(workspace));
      ByteBuffer in = ByteBuffer.wrap(bytes);
      if (in.getLong() != checksum(bytes) || !text(in).equals(validFor())) {
        return List.of();
      }
      List<Listing> listings = new ArrayList<>();
      while (in.hasRemaining()) {
        listings.add(
            new Listing(
                workspace.folder().resolve(text(in)),
                in.getLong(),
                text(in),
                Optional.of(digest(in)),
                text(in)));
      }
      return listings;
    } catch (IOException | BufferUnderflowException unusable) {
      return List.of();
    }
  }

  static void write(Workspace workspace, Collection<Listing> listings) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new DataOutputStream(bytes)) {
      out.writeLong(0);
      write(out, validFor());
      for (Listing listing : listings) {
        if (listing.digest().isPresent()) {
          write(out, workspace.folder().relativize(listing.path()).toString());
          out.writeLong(listing.stamp());
          write(out, listing.fingerprint());
          write(out, listing.digest().get());
          write(out, listing.trouble());
        }
      }
      byte[] content = bytes.toByteArray();
      ByteBuffer.wrap(content).putLong(checksum(content));
      SafeFiles.replace(file(workspace), content);
    } catch (IOException onlySlowerNextTime) {
      return;
    }
  }

  private static AuditDigest digest(ByteBuffer in) {
    var digest =
        new AuditDigest(
            text(in),
            text(in),
            text(in),
            text(in),
            in.get() == 0
                ? Optional.empty()
                : Optional.of(
                    new Dates(
                        LocalDate.ofEpochDay(in.getLong()), LocalDate.ofEpochDay(in.getLong()))),
            Status.get(in.get()),
            text(in).lines().toList(),
            Convention.get(in.get()),
            CountryClass.get(in.get()),
            text(in),
            AuditDigest.Role.values()[in.get()],
            in.getInt(),
            in.getInt(),
            text(in).lines().toList(),
            Optional.of(in.get())
                .filter(verdict -> verdict >= 0)
                .map(verdict -> Components.Verdict.values()[verdict]),
            engagement(in),
            text(in),
            in.get() != 0,
            new double[2 * Metric.ALL.size()]);
    in.asDoubleBuffer().get(digest.values());
    in.position(in.position() + Double.BYTES * digest.values().length);
    return digest;
  }

  private static void write(DataOutputStream out, AuditDigest digest) throws IOException {
    for (String text : List.of(digest.id(), digest.name(), digest.client(), digest.system())) {
      write(out, text);
    }
    out.writeBoolean(digest.dates().isPresent());
    if (digest.dates().isPresent()) {
      out.writeLong(digest.dates().get().start().toEpochDay());
      out.writeLong(digest.dates().get().end().toEpochDay());
    }
    out.write(digest.status().getValue());
    write(out, String.join("\n", digest.tags()));
    out.write(digest.convention().getValue());
    out.write(digest.country().getValue());
    write(out, digest.currency());
    out.write(digest.role().ordinal());
    out.writeInt(digest.errors());
    out.writeInt(digest.warnings());
    write(out, String.join("\n", digest.openFindings()));
    out.write(digest.verdict().map(Enum::ordinal).orElse(-1));
    write(out, digest.engagement());
    write(out, digest.collection());
    out.writeBoolean(digest.mayBePeer());
    ByteBuffer values = ByteBuffer.allocate(Double.BYTES * digest.values().length);
    values.asDoubleBuffer().put(digest.values());
    out.write(values.array());
  }

  private static Engagement engagement(ByteBuffer in) {
    return new Engagement(
        text(in),
        text(in),
        text(in).lines().findFirst().map(LocalDate::parse),
        text(in).lines().map(SourceKind::getByName).toList(),
        in.getInt());
  }

  private static void write(DataOutputStream out, Engagement engagement) throws IOException {
    write(out, engagement.owner());
    write(out, engagement.reviewer());
    write(out, engagement.due().map(LocalDate::toString).orElse(""));
    write(
        out,
        engagement.missing().stream().map(SourceKind::getName).collect(Collectors.joining("\n")));
    out.writeInt(engagement.openComments());
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static long checksum(byte[] content) {
    var sum = new java.util.zip.CRC32C();
    sum.update(content, Long.BYTES, content.length - Long.BYTES);
    return sum.getValue();
  }

  static String validFor() {
    return Release.version()
        + " "
        + Metric.ALL.size()
        + " "
        + Locale.getDefault(Locale.Category.FORMAT)
        + " "
        + Labels.vocabulary().fingerprint();
  }

  private static Path file(Workspace workspace) {
    return UserFolders.cache()
        .resolve("catalogues")
        .resolve(
            Version.fingerprint(
                workspace.folder().toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8)));
  }
}
