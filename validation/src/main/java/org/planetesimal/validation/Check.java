package org.planetesimal.validation;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Settings;

/**
 * A row of the validation table, before it is run.
 *
 * @param name what is measured, with its unit
 * @param knownMiss null unless the row is expected to miss
 */
record Check(
    String name, Target target, Function<Runs, Estimate> measure, @Nullable KnownMiss knownMiss) {
  Check(String name, Target target, Function<Runs, Estimate> measure) {
    this(name, target, measure, null);
  }

  /** Judges the median of one model over the usual seeds. */
  static Check of(String name, Target target, Settings model, ToDoubleFunction<Run> measure) {
    return new Check(name, target, runs -> runs.median(model, measure));
  }

  /** Shows a model beside the paper's figure, without a band and so over fewer seeds. */
  static Check aside(String name, String paper, Settings model, ToDoubleFunction<Run> measure) {
    return new Check(
        name, Target.noBand(paper), runs -> runs.median(model, Runs.ASIDE_SEEDS, measure));
  }

  Check withoutBand() {
    return new Check(name, Target.noBand(target.reference()), measure);
  }

  /**
   * Lets the row miss at this value without failing the validation. It is still shown as a miss.
   */
  Check knownToMiss(double value, String reason) {
    return new Check(name, target, measure, new KnownMiss(value, reason));
  }

  Result run(Runs runs) {
    return new Result(this, measure.apply(runs));
  }
}
