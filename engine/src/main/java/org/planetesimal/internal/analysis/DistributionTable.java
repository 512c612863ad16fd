package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.Field.integer;
import static org.planetesimal.internal.analysis.Field.number;
import static org.planetesimal.internal.analysis.Field.text;

import java.util.AbstractList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.state.Annulus;

/** A row for each snapshot and batch, worked out as it is read. */
public final class DistributionTable extends AbstractList<List<@Nullable Object>> {
  private static final List<Field<Row>> FIELDS =
      Field.withLogs(
          List.<Field<Row>>of(
              integer("snapshot", "Number of the snapshot.", r -> r.snapshot().number()),
              text("snapshot_label", "Its time in words.", r -> r.snapshot().label()),
              number("time_yr", "Time on the run's clock.", r -> r.snapshot().state().timeYr()),
              integer(
                  "batch",
                  "Slot on the mass grid; 0 holds the smallest starting bodies.",
                  r -> r.snapshot().batches().index()[r.batch]),
              number(
                  "radius_km",
                  "Radius of a body of the mean mass.",
                  r -> r.snapshot().slots().radiusKm(r.batch)),
              number(
                  "mass_kg",
                  "Mean mass of a body.",
                  r -> r.snapshot().batches().bodyMassKg(r.batch)),
              number(
                  "number", "Bodies in the batch.", r -> r.snapshot().batches().number()[r.batch]),
              number(
                  "cumulative_number",
                  "Bodies of this radius or more.",
                  r -> r.shared.cumulative[r.batch]),
              number(
                  "batch_mass_kg",
                  "Mass of the whole batch.",
                  r -> r.snapshot().batches().massKg()[r.batch]),
              number(
                  "mass_per_log_radius_kg",
                  "That mass over the slot's width in log10 of the radius; a third of it is the mass per log10 of the mass.",
                  Row::massPerLogRadiusKg),
              number(
                  "relative_mass_spread",
                  "Standard deviation of the batch's masses over their mean; 0 with the moving scheme.",
                  r -> r.snapshot().slots().relativeSpread(r.batch)),
              number("h_m_s", "Horizontal speed.", r -> r.annulus().horizontalSpeedMs(r.e2())),
              number("v_m_s", "Vertical speed.", r -> r.annulus().verticalSpeedMs(r.i2())),
              number("eccentricity", "Root mean square eccentricity.", r -> Math.sqrt(r.e2())),
              number("inclination_rad", "Root mean square inclination.", r -> Math.sqrt(r.i2())),
              number(
                  "growth_time_yr",
                  "A body's mass over the rate at which it gains mass from smaller or equal ones.",
                  r -> r.shared.growthYr()[r.batch]),
              timeScale(Setting.STIRRING, "viscous stirring"),
              timeScale(Setting.FRICTION, "dynamical friction"),
              timeScale(Setting.DAMPING, "collisional damping"),
              timeScale(Setting.GAS_DRAG, "gas drag"),
              number(
                  "exact_number",
                  "Bodies in the batch's slot in the exact solution, where the kernel has one.",
                  r -> r.shared.exact().inSlot[r.batch]),
              number(
                  "exact_cumulative_number",
                  "The exact cumulative_number, a runaway body aside. For a batch without spread it counts the whole slot.",
                  r -> r.shared.exact().cumulative[r.batch])),
          "radius_km",
          "mass_kg",
          "number",
          "cumulative_number",
          "h_m_s",
          "v_m_s",
          "exact_cumulative_number");

  private final Run run;
  private final TreeMap<Integer, Snapshot> byFirstRow = new TreeMap<>();
  private final int size;
  private @Nullable Shared latest;

  private DistributionTable(Run run) {
    this.run = run;
    int rows = 0;
    for (Snapshot snapshot : run.snapshots()) {
      byFirstRow.put(rows, snapshot);
      rows += snapshot.batches().size();
    }
    size = rows;
  }

  public static List<Column> columns() {
    return Field.columns(FIELDS);
  }

  public static Table of(Run run) {
    return new Table(columns(), new DistributionTable(run));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public synchronized List<@Nullable Object> get(int row) {
    Map.Entry<Integer, Snapshot> entry =
        Objects.requireNonNull(byFirstRow.floorEntry(Objects.checkIndex(row, size)));
    if (latest == null || latest.snapshot.number() != entry.getValue().number()) {
      latest = new Shared(run, entry.getValue());
    }
    return Field.row(FIELDS, new Row(latest, row - entry.getKey()));
  }

  private static Field<Row> timeScale(Setting process, String name) {
    return number(
        process.key() + "_time_yr",
        "Horizontal speed over the size of its rate of change by " + name + ".",
        r -> r.shared.velocityYr(process)[r.batch]);
  }

  /** What the rows of one snapshot have in common. */
  private static final class Shared {
    final Snapshot snapshot;
    final double[] cumulative;
    private final Run run;
    private double @Nullable [] growthYr;
    private @Nullable ExactNumbers exact;
    private final Map<Setting, double[]> velocityYr = new EnumMap<>(Setting.class);

    Shared(Run run, Snapshot snapshot) {
      this.snapshot = snapshot;
      cumulative = snapshot.cumulative();
      this.run = run;
    }

    synchronized double[] growthYr() {
      if (growthYr == null) {
        growthYr = TimeScales.growthYr(snapshot);
      }
      return growthYr;
    }

    synchronized ExactNumbers exact() {
      if (exact == null) {
        exact = new ExactNumbers(run, snapshot);
      }
      return exact;
    }

    synchronized double[] velocityYr(Setting process) {
      return velocityYr.computeIfAbsent(
          process, unused -> TimeScales.velocityYr(snapshot, process));
    }
  }

  private record Row(Shared shared, int batch) {
    Snapshot snapshot() {
      return shared.snapshot;
    }

    Annulus annulus() {
      return shared.snapshot.annulus();
    }

    double massPerLogRadiusKg() {
      return 3
          * snapshot().batches().massKg()[batch]
          / StrictMath.log10(snapshot().origin().grid().ratio());
    }

    double e2() {
      return shared.snapshot.batches().e2()[batch];
    }

    double i2() {
      return shared.snapshot.batches().i2()[batch];
    }
  }
}
