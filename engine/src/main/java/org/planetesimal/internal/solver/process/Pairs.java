package org.planetesimal.internal.solver.process;

import java.util.Arrays;

/**
 * A block of pairs of batches, with what all encounters need, in flat arrays that fit the cache.
 *
 * <p>Pairs i ≤ j are numbered row by row, a row being all projectiles i of one target j. A block
 * holds one segment of each row that it touches. The loops are short and free of branches because
 * only such loops does the JIT turn into vector instructions.
 */
public final class Pairs {
  public static final int CAPACITY = 1024;

  /** Sums over the two bodies: m, r, E and I. */
  public final double[] mass = new double[CAPACITY];

  public final double[] radius = new double[CAPACITY];
  public final double[] e2 = new double[CAPACITY];
  public final double[] i2 = new double[CAPACITY];

  /**
   * Pairs of bodies that can meet, over n_i n_j: about ½ within a batch, 0 if both are isolated.
   */
  public final double[] meeting = new double[CAPACITY];

  /** The same for collisions. It is another array only in a disc, where they reach less far. */
  public double[] colliding = meeting;

  /** The mutual Hill radius χ = (m/3)^⅓, and 1/χ². */
  public final double[] hill = new double[CAPACITY];

  public final double[] perHill2 = new double[CAPACITY];

  /** V² = 5E/8 + I/2 (Kenyon and Luu 1998, A12). */
  public final double[] speed2 = new double[CAPACITY];

  /** H² = I (A11), but the layer is no thinner than the bodies; and 1/H. */
  public final double[] height2 = new double[CAPACITY];

  public final double[] perHeight = new double[CAPACITY];

  /** 1/E, and β² = I/E. */
  public final double[] perE2 = new double[CAPACITY];

  public final double[] beta2 = new double[CAPACITY];

  /** For each segment: its row j, its first partner i, and its first position in the block. */
  public final int[] row = new int[CAPACITY];

  public final int[] firstPartner = new int[CAPACITY];
  public final int[] start = new int[CAPACITY + 1];

  private final double[] massRatio = new double[CAPACITY];
  private final double[] collidingApart = new double[CAPACITY];

  public int segments;
  public int count;

  /** The number of this block's first pair. */
  public int first;

  /** Changes with every load, so that processes can share what they derive from a block. */
  public long serial;

  /** Returns the number of the pair (0, j), which is also the count of pairs among j batches. */
  public static int rowStart(int j) {
    return j * (j + 1) / 2;
  }

  /** Loads the pairs numbered {@code from} up to {@code to}, at most {@link #CAPACITY}. */
  void load(ScaledBatches batches, int from, int to) {
    serial++;
    first = from;
    count = to - from;
    segments = 0;
    colliding = meeting;
    Arrays.fill(meeting, 0, count, 1);
    int j = (int) ((Math.sqrt(8.0 * from + 1) - 1) / 2);
    int partner = from - rowStart(j);
    for (int at = 0; at < count; j++) {
      int length = Math.min(j + 1 - partner, count - at);
      row[segments] = j;
      firstPartner[segments] = partner;
      start[segments++] = at;
      gather(batches, j, partner, at, length);
      at += length;
      partner = 0;
    }
    start[segments] = count;
    deriveHill();
    deriveHeight();
    deriveSpeed();
  }

  /**
   * Loads batch j with the partners {@code from} up to {@code to}, which come before it and are of
   * another annulus. They may be heavier than it. Pairs are numbered as their partners are.
   */
  public void loadAcross(ScaledBatches batches, int j, int from, int to) {
    serial++;
    first = from;
    count = to - from;
    segments = 1;
    row[0] = j;
    firstPartner[0] = from;
    start[0] = 0;
    start[1] = count;
    gather(batches, j, from, 0, count);
    for (int p = 0; p < count; p++) {
      meeting[p] = 1 - batches.isolatedShare[from + p] * batches.isolatedShare[j];
      if (massRatio[p] > 1) {
        massRatio[p] = 1 / massRatio[p];
        hill[p] = batches.hill[from + p];
      }
    }
    colliding = meeting;
    deriveHill();
    deriveHeight();
    deriveSpeed();
  }

  /** Makes {@link #colliding} an array of its own, for the caller to fill. */
  public double[] collideApart() {
    colliding = collidingApart;
    return colliding;
  }

  private void gather(ScaledBatches batches, int j, int partner, int at, int length) {
    double massJ = batches.bodyMass[j];
    double perMassJ = 1 / massJ;
    double radiusJ = batches.radius[j];
    double e2J = batches.e2[j];
    double i2J = batches.i2[j];
    int shift = at - partner;
    for (int i = partner; i < partner + length; i++) {
      mass[i + shift] = batches.bodyMass[i] + massJ;
      massRatio[i + shift] = batches.bodyMass[i] * perMassJ;
      radius[i + shift] = batches.radius[i] + radiusJ;
      e2[i + shift] = batches.e2[i] + e2J;
      i2[i + shift] = batches.i2[i] + i2J;
    }
    Arrays.fill(hill, at, at + length, batches.hill[j]);
    for (int i = partner + length - 1; i >= partner && batches.isolatedShare[i] > 0; i--) {
      meeting[i + shift] = 1 - batches.isolatedShare[i] * batches.isolatedShare[j];
    }
    if (partner + length > j) {
      // n (n − 1) / 2 pairs within a batch
      meeting[j + shift] *= Math.max(0, 1 - 1 / batches.number[j]) / 2;
    }
  }

  /**
   * Multiplies the larger body's χ by (1 + q)^⅓, q being the ratio of masses. A Chebyshev fit gives
   * that within 1e-6 up to q = 1.25.
   */
  private void deriveHill() {
    for (int p = 0; p < count; p++) {
      double q = massRatio[p];
      double tail = 0.057304526 + q * (-0.029050476 + q * (0.010473091 - q * 0.001801347));
      hill[p] *= 1.000000782 + q * (0.333271377 + q * (-0.110277335 + q * tail));
    }
    for (int p = 0; p < count; p++) {
      perHill2[p] = 1 / (hill[p] * hill[p]);
    }
  }

  private void deriveHeight() {
    for (int p = 0; p < count; p++) {
      height2[p] = Math.max(i2[p], radius[p] * radius[p]);
      perHeight[p] = 1 / Math.sqrt(height2[p]);
    }
  }

  private void deriveSpeed() {
    for (int p = 0; p < count; p++) {
      speed2[p] = ScaledBatches.speed2(e2[p], i2[p]);
      perE2[p] = 1 / e2[p];
      beta2[p] = height2[p] * perE2[p];
    }
  }
}
