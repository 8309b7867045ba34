package org.watertight.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import org.watertight.exchange.table.Problem;

/** Where a command writes, and whether anything has gone wrong so far. */
final class Terminal {
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private final PrintWriter out;
  private final PrintWriter err;
  private boolean failed;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  static Terminal silent() {
    return new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
  }

  PrintWriter out() {
    return out;
  }

  void say(String message) {
    out.flush();
    err.println(printable(message));
  }

  /** Reports it and carries on; the command will end with exit code 1. */
  void fail(String message) {
    failed = true;
    say(message);
  }

  void fail(Exception problem) {
    fail(String.valueOf(problem.getMessage()));
  }

  void report(Problem problem) {
    failed |= problem.isError();
    say(problem.message());
  }

  int exitCode() {
    return failed ? 1 : 0;
  }

  /** The commands' own messages are in English. */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Users' text must not steer the terminal. */
  static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
