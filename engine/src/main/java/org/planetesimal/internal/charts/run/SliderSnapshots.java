package org.planetesimal.internal.charts.run;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Thinning;

/**
 * The rows of the History table that a page shows.
 *
 * @param shown the positions of the slider
 * @param kept those drawn at first: the times the user chose, else a spread over the growth
 */
public record SliderSnapshots(List<Integer> shown, List<Integer> kept) {
  public static final int MOST_SHOWN = 100;
  private static final int MOST_CHOSEN_KEPT = 10;
  private static final int KEPT_BY_DEFAULT = 7;

  /** Returns the snapshot times that the user asked for, from a run's Summary table. */
  public static Set<Double> chosenTimesYr(Table summary) {
    Setting times = Setting.SNAPSHOT_TIMES_YR;
    return summary.cell(0, times.key()) instanceof String text
        ? Set.copyOf(Settings.defaults().with(times, text).numbers(times))
        : Set.of();
  }

  public static SliderSnapshots choose(Table history, Set<Double> chosenTimesYr, int most) {
    List<Integer> all = IntStream.range(0, history.rows().size()).boxed().toList();
    List<Integer> chosen =
        all.stream().filter(row -> chosenTimesYr.contains(history.number(row, "time_yr"))).toList();
    List<Integer> kept =
        chosen.isEmpty()
            ? Thinning.evenly(all, KEPT_BY_DEFAULT)
            : Thinning.evenly(chosen, Math.min(MOST_CHOSEN_KEPT, most));
    if (all.size() <= most) {
      return new SliderSnapshots(all, kept);
    }
    TreeSet<Integer> shown = new TreeSet<>(kept);
    shown.addAll(Thinning.evenly(chosen, most / 2));
    shown.addAll(Thinning.evenly(all, Math.max(2, most - shown.size())));
    return new SliderSnapshots(List.copyOf(shown), kept);
  }
}
