package org.watertight.store;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.watertight.model.text.Texts;

/** Turns users' text into file names that work on every system and stay inside their folder. */
public final class FileNames {
  private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}\\p{Cs}]");
  private static final Pattern ENDS = Pattern.compile("^[-. ~]+|[. ]+$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
  private static final int MOST_BYTES = 120;

  private FileNames() {}

  /** A name without an extension. */
  public static String stem(String text) {
    String name =
        FORBIDDEN
            .matcher(Normalizer.normalize(Texts.tidy(text), Normalizer.Form.NFC))
            .replaceAll("_");
    var fitted = ByteBuffer.allocate(MOST_BYTES);
    StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(name), fitted, true);
    name = ENDS.matcher(StandardCharsets.UTF_8.decode(fitted.flip())).replaceAll("");
    return name.isEmpty() ? "Untitled" : DEVICE.matcher(name).matches() ? "_" + name : name;
  }

  /**
   * The text, short enough to be a name. One that is too long keeps its end, such as its year, and
   * gets a checksum, so that two which start alike do not get one name.
   */
  public static String abridge(String text) {
    byte[] whole = text.getBytes(StandardCharsets.UTF_8);
    String mark = " " + Version.fingerprint(whole).substring(0, 6);
    String name = text;
    for (int letters = MOST_BYTES;
        name.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
        letters--) {
      name = Texts.elide(text, letters) + mark;
    }
    return name;
  }

  /** The first free one of "name", "name (2)" and so on. Case is ignored, as on Windows. */
  public static String claim(String text, String extension, Set<String> taken) {
    String stem = stem(text);
    String name = stem + extension;
    for (int n = 2; !taken.add(Texts.fold(name)); n++) {
      name = stem + " (" + n + ")" + extension;
    }
    return name;
  }

  /** The file's name up to its last dot. */
  public static String withoutExtension(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName())
        .replaceFirst("(?<=.)\\.\\w{1,8}$", "");
  }
}
