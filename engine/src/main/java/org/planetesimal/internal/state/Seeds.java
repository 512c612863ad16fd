package org.planetesimal.internal.state;

import java.util.SplittableRandom;

/** Gives each part of a run random numbers that no part of a run with another seed has. */
public final class Seeds {
  private Seeds() {}

  /**
   * Returns the seed of a part, counted from 0. The first keeps the run's own. The others are
   * hashed: with seed + part, the next seed would repeat this one, moved by one part.
   */
  public static long ofPart(long seed, int part) {
    return part == 0 ? seed : hash(hash(seed) + part);
  }

  private static long hash(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
