package org.planetesimal.internal.analysis;

import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;

/**
 * What a run is about, so that its text and its page can lead with that and leave out the rest.
 *
 * @param summary the run's one row
 */
public record Focus(Table summary) {
  /** The largest body has grown if its radius has doubled; a merger or two is chance. */
  private static final double GROWN = 2;

  /** With this share of the mass ground down, a run is about its dust even if bodies grow. */
  private static final double GROUND_SHARE = 0.1;

  /** The paper's test is for the outer Solar System. A disc grows first at its inner edge. */
  private static final double PLUTOS_FROM_AU = 20;

  private static final double PLUTOS_TO_AU = 60;

  /** Tells whether any stage had fragmentation. */
  public boolean hasDust() {
    return summary.number(0, "dust_kg") > 0 || summary.cell(0, "fractional_luminosity") != null;
  }

  /** Tells whether the dust comes first, as in a debris ring. */
  public boolean isDebris() {
    return groundShare() > 0 && (!hasGrown() || groundShare() > GROUND_SHARE);
  }

  /** Tells whether bodies could merge, and were not mainly ground down. */
  public boolean isGrowth() {
    return hasGrown()
        || (!hasDust() && Boolean.FALSE.equals(summary.cell(0, Setting.CONSTANT_MASS.key())));
  }

  /** Tells whether bodies grow where the paper asks for Plutos, by a physical collision rate. */
  public boolean isKuiperBelt() {
    double innerAu =
        summary.number(0, Setting.SEMI_MAJOR_AXIS_AU.key())
            - summary.number(0, Setting.WIDTH_AU.key()) / 2;
    return isGrowth()
        && innerAu >= PLUTOS_FROM_AU
        && innerAu < PLUTOS_TO_AU
        && summary.number(0, Setting.STAR_MASS_MSUN.key()) == 1
        && summary.cell(0, Setting.COLLISION_RATE.key()) instanceof String rate
        && !Choices.of(CollisionLaw.class, rate).isTestKernel();
  }

  /** Tells whether a column of the summary says something about this kind of run. */
  public boolean suits(String column) {
    if (column.matches("verdict.*|charon_count|pluto_count")) {
      return isKuiperBelt();
    }
    if (column.startsWith("time_to_")) {
      double radiusKm =
          Double.parseDouble(column.replaceAll("time_to_|km_yr", "").replace('p', '.'));
      return isGrowth() && radiusKm > summary.number(0, "initial_r_max_km") * (1 + 1e-9);
    }
    if (column.matches("runaway_onset_yr|r5_km|slope_small|slope_large")) {
      return isGrowth();
    }
    return hasDust() || !column.matches(".*(dust_.*|fractional_luminosity)");
  }

  /** Returns the share of the starting mass that has become dust. */
  public double groundShare() {
    return summary.number(0, "dust_kg") / summary.number(0, "initial_mass_kg");
  }

  private boolean hasGrown() {
    return summary.number(0, "r_max_km") > GROWN * summary.number(0, "initial_r_max_km");
  }
}
