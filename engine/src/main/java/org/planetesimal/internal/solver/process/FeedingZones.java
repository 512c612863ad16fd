package org.planetesimal.internal.solver.process;

import java.util.Arrays;

/**
 * A process that isolates the largest bodies while their feeding zones fit side by side. Isolated
 * bodies do not meet one another (docs/model/equations.md, "Isolation").
 */
public interface FeedingZones extends PhysicalProcess {
  /** Returns the width of one body's zone, over a. Any thread may call it. */
  double zoneWidth(ScaledBatches batches, int batch);

  /** How zones use up the room in an annulus. */
  interface Claims {
    double ofOneBody(int batch);

    /**
     * Returns the room that bodies from elsewhere leave for a batch. Batches ask heaviest first.
     */
    default double leftFor(int batch, double room) {
      return room;
    }
  }

  /** Isolates bodies from the heaviest down, while their claims fit in the room. */
  static void isolate(ScaledBatches batches, double room, Claims claims) {
    Arrays.fill(batches.isolatedShare, 0, batches.count, 0);
    double left = room;
    for (int j = batches.count - 1; j >= 0; j--) {
      left = claims.leftFor(j, left);
      double each = claims.ofOneBody(j);
      if (batches.number[j] * each > left) {
        batches.isolatedShare[j] = Math.max(0, Math.floor(left / each)) / batches.number[j];
        return;
      }
      batches.isolatedShare[j] = 1;
      left -= batches.number[j] * each;
    }
  }
}
