package org.planetesimal.internal.state;

/**
 * The occupied bins of the mass grid, lightest first.
 *
 * @param index bin on the grid; the smooth scheme's largest bodies may be several batches in one
 * @param number bodies: a whole number, kept as a double because it may pass 2^63
 * @param massKg mass of the whole batch
 * @param varianceKg2 variance of the masses of its bodies; 0 in the moving scheme
 * @param e2 mean square eccentricity
 * @param i2 mean square inclination
 */
@SuppressWarnings("ArrayRecordComponent") // flat arrays keep histories small
public record Batches(
    int[] index, double[] number, double[] massKg, double[] varianceKg2, double[] e2, double[] i2) {
  /** Floor of e² and i², which keeps every rate finite. */
  public static final double LEAST_SQUARE = 1e-24;

  public static Batches ofSize(int size) {
    return new Batches(
        new int[size],
        new double[size],
        new double[size],
        new double[size],
        new double[size],
        new double[size]);
  }

  public int size() {
    return index.length;
  }

  public double bodyMassKg(int batch) {
    return massKg[batch] / number[batch];
  }

  /** Returns how the masses of a batch's bodies lie about their mean. */
  public Spread spread(int batch, MassGrid grid) {
    double meanKg = bodyMassKg(batch);
    return new Spread()
        .fit(
            varianceKg2[batch],
            meanKg - grid.upperEdgeKg(index[batch] - 1),
            grid.upperEdgeKg(index[batch]) - meanKg);
  }

  /** Returns the batches as the moving scheme sees them: each body at its batch's mean mass. */
  public Batches withoutSpread() {
    return new Batches(index, number, massKg, new double[size()], e2, i2);
  }

  /** Returns the mass of the largest body, or 0 where there is none. */
  public double largestKg() {
    return size() == 0 ? 0 : bodyMassKg(size() - 1);
  }

  public double totalNumber() {
    return sum(number);
  }

  public double totalMassKg() {
    return sum(massKg);
  }

  /** Returns the mean of {@link #e2} or {@link #i2}, weighted by mass. */
  public double meanByMass(double[] values) {
    double weighted = 0;
    for (int batch = 0; batch < size(); batch++) {
      weighted += massKg[batch] * values[batch];
    }
    return weighted / totalMassKg();
  }

  // Not DoubleStream.sum, whose rounding differs between Java versions.
  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
