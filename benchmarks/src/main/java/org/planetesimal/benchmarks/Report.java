package org.planetesimal.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Settings;
import org.planetesimal.internal.solver.process.Pairs;
import org.planetesimal.validation.kernels.ExponentialStart;
import org.planetesimal.validation.runs.Models;

/** Runs the benchmarks that match a pattern, and prints their ratios. What was not run is NaN. */
public final class Report {
  private final Map<String, Double> seconds = new HashMap<>();
  private final TreeSet<Double> massRatios = new TreeSet<>();

  private Report() {}

  public static void main(String[] args) throws RunnerException, IOException {
    Locale.setDefault(Locale.ROOT);
    Report report = new Report();
    var options = new OptionsBuilder().include(args[0]).shouldFailOnError(true).build();
    for (RunResult result : new Runner(options).run()) {
      report.add(result);
    }
    System.out.printf(
        "%nJava %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    report.printRuns();
    report.printFragments();
    report.printKernels();
    report.printGrids();
    report.printSweeps();
  }

  private void add(RunResult result) {
    String massRatio = Objects.toString(result.getParams().getParam("massRatio"), "");
    seconds.put(
        result.getPrimaryResult().getLabel() + massRatio, result.getPrimaryResult().getScore());
    if (!massRatio.isEmpty()) {
      massRatios.add(Double.valueOf(massRatio));
    }
  }

  private double time(String benchmark) {
    return seconds.getOrDefault(benchmark, Double.NaN);
  }

  private void printRuns() throws IOException {
    Workload run = Workload.of(Settings.defaults());
    ByteArrayOutputStream port = new ByteArrayOutputStream();
    EnsembleFormat.write(WholeRuns.run(Settings.defaults()), port);
    System.out.printf(
        "Default run: %.4f s in a 64 MB heap, %d steps, %d pairs, %.1f ns a pair, saved in %d kB%n",
        time("defaultRun"),
        run.result().steps(),
        run.pairs(),
        1e9 * time("defaultRun") / (double) run.pairs(),
        port.size() / 1000);
    Workload smooth = Workload.of(WholeRuns.SMOOTH);
    System.out.printf(
        "Smooth default run: %.4f s, %d steps, %d pairs, %.2f times the moving one%n",
        time("smoothRun"),
        smooth.result().steps(),
        smooth.pairs(),
        time("smoothRun") / time("defaultRun"));
    System.out.printf(
        "The paper's method to 50 km: %.1f s, %.0f times ours to 50 km, %.0f times our whole run%n",
        time("paperMethod"),
        time("paperMethod") / time("firstPart"),
        time("paperMethod") / time("defaultRun"));
    System.out.printf("80 m bodies: %.4f s%n", time("smallBodies"));
    int pairs = Pairs.rowStart(run.result().end().batches().size());
    for (String kind : new String[] {"", "Scalar"}) {
      System.out.printf(
          "Pair loop, vectoriser %s: %.2f ns a pair, bare loop %.2f ns, ratio %.2f%n",
          kind.isEmpty() ? "on" : "off",
          1e9 * time("rates" + kind) / pairs,
          1e9 * time("bare" + kind) / pairs,
          time("rates" + kind) / time("bare" + kind));
    }
  }

  private void printFragments() {
    printBreaking("The fragmenting default model", "breakingRun", Models.FRAGMENTING_DEFAULT);
    printBreaking(
        "The fragmenting default model at mass ratio 1.1",
        "breakingOnFineGrid",
        Fragments.FINE_GRID);
    printBreaking(
        "The fragmenting default model down to 1 mm",
        "breakingToMillimetres",
        Fragments.TO_MILLIMETRES);
    printBreaking("The grinding ring to 10 Myr", "grindingRing", Fragments.RING);
  }

  private void printBreaking(String name, String benchmark, Settings model) {
    if (seconds.containsKey(benchmark)) {
      Workload run = Workload.of(model);
      System.out.printf(
          "%s: %.4f s in a 64 MB heap, %.1f times the smooth default run, %d steps, %.0f batches"
              + " (rms), %.1f ns a step and batch squared%n",
          name,
          time(benchmark),
          time(benchmark) / time("smoothRun"),
          run.result().steps(),
          Math.sqrt((double) run.pairs() / (double) run.result().steps()),
          1e9 * time(benchmark) / (double) run.pairs());
    }
  }

  private void printKernels() {
    for (ExponentialStart problem : List.of(ExponentialStart.CONSTANT, ExponentialStart.SUM)) {
      String kernel = problem.name().toLowerCase(Locale.ROOT);
      Ensemble finished = WholeRuns.run(problem.model());
      System.out.printf(
          "Exponential start, %s kernel: %.4f s, second moment %+.2f%%, L1 %.4f%n",
          kernel,
          time(kernel + "Kernel"),
          problem.secondMomentErrorPercent(finished),
          problem.l1Error(finished));
    }
  }

  private void printGrids() {
    for (double massRatio : massRatios.descendingSet()) {
      Workload run = Workload.of(Grids.model(massRatio));
      double steps = (double) run.result().steps();
      // A step works out its pairs twice, and n batches make n²/2 pairs.
      double batches2 = (double) run.pairs() / steps;
      double oneCore = time("oneCore" + massRatio);
      System.out.printf(
          "Mass ratio %.2f: %.0f batches (rms), %.0f steps, %.3f s, %.1f ns a step and batch"
              + " squared, %.2f times as fast on all cores%n",
          massRatio,
          Math.sqrt(batches2),
          steps,
          oneCore,
          1e9 * oneCore / steps / batches2,
          oneCore / time("allCores" + massRatio));
    }
  }

  private void printSweeps() {
    if (seconds.containsKey("twoThreads")) {
      double[] heapMb = Sweeps.liveHeapMb();
      System.out.printf(
          "Sweep of %d: %.1f s on one thread, %.2f times as fast on two; live heap %.1f MB after a"
              + " tenth, %.1f MB after nine tenths%n",
          Sweeps.RUNS,
          time("oneThread"),
          time("oneThread") / time("twoThreads"),
          heapMb[0],
          heapMb[1]);
    }
  }
}
