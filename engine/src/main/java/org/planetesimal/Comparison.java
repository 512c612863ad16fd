package org.planetesimal;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.analysis.ComparisonTables;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.observed.Match;
import org.planetesimal.internal.observed.ModelCounts;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.state.StageResult;
import org.planetesimal.internal.state.State;

/**
 * One snapshot's sizes against those of the observed Kuiper Belt. Most of the belt has been lost,
 * so the model is scaled by a fitted factor, and only the shapes are compared.
 *
 * <pre>{@code
 * Table fit = Comparison.of(grown, Observations.builtIn(), Settings.defaults()).fit();
 * System.out.println(fit.number(0, "chi_square"));
 * }</pre>
 */
public final class Comparison {
  private final Match match;
  private final List<String> warnings;

  private Comparison(Match match, List<String> warnings) {
    this.match = match;
    this.warnings = List.copyOf(warnings);
  }

  /** Compares with the settings of group COMPARISON. What it refuses, it refuses of a start too. */
  public static Comparison of(Ensemble ensemble, Observations observations, Settings settings) {
    check(settings);
    State snapshot = snapshot(ensemble, settings);
    ModelCounts model = new ModelCounts(ensemble.origin(), snapshot, settings);
    Settings latest = ensemble.plan().settings();
    boolean jagged =
        snapshot.timeYr() > ensemble.origin().state().timeYr()
            && ProcessGroup.COAGULATION.isIn(latest)
            && Physics.massScheme(latest) == MassScheme.MOVING;
    Match match =
        new Match(observations.sample(settings), model, jagged, ensemble.timeYr(), settings);
    List<String> warnings = new ArrayList<>(match.warnings());
    if (settings.isUnusual(Setting.COLOUR_OFFSET)
        && observations.detections().stream()
            .noneMatch(body -> body.measure() == Detection.Measure.H_V)) {
      warnings.add(
          ("colour_offset is '" + settings.text(Setting.COLOUR_OFFSET) + "', but has no effect: it")
              + " applies only where a table gives magnitudes in V.");
    }
    return new Comparison(match, warnings);
  }

  /** Refuses settings of group COMPARISON that do not fit together. */
  public static void check(Settings settings) {
    if (settings.optionalNumber(Setting.COMPARE_FROM_AU).orElse(-1)
        >= settings.optionalNumber(Setting.COMPARE_TO_AU).orElse(Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(
          ("compare_from_au is '" + settings.text(Setting.COMPARE_FROM_AU) + "'; it must be below")
              + (" compare_to_au = " + settings.text(Setting.COMPARE_TO_AU) + "."));
    }
  }

  /** Also refuses a population of which the observations hold nothing. */
  public static void check(Observations observations, Settings settings) {
    check(settings);
    observations.sample(settings);
  }

  /** Returns one row: the surviving fraction, χ², what was compared, and the settings. */
  public Table fit() {
    return ComparisonTables.fit(match);
  }

  /** Returns a row for each bin of magnitude in which a body was seen. */
  public Table bins() {
    return ComparisonTables.bins(match);
  }

  /** Returns the observed points, as {@link Observations#cumulative} does. */
  public Table observed() {
    return ComparisonTables.observed(match.sample());
  }

  /** Returns magnitude, radius_km, and the model_number and published_number as bright. */
  public Table curves() {
    return ComparisonTables.curves(match);
  }

  /** Says why there is no fit, what is doubtful about it, and what was not taken as given. */
  public List<String> warnings() {
    return warnings;
  }

  public static List<Column> fitColumns() {
    return ComparisonTables.fitColumns();
  }

  public static List<Column> binColumns() {
    return ComparisonTables.binColumns();
  }

  /** Of two snapshots that are equally near, takes the later. */
  private static State snapshot(Ensemble ensemble, Settings settings) {
    double wantedYr = settings.optionalNumber(Setting.COMPARE_TIME_YR).orElse(ensemble.timeYr());
    State nearest = ensemble.origin().state();
    for (StageResult stage : ensemble.stages()) {
      for (State state : stage.snapshots()) {
        if (Math.abs(state.timeYr() - wantedYr) <= Math.abs(nearest.timeYr() - wantedYr)) {
          nearest = state;
        }
      }
    }
    return nearest;
  }
}
