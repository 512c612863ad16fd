package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.solver.disc.TwoAnnuli.Kind;

/** How far bodies reach across the edge of an annulus, and which are isolated there. */
class FrozenDiscTest {
  private static final String ISOLATING = "isolation=true";

  @Test
  void twoEqualBodiesReachByTheirJointHillRadius() {
    List<Kind> cold = List.of(new Kind(2, 1e8, 1e-7));
    double hill = Math.cbrt(2e8 * TwoAnnuli.UNIT_KG / (3 * Constants.SUN_KG));
    assertThat(new TwoAnnuli("", cold, cold).frozen.reachM(0, 1))
        .isCloseTo(35 * Constants.AU_M * Math.sqrt(12) * hill, withinPercentage(0.1));
  }

  @Test
  void heavierNeighboursTakeUpTheRoomForIsolatedBodies() {
    List<Kind> own = List.of(new Kind(1000, 1000, 1e-4));
    double alone = isolated(own, List.of(new Kind(100, 1, 1e-4)));
    assertThat(isolated(own, List.of(new Kind(10, 1e8, 1e-4))))
        .isPositive()
        .isLessThan(0.9 * alone);
  }

  /** It covers its annulus exactly once, to rounding. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.13, 0.17, 0.2, 0.23, 0.29})
  void aLoneBodyThatRangesOverAllIsIsolated(double e) {
    TwoAnnuli disc =
        new TwoAnnuli(
            ISOLATING + " edges=open", List.of(new Kind(1, 1e6, e)), List.of(new Kind(100, 1, e)));
    assertThat(disc.frozen.annuli[0].batches.isolatedShare[0]).isEqualTo(1);
  }

  private static double isolated(List<Kind> inner, List<Kind> outer) {
    return new TwoAnnuli(ISOLATING, inner, outer).frozen.annuli[0].batches.isolatedShare[0];
  }
}
