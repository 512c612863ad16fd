package org.planetesimal.internal.solver.step;

/**
 * Rounds expected counts up or down at random, so that their mean is kept. The generator is
 * SplitMix64 (Steele, Lea and Flood 2014); the JDK's hides the state that an ensemble must save.
 */
public final class RandomRounding {
  /** Beyond this a draw would change less than a part in a million. */
  private static final double LARGE = 0x1p20;

  long state;

  public RandomRounding(long state) {
    this.state = state;
  }

  public double round(double expected) {
    // Advancing for every count gives a preview the same draws as the full step.
    state += 0x9e3779b97f4a7c15L;
    if (expected > LARGE) {
      return Math.rint(expected);
    }
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return Math.floor(expected + (mixed >>> 11) * 0x1p-53);
  }
}
