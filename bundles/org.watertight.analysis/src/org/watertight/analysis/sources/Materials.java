package org.watertight.analysis.sources;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.model.text.Texts;

/**
 * Tells when a register and a repair log mean the same material or size, though they write it
 * differently.
 */
final class Materials {
  /** The usual names in English, Spanish, French and Portuguese, without accents and spaces. */
  private static final List<Pattern> NAMES =
      Stream.of(
              "ci|cip|castiron|greyiron|grayiron|fundiciongris|fontegrise|ferrofundido",
              "di|dip|ductile|ductileiron|fundicionductil|fonteductile|ferroductil",
              "ac|acp|asbestos|asbestoscement|fibrocemento|amianteciment|fibrocimento|cimentoamianto",
              "u?pvcu?",
              "pe|hdpe|mdpe|polyethylene|pead|pehd|polietileno",
              "st|stl|steel|acero|acier|aco")
          .map(Pattern::compile)
          .toList();

  /** A pipe of 6 inches is called 150 mm. */
  private static final double SIZES_DIFFER_BY = 0.03;

  /** Each edit of an audit with a renewal asks for the same few names hundreds of times. */
  private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

  private static final int MOST_REMEMBERED = 10_000;

  private Materials() {}

  static String key(String material) {
    return KEYS.size() < MOST_REMEMBERED
        ? KEYS.computeIfAbsent(material, Materials::spelledOut)
        : spelledOut(material);
  }

  private static String spelledOut(String material) {
    String plain = Texts.plain(material).replaceAll("[^\\p{L}\\p{N}]", "");
    return NAMES.stream()
        .filter(names -> names.matcher(plain).matches())
        .map(Pattern::pattern)
        .findFirst()
        .orElse(plain);
  }

  static boolean areOneSize(int millimetres, int other) {
    return Math.abs(millimetres - other) <= SIZES_DIFFER_BY * other;
  }
}
