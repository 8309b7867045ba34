package org.watertight.labels;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Looks texts up by key. Ask each time that one is shown: a static field would keep whichever
 * language came first.
 */
public final class Labels {
  private static final ThreadLocal<@Nullable Vocabulary> OF_THIS_WORK = new ThreadLocal<>();
  private static final Map<String, Map<Enum<?>, String>> CONSTANT_KEYS = new ConcurrentHashMap<>();
  private static volatile Vocabulary chosen = Vocabulary.ENGLISH;

  /** Work that gives a result or fails. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private Labels() {}

  /** Sets the labels for the whole process. Until this is called, all is in English. */
  public static void use(Vocabulary vocabulary) {
    chosen = vocabulary;
  }

  public static Vocabulary vocabulary() {
    Vocabulary own = OF_THIS_WORK.get();
    return own == null ? chosen : own;
  }

  public static Language language() {
    return vocabulary().language();
  }

  public static String text(String key) {
    return vocabulary().pattern(key);
  }

  public static String text(String key, Object... values) {
    return Placeholders.fill(text(key), values);
  }

  /** From {@code key.one} or {@code key.other}. The number is {0}, and the rest follow it. */
  public static String count(String key, long number, Object... more) {
    Object[] values = new Object[more.length + 1];
    values[0] = number;
    System.arraycopy(more, 0, values, 1, more.length);
    return text(key + (language().isSingular(number) ? ".one" : ".other"), values);
  }

  /** Such as {@code group.real-losses} for the constant REAL_LOSSES. */
  public static String of(String group, Enum<?> constant) {
    return text(key(group, constant));
  }

  public static String key(String group, Enum<?> constant) {
    Map<Enum<?>, String> keys =
        CONSTANT_KEYS.computeIfAbsent(group, any -> new ConcurrentHashMap<>());
    String key = keys.get(constant);
    if (key == null) {
      key = group + "." + constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      keys.put(constant, key);
    }
    return key;
  }

  /** For text that is stored or matched, which no language and no firm's wording may change. */
  public static <T, E extends Exception> T inEnglish(Work<T, E> work) throws E {
    return in(Vocabulary.ENGLISH, work);
  }

  /** For a client who reads another language. It holds on this thread only. */
  public static <T, E extends Exception> T in(Vocabulary vocabulary, Work<T, E> work) throws E {
    Vocabulary before = OF_THIS_WORK.get();
    OF_THIS_WORK.set(vocabulary);
    try {
      return work.run();
    } finally {
      OF_THIS_WORK.set(before);
    }
  }
}
