package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.integer;
import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.state.Batches;

/** A row for each snapshot, region and batch, worked out as it is read. */
public final class DistributionTable {
  private static final List<ComputedColumn<Row>> WHEN =
      List.of(
          integer("snapshot", "Number of the snapshot.", r -> r.snapshot().moment.number),
          text("snapshot_label", "Its time in words.", r -> r.snapshot().moment.label),
          number("time_yr", "Time on the run's clock.", r -> r.snapshot().timeYr()));

  private static final List<ComputedColumn<Row>> BATCH =
      List.of(
          integer(
              "batch",
              "Bin on the mass grid; 0 holds the smallest starting bodies, and smaller debris is below 0.",
              r -> r.batches().index()[r.batch]),
          number(
              "radius_km",
              "Radius of a body of the mean mass.",
              r -> r.snapshot().bins().radiusKm(r.batch)),
          number("mass_kg", "Mean mass of a body.", r -> r.batches().bodyMassKg(r.batch)),
          number("number", "Bodies in the batch.", r -> r.batches().number()[r.batch]),
          together("cumulative_number", "Bodies of this radius or more.", Snapshot::cumulative),
          number("batch_mass_kg", "Mass of the whole batch.", r -> r.batches().massKg()[r.batch]),
          number(
              "mass_per_log_radius_kg",
              "That mass over the bin's width in log10 of the radius; a third of it is the mass per log10 of the mass.",
              Row::massPerLogRadiusKg),
          number(
              "relative_mass_spread",
              "Standard deviation of the batch's masses over their mean; 0 with the moving scheme.",
              r -> r.snapshot().bins().relativeSpread(r.batch)),
          together("h_m_s", "Horizontal speed.", Snapshot::horizontalMs),
          together("v_m_s", "Vertical speed.", Snapshot::verticalMs),
          number(
              "eccentricity",
              "Root mean square eccentricity.",
              r -> Math.sqrt(r.batches().e2()[r.batch])),
          number(
              "inclination_rad",
              "Root mean square inclination.",
              r -> Math.sqrt(r.batches().i2()[r.batch])),
          collisionTime(
              "growth_time_yr",
              "A body's mass over the rate at which it gains mass from smaller or equal ones.",
              TimeScales.Collisions::growthYr),
          velocityTime(Setting.STIRRING, "viscous stirring"),
          velocityTime(Setting.FRICTION, "dynamical friction"),
          velocityTime(Setting.DAMPING, "collisional damping"),
          velocityTime(Setting.GAS_DRAG, "gas drag"),
          number(
              "exact_number",
              "Bodies in the batch's bin in the exact solution, where the kernel has one.",
              r -> r.shared.exact.get().inBin[r.batch]),
          number(
              "exact_cumulative_number",
              "The exact cumulative_number, a runaway body aside. For a batch without spread it counts the whole bin.",
              r -> r.shared.exact.get().cumulative[r.batch]));

  private static final List<ComputedColumn<Row>> BREAKING =
      List.of(
          collisionTime(
              "erosion_time_yr",
              "With fragmentation: a body's mass over the rate at which smaller or equal ones crater it away.",
              TimeScales.Collisions::erosionYr),
          collisionTime(
              "shattering_time_yr",
              "The same for hits that leave under half of the pair's mass in one piece.",
              TimeScales.Collisions::shatteringYr));

  private final List<ComputedColumn<Row>> fields;

  /** Takes whether to add the columns of fragmentation, and those of a disc. */
  public DistributionTable(boolean dust, boolean annuli) {
    List<ComputedColumn<Row>> plain = new ArrayList<>(WHEN);
    if (annuli) {
      AnnuliTable.PLACE.forEach(field -> plain.add(field.via(r -> r.snapshot().region)));
    }
    plain.addAll(BATCH);
    fields =
        new ArrayList<>(
            ComputedColumn.withLogs(
                plain,
                "radius_km",
                "mass_kg",
                "number",
                "cumulative_number",
                "h_m_s",
                "v_m_s",
                "exact_cumulative_number"));
    if (dust) {
      fields.addAll(BREAKING);
    }
  }

  public List<Column> columns() {
    return ComputedColumn.columns(fields);
  }

  /** Takes the regions of one run, in the order that each snapshot lists them. */
  public Table of(List<Region> regions) {
    return new Table(columns(), new Rows(fields, Snapshot.all(regions).toList()));
  }

  /** A column whose cells are worked out for all batches of a snapshot at once. */
  private static ComputedColumn<Row> together(
      String name, String description, Function<Snapshot, double[]> values) {
    return number(name, description, r -> r.shared.column(name, values)[r.batch]);
  }

  private static ComputedColumn<Row> collisionTime(
      String name, String description, Function<TimeScales.Collisions, double[]> years) {
    return together(
        name, description, s -> s.timeScaleYr(k -> years.apply(s.moment.collisions(k))));
  }

  private static ComputedColumn<Row> velocityTime(Setting process, String name) {
    return together(
        process.key() + "_time_yr",
        "Horizontal speed over the size of its rate of change by " + name + ".",
        s -> s.timeScaleYr(k -> s.moment.velocityYr(process, k)));
  }

  private static final class Rows extends AbstractList<List<@Nullable Object>> {
    private final List<ComputedColumn<Row>> fields;
    private final TreeMap<Integer, Snapshot> byFirstRow = new TreeMap<>();
    private final int size;
    private @Nullable Shared latest;
    private int latestFirstRow;

    Rows(List<ComputedColumn<Row>> fields, List<Snapshot> snapshots) {
      this.fields = fields;
      int rows = 0;
      for (Snapshot snapshot : snapshots) {
        byFirstRow.put(rows, snapshot);
        rows += snapshot.batches().size();
      }
      size = rows;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public synchronized List<@Nullable Object> get(int row) {
      Map.Entry<Integer, Snapshot> entry =
          Objects.requireNonNull(byFirstRow.floorEntry(Objects.checkIndex(row, size)));
      if (latest == null || latestFirstRow != entry.getKey()) {
        latest = new Shared(entry.getValue());
        latestFirstRow = entry.getKey();
      }
      return ComputedColumn.row(fields, new Row(latest, row - latestFirstRow));
    }
  }

  /** What the rows of one snapshot have in common. */
  private static final class Shared {
    final Snapshot snapshot;
    final Lazy<ExactNumbers> exact;
    private final Map<String, double[]> columns = new HashMap<>();

    Shared(Snapshot snapshot) {
      this.snapshot = snapshot;
      exact = new Lazy<>(() -> new ExactNumbers(snapshot));
    }

    synchronized double[] column(String name, Function<Snapshot, double[]> values) {
      return columns.computeIfAbsent(name, unused -> values.apply(snapshot));
    }
  }

  private record Row(Shared shared, int batch) {
    Snapshot snapshot() {
      return shared.snapshot;
    }

    Batches batches() {
      return shared.snapshot.batches();
    }

    double massPerLogRadiusKg() {
      return 3
          * batches().massKg()[batch]
          / StrictMath.log10(snapshot().moment.origin.grid().ratio());
    }
  }
}
