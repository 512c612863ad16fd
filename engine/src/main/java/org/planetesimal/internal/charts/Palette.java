package org.planetesimal.internal.charts;

import java.awt.Color;
import java.util.List;

/** The colours of curves, as #rrggbb. All sets are safe for colour-blind readers. */
public final class Palette {
  /** Okabe and Ito's, for curves that have no order. */
  public static final List<String> DISTINCT =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  /** The darker part of viridis, to be interpolated. */
  public static final List<String> ORDERED =
      List.of("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#bcc41a");

  /** For maps: viridis, by van der Walt and Smith. */
  public static final List<String> VIRIDIS =
      List.of(
          "#440154", "#482878", "#3e4989", "#31688e", "#26828e", "#1f9e89", "#35b779", "#6ece58",
          "#b5de2b", "#fde725");

  /** For maps of brightness: inferno, by the same authors. */
  public static final List<String> INFERNO =
      List.of(
          "#000004", "#1b0c41", "#4a0c6b", "#781c6d", "#a52c60", "#cf4446", "#ed6925", "#fb9b06",
          "#f7d13d", "#fcffa4");

  private Palette() {}

  /** Interpolates a scale of colours, at a level from 0 to 1. */
  public static Color between(List<String> scale, double level) {
    double place = (scale.size() - 1) * Math.max(0, Math.min(1, level));
    float[] below = Color.decode(scale.get((int) place)).getRGBColorComponents(null);
    float[] above = Color.decode(scale.get((int) Math.ceil(place))).getRGBColorComponents(null);
    for (int channel = 0; channel < below.length; channel++) {
      below[channel] += (float) (place % 1) * (above[channel] - below[channel]);
    }
    return new Color(below[0], below[1], below[2]);
  }
}
