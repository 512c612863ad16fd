package org.planetesimal.internal.analysis;

import static org.planetesimal.internal.analysis.ComputedColumn.number;
import static org.planetesimal.internal.analysis.ComputedColumn.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.internal.physics.Physics;

/** The history's columns for runs with fragmentation. A stage without it has no cascade to see. */
final class DustFields {
  static final List<ComputedColumn<Snapshot>> ALL =
      ComputedColumn.withLogs(
          List.<ComputedColumn<Snapshot>>of(
              number(
                  "mass_over_100km_kg",
                  "With fragmentation, as are all below: mass in bodies of radius 100 km or more.",
                  s -> s.massFromKm(100)),
              number(
                  "dust_kg",
                  "Mass ground below min_radius_km so far.",
                  s -> s.region.lostKg(s.moment.state, Physics.DUST_LOSS)),
              number(
                  "dust_production_kg_yr",
                  "The rate at which dust_kg rises at this instant.",
                  s ->
                      s.moment.fragments()
                          ? s.region.sum(k -> s.moment.collisions(k).dustKgPerYr())
                          : 0),
              seen(
                  "cross_section_m2",
                  "Summed cross-section of all bodies and grains, down to the blow-out size.",
                  Dust::crossSectionM2),
              seen(
                  "extrapolated_cross_section_m2",
                  "The part of it below min_radius_km, where a steady cascade is assumed.",
                  Dust::extrapolatedM2),
              seen(
                  "fractional_luminosity",
                  "Their luminosity over the star's, as black spheres.",
                  Dust::luminosity),
              seen(
                  "extrapolated_fractional_luminosity",
                  "The part of it below min_radius_km.",
                  Dust::extrapolatedLuminosity),
              seen("grain_mass_kg", "Mass now in grains of radius under 1 mm.", Dust::grainMassKg),
              new ComputedColumn<>(
                  new Column(
                      "dust_valid",
                      Column.Type.BOOLEAN,
                      "False where the extrapolated figures cannot hold."),
                  s -> s.moment.fragments() ? s.dust().doubts().isEmpty() : null),
              text("dust_invalid_reason", "Why they cannot.", DustFields::reasons)),
          "fractional_luminosity");

  /** Fewer snapshots could miss the peak of the dust by a wide margin. */
  static final int FEWEST_PER_DECADE = 4;

  private DustFields() {}

  /** Returns one of these columns, described for another table. */
  static ComputedColumn<Snapshot> named(String name, String description) {
    ComputedColumn<Snapshot> field =
        ALL.stream().filter(each -> each.column().name().equals(name)).findFirst().orElseThrow();
    return new ComputedColumn<>(new Column(name, field.column().type(), description), field.cell());
  }

  /** Returns the snapshot with the brightest dust, if the snapshots are close enough to tell. */
  static Optional<Snapshot> brightest(Region region) {
    List<Moment> dusty = region.run().moments.stream().filter(Moment::fragments).toList();
    return dusty.stream()
            .anyMatch(
                moment -> moment.settings.number(Setting.SNAPSHOTS_PER_DECADE) < FEWEST_PER_DECADE)
        ? Optional.empty()
        : dusty.stream()
            .map(region::at)
            .max(Comparator.comparingDouble(s -> s.dust().luminosity()));
  }

  private static ComputedColumn<Snapshot> seen(
      String name, String description, ToDoubleFunction<Dust> value) {
    return number(
        name, description, s -> s.moment.fragments() ? value.applyAsDouble(s.dust()) : Double.NaN);
  }

  private static @Nullable String reasons(Snapshot s) {
    return s.moment.fragments() && !s.dust().doubts().isEmpty() ? s.dust().reasons() : null;
  }
}
