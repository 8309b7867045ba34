package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Every saved version of one audit. A version's file is named by its fingerprint and those of its
 * parents, and never changes.
 */
public final class History {
  private static final Pattern NAME =
      Pattern.compile("(\\p{XDigit}{16})((?:_\\p{XDigit}{16})*)\\.wtversion");

  private record Entry(Path file, List<String> parents) {}

  private final Path folder;

  History(Backstage backstage, String key) {
    folder = backstage.history().resolve(key);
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

  /**
   * Versions that were saved, but that the file's own does not come from: a sync tool dropped them,
   * or the save was cut off.
   */
  public List<Version> strays(String current) {
    List<Version> strays = new ArrayList<>();
    for (Path file : strayFiles(current)) {
      try {
        strays.add(Version.read(file));
      } catch (StoreException stillArriving) {
        continue;
      }
    }
    return strays;
  }

  List<Path> strayFiles(String current) {
    Map<String, Entry> entries = entries();
    Set<String> succeeded =
        entries.values().stream()
            .flatMap(entry -> entry.parents.stream())
            .collect(Collectors.toSet());
    return entries.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(current) && !succeeded.contains(entry.getKey()))
        .map(entry -> entry.getValue().file)
        .sorted()
        .toList();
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
    Set<String> line = new LinkedHashSet<>(List.of(version.fingerprint()));
    for (Deque<String> next = new ArrayDeque<>(version.audit().getParents()); !next.isEmpty(); ) {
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
