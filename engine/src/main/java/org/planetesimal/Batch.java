package org.planetesimal;

import org.jspecify.annotations.Nullable;

/**
 * Equal bodies to start from. What is null comes from the settings.
 *
 * @param radiusKm radius of one body; used where the mass is null
 * @param massKg mass of one body
 * @param number how many bodies; rounded to a whole number
 * @param eccentricity root mean square
 * @param inclinationRad root mean square
 */
public record Batch(
    @Nullable Double radiusKm,
    @Nullable Double massKg,
    double number,
    @Nullable Double eccentricity,
    @Nullable Double inclinationRad) {

  /** Refuses values that no body can have. */
  public Batch {
    if (radiusKm == null && massKg == null) {
      throw new InvalidInputException("A batch needs radius_km or mass_kg; both are missing.");
    }
    if (radiusKm != null) {
      Setting.RADIUS_KM.check(radiusKm);
    }
    if (massKg != null) {
      new Domain.Range(1e-15, 1e32).check("mass_kg", massKg);
    }
    new Domain.Range(0, 1e60).check("number", number);
    if (eccentricity != null) {
      Setting.ECCENTRICITY.check(eccentricity);
    }
    if (inclinationRad != null) {
      Setting.INCLINATION_RAD.check(inclinationRad);
    }
  }
}
