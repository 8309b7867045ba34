package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;

/**
 * Every saved version of one audit. A version's file is named by its fingerprint and those of its
 * parents, and never changes.
 */
public final class History {
  private static final Pattern NAME =
      Pattern.compile("(\\p{XDigit}{16})((?:_\\p{XDigit}{16})*)\\.wtversion");

  private record Entry(Path file, List<String> parents) {}

  private final Path folder;

  History(WorkspaceMetadata metadata, String key) {
    folder = metadata.history().resolve(key);
  }

  /** Newest first, with the file's own version. One that cannot be read costs no other. */
  public List<Version> versions(Version current, Consumer<StoreException> problems) {
    Map<String, Version> versions = new HashMap<>(Map.of(current.fingerprint(), current));
    entries()
        .forEach(
            (fingerprint, entry) -> {
              try {
                versions.putIfAbsent(fingerprint, Version.read(entry.file));
              } catch (StoreException problem) {
                problems.accept(problem);
              }
            });
    return versions.values().stream()
        .sorted(
            Comparator.comparing((Version version) -> version.savedAt().orElse(LocalDateTime.MIN))
                .reversed())
        .toList();
  }

  /** Whether the other version is this one, or one that it was made from. */
  boolean descends(Version version, Version from) {
    return lineOf(version, entries()).contains(from.fingerprint());
  }

  /** Versions that branched off, and that the file's own has not taken in: two saves crossed. */
  public List<Version> crossed(Version current) {
    return readable(crossedFiles(current.fingerprint(), current.audit().getParents()));
  }

  /**
   * Versions that were made from the file's own. A sync tool has yet to bring their file, or their
   * save was cut off.
   */
  public List<Version> ahead(Version current) {
    Map<String, Entry> entries = entries();
    return readable(
        tips(entries, current.fingerprint(), current.audit().getParents())
            .filter(tip -> lineOf(tip, entries).contains(current.fingerprint()))
            .map(tip -> entries.get(tip).file)
            .sorted()
            .toList());
  }

  /**
   * A sync tool delivers the file and its history's entries in any order. While an entry is
   * missing, a version that shares no known ancestor with the file's may well lie on the same line.
   */
  List<Path> crossedFiles(String current, List<String> parents) {
    Map<String, Entry> entries = entries();
    Set<String> own = lineOf(current, parents, entries);
    boolean isWhole = own.stream().skip(1).allMatch(entries::containsKey);
    return tips(entries, current, parents)
        .filter(
            tip -> {
              Set<String> other = lineOf(tip, entries);
              return !other.contains(current)
                  && (!Collections.disjoint(own, other)
                      || (isWhole && entries.keySet().containsAll(other)));
            })
        .map(tip -> entries.get(tip).file)
        .sorted()
        .toList();
  }

  /** The version that was saved when this signature was given. */
  Optional<Audit> asSigned(Audit audit) {
    return readable(entries().values().stream().map(Entry::file).toList()).stream()
        .filter(
            version ->
                Audits.isFinal(version.audit())
                    && version.audit().getReview().getRevision() == audit.getReview().getRevision()
                    && Objects.equals(
                        version.audit().getReview().getSignedAt(), audit.getReview().getSignedAt()))
        .min(Comparator.comparing(version -> version.savedAt().orElse(LocalDateTime.MAX)))
        .map(Version::audit);
  }

  /**
   * The ends of the history's branches: the versions from which no other was made, except the
   * file's own.
   */
  private static Stream<String> tips(
      Map<String, Entry> entries, String current, List<String> parents) {
    Set<String> succeeded = new HashSet<>(parents);
    entries.values().forEach(entry -> succeeded.addAll(entry.parents));
    return entries.keySet().stream()
        .filter(each -> !each.equals(current) && !succeeded.contains(each));
  }

  private static List<Version> readable(List<Path> files) {
    List<Version> versions = new ArrayList<>();
    for (Path file : files) {
      try {
        versions.add(Version.read(file));
      } catch (StoreException stillArriving) {
        continue;
      }
    }
    return versions;
  }

  /** The latest version that both come from, if the history has one. */
  public Optional<Version> commonAncestor(Version one, Version other) throws StoreException {
    Map<String, Entry> entries = entries();
    Set<String> ofOne = lineOf(one, entries);
    for (String fingerprint : lineOf(other, entries)) {
      if (ofOne.contains(fingerprint)) {
        if (fingerprint.equals(one.fingerprint()) || fingerprint.equals(other.fingerprint())) {
          return Optional.of(fingerprint.equals(one.fingerprint()) ? one : other);
        }
        if (entries.containsKey(fingerprint)) {
          return Optional.of(Version.read(entries.get(fingerprint).file));
        }
      }
    }
    return Optional.empty();
  }

  Path keep(byte[] content, List<String> parents) throws IOException {
    Path file =
        folder.resolve(
            Version.fingerprint(content)
                + parents.stream()
                    .filter(parent -> parent.matches("\\p{XDigit}{16}"))
                    .limit(10)
                    .map("_"::concat)
                    .collect(Collectors.joining())
                + ".wtversion");
    if (!Files.exists(file)) {
      SafeFiles.makeShared(folder);
      SafeFiles.create(file, content);
    }
    return file;
  }

  /** The version and its ancestors, nearest first. */
  private static Set<String> lineOf(Version version, Map<String, Entry> entries) {
    return lineOf(version.fingerprint(), version.audit().getParents(), entries);
  }

  private static Set<String> lineOf(String kept, Map<String, Entry> entries) {
    return lineOf(kept, entries.get(kept).parents, entries);
  }

  private static Set<String> lineOf(
      String start, List<String> parents, Map<String, Entry> entries) {
    Set<String> line = new LinkedHashSet<>(List.of(start));
    for (Deque<String> next = new ArrayDeque<>(parents); !next.isEmpty(); ) {
      String fingerprint = next.remove();
      if (line.add(fingerprint) && entries.containsKey(fingerprint)) {
        next.addAll(entries.get(fingerprint).parents);
      }
    }
    return line;
  }

  private Map<String, Entry> entries() {
    Map<String, Entry> entries = new HashMap<>();
    for (Path file : SafeFiles.listOrNone(folder)) {
      Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
      if (name.matches()) {
        entries.put(
            name.group(1),
            new Entry(
                file,
                Arrays.stream(name.group(2).split("_"))
                    .filter(parent -> !parent.isEmpty())
                    .toList()));
      }
    }
    return entries;
  }
}
