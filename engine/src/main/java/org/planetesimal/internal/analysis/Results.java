package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.integer;
import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.physics.Physics;

/** The columns that say what came of a region. The summary and the table of annuli share them. */
final class Results {
  final List<ComputedColumn<Outcome>> fields = new ArrayList<>();

  /** What several cells share. */
  record Outcome(
      Region region, Growth growth, Verdict verdict, Snapshot end, Optional<Snapshot> brightest) {
    static Outcome of(Region region) {
      Growth growth = new Growth(region);
      return new Outcome(
          region,
          growth,
          Verdict.of(region, growth),
          region.at(region.run().last()),
          DustFields.brightest(region));
    }
  }

  /** Takes the settings of group ANALYSIS. */
  Results(Settings analysis) {
    addGrowth(analysis.numbers(Setting.MILESTONE_RADII_KM));
    addPopulation(analysis);
    addLedger();
    addLargestAndSpeed();
    addDust();
  }

  private void addGrowth(List<Double> milestonesKm) {
    fields.add(number("r_max_km", "Radius of the largest body.", o -> o.end.largestKm()));
    fields.add(number("r5_km", "Radius that 100,000 bodies exceed.", o -> o.end.bodies().r5Km()));
    for (double radiusKm : milestonesKm) {
      String radius = new BigDecimal(Numbers.exact(radiusKm)).toPlainString();
      fields.add(
          number(
              "time_to_" + radius.replace('.', 'p') + "km_yr",
              "Time at which the largest body reached " + radius + " km.",
              o -> o.growth.timeToRadiusYr(radiusKm)));
    }
    fields.add(
        number(
            "runaway_onset_yr",
            "Time at which the largest mass over the mean mass had risen a thousandfold.",
            o -> o.growth.runawayOnsetYr()));
  }

  private void addPopulation(Settings analysis) {
    fields.add(
        integer(
            "charon_count",
            "Bodies of radius 500 km or more.",
            o -> Math.round(o.end.bodiesFromKm(Growth.CHARON_KM))));
    fields.add(
        integer(
            "pluto_count",
            "Bodies of radius 1000 km or more.",
            o -> Math.round(o.end.bodiesFromKm(Growth.PLUTO_KM))));
    fields.add(
        number(
            "slope_small",
            "Slope of log N(>r) against log r, from where N is a tenth of all bodies (debris aside) to r_max / 5. It may span a bend; prefer slope_in_range.",
            o -> new Slopes(o.end).small()));
    fields.add(
        number(
            "slope_large",
            "The same slope above r_max / 5. It rests on few bodies; prefer slope_in_range.",
            o -> new Slopes(o.end).large()));
    double fromKm = analysis.number(Setting.SLOPE_FROM_KM);
    double toKm = analysis.number(Setting.SLOPE_TO_KM);
    fields.add(
        number(
            "slope_in_range",
            "Slope of log N(>r) against log r from slope_from_km to slope_to_km; missing with fewer than "
                + Slopes.FEWEST_ABOVE_RANGE
                + " bodies above that range, or if over a tenth of it is empty.",
            o -> new Slopes(o.end).inRange(fromKm, toKm)));
    fields.add(new ComputedColumn<>(ComputedColumn.columnOf(Setting.SLOPE_FROM_KM), o -> fromKm));
    fields.add(new ComputedColumn<>(ComputedColumn.columnOf(Setting.SLOPE_TO_KM), o -> toKm));
    fields.add(
        text(
            "verdict",
            "The paper's test at 100 Myr: success (a Pluto, and r5 has reached 50 km), partial (a Pluto only) or failure (no Pluto); missing if the run does not settle it.",
            o -> o.verdict.word()));
    fields.add(text("verdict_reason", "Why the verdict is missing.", o -> o.verdict.reason()));
  }

  private void addLedger() {
    fields.add(
        number(
            "initial_mass_kg",
            "Mass of all bodies at the start.",
            o -> o.region.massKg(o.region.run().origin.state())));
    fields.add(
        number(
            "final_mass_kg",
            "Mass of all bodies at the end.",
            o -> o.region.massKg(o.region.run().end())));
    fields.add(
        number(
            "gas_loss_kg",
            "Mass that gas drag carried out of the annulus, or over the inner edge of a disc.",
            o -> o.region.lostKg(o.region.run().end(), Physics.GAS_LOSS)));
    fields.add(
        number(
            "dust_kg",
            "Mass that collisions ground below min_radius_km.",
            o -> o.region.lostKg(o.region.run().end(), Physics.DUST_LOSS)));
  }

  private void addLargestAndSpeed() {
    fields.add(
        number(
            "initial_r_max_km",
            "Radius of the largest body at the start.",
            o -> o.region.at(o.region.run().moments.get(0)).largestKm()));
    fields.add(
        number(
            "largest_mass_kg",
            "Mass of the largest body.",
            o -> o.end.largestKg() > 0 ? o.end.largestKg() : Double.NaN));
    fields.add(
        number(
            "impact_speed_m_s",
            "Speed at which bodies meet at the end, before their gravity adds to it; root mean square by mass.",
            o -> o.end.impactMs()));
  }

  private void addDust() {
    fields.add(
        DustFields.named(
                "fractional_luminosity",
                "With fragmentation: the dust's luminosity over the star's, at the end.")
            .via(Outcome::end));
    fields.add(
        DustFields.named("dust_valid", "False where that estimate cannot hold.").via(Outcome::end));
    fields.add(DustFields.named("dust_invalid_reason", "Why it cannot.").via(Outcome::end));
    fields.add(
        number(
            "peak_fractional_luminosity",
            "The greatest such luminosity among the snapshots; missing if snapshots_per_decade is below "
                + DustFields.FEWEST_PER_DECADE
                + ".",
            o -> o.brightest.map(s -> s.dust().luminosity()).orElse(Double.NaN)));
    fields.add(
        number(
            "peak_dust_time_yr",
            "The time of that snapshot.",
            o -> o.brightest.map(Snapshot::timeYr).orElse(Double.NaN)));
    fields.add(
        new ComputedColumn<>(
            new Column(
                "peak_dust_valid",
                Column.Type.BOOLEAN,
                "False where the estimate cannot hold then."),
            o -> o.brightest.map(s -> s.dust().doubts().isEmpty()).orElse(null)));
  }
}
