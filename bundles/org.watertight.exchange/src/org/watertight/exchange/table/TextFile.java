package org.watertight.exchange.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.watertight.model.text.UnreadableException;

/** Decodes a text file whose encoding nobody has stated. */
final class TextFile {
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "PK\3\4", "a workbook or another zip file",
          "\320\317\21\340", "an old-style workbook or Office file",
          "%PDF", "a PDF");

  private TextFile() {}

  static String decode(byte[] bytes) throws UnreadableException {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (OTHER_KINDS.containsKey(start)) {
      throw new UnreadableException(
          "is " + OTHER_KINDS.get(start) + ", not a text table. Save the table as CSV");
    }
    String text = new String(bytes, charset(bytes, start));
    // Fixed-width exports leave the odd NUL after a text, but never in their first bytes.
    if (text.substring(0, Math.min(text.length(), 16)).indexOf('\0') >= 0) {
      throw new UnreadableException("is not a text table. Save the table as CSV");
    }
    // Old Windows tools end a file with Ctrl+Z.
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  private static Charset charset(byte[] bytes, String start) {
    if (start.startsWith("\377\376") || start.matches("(?s)[^\\x00]\\x00.\\x00")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("\376\377") || start.matches("(?s)\\x00[^\\x00]\\x00.")) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }
}
