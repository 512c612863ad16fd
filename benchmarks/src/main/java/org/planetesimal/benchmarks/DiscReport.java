package org.planetesimal.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.planetesimal.Analysis;
import org.planetesimal.Checkpoints;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Plan;
import org.planetesimal.Progress;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.solver.disc.DiscRules;
import org.planetesimal.internal.solver.disc.DiscRules.Shortcut;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.validation.runs.Models;

/**
 * Times discs, and prints their ratios. A run takes seconds, so it is timed whole and without JMH:
 * after a warm-up, the least of a few. Give the JVM the heap that is to be shown enough.
 */
public final class DiscReport {
  private static final Settings OUTER_DISC =
      Settings.defaults()
          .with(Setting.PRESET, "outer_disc")
          .with(Setting.GAS_DRAG, false)
          .with(Setting.UNTIL_RADIUS_KM, 1e5)
          .with(Setting.UNTIL_TIME_YR, 1e9);

  private static final Settings BREAKING = OUTER_DISC.with(Setting.FRAGMENTATION, true);

  /** Until then, the orbits' reach is less than the width of 128 annuli. */
  private static final double COLD_YR = 4e7;

  private static final int SHORT_REPEATS = 5;
  private static final int LONG_REPEATS = 3;

  private record Timed(double seconds, Ensemble ensemble) {
    Timed orFaster(Timed other) {
      return other.seconds < seconds ? other : this;
    }

    long steps() {
      return (long) Analysis.of(ensemble).summary().number(0, "steps");
    }
  }

  private DiscReport() {}

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s, %d cores, a heap of %d MB%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory() >> 20);
    // This is also the warm-up.
    System.out.printf(
        "8 annuli to 1 Gyr, with fragmentation: %.1f MB live an annulus%n",
        liveHeapMb(BREAKING.with(Setting.ANNULI, 8)) / 8);
    printScaling();
    printCores("without fragmentation", OUTER_DISC);
    printCores("with fragmentation, coupling none", BREAKING.with(Setting.COUPLING, "none"));
    Timed disc = printCores("with fragmentation", BREAKING);
    Timed alone = time(new DiscLayout(disc.ensemble.plan().settings()).single(0), 1, SHORT_REPEATS);
    System.out.printf(
        "Its first annulus alone: %.2f s, %d steps. On one core the disc takes %.0f times that%n",
        alone.seconds, alone.steps(), disc.seconds / alone.seconds);
    printPort(disc.ensemble);
    printShortcuts("The outer disc with fragmentation", BREAKING);
    printShortcuts(
        "The grinding ring in 16 annuli",
        Models.grindingRing().with(Setting.ANNULI, 16).with(Setting.UNTIL_TIME_YR, 1e7));
  }

  private static void printShortcuts(String label, Settings model) {
    double withAll = seconds(model, EnumSet.allOf(Shortcut.class));
    for (Shortcut one : Shortcut.values()) {
      double without = seconds(model, EnumSet.complementOf(EnumSet.of(one)));
      System.out.printf("%s: %.2f times as long without %s%n", label, without / withAll, one);
    }
  }

  private static double seconds(Settings model, Set<Shortcut> shortcuts) {
    Settings stage = Plan.start(model).evolve(model).settings();
    Origin origin = new InitialBatches(stage).fromSettings();
    DiscRules rules = DiscPhysics.rules(origin, stage, 0).withShortcuts(shortcuts);
    double least = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < LONG_REPEATS; repeat++) {
      long startNs = System.nanoTime();
      Integrator.run(origin, origin.state(), rules, Progress.NONE, Checkpoints.NONE);
      least = Math.min(least, (System.nanoTime() - startNs) / 1e9);
    }
    return least;
  }

  private static void printScaling() {
    for (int annuli : new int[] {8, 32, 128}) {
      Settings model = OUTER_DISC.with(Setting.ANNULI, annuli).with(Setting.UNTIL_TIME_YR, COLD_YR);
      Timed run = time(model, 1, SHORT_REPEATS);
      double heapMb = liveHeapMb(model);
      System.out.printf(
          "%d annuli to 40 Myr: %.3f s, %d steps, %.1f MB live; %.1f ms and %.2f MB an annulus%n",
          annuli, run.seconds, run.steps(), heapMb, 1e3 * run.seconds / annuli, heapMb / annuli);
    }
  }

  /** Returns the run on one core. */
  private static Timed printCores(String label, Settings model) throws IOException {
    // In turn, so that a machine whose speed wanders treats both alike.
    Timed two = time(model, 2, 1);
    Timed one = time(model, 1, 1);
    for (int repeat = 1; repeat < LONG_REPEATS; repeat++) {
      two = two.orFaster(time(model, 2, 1));
      one = one.orFaster(time(model, 1, 1));
    }
    System.out.printf(
        "32 annuli to 1 Gyr, %s: %.1f s on one core, %d steps; %.2f times as fast on two, with %s%n",
        label,
        one.seconds,
        one.steps(),
        one.seconds / two.seconds,
        Arrays.equals(bytes(two.ensemble), bytes(one.ensemble))
            ? "the same result"
            : "ANOTHER RESULT");
    return one;
  }

  private static void printPort(Ensemble disc) throws IOException {
    long startNs = System.nanoTime();
    byte[] saved = bytes(disc);
    long writtenNs = System.nanoTime();
    EnsembleFormat.read(new ByteArrayInputStream(saved));
    System.out.printf(
        "Its port: %.1f MB, written in %.2f s and read in %.2f s%n",
        saved.length / 1e6, (writtenNs - startNs) / 1e9, (System.nanoTime() - writtenNs) / 1e9);
  }

  /** A run's parallel work stays within the pool that it is started in. */
  private static Timed time(Settings model, int cores, int repeats) {
    ForkJoinPool pool = new ForkJoinPool(cores);
    try {
      Timed best = pool.submit(() -> once(model)).join();
      for (int repeat = 1; repeat < repeats; repeat++) {
        best = best.orFaster(pool.submit(() -> once(model)).join());
      }
      return best;
    } finally {
      pool.shutdown();
    }
  }

  private static Timed once(Settings model) {
    long startNs = System.nanoTime();
    Ensemble ensemble = Ensemble.start(model).evolve(model);
    return new Timed((System.nanoTime() - startNs) / 1e9, ensemble);
  }

  /** Returns what a run adds to the live heap, at its last step. */
  private static double liveHeapMb(Settings model) {
    double before = liveBytes();
    double endYr = model.number(Setting.UNTIL_TIME_YR);
    double[] during = new double[1];
    Progress atTheEnd =
        (fraction, timeYr, radiusKm) -> during[0] = timeYr == endYr ? liveBytes() : 0;
    Ensemble.start(model).evolve(model, atTheEnd);
    return (during[0] - before) / 1e6;
  }

  private static double liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static byte[] bytes(Ensemble ensemble) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    EnsembleFormat.write(ensemble, out);
    return out.toByteArray();
  }
}
