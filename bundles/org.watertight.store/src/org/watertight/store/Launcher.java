package org.watertight.store;

import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What both applications must know of the start script and of Eclipse's launcher. */
public final class Launcher {
  /**
   * The start script puts this before each argument, since Eclipse's launcher would take -data and
   * the like for its own.
   */
  private static final String PREFIX = "+";

  /**
   * The prefix on Windows, where the argument is percent-encoded, since Java's command line there
   * loses letters.
   */
  private static final String ENCODED = "=";

  private Launcher() {}

  public static List<String> arguments(@Nullable Object launcherArguments) {
    return launcherArguments instanceof String[] all
        ? Arrays.stream(all)
            .filter(each -> each.startsWith(PREFIX) || each.startsWith(ENCODED))
            .map(Launcher::unwrap)
            .toList()
        : List.of();
  }

  private static String unwrap(String argument) {
    String text = argument.substring(1);
    return argument.startsWith(ENCODED) ? URLDecoder.decode(text, StandardCharsets.UTF_8) : text;
  }

  /**
   * The launcher would announce every exit code but 0, or print an empty line among the results.
   */
  public static void silence() {
    System.setProperty("eclipse.exitdata", "");
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
  }
}
