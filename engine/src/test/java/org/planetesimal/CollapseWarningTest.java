package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.Runs.run;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollapseWarningTest {
  /** Q = e V_K Ω / (√2 × 3.36 G Σ), in cgs units. */
  @ParameterizedTest
  @CsvSource({"35, 0.3, 0.99, 1", "35, 0.3, 1.01, 0", "1, 10, 0.99, 1", "1, 10, 1.01, 0"})
  void aRunWarnsWhenToomresQIsBelowOne(double au, double sigmaGCm2, double q, int warnings) {
    double omegaPerS = 1.99098e-7 * Math.pow(au, -1.5);
    double keplerCmS = omegaPerS * au * 1.495979e13;
    double e = q * Math.sqrt(2) * 3.36 * 6.6743e-8 * sigmaGCm2 / (keplerCmS * omegaPerS);
    Ensemble cold =
        run(
            ("constant_velocity=true until_time_yr=1 semi_major_axis_au="
                    + au
                    + " width_au="
                    + au / 10)
                + (" surface_density_g_cm2=" + sigmaGCm2 + " eccentricity=" + e));
    assertThat(cold.warnings()).filteredOn(text -> text.contains("Toomre")).hasSize(warnings);
  }
}
