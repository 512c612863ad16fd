package org.planetesimal.internal.maths;

/** Carlson's symmetric elliptic integral, which Commons Math 3 lacks. */
public final class Carlson {
  private Carlson() {}

  /**
   * Returns R_D = (3/2) ∫ dt / ((t + z) √((t + x)(t + y)(t + z))), by the duplication theorem. Once
   * the arguments agree to 1e-5, R_D is their weighted mean to the power −3/2, within 1e-10.
   */
  public static double rd(double x, double y, double z) {
    double sum = 0;
    double weight = 1;
    while (Math.abs(x - z) + Math.abs(y - z) > 1e-5 * z) {
      double rootX = Math.sqrt(x);
      double rootY = Math.sqrt(y);
      double rootZ = Math.sqrt(z);
      double lambda = rootX * rootY + rootY * rootZ + rootZ * rootX;
      sum += 3 * weight / (rootZ * (z + lambda));
      weight /= 4;
      x = (x + lambda) / 4;
      y = (y + lambda) / 4;
      z = (z + lambda) / 4;
    }
    double mean = (x + y + 3 * z) / 5;
    return sum + weight / (mean * Math.sqrt(mean));
  }
}
