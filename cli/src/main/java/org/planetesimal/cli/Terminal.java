package org.planetesimal.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;

/** Results on standard output; progress, notes, warnings and errors on standard error. */
final class Terminal {
  private static final long REDRAW_NS = 100_000_000L;
  private static final long LOG_NS = 10_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;

  /** Java cannot ask this of standard error, so the launcher says it. */
  private final boolean interactive = Boolean.getBoolean("planetesimal.terminal");

  private long shownAtNs = System.nanoTime();
  private int shownLength;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Redraws one line on a terminal, and adds a line now and then to a log. */
  synchronized void progress(Supplier<String> line) {
    long nowNs = System.nanoTime();
    if (nowNs - shownAtNs < (interactive ? REDRAW_NS : LOG_NS)) {
      return;
    }
    shownAtNs = nowNs;
    String text = line.get();
    if (interactive) {
      err.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
      err.flush();
      shownLength = text.length();
    } else {
      err.println(text);
    }
  }

  /** Messages quote users' text, whose control characters must not steer the terminal. */
  synchronized void note(String message) {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
    err.println(message.replaceAll("\\p{Cc}", " "));
  }

  void warning(String message) {
    note("Warning: " + SettingFlags.withFlags(message));
  }

  void error(String message) {
    note("Error: " + message);
  }
}
