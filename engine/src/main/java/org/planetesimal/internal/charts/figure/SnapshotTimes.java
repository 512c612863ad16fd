package org.planetesimal.internal.charts.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planetesimal.Analysis;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.TimeLabels;
import org.planetesimal.internal.charts.figure.Overlay.Run;

/** One snapshot of each run: that nearest to a time, or else its end. */
public final class SnapshotTimes {
  /** Times count as one within this share of the time that has run. */
  private static final double TOLERANCE = 0.01;

  /** The last merger of a run may take its largest body this far past the stop radius. */
  private static final double SAME_RADIUS_RATIO = 1.26;

  private final List<Run> runs;
  private final OptionalDouble wantedYr;
  private final List<Integer> rows = new ArrayList<>();
  private final List<Double> startsYr = new ArrayList<>();
  private final List<Double> timesYr = new ArrayList<>();
  private final List<String> labels;

  /** Refuses a time that lies outside a run. */
  public SnapshotTimes(Overlay overlay, OptionalDouble wantedYr) {
    runs = overlay.runs;
    this.wantedYr = wantedYr;
    for (Run run : runs) {
      Table history = Analysis.of(run.ensemble()).wholeDisc().history(List.of("time_yr"));
      double startYr = history.number(0, "time_yr");
      double timeYr = wantedYr.orElse(run.ensemble().timeYr());
      checkWithin(run, startYr, timeYr);
      int row = rowNearest(history, timeYr);
      rows.add(row);
      startsYr.add(startYr);
      timesYr.add(history.number(row, "time_yr"));
    }
    // The time asked for counts too, so that no other is rounded to it.
    List<Double> all = new ArrayList<>(timesYr);
    wantedYr.ifPresent(all::add);
    labels = TimeLabels.of(all);
  }

  /** Returns the row of a run's History table. */
  int row(int run) {
    return rows.get(run);
  }

  double timeYr(int run) {
    return timesYr.get(run);
  }

  String label(int run) {
    return labels.get(run);
  }

  /** Returns the time for a legend, marked as the run's end where the ends differ. */
  String remark(int run) {
    return (wantedYr.isEmpty() && !areAtOneTime() ? "ends at " : "") + label(run);
  }

  /** Warns of snapshots that are not at the time asked for, or have nothing in common. */
  public List<String> warnings() {
    if (wantedYr.isEmpty()) {
      return areAtOneTime() || endAtOneRadius()
          ? List.of()
          : List.of(
              ("The runs are drawn at their ends, which differ: " + listed(indices()))
                  + ". To compare them at one time, choose it with --time, or in KNIME with"
                  + " time_yr, and add it to each run's snapshot_times_yr.");
    }
    double timeYr = wantedYr.getAsDouble();
    List<Integer> off =
        indices().stream().filter(run -> !isNear(timeYr(run), timeYr, startsYr.get(run))).toList();
    return off.isEmpty()
        ? List.of()
        : List.of(
            ("There is no snapshot at " + duration(timeYr) + ", so the figure shows ")
                + (listed(off) + ". To draw that time, add " + duration(timeYr))
                + " to snapshot_times_yr and run again; it does not change the run.");
  }

  private boolean areAtOneTime() {
    return isNear(Collections.min(timesYr), Collections.max(timesYr), Collections.max(startsYr));
  }

  /** Runs that were stopped at one size of body are at the same stage of growth. */
  private boolean endAtOneRadius() {
    DoubleSummaryStatistics radiiKm =
        runs.stream().mapToDouble(run -> run.ensemble().largestRadiusKm()).summaryStatistics();
    return radiiKm.getMax() < SAME_RADIUS_RATIO * radiiKm.getMin()
        && runs.stream().allMatch(run -> run.ensemble().stopReason().matches("radius|mass"));
  }

  private List<Integer> indices() {
    return IntStream.range(0, runs.size()).boxed().toList();
  }

  private String listed(List<Integer> some) {
    return some.stream()
        .map(run -> runs.get(run).quoted() + " at " + label(run))
        .collect(Collectors.joining(", "));
  }

  private static void checkWithin(Run run, double startYr, double timeYr) {
    double endYr = run.ensemble().timeYr();
    if (timeYr >= startYr && (timeYr <= endYr || isNear(endYr, timeYr, startYr))) {
      return;
    }
    List<String> span = TimeLabels.of(List.of(startYr, endYr, timeYr));
    String remedy =
        timeYr < startYr
            ? "start the run earlier"
            : "let the run go on: raise until_time_yr"
                + switch (run.ensemble().stopReason()) {
                  case "radius" -> ", and set until_radius_km, which stopped it, to none";
                  case "mass" -> ", and until_mass_mearth, which stopped it";
                  default -> "";
                };
    throw new InvalidInputException(
        ("The time is " + duration(timeYr) + ", but " + run.quoted() + " lasts from ")
            + (span.get(0) + " to " + span.get(1) + ". Choose a time within that, or ")
            + (remedy + "."));
  }

  private static boolean isNear(double timeYr, double wantedYr, double startYr) {
    return Math.abs(timeYr - wantedYr) <= TOLERANCE * (wantedYr - startYr);
  }

  /** Of two rows that are equally near, returns the later. */
  private static int rowNearest(Table history, double timeYr) {
    int row = history.rows().size() - 1;
    while (row > 0
        && timeYr < (history.number(row - 1, "time_yr") + history.number(row, "time_yr")) / 2) {
      row--;
    }
    return row;
  }

  private static String duration(double years) {
    return Numbers.duration(years, 12);
  }
}
