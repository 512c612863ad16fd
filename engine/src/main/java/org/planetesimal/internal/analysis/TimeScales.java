package org.planetesimal.internal.analysis;

import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.Pairs;
import org.planetesimal.internal.solver.Tendencies;
import org.planetesimal.internal.state.Swarm;

/** How fast each process would change each batch of a snapshot, acting alone (Fig. 7). */
final class TimeScales {
  private static final List<Setting> VELOCITY_PROCESSES =
      List.of(Setting.STIRRING, Setting.FRICTION, Setting.DAMPING, Setting.GAS_DRAG);

  private TimeScales() {}

  /** Returns m / (dm/dt) for each batch. */
  static double[] growthYr(Snapshot snapshot) {
    Tendencies now = evaluate(snapshot, snapshot.settings().with(Setting.CONSTANT_VELOCITY, true));
    double[] years = new double[now.bodies.count];
    for (int j = 0; j < years.length; j++) {
      years[j] = 1 / now.growthPerYr[j];
    }
    return years;
  }

  /** Returns |h / (dh/dt)| for each batch. */
  static double[] velocityYr(Snapshot snapshot, Setting process) {
    Settings alone = snapshot.settings();
    for (Setting other : VELOCITY_PROCESSES) {
      alone = other == process ? alone : alone.with(other, false);
    }
    // Only damping that conserves momentum needs the mergers.
    Tendencies now =
        evaluate(
            snapshot, process == Setting.DAMPING ? alone : alone.with(Setting.CONSTANT_MASS, true));
    double[] years = new double[now.bodies.count];
    for (int j = 0; j < years.length; j++) {
      double e2 = now.bodies.e2[j];
      double rate = now.rates.e2.net(j, e2) - dissipation(now, j);
      years[j] = Math.abs(2 * e2 / rate);
    }
    return years;
  }

  static long isolatedBodies(Snapshot snapshot) {
    Settings still = ProcessGroup.noneIn(snapshot.settings());
    Bodies bodies = evaluate(snapshot, still).bodies;
    double count = 0;
    for (int j = 0; j < bodies.count; j++) {
      count += bodies.number[j] * bodies.isolatedShare[j];
    }
    return Math.round(count);
  }

  /** Charges the μ (e_i² + e_j²) that a merger dissipates to its larger body. */
  private static double dissipation(Tendencies now, int j) {
    Bodies bodies = now.bodies;
    double rate = 0;
    for (int i = 0; i <= j && now.rates.mergersDissipate; i++) {
      double mergers = now.rates.collision[Pairs.rowStart(j) + i] * bodies.number[i];
      double share = bodies.mass[i] / (bodies.mass[i] + bodies.mass[j]);
      rate += mergers * share * (bodies.e2[i] + bodies.e2[j]);
    }
    return rate;
  }

  private static Tendencies evaluate(Snapshot snapshot, Settings settings) {
    Swarm swarm = Swarm.of(snapshot.origin().grid(), snapshot.batches());
    Tendencies now =
        new Tendencies(
            snapshot.annulus(), swarm, () -> Physics.processes(snapshot.origin(), settings));
    now.evaluate(swarm, snapshot.state().timeYr());
    return now;
  }
}
