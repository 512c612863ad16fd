package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planetesimal.internal.state.Annulus;

class OverlapTest {
  private static final double[] EDGES = {10, 11, 11.5, 14, 14.1, 15};
  private static final int COUNT = EDGES.length - 1;

  private static Overlap overlap(boolean mirrored) {
    List<Annulus> annuli = new ArrayList<>();
    for (int k = 0; k < COUNT; k++) {
      annuli.add(new Annulus(1, (EDGES[k] + EDGES[k + 1]) / 2, width(k), 1));
    }
    return new Overlap(annuli, mirrored);
  }

  private static double width(int k) {
    return EDGES[k + 1] - EDGES[k];
  }

  /** The definition, with the second orbit integrated exactly and the first by midpoints. */
  private static double byQuadrature(int k, double low, double high, double reach) {
    int points = 4000;
    double sum = 0;
    for (int point = 0; point < points; point++) {
      double axis = EDGES[k] + width(k) * (point + 0.5) / points;
      sum += Math.max(0, Math.min(high, axis + reach) - Math.max(low, axis - reach));
    }
    return sum / points / (high - low) / (2 * reach);
  }

  @Test
  void isTheChanceOfBeingWithinReachOverTwiceTheReach() {
    for (double reach : new double[] {0.07, 0.3, 1.2, 2.8, 4.9}) {
      for (int k = 0; k < COUNT; k++) {
        for (int l = 0; l < COUNT; l++) {
          double open = byQuadrature(k, EDGES[l], EDGES[l + 1], reach);
          double images =
              byQuadrature(k, 20 - EDGES[l + 1], 20 - EDGES[l], reach)
                  + byQuadrature(k, 30 - EDGES[l + 1], 30 - EDGES[l], reach);
          assertThat(overlap(false).perM(k, l, reach)).isCloseTo(open, within(1e-5));
          assertThat(overlap(true).perM(k, l, reach)).isCloseTo(open + images, within(1e-5));
        }
      }
    }
  }

  @Test
  void betweenMirrorsNoOrbitIsLostAtAnyReach() {
    Overlap overlap = overlap(true);
    Random random = new Random(1993);
    for (int trial = 0; trial < 200; trial++) {
      double reach = Math.pow(10, 14 * random.nextDouble() - 11);
      int k = random.nextInt(COUNT);
      double sum = 0;
      for (int l = 0; l < COUNT; l++) {
        sum += overlap.perM(k, l, reach) * width(l);
        assertThat(overlap.perM(k, l, reach)).isCloseTo(overlap.perM(l, k, reach), within(1e-14));
      }
      assertThat(sum).isCloseTo(1, within(1e-12));
    }
  }
}
