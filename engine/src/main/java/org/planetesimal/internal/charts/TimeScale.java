package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Series.Point;

/**
 * The time axis on which curves fill their chart. A run's first steps are tiny, so a logarithmic
 * axis that showed them all would leave one decade of six to the growth.
 *
 * @param logStartYr where a logarithmic axis starts; 0 if it shows every time after 0
 */
public record TimeScale(boolean logarithmic, double logStartYr) {
  /** A decade is quiet if no curve moves by more than this share of the chart's height in it. */
  private static final double QUIET_SHARE = 0.08;

  /** The most that a curve may move in all the decades that are left out. */
  private static final double HIDDEN_SHARE = 0.2;

  /** On a linear axis, a run that is shorter than this share of the longest could not be read. */
  private static final double SHORTEST_SHARE = 0.1;

  private static final int STRIPS = 12;

  /** Chooses the scale, and lets a logarithmic one leave out the quiet decades at the start. */
  public static TimeScale of(List<Series> curves, boolean logY) {
    Heights heights = new Heights(curves, logY);
    if (heights.firstYr >= heights.endYr) {
      return new TimeScale(heights.startYr == 0, 0);
    }
    double startYr = heights.endOfQuietYr();
    return new TimeScale(heights.suitsLog(startYr), startYr > heights.firstYr ? startYr : 0);
  }

  /** Chooses the scale for an axis that must show every point. */
  public static TimeScale uncut(List<Series> curves, boolean logY) {
    Heights heights = new Heights(curves, logY);
    return new TimeScale(heights.firstYr < heights.endYr && heights.suitsLog(heights.firstYr), 0);
  }

  /** Says what a logarithmic axis leaves out; "" if nothing. */
  public String omission() {
    return logStartYr > 0 ? "Not shown: before " + Numbers.duration(logStartYr, 3) + "." : "";
  }

  /** The curves, with each y as a share of the chart's height. */
  private static final class Heights {
    final List<List<Point>> curves = new ArrayList<>();
    final double startYr;
    final double firstYr;
    final double endYr;
    final double shortestEndYr;

    Heights(List<Series> all, boolean logY) {
      DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
      DoubleSummaryStatistics times = new DoubleSummaryStatistics();
      DoubleSummaryStatistics later = new DoubleSummaryStatistics();
      Map<String, Double> endsYr = new HashMap<>();
      for (Series curve : all) {
        List<Point> placed = curve.placed(false, logY).points();
        for (Point point : placed) {
          ys.accept(point.y());
          times.accept(point.x());
          if (point.x() > 0) {
            later.accept(point.x());
            endsYr.merge(curve.name(), point.x(), Math::max);
          }
        }
        if (!placed.isEmpty()) {
          curves.add(placed);
        }
      }
      double height = Math.max(1e-9, ys.getMax() - ys.getMin());
      curves.replaceAll(
          points -> points.stream().map(p -> new Point(p.x(), p.y() / height)).toList());
      startYr = times.getMin();
      firstYr = later.getMin();
      endYr = later.getMax();
      shortestEndYr = endsYr.isEmpty() ? endYr : Collections.min(endsYr.values());
    }

    /** Returns a power of ten that leaves each curve a decade, or else the first time. */
    double endOfQuietYr() {
      double quietYr = firstYr;
      for (int power = (int) Math.floor(Math.log10(firstYr)) + 1; ; power++) {
        double nextYr = Math.pow(10, power);
        if (10 * nextYr > shortestEndYr
            || movement(quietYr, nextYr) > QUIET_SHARE
            || movement(firstYr, nextYr) > HIDDEN_SHARE) {
          return quietYr;
        }
        quietYr = nextYr;
      }
    }

    boolean suitsLog(double fromYr) {
      if (endYr < 10 * startYr) {
        return false;
      }
      return shortestEndYr < SHORTEST_SHARE * endYr
          || spread(share -> fromYr * Math.pow(endYr / fromYr, share))
              > spread(share -> startYr + share * (endYr - startYr));
    }

    /** Is the greater, the more evenly the curves' movement is shared among strips of the axis. */
    private double spread(DoubleUnaryOperator timeAtShare) {
      double sum = 0;
      for (int strip = 0; strip < STRIPS; strip++) {
        double fromYr = timeAtShare.applyAsDouble(strip / (double) STRIPS);
        double toYr = timeAtShare.applyAsDouble((strip + 1.0) / STRIPS);
        for (List<Point> curve : curves) {
          sum += Math.sqrt(movement(curve, fromYr, toYr));
        }
      }
      return sum;
    }

    private double movement(double fromYr, double toYr) {
      return curves.stream().mapToDouble(curve -> movement(curve, fromYr, toYr)).max().orElse(0);
    }

    private static double movement(List<Point> curve, double fromYr, double toYr) {
      DoubleSummaryStatistics ys =
          Clipping.alongX(curve, fromYr, toYr).stream()
              .flatMap(List::stream)
              .mapToDouble(Point::y)
              .summaryStatistics();
      return ys.getCount() == 0 ? 0 : ys.getMax() - ys.getMin();
    }
  }
}
