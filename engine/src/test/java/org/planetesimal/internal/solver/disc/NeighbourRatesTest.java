package org.planetesimal.internal.solver.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.settings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Checkpoints;
import org.planetesimal.Plan;
import org.planetesimal.Progress;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.disc.TwoAnnuli.Kind;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.RandomRounding;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** The rates between annuli, against those of one annulus and against every pair worked out. */
class NeighbourRatesTest {
  private static final double SMALL_KG = 1e18;
  private static final double LARGE_KG = 1e21;
  private static final double NUMBER = 1e9;
  private static final double E2 = 4e-4;
  private static final double I2 = 1e-4;
  private static final MassGrid GRID = new MassGrid(SMALL_KG, 2);

  private static Settings stage(String pairs) {
    Settings settings = settings("gas_drag=false " + pairs);
    return Plan.start(settings).evolve(settings).settings();
  }

  private static AnnulusState population(double... numberAndKg) {
    Swarm swarm = new Swarm(GRID, SMALL_KG, LARGE_KG);
    for (int at = 0; at < numberAndKg.length; at += 2) {
      swarm.add(numberAndKg[at], numberAndKg[at] * numberAndKg[at + 1], E2, I2);
    }
    return new AnnulusState(0, Map.of(), swarm.toBatches());
  }

  private static Annulus annulus(double axisAu, double widthAu) {
    return new Annulus(Constants.SUN_KG, axisAu * Constants.AU_M, widthAu * Constants.AU_M, 1500);
  }

  private static Tendencies rates(
      Origin origin, State state, int k, Supplier<List<PhysicalProcess>> processes) {
    Swarm swarm = Swarm.of(origin.grid(), state.annuli().get(k).batches());
    Tendencies now =
        new Tendencies(
            origin.annuli().get(k), swarm, new RateEvaluator(processes), Fragments.Factory.NONE);
    now.evaluate(swarm, state.timeYr());
    return now;
  }

  /** Small bodies from 28 to 32 AU, and a large one from 32 to 40: both within w of 32. */
  @ParameterizedTest
  @ValueSource(strings = {"kl98", "modern"})
  void aPairOfTwoAnnuliIsOneHalfWayWithTheOverlapForItsWidth(String physics) {
    Settings stage = stage("annuli=2 edges=open isolation=false damping=false physics=" + physics);
    State both = new State(0, population(NUMBER, SMALL_KG, 1, LARGE_KG));
    Origin halfWay = new Origin(List.of(annulus(33, 1)), GRID, both);
    Tendencies mixed = rates(halfWay, both, 0, () -> Physics.processes(halfWay, stage));
    double hill = Math.cbrt((SMALL_KG + LARGE_KG) / (3 * Constants.SUN_KG));
    double reachAu = 33 * Math.sqrt(4 * (2 * E2 + 2 * I2) / 3 + 12 * hill * hill);
    double overlapPerAu = reachAu / (4 * 4 * 8);

    State apart = new State(0, List.of(population(NUMBER, SMALL_KG), population(1, LARGE_KG)));
    Origin disc = new Origin(List.of(annulus(30, 4), annulus(36, 8)), GRID, apart);
    DiscRules rules = DiscPhysics.rules(disc, stage, 0);
    Tendencies large = rates(disc, apart, 1, NeighbourRates.processesIn(disc, apart, rules).get(1));
    assertThat(large.rates.e2.source[0])
        .isCloseTo(2 * overlapPerAu * mixed.rates.e2.source[1], withinPercentage(1e-4));
    assertThat(large.rates.i2.decay[0])
        .isCloseTo(2 * overlapPerAu * mixed.rates.i2.decay[1], withinPercentage(1e-4));

    FrozenDisc frozen = FrozenDisc.of(disc, apart, rules);
    NeighbourRates outer = new NeighbourRates(frozen, 1, rules);
    outer.evaluate(1e15, new RandomRounding(0));
    double expected = overlapPerAu * mixed.rates.kernel(0, 1) * NUMBER * 1e15;
    assertThat(outer.impacts.get(0).count()).isCloseTo(expected, withinPercentage(1e-4));
    NeighbourRates inner = new NeighbourRates(frozen, 0, rules);
    inner.evaluate(1e15, new RandomRounding(0));
    assertThat(inner.impacts).as("the heavier body's annulus has the collision").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physics=modern until_time_yr=5e7",
        "physics=modern until_time_yr=2e8 fragmentation=true min_radius_km=0.1",
        "until_time_yr=1e8"
      })
  void groupsAndProxiesChangeTheRatesLittle(String pairs) {
    Settings stage =
        stage("annuli=4 width_au=2 mass_mearth=3 accuracy=0.1 until_radius_km=1e5 " + pairs);
    Origin origin = new InitialBatches(stage).fromSettings();
    DiscRules quick = DiscPhysics.rules(origin, stage, 0);
    State state =
        Integrator.run(origin, origin.state(), quick, Progress.NONE, Checkpoints.NONE).end();

    for (int k = 0; k < 4; k++) {
      List<Double> found = totals(origin, state, k, quick);
      List<Double> plain = totals(origin, state, k, quick.withShortcuts(Set.of()));
      for (int at = 0; at < plain.size(); at++) {
        assertThat(found.get(at)).as("total %d", at).isCloseTo(plain.get(at), withinPercentage(3));
      }
    }
  }

  /** Returns the stirring of all, the largest body's cooling, and the mass that hits all and it. */
  private static List<Double> totals(Origin origin, State state, int k, DiscRules rules) {
    NeighbourRates neighbours = new NeighbourRates(FrozenDisc.of(origin, state, rules), k, rules);
    double spanYr = 1e20;
    neighbours.evaluate(spanYr, new RandomRounding(0));
    Tendencies now =
        rates(origin, state, k, neighbours.process.among(rules.annuli().get(k).processes()));
    ScaledBatches batches = now.batches;
    int top = batches.count - 1;
    double stirring = 0;
    double collidingKg = 0;
    double sweptKg = 0;
    for (int j = 0; j <= top; j++) {
      stirring += batches.batchMass[j] * now.rates.e2.source[j];
      for (int i = 0; i <= j; i++) {
        double pairs = batches.number[i] * batches.number[j];
        double kgPerYr = now.rates.collision[Pairs.rowStart(j) + i] * pairs * batches.bodyMassKg[i];
        collidingKg += kgPerYr;
        sweptKg += j == top ? kgPerYr : 0;
      }
    }
    for (Impacts hit : neighbours.impacts) {
      Batches projectiles =
          Swarm.byBin(origin.grid(), state.annuli().get(hit.neighbour()).batches());
      double kgPerYr = hit.count() / spanYr * projectiles.bodyMassKg(hit.projectileBatch());
      collidingKg += kgPerYr;
      sweptKg += hit.targetBatch() == top ? kgPerYr : 0;
    }
    return List.of(stirring, now.rates.e2.decay[top], collidingKg, sweptKg);
  }

  /** The inner annulus is a hundred times colder in e², and as wide as the reach over f. */
  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.007, 0.05})
  void aHotterNeighbourHeatsAColdAnnulusLessThanItsStrip(double e) {
    List<Kind> hot = List.of(new Kind(1000, 1, e));
    List<Kind> cold = List.of(new Kind(1000, 1, e / 10));
    TwoAnnuli disc = new TwoAnnuli("", cold, hot);
    double felt = disc.neighbourRates().impacts.get(0).count();
    disc.frozen.annuli[0].meanE2 = e * e;
    double f = Math.min(1, 35 * Math.sqrt(4.0 / 3 * 1.25 * 1.01) * e);
    assertThat(felt / disc.neighbourRates().impacts.get(0).count())
        .isCloseTo(Math.pow(f, 4) + (1 - Math.pow(f, 4)) * 1e-4, withinPercentage(0.1));
  }

  @Test
  void aNeighboursBodyBreaksItsTargetAsABodyOfTheSameAnnulusWould() {
    Kind small = new Kind(1000, 1, 0.05);
    Kind large = new Kind(10, 1000, 0.05);
    Tendencies home =
        new TwoAnnuli("fragmentation=true", List.of(small, large), List.of(small))
            .innerLayout()
            .tendencies(0);
    Impacts hit =
        new TwoAnnuli("fragmentation=true", List.of(large), List.of(small))
            .neighbourRates()
            .impacts
            .get(0);
    assertThat(hit.retained())
        .isLessThan(0.5)
        .isCloseTo(home.rates.retainedShare(0, 1), withinPercentage(1e-6));
  }

  /** Focusing is strong, so the projectiles, which are faster, hit several times less often. */
  @Test
  void aProxyCollidesAtItsNeighboursSpeed() {
    Kind target = new Kind(10, 1e7, 0.002);
    TwoAnnuli disc =
        new TwoAnnuli(
            "", List.of(new Kind(1e6, 1, 0.002), target), List.of(new Kind(1e7, 1, 0.005)));
    State state = disc.origin.state();
    assertThat(disc.neighbourRates(DiscRules.Shortcut.PROXIES).impacts).isEmpty();
    assertThat(totals(disc.origin, state, 0, disc.rules).get(3))
        .isCloseTo(
            totals(disc.origin, state, 0, disc.rules.withShortcuts(Set.of())).get(3),
            withinPercentage(1e-4));
  }

  @Test
  void aStepIsShortBesideTheTimeInWhichNeighboursDoubleTheLargestBody() {
    TwoAnnuli disc =
        new TwoAnnuli("", List.of(new Kind(1, 1e4, 0.02)), List.of(new Kind(1e9, 1, 0.02)));
    NeighbourRates neighbours = disc.neighbourRates();
    Tendencies now =
        rates(
            disc.origin,
            disc.origin.state(),
            0,
            neighbours.process.among(disc.rules.annuli().get(0).processes()));
    assertThat(now.rates.changeTimeYr)
        .isCloseTo(1e25 * 1e4 / neighbours.impacts.get(0).count(), withinPercentage(0.01));
  }
}
