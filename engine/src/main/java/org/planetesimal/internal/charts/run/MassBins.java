package org.planetesimal.internal.charts.run;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;

/**
 * Bins one snapshot's mass in log radius. The paper's moving batches gather into clumps with nearly
 * empty batches between them, which is the scheme's doing. So those join the nearest clump, and
 * each bin reaches halfway to its neighbours. The area under the curve is then the mass.
 */
final class MassBins {
  /**
   * Batches are joined by a line up to this ratio of radii. Neighbours on the coarsest grid are at
   * most 1.59 apart.
   */
  static final double WIDEST_JOINED = 1.6;

  /**
   * Batches of debris below this share of the peak are left out, or the nearly empty ones would
   * stretch the axis.
   */
  private static final double LEAST_DEBRIS_SHARE = 1e-7;

  /** Clumps are closer than this in log10 of the radius. A wider trough is the physics. */
  private static final double CLUMP_DECADES = 0.25;

  /** A bin is between clumps if there is one this much higher on each side of it. */
  private static final double LEAST_CONTRAST = 1.3;

  /**
   * The mass of some neighbouring batches, at their mean log10 of the radius in km.
   *
   * @param sharp whether a batch's bodies all have one mass, as in the moving scheme
   */
  private record Bin(double place, double massKg, boolean sharp) {
    Bin with(Bin other) {
      double sumKg = massKg + other.massKg;
      return new Bin(
          place + (other.place - place) * other.massKg / sumKg, sumKg, sharp && other.sharp);
    }
  }

  private final List<Bin> bins = new ArrayList<>();

  /** The width of the mass grid's bins, in log10 of the radius. */
  private final double gridWidth;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private MassBins(double gridWidth) {
    this.gridWidth = gridWidth;
  }

  /** Returns a curve for each range of sizes, as a line across a gap would invent mass. */
  static List<Series> curves(String label, Table batches, int mostPoints) {
    List<MassBins> ranges = new ArrayList<>();
    int count = batches.rows().size();
    double peakKg = 0;
    for (int row = 0; row < count; row++) {
      peakKg = Math.max(peakKg, batches.number(row, "batch_mass_kg"));
    }
    int stride = (count + mostPoints - 1) / mostPoints;
    double cell = Double.NaN;
    double previous = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < count; row++) {
      double massKg = batches.number(row, "batch_mass_kg");
      double index = batches.number(row, "batch");
      if (massKg <= (index < 0 ? LEAST_DEBRIS_SHARE * peakKg : 0)) {
        continue;
      }
      double place = Math.log10(batches.number(row, "radius_km"));
      if (place - previous > Math.log10(WIDEST_JOINED)) {
        ranges.add(new MassBins(massKg / batches.number(row, "mass_per_log_radius_kg")));
      }
      // In any scheme, the first mergers of equal bodies are clumps at twice and thrice their mass.
      boolean firstMergers =
          index > 0 && 3 * index * ranges.get(ranges.size() - 1).gridWidth < Math.log10(3);
      Bin batch =
          new Bin(place, massKg, firstMergers || batches.number(row, "relative_mass_spread") == 0);
      ranges.get(ranges.size() - 1).add(batch, Math.floor(index / stride) == cell);
      cell = Math.floor(index / stride);
      previous = place;
    }
    return ranges.stream().map(range -> Series.of(label, range.points())).toList();
  }

  private void add(Bin batch, boolean toLastBin) {
    low = Math.min(low, batch.place - gridWidth / 2);
    high = Math.max(high, batch.place + gridWidth / 2);
    bins.add(toLastBin && !bins.isEmpty() ? bins.remove(bins.size() - 1).with(batch) : batch);
  }

  /** A lone batch is a point. A line runs level to the ends of its range, to keep its area. */
  private List<Point> points() {
    for (int dip = deepestDip(); dip > 0; dip = deepestDip()) {
      boolean nearerBelow = 2 * place(dip) < place(dip - 1) + place(dip + 1);
      int first = nearerBelow ? dip - 1 : dip;
      bins.set(first, bins.get(first).with(bins.remove(first + 1)));
    }
    if (high - low < 1.001 * gridWidth) {
      return List.of(point(place(0), 0));
    }
    int last = bins.size() - 1;
    if (last > 0 && densityKg(last) < densityKg(last - 1) / 2) {
      // A falling tail ends at its last bodies, or it would get a foot.
      high = place(last);
    }
    List<Point> points = new ArrayList<>(List.of(point(low, 0)));
    for (int bin = 0; bin <= last; bin++) {
      points.add(point(place(bin), bin));
    }
    if (high > place(last)) {
      points.add(point(high, last));
    }
    return points;
  }

  /** Returns the bin that lies deepest between two clumps, or 0 if there is none. */
  private int deepestDip() {
    int deepest = 0;
    double most = LEAST_CONTRAST;
    for (int bin = 1; bin < bins.size() - 1; bin++) {
      if (bins.get(bin).sharp) {
        double contrast = Math.min(highestNear(bin, -1), highestNear(bin, 1)) / densityKg(bin);
        if (contrast > most) {
          most = contrast;
          deepest = bin;
        }
      }
    }
    return deepest;
  }

  private double highestNear(int bin, int step) {
    double highestKg = 0;
    for (int other = bin + step;
        other >= 0 && other < bins.size() && Math.abs(place(other) - place(bin)) <= CLUMP_DECADES;
        other += step) {
      highestKg = Math.max(highestKg, densityKg(other));
    }
    return highestKg;
  }

  private double densityKg(int bin) {
    double from = bin == 0 ? low : (place(bin - 1) + place(bin)) / 2;
    double to = bin == bins.size() - 1 ? high : (place(bin) + place(bin + 1)) / 2;
    return bins.get(bin).massKg / (to - from);
  }

  private double place(int bin) {
    return bins.get(bin).place;
  }

  private Point point(double place, int bin) {
    return new Point(Math.pow(10, place), densityKg(bin) / Constants.EARTH_KG);
  }
}
