package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.integer;
import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;

/** A row for each snapshot and region. It holds its cells, and so lets go of the run. */
public final class HistoryTable {
  private static final List<ComputedColumn<Snapshot>> WHEN =
      List.of(
          integer("snapshot", "Number of the snapshot; 0 is the start.", s -> s.moment.number),
          text("snapshot_label", "Its time in words, to colour curves by.", s -> s.moment.label),
          integer("stage", "Stage that led to it; 0 for the start.", s -> s.moment.stage),
          number("time_yr", "Time on the run's clock.", Snapshot::timeYr));

  private static final List<ComputedColumn<Snapshot>> BODIES =
      List.of(
          number(
              "r_max_km",
              "Radius of the largest body; with smooth it may exceed the last radius_km of the distribution.",
              Snapshot::largestKm),
          number("r5_km", "Radius that 100,000 bodies exceed.", s -> s.bodies().r5Km()),
          number(
              "max_to_mean_mass",
              "Largest mass over mean mass, leaving out debris smaller than the starting bodies.",
              HistoryTable::contrast),
          number("total_number", "Number of bodies.", s -> s.batches().totalNumber()),
          number("total_mass_kg", "Mass of all bodies.", s -> s.batches().totalMassKg()),
          number(
              "lost_mass_kg",
              "Mass that has left so far, by gas drag or as dust.",
              s -> s.region.sum(k -> s.moment.state.single(k).totalLostKg())),
          integer(
              "isolated_count",
              "Largest bodies that do not meet one another.",
              s -> Math.round(s.region.sum(k -> (double) s.moment.isolatedBodies(k)))),
          number(
              "h_smallest_m_s",
              "Horizontal speed of the smallest bodies.",
              s -> first(s.horizontalMs())),
          number(
              "v_smallest_m_s",
              "Vertical speed of the smallest bodies.",
              s -> first(s.verticalMs())),
          number(
              "h_largest_m_s",
              "Horizontal speed of the largest bodies.",
              s -> last(s.horizontalMs())),
          number(
              "v_largest_m_s", "Vertical speed of the largest bodies.", s -> last(s.verticalMs())),
          number(
              "h_mean_m_s",
              "Horizontal speed, root mean square by mass.",
              Snapshot::meanHorizontalMs),
          number(
              "v_mean_m_s", "Vertical speed, root mean square by mass.", Snapshot::meanVerticalMs));

  private static final ComputedColumn<Snapshot> SURFACE_DENSITY =
      number(
          "surface_density_g_cm2",
          "For a disc: mass of the bodies over the annulus's area.",
          s -> s.region.massKg(s.moment.state) / s.region.place().areaM2() / Constants.G_CM2);

  private final List<ComputedColumn<Snapshot>> fields;

  /** Takes whether to add the columns of dust, and those of a disc. */
  public HistoryTable(boolean dust, boolean annuli) {
    List<ComputedColumn<Snapshot>> plain = new ArrayList<>(WHEN);
    if (annuli) {
      AnnuliTable.PLACE.forEach(field -> plain.add(field.via(s -> s.region)));
      plain.add(SURFACE_DENSITY);
    }
    plain.addAll(BODIES);
    fields =
        new ArrayList<>(
            ComputedColumn.withLogs(
                plain, "time_yr", "r_max_km", "r5_km", "max_to_mean_mass", "h_mean_m_s"));
    if (dust) {
      fields.addAll(DustFields.ALL);
    }
  }

  public List<Column> columns() {
    return ComputedColumn.columns(fields);
  }

  /** Takes the regions of one run, in the order that each snapshot lists them. */
  public Table of(List<Region> regions) {
    return table(fields, regions);
  }

  /** Works out only these columns. */
  public Table of(List<Region> regions, List<String> names) {
    Table header = new Table(columns(), List.of());
    return table(names.stream().map(name -> fields.get(header.indexOf(name))).toList(), regions);
  }

  private static Table table(List<ComputedColumn<Snapshot>> fields, List<Region> regions) {
    return new Table(
        ComputedColumn.columns(fields),
        Snapshot.all(regions).map(s -> ComputedColumn.settledRow(fields, s)).toList());
  }

  private static double contrast(Snapshot s) {
    return s.largestKg()
        * s.withoutDebris(s.batches().number())
        / s.withoutDebris(s.batches().massKg());
  }

  private static double first(double[] values) {
    return values.length == 0 ? Double.NaN : values[0];
  }

  private static double last(double[] values) {
    return values.length == 0 ? Double.NaN : values[values.length - 1];
  }
}
