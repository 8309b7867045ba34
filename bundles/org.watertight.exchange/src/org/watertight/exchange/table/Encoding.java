package org.watertight.exchange.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The encoding of a text file.
 *
 * @param doubt what to tell the user, where it is a guess that changes some word
 */
record Encoding(Charset charset, Optional<String> doubt) {
  /** Western, Central European, Cyrillic and Greek. The first wins a tie. */
  private static final List<String> WINDOWS =
      List.of("windows-1252", "windows-1250", "windows-1251", "windows-1253");

  private static final int MOST_WORDS = 2000;
  private static final Pattern HARMLESS =
      Pattern.compile("(?i)(m|ft)[²³]|[’‘“”„«»–—…·°±€µ\\u00A0]|(?<=\\d)[ºª]");
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "\\uFFFD|\\p{L}[^\\p{L}]|[^\\p{L}]\\p{L}|\\p{Ll}\\p{Lu}|[\\p{IsLatin}&&[^A-Za-z]]{3}|\\p{IsLatin}[\\p{IsCyrillic}\\p{IsGreek}]|[\\p{IsCyrillic}\\p{IsGreek}]\\p{IsLatin}|[ΰϊϋΐƒ]|[бвгджзклмнпрстфхцчшщ]{4}|[βγδζθκλμνξπρστφχψ]{4}|ς\\p{L}");

  static Encoding of(byte[] bytes, ReadOptions options) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\377\376") || start.matches("(?s)[^\\x00]\\x00.\\x00")) {
      return sure(StandardCharsets.UTF_16LE);
    }
    if (start.startsWith("\376\377") || start.matches("(?s)\\x00[^\\x00]\\x00.")) {
      return sure(StandardCharsets.UTF_16BE);
    }
    if (isUtf8(bytes)) {
      return sure(StandardCharsets.UTF_8);
    }
    return options.encoding().map(Encoding::sure).orElseGet(() -> guess(words(bytes), options));
  }

  private static Encoding sure(Charset charset) {
    return new Encoding(charset, Optional.empty());
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 16);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** The code page under which the words with accents look most like words. */
  private static Encoding guess(List<byte[]> words, ReadOptions options) {
    Charset best =
        WINDOWS.stream()
            .map(Charset::forName)
            .min(
                Comparator.comparingLong(
                    charset ->
                        words.stream()
                            .mapToLong(
                                word -> UNLIKELY.matcher(letters(word, charset)).results().count())
                            .sum()))
            .orElseThrow();
    return new Encoding(
        best,
        words.stream()
            .map(word -> letters(word, best))
            .filter(
                word -> word.chars().anyMatch(letter -> letter > 127 && Character.isLetter(letter)))
            .findFirst()
            .map(word -> options.advice("exchange.file.encoding-guessed", best.name(), word)));
  }

  private static String letters(byte[] word, Charset charset) {
    return HARMLESS.matcher(new String(word, charset)).replaceAll("");
  }

  /** The first runs of letters that have a byte beyond ASCII. */
  private static List<byte[]> words(byte[] bytes) {
    List<byte[]> words = new ArrayList<>();
    int start = 0;
    boolean accented = false;
    for (int i = 0; i <= bytes.length && words.size() < MOST_WORDS; i++) {
      if (i < bytes.length && (bytes[i] < 0 || Character.isLetter(bytes[i]))) {
        accented |= bytes[i] < 0;
        continue;
      }
      if (accented) {
        words.add(Arrays.copyOfRange(bytes, start, Math.min(i, start + 60)));
      }
      start = i + 1;
      accented = false;
    }
    return words;
  }
}
