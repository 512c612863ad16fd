package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.settings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;

class FragmentationTest {
  private static final Annulus ANNULUS = Annulus.of(Settings.defaults());
  private static final double SPEED_M_S = 500;

  @ParameterizedTest
  @CsvSource({
    "material=ice_3kms, 0.001",
    "material=basalt_5kms, 100",
    "strength_slope=-0.9 gravity_strength=0, 1",
    "strength_erg_g=0 gravity_slope=2, 1"
  })
  void theFastOutcomeIsThePlainOne(String material, double targetKm) {
    Strength strength = Strength.of(settings(material));
    double targetKg = ANNULUS.bodyMassKg(targetKm);
    ImpactEnergy impact = new ImpactEnergy(strength, EjectaLaw.KOBAYASHI_TANAKA, ANNULUS);
    impact.setTarget(targetKg, targetKm);
    for (double partnerKg = targetKg; partnerKg > 1e-25 * targetKg; partnerKg /= 1.3) {
      double pairKg = partnerKg + targetKg;
      double energy = partnerKg * targetKg * SPEED_M_S * SPEED_M_S / (2 * pairKg * pairKg);
      double phi = energy / (Constants.ERG_G * strength.ergG(ANNULUS.bodyRadiusKm(pairKg)));
      double kept =
          impact.retainedShare(partnerKg, Math.pow(SPEED_M_S / ANNULUS.keplerSpeedMs(), 2));
      assertThat(partnerKg * (1 - kept))
          .isCloseTo(pairKg * phi / (1 + phi), withinPercentage(0.01));
    }
  }

  @Test
  void aGivenNumberReplacesOnlyThatOfTheMaterial() {
    assertThat(Strength.of(settings("material=kb_weak strength_erg_g=7 density_g_cm3=2")))
        .isEqualTo(new Strength(7, -0.4, 0.44, 1.3));
  }

  /** With a constant Q*, the mass below r goes as √r, down to the blow-out radius of 0.765 µm. */
  @Test
  void ghostsHoldTheMassOfDohnanyisLaw() {
    Settings stage = settings("strength_slope=0 gravity_strength=0");
    GhostLaw law = new GhostLaw(new MassGrid(ANNULUS.bodyMassKg(0.001), 1.4), stage);
    double edgeKm = 0.001 * Math.pow(1.4, -1.0 / 6);
    double anchor = Math.pow(1.4, 7.0 / 6) - 1;
    assertThat(law.shareFrom(0))
        .isCloseTo((1 - Math.sqrt(0.765e-9 / edgeKm)) / anchor, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0.9, 0", "0.89, -1", "1.001, 1"})
  void theGridBeginsWithTheFirstCentreFromTheSmallestRadiusUp(double radiusKm, int index) {
    MassGrid grid = new MassGrid(ANNULUS.bodyMassKg(1), 1.4);
    assertThat(GhostLaw.lowestIndex(grid, settings("min_radius_km=" + radiusKm))).isEqualTo(index);
  }

  @Test
  void kenyonAndBromleyEjectHalfTheMassAtTheStrengthAndNeverMoreThanAll() {
    Strength strength = Strength.of(settings("material=kb_strong"));
    double targetKg = ANNULUS.bodyMassKg(1);
    ImpactEnergy impact = new ImpactEnergy(strength, EjectaLaw.KENYON_BROMLEY, ANNULUS);
    impact.setTarget(targetKg, 1);
    for (double partnerKg = targetKg; partnerKg > 1e-25 * targetKg; partnerKg /= 1.3) {
      double pairKg = partnerKg + targetKg;
      double energy = partnerKg * targetKg * SPEED_M_S * SPEED_M_S / (2 * pairKg * pairKg);
      double phi = energy / (Constants.ERG_G * strength.ergG(ANNULUS.bodyRadiusKm(pairKg)));
      double kept =
          impact.retainedShare(partnerKg, Math.pow(SPEED_M_S / ANNULUS.keplerSpeedMs(), 2));
      assertThat(partnerKg * (1 - kept))
          .isCloseTo(pairKg * Math.min(1, 0.5 * Math.pow(phi, 9.0 / 8)), withinPercentage(0.02));
    }
  }

  @ParameterizedTest
  @CsvSource({"kobayashi_tanaka, 0.05, true", "kenyon_bromley, 0.1, false"})
  void eachLawOfEjectaHasItsLargestFragmentAndItsGhosts(
      String law, double largest, boolean ghosts) {
    Settings stage = settings("fragmentation=true ejecta_law=" + law);
    Origin origin = new InitialBatches(stage).fromSettings();
    FragmentationLaw process = FragmentationLaw.among(Physics.processes(origin, stage));
    assertThat(process.largestFragmentKg(0.5, 1)).isCloseTo(largest, withinPercentage(1e-9));
    assertThat(GhostLaw.actsIn(stage)).isEqualTo(ghosts);
  }

  /** Or a snapshot, which aims at other targets, could change the last bit of a run. */
  @Test
  void anOutcomeDoesNotDependOnTheTargetBefore() {
    Strength strength = Strength.of(settings(""));
    ImpactEnergy used = new ImpactEnergy(strength, EjectaLaw.KOBAYASHI_TANAKA, ANNULUS);
    ImpactEnergy fresh = new ImpactEnergy(strength, EjectaLaw.KOBAYASHI_TANAKA, ANNULUS);
    used.setTarget(6e12, 1.001);
    used.setTarget(6e12, 1);
    fresh.setTarget(6e12, 1);
    assertThat(used.retainedShare(1e9, 0.01)).isEqualTo(fresh.retainedShare(1e9, 0.01));
  }
}
