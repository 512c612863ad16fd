package org.planetesimal.internal.start;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.planetesimal.Batch;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Swarm;

/**
 * Rounds the numbers of given batches, one after the other. Small ones go up or down at random, so
 * that each keeps its mean. One draw serves all (systematic sampling), so their sum is kept too.
 */
final class WholeBodies {
  /** From here up, the nearest whole number changes a batch by at most 0.05%. */
  private static final double MANY = 1000;

  /** A smaller fraction is an error of arithmetic, and not worth a word. */
  private static final double NOISE = 1e-9;

  /** The share by which a batch may change to make up for the others. */
  private static final double MOST_CHANGE = 0.1;

  private double carried;
  private int fractional;
  private int drawn;
  private double givenKg;
  private double owedKg;

  WholeBodies(List<Batch> rows, long seed) {
    // Less than one body in all must not leave it to the seed whether there is a run.
    boolean scarce = rows.stream().mapToDouble(Batch::number).sum() < 1;
    carried = scarce ? 0.5 : new SplittableRandom(~seed).nextDouble();
  }

  double round(double number, double bodyKg) {
    givenKg += number * bodyKg;
    double nearest = Math.rint(number);
    if (Math.abs(number - nearest) <= NOISE * number) {
      return nearest;
    }
    fractional++;
    if (number >= MANY) {
      return nearest;
    }
    drawn++;
    double rounded = Math.floor(number + carried);
    carried += number - rounded;
    owedKg += (number - rounded) * bodyKg;
    return rounded;
  }

  /** Lets the lightest batch that can bear it make up the mass that the draws gave or took. */
  void restoreMass(Swarm swarm) {
    for (int bin = 0; bin < swarm.end && owedKg != 0; bin++) {
      if (Math.abs(owedKg) <= MOST_CHANGE * swarm.massKg[bin]) {
        double bodyKg = swarm.massKg[bin] / swarm.number[bin];
        double bodies = Math.rint(owedKg / bodyKg);
        swarm.number[bin] += bodies;
        swarm.massKg[bin] += bodies * bodyKg;
        owedKg -= bodies * bodyKg;
        return;
      }
    }
  }

  Optional<String> warning() {
    String start = "Numbers of bodies that are not whole: " + fractional + ". They are rounded";
    if (drawn == 0) {
      return fractional == 0 ? Optional.empty() : Optional.of(start + " to the nearest.");
    }
    double change = -owedKg / givenKg;
    return Optional.of(
        (start + ", small ones up or down at random, by the seed.")
            + (Math.abs(change) < 1e-6
                ? " The total mass is kept."
                : (" That changes the total mass by " + Numbers.rounded(100 * change, 2) + "%,")
                    + " as too few small bodies are there to make up for it."));
  }
}
