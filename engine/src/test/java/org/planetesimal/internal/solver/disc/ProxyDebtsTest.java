package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.planetesimal.Checkpoints;
import org.planetesimal.Progress;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.disc.TwoAnnuli.Kind;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.State;

class ProxyDebtsTest {
  private static final List<Kind> BODIES = List.of(new Kind(1000, 1, 0.02));

  private final FrozenDisc disc = new TwoAnnuli("", BODIES, BODIES).frozen;
  private final int bin = disc.annuli[0].gridBin[0];
  private final Repairs repairs = new Repairs();
  private final ProxyDebts debts = new ProxyDebts(disc, repairs);

  private List<String> settle(double innerYr, double outerYr) {
    List<String> paid = new ArrayList<>();
    debts.settle(
        new double[] {innerYr, outerYr},
        (from, batch, bodies, to) -> paid.add(bodies + " to " + to));
    return paid;
  }

  @Test
  void onlyTheDifferenceIsPaidAndPartsOfABodyAreKept() {
    debts.owedTo(0, 1)[bin] = 30.75;
    debts.owedTo(1, 0)[bin] = 20;
    assertThat(settle(1, 1)).containsExactly("10.0 to 0");
    debts.owedTo(0, 1)[bin] += 0.5;
    assertThat(settle(2, 2)).containsExactly("1.0 to 0");
    assertThat(repairs.count(Repair.DEBT_FORGIVEN)).isZero();
  }

  @Test
  void nothingIsPaidUntilBothHaveStepped() {
    debts.owedTo(0, 1)[bin] = 30;
    assertThat(settle(1, 0)).isEmpty();
    assertThat(settle(2, 2)).containsExactly("30.0 to 0");
    debts.owedTo(0, 1)[bin] = 30;
    assertThat(settle(3, 2)).isEmpty();
  }

  @Test
  void aBatchPaysAtMostHalfOfItselfAndTheRestIsCounted() {
    debts.owedTo(1, 0)[bin] = 700;
    assertThat(settle(1, 1)).containsExactly("500.0 to 1");
    assertThat(repairs.massKg(Repair.DEBT_FORGIVEN)).isEqualTo(200 * TwoAnnuli.UNIT_KG);
    assertThat(settle(2, 2)).isEmpty();
  }

  /** The outer annulus has no targets, so it loses bodies only by paying for their proxies. */
  @Test
  void aNeighbourLosesTheBodiesThatItsStandInsLost() {
    TwoAnnuli disc =
        new TwoAnnuli(
            "constant_velocity=true until_time_yr=1e8 accuracy=0.002",
            List.of(new Kind(1e6, 1, 0.02), new Kind(1e6, 1e4, 0.02)),
            List.of(new Kind(1e6, 1, 0.02)));
    double quick = lostByOuter(disc, disc.rules);
    assertThat(quick)
        .isGreaterThan(1e4)
        .isCloseTo(lostByOuter(disc, disc.rules.withShortcuts(Set.of())), withinPercentage(10));
  }

  private static double lostByOuter(TwoAnnuli disc, DiscRules rules) {
    State end =
        Integrator.run(disc.origin, disc.origin.state(), rules, Progress.NONE, Checkpoints.NONE)
            .end();
    return 1e6 - end.annuli().get(1).batches().totalNumber();
  }
}
