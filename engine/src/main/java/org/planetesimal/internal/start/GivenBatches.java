package org.planetesimal.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Batch;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/** Lays a user's batches on the grid, and says what it could not take as given. */
public final class GivenBatches {
  /** Two values for one thing may differ by this share, so that rounded ones pass. */
  private static final double AGREEMENT = 0.01;

  private final Settings settings;
  private final long seed;
  private final DiscLayout disc;
  private final RowsByAnnulus dealt;
  private final Annulus annulus;
  private final List<Batch> rows;
  private final WholeBodies whole;
  private final Disagreement radii = new Disagreement();
  private final Disagreement speeds = new Disagreement();
  private final Origin origin;

  /** Builds the batches; those that share a bin are merged. */
  public GivenBatches(Settings settings, List<Batch> rows) {
    this.settings = settings;
    this.rows = rows;
    seed = new InitialBatches(settings).seed();
    disc = new DiscLayout(settings);
    dealt = new RowsByAnnulus(disc, rows, seed);
    annulus = Annulus.of(settings);
    whole = new WholeBodies(rows, seed);
    rows.forEach(this::compareRadius);
    origin = lay();
  }

  public Origin origin() {
    return origin;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    whole.warning().ifPresent(warnings::add);
    if (radii.count > 0) {
      warnings.add(
          ("Radii that disagree with their masses: " + radii.count + ". The masses are used.")
              + radii.first);
    }
    if (speeds.count > 0) {
      warnings.add(
          ("Speeds that disagree with their eccentricity or inclination: " + speeds.count)
              + (". They are not used." + speeds.first));
    }
    if (rows.stream().allMatch(r -> r.eccentricity() != null || r.horizontalSpeedMs() != null)) {
      warnIfSet(Setting.ECCENTRICITY, warnings);
    }
    if (rows.stream().allMatch(r -> r.inclinationRad() != null || r.verticalSpeedMs() != null)) {
      warnIfSet(Setting.INCLINATION_RAD, warnings);
    }
    if (disc.count() > 1 && dealt.shared() == 0) {
      warnIfSet(Setting.SURFACE_DENSITY_SLOPE, warnings);
    }
    long empty = origin.state().annuli().stream().filter(one -> one.batches().size() == 0).count();
    if (empty > 0) {
      warnings.add(
          ("Annuli that start without bodies: " + empty + " of " + disc.count() + ". Gas is scaled")
              + " to the solids, so they have none unless gas_density_g_cm3 is given.");
    }
    return warnings;
  }

  private void warnIfSet(Setting setting, List<String> warnings) {
    if (settings.isUnusual(setting)) {
      warnings.add(
          (setting.key() + " is '" + settings.text(setting) + "', but has no effect:")
              + (setting == Setting.SURFACE_DENSITY_SLOPE
                  ? " every batch has a distance."
                  : " every batch has its own."));
    }
  }

  private Origin lay() {
    WholeBodies trial = new WholeBodies(rows, seed);
    List<double[]> massesKg = new ArrayList<>();
    for (int k = 0; k < disc.count(); k++) {
      massesKg.add(occupiedMassesKg(dealt.of(k), trial));
    }
    if (massesKg.stream().allMatch(kg -> kg.length == 0)) {
      throw new InvalidInputException(
          "The table of batches holds no bodies; its numbers must add up to 1 or more.");
    }
    MassGrid grid = GridFit.of(massesKg, settings.number(Setting.MASS_RATIO));
    List<Origin> annuli = new ArrayList<>();
    for (int k = 0; k < disc.count(); k++) {
      double[] kg =
          massesKg.get(k).length > 0 ? massesKg.get(k) : new double[] {grid.referenceKg()};
      annuli.add(lay(disc.single(k), dealt.of(k), grid, new Swarm(grid, kg[0], kg[kg.length - 1])));
    }
    return Origin.joined(annuli);
  }

  private Origin lay(Settings single, List<Batch> own, MassGrid grid, Swarm swarm) {
    InitialBatches initial = new InitialBatches(single);
    Annulus here = Annulus.of(single);
    for (Batch row : own) {
      double bodyKg = massKg(row);
      double number = whole.round(row.number(), bodyKg);
      double e = orbit(row.eccentricity(), row.horizontalSpeedMs(), here.horizontalSpeedMs(1));
      e = Double.isNaN(e) ? initial.eccentricity() : e;
      double i = orbit(row.inclinationRad(), row.verticalSpeedMs(), here.verticalSpeedMs(1));
      i = Double.isNaN(i) ? initial.inclination(e) : i;
      double spreadKg = number > 1 ? row.relativeMassSpread() * bodyKg : 0;
      if (number > 0) {
        swarm.add(number, number * bodyKg, spreadKg * spreadKg, e * e, i * i);
      }
    }
    whole.restoreMass(swarm);
    return initial.origin(grid, swarm);
  }

  /** Returns the masses of the batches that hold a body, in ascending order. */
  private double[] occupiedMassesKg(List<Batch> own, WholeBodies trial) {
    double[] massesKg = new double[own.size()];
    int count = 0;
    for (Batch row : own) {
      massesKg[count] = massKg(row);
      count += trial.round(row.number(), massesKg[count]) > 0 ? 1 : 0;
    }
    Arrays.sort(massesKg, 0, count);
    return count == massesKg.length ? massesKg : Arrays.copyOf(massesKg, count);
  }

  private double massKg(Batch row) {
    Double massKg = row.massKg();
    return massKg != null ? massKg : annulus.bodyMassKg(Objects.requireNonNull(row.radiusKm()));
  }

  private void compareRadius(Batch row) {
    Double radiusKm = row.radiusKm();
    double usedKm = row.massKg() == null ? Double.NaN : annulus.bodyRadiusKm(massKg(row));
    if (radiusKm != null && radii.isFirst(radiusKm, usedKm)) {
      double densityGCm3 =
          annulus.densityKgM3() / Constants.G_CM3 * StrictMath.pow(usedKm / radiusKm, 3);
      radii.first =
          (" A radius of " + Numbers.rounded(radiusKm, 4) + " km becomes ")
              + (Numbers.rounded(usedKm, 4) + " km; density_g_cm3 = ")
              + (Numbers.rounded(densityGCm3, 3) + " would keep it.");
    }
  }

  /** Returns an eccentricity or inclination, from its speed if need be; NaN without both. */
  private double orbit(@Nullable Double given, @Nullable Double speedMs, double speedAtOneMs) {
    if (speedMs == null) {
      return given == null ? Double.NaN : given;
    }
    if (given == null) {
      if (speedMs >= speedAtOneMs) {
        throw new InvalidInputException(
            ("A batch has a speed of " + Numbers.rounded(speedMs, 4) + " m/s; it must be below ")
                + (Numbers.rounded(speedAtOneMs, 4) + " m/s, or its orbit is not bound. Speeds are")
                + " relative to a circular orbit.");
      }
      return speedMs / speedAtOneMs;
    }
    if (speeds.isFirst(speedMs, given * speedAtOneMs)) {
      speeds.first =
          (" At this distance from this star, " + Numbers.rounded(speedMs, 4) + " m/s becomes ")
              + (Numbers.rounded(given * speedAtOneMs, 4) + " m/s.");
    }
    return given;
  }

  /** Counts values that are not used because they disagree with others, and keeps an example. */
  private static final class Disagreement {
    int count;
    String first = "";

    boolean isFirst(double given, double used) {
      return Math.abs(given - used) > AGREEMENT * given && count++ == 0;
    }
  }
}
