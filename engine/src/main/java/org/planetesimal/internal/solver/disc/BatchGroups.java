package org.planetesimal.internal.solver.disc;

import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;

/**
 * An annulus's batches joined into about 25 groups, which is how they meet other annuli. A group
 * keeps Σ n m, for friction, and Σ n m², for stirring. The heaviest groups are single batches.
 */
final class BatchGroups {
  /** From the heaviest down, each group may span this factor more in mass than the one before. */
  private static final double SPAN_GROWTH = 1.2;

  /** A batch's e² and i² are within this factor of those of its group's heaviest. */
  private static final double MOST_SQUARE_RATIO = 1.5;

  /** The groups, as if they were batches. */
  final ScaledBatches asBatches;

  /** The batches of group g are those from first[g] up to first[g + 1]. */
  final int[] first;

  private final int[] fromTop;
  private final boolean joins;

  /** Unless it {@code merges} them, each batch is a group. */
  BatchGroups(Annulus annulus, int mostBatches, boolean joins) {
    this.joins = joins;
    asBatches = new ScaledBatches(annulus, mostBatches);
    first = new int[mostBatches + 1];
    fromTop = new int[mostBatches];
  }

  void load(ScaledBatches batches) {
    int count = 0;
    double span = 1;
    int next = batches.count - 1;
    while (next >= 0) {
      int top = next--;
      while (joins && next >= 0 && belongs(batches, next, top, span)) {
        next--;
      }
      fromTop[count++] = next + 1;
      span *= SPAN_GROWTH;
    }
    asBatches.count = count;
    first[count] = batches.count;
    for (int group = count - 1; group >= 0; group--) {
      first[group] = fromTop[count - 1 - group];
      join(batches, group);
    }
  }

  private static boolean belongs(ScaledBatches batches, int batch, int top, double span) {
    return batches.bodyMass[batch] * span > batches.bodyMass[top]
        && batches.isolatedShare[batch] == batches.isolatedShare[top]
        && areAlike(batches.e2[batch], batches.e2[top])
        && areAlike(batches.i2[batch], batches.i2[top]);
  }

  private static boolean areAlike(double square, double other) {
    return square < MOST_SQUARE_RATIO * other && other < MOST_SQUARE_RATIO * square;
  }

  private void join(ScaledBatches batches, int group) {
    double total = 0;
    double secondMoment = 0;
    double energyE = 0;
    double energyI = 0;
    for (int batch = first[group]; batch < first[group + 1]; batch++) {
      double mass = batches.batchMass[batch];
      total += mass;
      secondMoment += mass * batches.bodyMass[batch];
      energyE += mass * batches.e2[batch];
      energyI += mass * batches.i2[batch];
    }
    int top = first[group + 1] - 1;
    double massShare = secondMoment / total / batches.bodyMass[top];
    double sizeShare = first[group] == top ? 1 : StrictMath.cbrt(massShare);
    asBatches.batchMass[group] = total;
    asBatches.bodyMass[group] = massShare * batches.bodyMass[top];
    asBatches.bodyMassKg[group] = massShare * batches.bodyMassKg[top];
    asBatches.number[group] = total / asBatches.bodyMass[group];
    asBatches.hill[group] = sizeShare * batches.hill[top];
    asBatches.radius[group] = sizeShare * batches.radius[top];
    asBatches.e2[group] = energyE / total;
    asBatches.i2[group] = energyI / total;
    asBatches.isolatedShare[group] = batches.isolatedShare[top];
  }
}
