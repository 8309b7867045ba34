package org.watertight.store;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Placeholders;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.UnreadableException;

/**
 * A firm's own wording in one language: a properties file in its workspace. People also edit it by
 * hand, so saving keeps every line that it does not change.
 */
public record FirmLabels(Workspace workspace, Language language) {

  /** A line with those that continue it. */
  private record Entry(int line, String text) {
    /** Empty for a comment or a blank line. */
    Optional<Map.Entry<String, String>> label() throws UnreadableException {
      var one = new Properties();
      try {
        one.load(new StringReader(text));
      } catch (IOException | IllegalArgumentException badEscape) {
        throw new UnreadableException(Labels.text("app.labels.backslash"));
      }
      return one.stringPropertyNames().stream()
          .findFirst()
          .map(key -> Map.entry(key, one.getProperty(key).strip()));
    }

    boolean isAmong(Set<String> keys) {
      return keys.contains(text.strip().split("[=:\\s]", 2)[0]);
    }
  }

  public Path file() {
    return workspace.firmFolder().resolve("labels_" + language + ".properties");
  }

  public Vocabulary vocabulary(Consumer<StoreException> problems) {
    return new Vocabulary(language, read(problems));
  }

  /** By key. A line that cannot be used is reported, and costs no other. */
  public Map<String, String> read(Consumer<StoreException> problems) {
    Map<String, String> labels = new TreeMap<>();
    try {
      for (Entry entry : entries()) {
        try {
          var label = entry.label().filter(found -> !found.getValue().isEmpty());
          if (label.isPresent()) {
            check(label.get().getKey(), label.get().getValue());
            labels.put(label.get().getKey(), label.get().getValue());
          }
        } catch (UnreadableException fault) {
          String cause = String.valueOf(fault.getMessage());
          problems.accept(
              new StoreException(file(), Labels.text("app.labels.line", entry.line, cause)));
        }
      }
    } catch (StoreException problem) {
      problems.accept(problem);
    }
    return labels;
  }

  /** Refuses wording that would drop a figure or a name from its sentence. */
  public void check(String key, String wording) throws UnreadableException {
    if (!Vocabulary.isKey(key)) {
      if (Vocabulary.isRetired(key)) {
        return;
      }
      throw new UnreadableException(Labels.text("app.labels.unknown-key", key));
    }
    Set<String> marks = Placeholders.in(new Vocabulary(language, Map.of()).shipped(key));
    if (!Placeholders.in(wording).equals(marks)) {
      throw new UnreadableException(
          marks.isEmpty()
              ? Labels.text("app.labels.no-marks", key)
              : Labels.text("app.labels.marks", key, String.join(" ", marks)));
    }
  }

  /** Changes these keys alone, so a colleague's other changes stay. Blank wording removes one. */
  public void change(Map<String, String> changes) throws StoreException {
    var text = new StringBuilder();
    entries().stream()
        .filter(entry -> !entry.isAmong(changes.keySet()))
        .forEach(entry -> text.append(entry.text).append('\n'));
    new TreeMap<>(changes)
        .forEach(
            (key, wording) -> {
              if (!wording.isBlank()) {
                String escaped = wording.strip().replace("\\", "\\\\").replaceAll("\\R", "\\\\n");
                text.append(key).append('=').append(escaped).append('\n');
              }
            });
    try {
      SafeFiles.replace(file(), text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new StoreException(file(), Attempt.WRITTEN, failure);
    }
  }

  private List<Entry> entries() throws StoreException {
    List<Entry> entries = new ArrayList<>();
    List<String> lines = content().lines().toList();
    for (int next = 0; next < lines.size(); ) {
      int first = next++;
      while (next < lines.size() && isContinued(lines.get(first), lines.get(next - 1))) {
        next++;
      }
      entries.add(new Entry(first + 1, String.join("\n", lines.subList(first, next))));
    }
    return entries;
  }

  private static boolean isContinued(String first, String last) {
    return !first.matches("\\s*[#!].*") && last.replace("\\\\", "").endsWith("\\");
  }

  /** Notepad writes a byte order mark, and calls UTF-16 "Unicode". */
  private String content() throws StoreException {
    if (!Files.exists(file())) {
      return "";
    }
    try {
      byte[] bytes = Files.readAllBytes(file());
      boolean isWide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
      return (isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replace("\uFEFF", "");
    } catch (CharacterCodingException otherEncoding) {
      throw new StoreException(file(), Labels.text("app.labels.encoding"));
    } catch (IOException failure) {
      throw new StoreException(file(), Attempt.READ, failure);
    }
  }
}
