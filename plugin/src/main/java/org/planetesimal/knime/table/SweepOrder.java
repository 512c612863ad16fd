package org.planetesimal.knime.table;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planetesimal.Column;

/**
 * Orders the columns of a sweep's Summary and Statistics for a screen: what varies, the main
 * results, the rest as in files, and the error, which is mostly missing and so drawn in red.
 *
 * @param varying the columns that come from the table of models
 */
public record SweepOrder(Set<String> varying) {
  private static final List<String> NUMBERING = List.of("model", "repeat");

  /** Patterns, so that a sweep may lack any of them. */
  private static final List<Pattern> MAIN_RESULTS =
      Stream.of(
              "time_yr",
              "r_max_km",
              "largest_mass_kg",
              "stop_reason",
              "chi_square",
              "surviving_fraction",
              "time_to_.*km_yr",
              "impact_speed_m_s",
              "fractional_luminosity",
              "peak_fractional_luminosity",
              "verdict",
              "runs")
          .map(name -> Pattern.compile("(median_|commonest_)?" + name))
          .toList();

  public List<Column> sort(List<Column> columns) {
    return columns.stream().sorted(Comparator.comparingInt(column -> rank(column.name()))).toList();
  }

  private int rank(String name) {
    if (NUMBERING.contains(name)) {
      return -2;
    }
    if (varying.contains(name)) {
      return -1;
    }
    for (int rank = 0; rank < MAIN_RESULTS.size(); rank++) {
      if (MAIN_RESULTS.get(rank).matcher(name).matches()) {
        return rank;
      }
    }
    return MAIN_RESULTS.size() + (name.equals("error") ? 1 : 0);
  }
}
