package org.planetesimal.internal.charts.run;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.planetesimal.Analysis;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.CellText;

/**
 * What the charts of one annulus, or of a whole disc, are drawn from.
 *
 * @param batches gives the rows of the distribution that belong to a row of the history
 * @param dust whether the tables have the columns of fragmentation
 */
public record RunTables(Table growth, Table history, IntFunction<Table> batches, boolean dust) {
  private static final List<String> CHARTED =
      List.of(
          "snapshot_label", "time_yr", "r5_km", "h_largest_m_s", "h_smallest_m_s", "h_mean_m_s");

  private static final List<String> CHARTED_DUST =
      List.of(
          "total_mass_kg",
          "lost_mass_kg",
          "mass_over_100km_kg",
          "dust_kg",
          "fractional_luminosity",
          "extrapolated_fractional_luminosity",
          "dust_invalid_reason");

  /** Takes an analysis with one row of history to a snapshot. */
  public static RunTables of(Analysis analysis) {
    boolean dust = analysis.extras().dust();
    List<String> columns =
        dust ? Stream.concat(CHARTED.stream(), CHARTED_DUST.stream()).toList() : CHARTED;
    return new RunTables(
        analysis.growth(),
        analysis.history(columns),
        new SnapshotRows(analysis.distribution())::of,
        dust);
  }

  public String label(int row) {
    return CellText.of(history.cell(row, "snapshot_label"));
  }
}
