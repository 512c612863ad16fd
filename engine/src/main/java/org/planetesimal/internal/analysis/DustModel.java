package org.planetesimal.internal.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.analysis.Dust.Doubt;
import org.planetesimal.internal.physics.GhostLaw;
import org.planetesimal.internal.physics.Strength;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Starlight;
import org.planetesimal.internal.state.State;

/** Sums black spheres over the batches, and over the {@link GhostLaw} from there to blow-out. */
final class DustModel {
  private static final double GRAIN_KM = 1e-6;

  /** Equal bodies meet with Q = V²/8. */
  private static final double EQUAL_IMPACT = 8;

  /** A ring of inclination i can catch about that share of the light; beyond this part, no more. */
  private static final double MOST_CAUGHT = 0.3;

  private final Origin origin;
  private final GhostLaw law;
  private final Starlight light;
  private final double breakingSpeed2;
  private final boolean hasGhosts;

  /** Below the grid, for each kg of the law's anchor. */
  private final double ghostM2PerKg;

  private final double ghostGrainShare;

  DustModel(Origin origin, Settings stage) {
    this.origin = origin;
    law = new GhostLaw(origin.grid(), stage);
    light = Starlight.of(stage);
    hasGhosts = GhostLaw.actsIn(stage);
    breakingSpeed2 =
        EQUAL_IMPACT * Constants.ERG_G * Strength.of(stage).ergG(light.blowOutRadiusKm());
    double areaM2 = 0;
    double grains = 0;
    for (int ghost = 0; ghost < law.count(); ghost++) {
      areaM2 += law.share(ghost) / law.bodyKg(ghost) * areaM2(law.radiusKm(ghost));
      grains += law.share(ghost) * grainShare(law.bodyKg(ghost));
    }
    ghostM2PerKg = areaM2;
    ghostGrainShare = grains;
  }

  /** Returns the dust of each annulus, from the star outward. */
  List<Dust> of(State state) {
    List<Dust> annuli = new ArrayList<>();
    double caughtWithin = 0;
    for (int k = 0; k < state.annuli().size(); k++) {
      annuli.add(of(origin.annuli().get(k), state.annuli().get(k).batches(), caughtWithin));
      caughtWithin += annuli.get(k).luminosity();
    }
    return annuli;
  }

  private Dust of(Annulus annulus, Batches batches, double caughtWithin) {
    double anchorKg = law.anchorKg(batches);
    double ghostM2 = anchorKg * ghostM2PerKg;
    double totalM2 = ghostM2;
    double grainKg = anchorKg * ghostGrainShare;
    for (int batch = 0; batch < batches.size(); batch++) {
      double bodyKg = batches.bodyMassKg(batch);
      totalM2 += batches.number()[batch] * areaM2(annulus.bodyRadiusKm(bodyKg));
      grainKg += batches.massKg()[batch] * grainShare(bodyKg);
    }
    double sphereM2 = 4 * Math.PI * annulus.semiMajorAxisM() * annulus.semiMajorAxisM();
    Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    if (batches.size() > 0) {
      doubts = doubts(annulus, batches, totalM2, caughtWithin + totalM2 / sphereM2);
    }
    return new Dust(totalM2, ghostM2, totalM2 / sphereM2, ghostM2 / sphereM2, grainKg, doubts);
  }

  /** Grains move as the smallest batch does. The annuli within this one shade it too. */
  private Set<Doubt> doubts(Annulus annulus, Batches batches, double areaM2, double caught) {
    Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    double keplerMs = annulus.keplerSpeedMs();
    double speed2 =
        ScaledBatches.speed2(2 * batches.e2()[0], 2 * batches.i2()[0]) * keplerMs * keplerMs;
    if (speed2 < breakingSpeed2) {
      doubts.add(Doubt.TOO_SLOW);
    }
    if (caught > MOST_CAUGHT * Math.sqrt(batches.i2()[0])) {
      doubts.add(Doubt.SHADED);
    }
    double collisionsPerYr = 2 * annulus.radiansPerYr() * areaM2 / annulus.areaM2();
    double dragYr = light.poyntingRobertsonYr(light.blowOutRadiusKm(), annulus.semiMajorAxisM());
    if (collisionsPerYr * dragYr < 1) {
      doubts.add(Doubt.DRAGGED);
    }
    if (!hasGhosts) {
      doubts.add(Doubt.PILED_UP);
    }
    return doubts;
  }

  /** Divides the bin that holds 1 mm, so that the mass does not jump with the grid. */
  private double grainShare(double bodyKg) {
    double grainKg = origin.annuli().get(0).bodyMassKg(GRAIN_KM);
    double ratio = origin.grid().ratio();
    if (bodyKg > ratio * grainKg) {
      return 0;
    }
    return Math.max(0, Math.min(1, 0.5 + StrictMath.log(grainKg / bodyKg) / StrictMath.log(ratio)));
  }

  private static double areaM2(double radiusKm) {
    return Math.PI * radiusKm * radiusKm * Constants.KM_M * Constants.KM_M;
  }
}
