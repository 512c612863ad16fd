package org.planetesimal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

  /** The most batches into which ranges of sizes are divided; far more than any grid needs. */
  private static final int MOST_PARTS = 200_000;

  private final DiscLayout disc;
  private final BatchColumns columns;
  private final SnapshotColumns snapshots;

  /** Whether this is a Distribution table that we wrote, whose rows are batches as they stand. */
  private final boolean isOurs;

  private final BatchList batches;
  private double timeYr = Double.NaN;

  private BatchTable(Table table, Settings settings, Consumer<String> notes) {
    disc = new DiscLayout(settings);
    Row.refuseMoreThan(Ensemble.MAX_INPUT_BATCHES, table);
    List<Column> names = OtherMeanings.setAsideInBatches(table, notes);
    columns = new BatchColumns(names, disc.count() > 1);
    snapshots = new SnapshotColumns(names);
    isOurs = names.stream().anyMatch(column -> column.name().matches("batch(_mass_kg)?"));
    Row.all(table).forEachOrdered(this::scan);
    if (!columns.isCounted() && !isOurs) {
      UnnamedCounts.refuse(table, names, columns.map.otherColumns());
    }
    reportColumns(table, notes);
    BatchList rows = new BatchList(table.rows().size());
    filledRows(table).forEachOrdered(row -> rows.append(batch(row)));
    if (rows.isEmpty()) {
      throw new InvalidInputException("The table of batches has no rows; it needs at least one.");
    }
    batches = spread(rows, table, settings.number(Setting.MASS_RATIO), notes);
    if (disc.count() > 1 && rows.countWithoutDistance() > 0) {
      notes.accept(
          ("Rows without a distance_au: " + rows.countWithoutDistance() + ". Their bodies are")
              + " shared among the annuli by surface_density_slope.");
    }
  }

  /** Tells whether a column of this name can be read. */
  public static boolean knows(String column) {
    return BatchColumns.knows(column);
  }

  /** Refuses columns that cannot give batches, before any row is known. */
  public static void check(List<Column> columns) {
    new BatchColumns(
        OtherMeanings.setAsideInBatches(new Table(columns, List.of()), note -> {}), false);
  }

  /**
   * Returns a batch for each row that is not empty, and several for one that stands for a range of
   * sizes. Refuses the first row that gives none. To keep the table's time and distances, and to
   * hear how it was understood, use {@link #start}.
   */
  public static List<Batch> read(Table table) {
    return new ArrayList<>(new BatchTable(table, Settings.defaults(), note -> {}).batches);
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
    BatchTable read = new BatchTable(table, initial, notes);
    if (read.batches.hasSpread() && Physics.massScheme(settings) != MassScheme.SMOOTH) {
      notes.accept("Column 'relative_mass_spread' has an effect only with mass_scheme smooth.");
    }
    return Ensemble.start(read.withTime(settings, notes), read.batches);
  }

  private static Stream<Row> filledRows(Table table) {
    return Row.all(table).filter(row -> !row.isEmpty());
  }

  private void scan(Row row) {
    columns.scan(row);
    row.refuseIfFaulty();
    snapshots.scan(row);
  }

  /** Spreads the bodies of bins and of cumulative curves over their sizes. */
  private BatchList spread(BatchList rows, Table table, double massRatio, Consumer<String> notes) {
    if (!columns.isCounted()) {
      return rows;
    }
    if (!columns.isCumulative() && !columns.hasBinEdges() && !columns.hasBinCentres()) {
      if (!isOurs && SizeRanges.lookLikeCoarseBins(rows)) {
        notes.accept(
            "All bodies of a row get exactly its size. If the rows are bins, give their edges, or"
                + " put _centre in the size's name, as in radius_centre_km.");
      }
      return rows;
    }
    SizeRanges ranges = new SizeRanges(rows);
    if (columns.isCumulative()) {
      ranges.differenceCumulativeNumbers();
    }
    if (columns.hasBinEdges()) {
      ranges.fillBins(filledRows(table).mapToDouble(columns::binWidth).toArray(), notes);
    } else if (columns.hasBinCentres()) {
      ranges.fillBinsAroundCentres(notes);
    } else if (!isOurs) {
      ranges.interpolateCurve(notes);
    }
    int sharers = rows.countWithoutDistance() > 0 ? disc.count() : 1;
    return ranges.batches(massRatio, Math.min(MOST_PARTS, Ensemble.MAX_INPUT_BATCHES / sharers));
  }

  /** Says which columns are not used, except those of a Distribution table that we wrote. */
  private void reportColumns(Table table, Consumer<String> notes) {
    columns.notes().forEach(notes);
    List<String> ours =
        Analysis.distributionColumns(Analysis.Extras.ALL).stream().map(Column::name).toList();
    List<String> unused =
        columns.map.otherColumns().stream()
            .map(column -> table.columns().get(column).name())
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

  private Batch batch(Row row) {
    Batch batch = columns.batch(row);
    checkDensity(batch, row);
    Double distanceAu = batch.distanceAu();
    try {
      if (distanceAu != null) {
        disc.requireAnnulusAt(distanceAu);
      }
    } catch (InvalidInputException outside) {
      throw row.refusal(outside);
    }
    if (Double.isNaN(timeYr)) {
      timeYr = columns.map.number(row, BatchColumns.TIME);
    }
    return batch;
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
