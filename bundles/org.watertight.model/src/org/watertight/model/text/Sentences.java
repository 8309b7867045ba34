package org.watertight.model.text;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Builds a paragraph from whole sentences, which is the only joining that every language bears. */
public final class Sentences {
  private Sentences() {}

  /** Those that are empty are left out. */
  public static String join(String... sentences) {
    return Arrays.stream(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
