package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.Field.integer;
import static org.planetesimal.internal.analysis.Field.number;
import static org.planetesimal.internal.analysis.Field.text;

import java.util.List;
import org.planetesimal.Column;
import org.planetesimal.Table;

/** A row for each snapshot. */
public final class HistoryTable {
  private static final List<Field<Snapshot>> FIELDS =
      Field.withLogs(
          List.<Field<Snapshot>>of(
              integer("snapshot", "Number of the snapshot; 0 is the start.", Snapshot::number),
              text("snapshot_label", "Its time in words, to colour curves by.", Snapshot::label),
              integer("stage", "Stage that led to it; 0 for the start.", Snapshot::stage),
              number("time_yr", "Time on the run's clock.", s -> s.state().timeYr()),
              number(
                  "r_max_km",
                  "Radius of the largest body; with smooth it may exceed the last radius_km of the distribution.",
                  Snapshot::largestKm),
              number("r5_km", "Radius that 100,000 bodies exceed.", s -> s.bodies().r5Km()),
              number("max_to_mean_mass", "Largest mass over mean mass.", HistoryTable::contrast),
              number("total_number", "Number of bodies.", s -> s.batches().totalNumber()),
              number("total_mass_kg", "Mass of all bodies.", s -> s.batches().totalMassKg()),
              number("lost_mass_kg", "Mass that has left so far.", s -> s.state().totalLostKg()),
              integer(
                  "isolated_count",
                  "Largest bodies that do not meet one another.",
                  TimeScales::isolatedBodies),
              number("h_smallest_m_s", "Horizontal speed of the smallest bodies.", s -> h(s, 0)),
              number("v_smallest_m_s", "Vertical speed of the smallest bodies.", s -> v(s, 0)),
              number("h_largest_m_s", "Horizontal speed of the largest bodies.", s -> h(s, top(s))),
              number("v_largest_m_s", "Vertical speed of the largest bodies.", s -> v(s, top(s))),
              number(
                  "h_mean_m_s",
                  "Horizontal speed, root mean square by mass.",
                  s -> s.annulus().horizontalSpeedMs(s.batches().meanByMass(s.batches().e2()))),
              number(
                  "v_mean_m_s",
                  "Vertical speed, root mean square by mass.",
                  s -> s.annulus().verticalSpeedMs(s.batches().meanByMass(s.batches().i2())))),
          "time_yr",
          "r_max_km",
          "r5_km",
          "max_to_mean_mass",
          "h_mean_m_s");

  private HistoryTable() {}

  public static List<Column> columns() {
    return Field.columns(FIELDS);
  }

  public static Table of(Run run) {
    return new Table(
        columns(), run.snapshots().stream().map(s -> Field.settledRow(FIELDS, s)).toList());
  }

  private static double contrast(Snapshot s) {
    return s.largestKg() * s.batches().totalNumber() / s.batches().totalMassKg();
  }

  private static int top(Snapshot s) {
    return s.batches().size() - 1;
  }

  private static double h(Snapshot s, int batch) {
    return top(s) < 0 ? Double.NaN : s.annulus().horizontalSpeedMs(s.batches().e2()[batch]);
  }

  private static double v(Snapshot s, int batch) {
    return top(s) < 0 ? Double.NaN : s.annulus().verticalSpeedMs(s.batches().i2()[batch]);
  }
}
