package org.planetesimal.validation.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.solver.disc.NeighbourRates;
import org.planetesimal.internal.solver.disc.Overlap;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.runs.Models;

/** What must hold of a disc exactly. */
final class DiscIdentities {
  private static final int TRIALS = 2000;
  private static final int ANNULI = 6;

  private DiscIdentities() {}

  static List<Check> checks() {
    return List.of(
        exact(
            "One annulus as a disc with mirrored edges: worst relative error of a rate",
            1e-12,
            DiscIdentities::rateError),
        exact(
            "Six uncoupled annuli: how many differ from their single runs",
            0,
            DiscIdentities::differing),
        exact("Overlap: worst error of Σ O Δ = 1", 1e-7, () -> overlapError(false)),
        exact(
            "Overlap: worst relative difference of O_kl and O_lk", 1e-7, () -> overlapError(true)),
        exact(
            "Four annuli with fragments and drift: worst error of the mass balance",
            1e-12,
            DiscIdentities::massError));
  }

  private static Check exact(String name, double most, DoubleSupplier error) {
    return Check.ofValue(name, Target.atMost("0", most), error);
  }

  /** Sends each snapshot of a grown annulus through the rates of a coupled disc. */
  private static double rateError() {
    double worst = 0;
    for (String physics : List.of("kl98", "modern")) {
      DiscRun run = DiscRun.of(Settings.defaults().with(Setting.PHYSICS, physics), List.of(), true);
      DiscRules alone = DiscPhysics.rules(run.origin(), run.stage(), 0);
      DiscRules coupled =
          new DiscRules(alone.annuli(), true, true, false, alone.driftCause(), alone.shortcuts());
      for (State state : run.result().snapshots()) {
        double[] usual = rates(run.origin(), state, alone);
        double[] found = rates(run.origin(), state, coupled);
        for (int at = 0; at < usual.length; at++) {
          worst = Math.max(worst, found[at] == usual[at] ? 0 : Math.abs(found[at] / usual[at] - 1));
        }
      }
    }
    return worst;
  }

  /** Returns each term apart, since a net rate is a small difference of large ones. */
  private static double[] rates(Origin origin, State state, DiscRules rules) {
    Tendencies now =
        new AnnulusLayout(
                origin,
                state.batches(),
                NeighbourRates.processesIn(origin, state, rules).get(0),
                false)
            .tendencies(state.timeYr());
    int count = now.batches.count;
    return Stream.of(
            Arrays.copyOf(now.rates.collision, Pairs.rowStart(count)),
            Arrays.copyOf(now.rates.e2.source, count),
            Arrays.copyOf(now.rates.e2.decay, count),
            Arrays.copyOf(now.rates.i2.source, count),
            Arrays.copyOf(now.rates.i2.decay, count))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double differing() {
    Settings model =
        Models.through(Settings.defaults(), 1e8)
            .with(Setting.PHYSICS, "modern")
            .with(Setting.ANNULI, ANNULI)
            .with(Setting.COUPLING, "none");
    DiscRun disc = DiscRun.of(model, List.of(), true);
    DiscLayout layout = new DiscLayout(disc.stage());
    return (double)
        IntStream.range(0, ANNULI)
            .filter(
                k ->
                    !same(
                        disc.result().end().annuli().get(k),
                        DiscRun.of(layout.single(k), List.of(), true).result().end().only()))
            .count();
  }

  private static boolean same(AnnulusState one, AnnulusState other) {
    Batches these = one.batches();
    Batches those = other.batches();
    return one.randomState() == other.randomState()
        && one.lostKg().equals(other.lostKg())
        && Arrays.equals(these.number(), those.number())
        && Arrays.equals(these.massKg(), those.massKg())
        && Arrays.equals(these.varianceKg2(), those.varianceKg2())
        && Arrays.equals(these.e2(), those.e2())
        && Arrays.equals(these.i2(), those.i2());
  }

  /** Tries widths over three decades, and reaches from far below them to beyond the disc. */
  private static double overlapError(boolean ofSymmetry) {
    Random random = new Random(1);
    double worst = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Annulus> annuli = new ArrayList<>();
      double edgeM = 1;
      for (int left = 1 + random.nextInt(20); left > 0; left--) {
        double widthM = Math.pow(10, -3 * random.nextDouble());
        annuli.add(new Annulus(1, edgeM + widthM / 2, widthM, 1));
        edgeM += widthM;
      }
      Overlap overlap = new Overlap(annuli, true);
      double reachM = Math.pow(10, 2 - 10 * random.nextDouble());
      int k = random.nextInt(annuli.size());
      double sum = 0;
      for (int l = 0; l < annuli.size(); l++) {
        double perM = overlap.perM(k, l, reachM);
        sum += perM * annuli.get(l).widthM();
        if (ofSymmetry && perM > 0) {
          worst = Math.max(worst, Math.abs(overlap.perM(l, k, reachM) / perM - 1));
        }
      }
      worst = Math.max(worst, ofSymmetry ? 0 : Math.abs(sum - 1));
    }
    return worst;
  }

  private static double massError() {
    Settings model =
        Settings.defaults()
            .with(Setting.PHYSICS, "modern")
            .with(Setting.ANNULI, 4)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MASS_RATIO, 2)
            .with(Setting.UNTIL_RADIUS_KM, Models.ANY_RADIUS_KM)
            .with(Setting.UNTIL_TIME_YR, 1e9);
    return DiscRun.of(model, List.of(), true).massError();
  }
}
