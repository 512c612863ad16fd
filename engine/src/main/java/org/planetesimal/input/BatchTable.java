package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.planetesimal.Analysis;
import org.planetesimal.Batch;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.DiscLayout;

/**
 * Reads batches from a table with a size, and optionally a number, orbits or speeds, a time, and
 * for a disc a distance. Other columns are not used, so one snapshot of a Distribution table goes
 * back in.
 */
public final class BatchTable {
  // Twice as wide as the setting's range, so that rounded values pass.
  private static final double LEAST_DENSITY_G_CM3 = 0.0005;
  private static final double MOST_DENSITY_G_CM3 = 60;

  private final DiscLayout disc;
  private final BatchColumns columns;
  private final SnapshotColumns snapshots;
  private final BatchList batches;
  private double timeYr = Double.NaN;

  private BatchTable(Table table, DiscLayout disc, Consumer<String> notes) {
    this.disc = disc;
    Row.refuseMoreThan(Ensemble.MAX_INPUT_BATCHES, table);
    columns = new BatchColumns(table.columns(), disc.count() > 1);
    snapshots = new SnapshotColumns(table.columns());
    batches = new BatchList(table.rows().size());
    boolean counted = scan(table, notes);
    reportColumns(table, notes);
    Row.all(table).filter(row -> !row.isEmpty()).forEachOrdered(row -> add(row, counted));
    if (batches.isEmpty()) {
      throw new InvalidInputException("The table of batches has no rows; it needs at least one.");
    }
    if (columns.isCumulative()) {
      batches.differenceCumulativeNumbers();
    }
    if (disc.count() > 1 && batches.countWithoutDistance() > 0) {
      notes.accept(
          ("Rows without a distance_au: " + batches.countWithoutDistance() + ". Their bodies are")
              + " shared among the annuli by surface_density_slope.");
    }
  }

  /** Tells whether a column of this name can be read. */
  public static boolean knows(String column) {
    return BatchColumns.knows(column);
  }

  /** Refuses columns that cannot give batches, before any row is known. */
  public static void check(List<Column> columns) {
    new BatchColumns(columns, false);
  }

  /**
   * Returns a batch for each row that is not empty, or refuses the first row that gives none. To
   * keep the table's time and distances, and to hear how it was understood, use {@link #start}.
   */
  public static List<Batch> read(Table table) {
    return new ArrayList<>(
        new BatchTable(table, new DiscLayout(Settings.defaults()), note -> {}).batches);
  }

  /**
   * Starts an ensemble from a table, at the table's time unless the settings give one.
   *
   * @param notes hears what was assumed or left out
   */
  public static Ensemble start(Settings settings, Table table, Consumer<String> notes) {
    Settings initial =
        Plan.start(settings.with(Setting.SIZE_DISTRIBUTION, Choices.word(SizeDistribution.TABLE)))
            .settings();
    BatchTable read = new BatchTable(table, new DiscLayout(initial), notes);
    if (read.batches.hasSpread() && Physics.massScheme(settings) != MassScheme.SMOOTH) {
      notes.accept("Column 'relative_mass_spread' has an effect only with mass_scheme smooth.");
    }
    return Ensemble.start(read.withTime(settings, notes), read.batches);
  }

  /** Scans all rows, and tells whether the table counts its bodies. */
  private boolean scan(Table table, Consumer<String> notes) {
    CatalogueNumbers catalogue = new CatalogueNumbers(table.columns(), columns.countColumn());
    Row.all(table)
        .forEachOrdered(
            row -> {
              columns.map.scan(row);
              row.refuseIfFaulty();
              snapshots.scan(row);
              catalogue.scan(row);
            });
    boolean counted = catalogue.areCounts(notes);
    if (!counted) {
      notes.accept("No column counts bodies, so each row is one body.");
    }
    return counted;
  }

  /** Says which columns are not used, except those of a Distribution table that we wrote. */
  private void reportColumns(Table table, Consumer<String> notes) {
    columns.notes().forEach(notes);
    List<String> ours =
        Analysis.distributionColumns(Analysis.Extras.ALL).stream().map(Column::name).toList();
    boolean isOurs = table.columns().stream().anyMatch(column -> column.name().equals("batch"));
    List<String> unused =
        columns.map.otherColumns().stream()
            .map(columns.map::name)
            .filter(name -> !(isOurs && ours.contains(name)))
            .toList();
    if (!unused.isEmpty()) {
      notes.accept("Columns that are not used: " + String.join(", ", unused));
    }
    if (disc.count() == 1 && ColumnMap.gives(table.columns(), BatchColumns.DISTANCE)) {
      if (isOurs) {
        refuseSeveralAnnuli(table);
      }
      notes.accept(
          "Distances are read only with annuli above 1; all bodies start in the one annulus.");
    }
  }

  private static void refuseSeveralAnnuli(Table table) {
    int column = table.columns().stream().map(Column::name).toList().indexOf("annulus");
    long annuli =
        Row.all(table)
            .map(row -> column < 0 ? "" : row.text(column))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count();
    if (annuli > 1) {
      throw new InvalidInputException(
          ("annuli is '1', but the table is a snapshot of " + annuli + " annuli. Give that disc's")
              + " annuli and edges, or keep only the rows of one annulus.");
    }
  }

  private void add(Row row, boolean counted) {
    Batch batch = columns.batch(row, counted);
    checkDensity(batch, row);
    Double distanceAu = batch.distanceAu();
    try {
      if (distanceAu != null) {
        disc.requireAnnulusAt(distanceAu);
      }
    } catch (InvalidInputException outside) {
      throw row.refusal(outside);
    }
    batches.append(batch);
    if (Double.isNaN(timeYr)) {
      timeYr = columns.map.number(row, BatchColumns.TIME);
    }
  }

  private Settings withTime(Settings settings, Consumer<String> notes) {
    OptionalDouble setYr = settings.optionalNumber(Setting.START_TIME_YR);
    if (setYr.isPresent()) {
      if (Math.abs(setYr.getAsDouble() - timeYr) > 1e-9 * timeYr) {
        notes.accept(
            ("The table is at " + Numbers.duration(timeYr, 6) + ", but the run starts at ")
                + ("start_time_yr = " + settings.text(Setting.START_TIME_YR) + "."));
      }
      return settings;
    }
    if (Double.isNaN(timeYr)) {
      snapshots
          .laterTime()
          .map(name -> "Column '" + name + "' is not read as a time, so the run starts at 0.")
          .ifPresent(note -> notes.accept(note + " Give it as time_yr, or set start_time_yr."));
    }
    if (Double.isNaN(timeYr) || timeYr == 0) {
      return settings;
    }
    Settings timed = settings.with(Setting.START_TIME_YR, timeYr);
    notes.accept(
        ("The run starts at the table's time, " + Numbers.duration(timeYr, 3) + ". To restart the")
            + " clock and the gas, set start_time_yr to 0.");
    return timed;
  }

  /** Catches the mass of a whole batch in the place of one body's. */
  private static void checkDensity(Batch batch, Row row) {
    Double radiusKm = batch.radiusKm();
    Double massKg = batch.massKg();
    if (radiusKm == null || massKg == null) {
      return;
    }
    double radiusM = radiusKm * Constants.KM_M;
    double densityGCm3 = massKg / (4 * Math.PI / 3 * radiusM * radiusM * radiusM) / Constants.G_CM3;
    if (densityGCm3 < LEAST_DENSITY_G_CM3 || densityGCm3 > MOST_DENSITY_G_CM3) {
      throw row.refusal(
          "radius_km and mass_kg give a density of "
              + Numbers.rounded(densityGCm3, 3)
              + " g/cm3. The mass is that of one body; correct or remove one of the columns.");
    }
  }
}
