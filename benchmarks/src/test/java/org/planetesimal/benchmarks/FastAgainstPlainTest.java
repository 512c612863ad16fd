package org.planetesimal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.internal.Constants.YEAR_S;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.process.HeatingRates;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/**
 * The engine's fast rates and long steps against the plain formulas and the paper's short steps.
 */
class FastAgainstPlainTest {
  /** Enough for several blocks of pairs, and for two lanes. */
  private static final int BATCHES = 200;

  @ParameterizedTest
  @CsvSource({"kuiper_belt, spaute", "one_au, spaute", "one_au, wetherill_stewart"})
  void ratesAgreeInEveryRegime(String preset, String collisionRate) {
    Settings settings =
        Settings.defaults()
            .with(Setting.PRESET, preset)
            .with(Setting.COLLISION_RATE, collisionRate)
            .with(Setting.RADIUS_KM, 0.8)
            .with(Setting.MASS_RATIO, 1.1)
            .with(Setting.ISOLATION, false)
            .with(Setting.GAS_DRAG, false);
    Origin origin = new InitialBatches(settings).fromSettings();
    Annulus annulus = origin.annulus();
    PlainBatch[] batches = randomBatches(origin);
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    swarm.clear();
    for (PlainBatch batch : batches) {
      swarm.add(batch.number(), batch.number() * batch.massKg(), batch.e2(), batch.i2());
    }
    Tendencies fast =
        new Tendencies(
            annulus,
            swarm,
            new RateEvaluator(() -> Physics.processes(origin, settings)),
            Fragments.Factory.NONE);
    fast.evaluate(swarm, 0);

    for (int j = 0; j < BATCHES; j++) {
      PlainBatch body = batches[j];
      double[] e2PerS = new double[BATCHES];
      double[] i2PerS = new double[BATCHES];
      for (int i = 0; i < BATCHES; i++) {
        PlainBatch other = batches[i];
        PlainPair pair = new PlainPair(annulus, body, other, !collisionRate.equals("spaute"));
        double others = i == j ? other.number() - 1 : other.number();
        double damping = i < j ? 1 : i == j ? 0.5 : 0;
        e2PerS[i] =
            others * (pair.encounterE2(body, other) + damping * pair.dampingE2(body, other));
        i2PerS[i] =
            others * (pair.encounterI2(body, other) + damping * pair.dampingI2(body, other));
        if (i < j) {
          assertThat(fast.rates.collision[Pairs.rowStart(j) + i])
              .isCloseTo(pair.kernel * YEAR_S, withinPercentage(0.02));
        }
      }
      assertAgrees(fast.rates.e2, j, body.e2(), e2PerS);
      assertAgrees(fast.rates.i2, j, body.i2(), i2PerS);
    }
  }

  /** Partners heat and cool, and nearly cancel, so the error is measured against their sizes. */
  private static void assertAgrees(
      HeatingRates fast, int batch, double square, double[] plainPerS) {
    double sizes = Arrays.stream(plainPerS).map(Math::abs).sum();
    assertThat(fast.net(batch, square) / YEAR_S)
        .isCloseTo(Arrays.stream(plainPerS).sum(), within(1e-3 * sizes));
  }

  /**
   * Speeds from a hundredth of the Hill speed to 300 times it, in layers thicker than the bodies.
   */
  private static PlainBatch[] randomBatches(Origin origin) {
    Random random = new Random(5);
    Annulus annulus = origin.annulus();
    PlainBatch[] batches = new PlainBatch[BATCHES];
    for (int index = 0; index < BATCHES; index++) {
      double massKg = origin.grid().centreKg(index);
      double radiusM = 1000 * annulus.bodyRadiusKm(massKg);
      double e =
          Math.cbrt(massKg / annulus.starMassKg()) * Math.pow(10, 4.5 * random.nextDouble() - 2);
      double i =
          e * Math.pow(10, 1.5 * random.nextDouble() - 1) + 2 * radiusM / annulus.semiMajorAxisM();
      batches[index] = new PlainBatch(Math.rint(1e22 / massKg) + 2, massKg, radiusM, e * e, i * i);
    }
    return batches;
  }

  @Test
  void bothMethodsGrowBodiesAtTheSamePace() {
    Settings model = Settings.defaults().with(Setting.UNTIL_RADIUS_KM, 6);
    double plainYr =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(seed -> new PaperMethod(model.with(Setting.SEED, seed)).run())
            .sum();
    double fastYr =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(seed -> WholeRuns.run(model.with(Setting.SEED, seed)).timeYr())
            .sum();
    assertThat(fastYr).isCloseTo(plainYr, withinPercentage(3));
  }
}
