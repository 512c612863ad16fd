package org.planetesimal.internal.charts;

import java.util.List;

/** The colours of curves, as #rrggbb. Both sets are safe for colour-blind readers. */
public final class Palette {
  /** Okabe and Ito's, for curves that have no order. */
  public static final List<String> DISTINCT =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  /** The darker part of viridis, to be interpolated. */
  static final List<String> ORDERED =
      List.of("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#bcc41a");

  private Palette() {}

  /** Declares both for the scripts of a page. */
  static String script() {
    return ("const DISTINCT = " + Json.array(DISTINCT, Json::string).text() + ";\n")
        + ("const ORDERED = " + Json.array(ORDERED, Json::string).text() + ";\n");
  }
}
