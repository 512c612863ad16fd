package org.planetesimal.validation.harness;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Settings;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/**
 * A row of the validation table, before it is run.
 *
 * @param name what is measured, with its unit
 * @param knownMiss null unless the row is expected to miss
 */
public record Check(
    String name, Target target, Function<Runs, Estimate> measure, @Nullable KnownMiss knownMiss) {
  public Check(String name, Target target, Function<Runs, Estimate> measure) {
    this(name, target, measure, null);
  }

  /** Judges the median of one model, over as many seeds as its kind of model usually gets. */
  public static Check of(
      String name, Target target, Settings model, ToDoubleFunction<Run> measure) {
    return new Check(name, target, runs -> runs.median(model, measure));
  }

  /** Judges the median of one model over seeds 1 to {@code seeds}. */
  public static Check of(
      String name, Target target, Settings model, int seeds, ToDoubleFunction<Run> measure) {
    return new Check(name, target, runs -> runs.median(model, seeds, measure));
  }

  /** Judges a value that has no seeds, and is worked out without {@link Runs}. */
  public static Check ofValue(String name, Target target, DoubleSupplier value) {
    return new Check(name, target, runs -> Estimate.of(value.getAsDouble()));
  }

  public Check withoutBand() {
    return new Check(name, Target.noBand(target.reference()), measure);
  }

  /**
   * Lets the row miss at this value without failing the validation. It is still shown as a miss.
   */
  public Check knownToMiss(double value, String reason) {
    return new Check(name, target, measure, new KnownMiss(value, reason));
  }

  Result run(Runs runs) {
    return new Result(this, measure.apply(runs));
  }
}
