package org.planetesimal.internal.solver.cascade;

import java.util.Arrays;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.Swarm;

/**
 * Mass and energies on the {@link FragmentGrid}, which are not yet whole bodies. Collisions are
 * added by their largest fragment, and then spread over the bins all at once.
 */
public final class Ejecta {
  final double[] massKg;
  final double[] energyE;
  final double[] energyI;

  private final FragmentGrid grid;
  private final FragmentationLaw law;

  Ejecta(FragmentGrid grid, FragmentationLaw law) {
    this.grid = grid;
    this.law = law;
    massKg = new double[grid.count()];
    energyE = new double[grid.count()];
    energyI = new double[grid.count()];
  }

  void clear() {
    Arrays.fill(massKg, 0);
    Arrays.fill(energyE, 0);
    Arrays.fill(energyI, 0);
  }

  /** Adds what collisions eject in all, if each ejects {@code eachKg} from a pair of this mass. */
  public void add(double eachKg, double pairKg, double ejectedKg, double e2, double i2) {
    add(law.largestFragmentKg(eachKg, pairKg), ejectedKg, e2, i2);
  }

  void add(double largestFragmentKg, double ejectedKg, double e2, double i2) {
    double position = grid.position(largestFragmentKg);
    FragmentGrid.eject(massKg, position, ejectedKg);
    FragmentGrid.eject(energyE, position, ejectedKg * e2);
    FragmentGrid.eject(energyI, position, ejectedKg * i2);
  }

  /** Spreads the collisions' fragments over the bins. The methods below need that done. */
  public void spread() {
    grid.spread(massKg, massKg.length);
    grid.spread(energyE, massKg.length);
    grid.spread(energyI, massKg.length);
  }

  /** Takes over a swarm's bodies below a bin. */
  void takeBelow(int end, Swarm swarm) {
    for (int bin = 0; bin < end; bin++) {
      put(bin, swarm.massKg[bin], swarm.e2[bin], swarm.i2[bin]);
      swarm.empty(bin);
    }
  }

  /** Adds bodies to the bin of their mean mass. */
  void put(LooseBatch bodies) {
    put(
        (int) Math.ceil(grid.position(bodies.bodyMassKg())),
        bodies.massKg(),
        bodies.e2(),
        bodies.i2());
  }

  private void put(int bin, double addedKg, double e2, double i2) {
    massKg[bin] += addedKg;
    energyE[bin] += addedKg * e2;
    energyI[bin] += addedKg * i2;
  }

  void addShare(Ejecta other, double share) {
    for (int bin = 0; bin < massKg.length; bin++) {
      addShare(other, bin, share, bin);
    }
  }

  /** Adds a share of what one bin of these or other ejecta holds to a bin here. */
  void addShare(Ejecta other, int from, double share, int to) {
    massKg[to] += share * other.massKg[from];
    energyE[to] += share * other.energyE[from];
    energyI[to] += share * other.energyI[from];
  }

  /** Returns a share of a bin that holds mass, as bodies that need not be whole. */
  LooseBatch share(int bin, double share) {
    double kg = massKg[bin];
    return new LooseBatch(
        share * kg / grid.centreKg[bin], share * kg, 0, energyE[bin] / kg, energyI[bin] / kg);
  }

  /**
   * Empties the bins into a swarm, as whole bodies. Mass that makes none passes down. Returns the
   * dust.
   */
  public double emptyInto(Swarm swarm) {
    double spareKg = 0;
    double e2 = 0;
    double i2 = 0;
    for (int bin = grid.count() - 1; bin > FragmentGrid.DUST; bin--) {
      double totalKg = spareKg + massKg[bin];
      if (totalKg > 0) {
        e2 = (e2 * spareKg + energyE[bin]) / totalKg;
        i2 = (i2 * spareKg + energyI[bin]) / totalKg;
        double number = Math.floor(totalKg / grid.centreKg[bin]);
        spareKg = Math.max(0, totalKg - number * grid.centreKg[bin]);
        new LooseBatch(number, totalKg - spareKg, 0, e2, i2).addTo(swarm);
      }
    }
    double dustKg = spareKg + massKg[FragmentGrid.DUST];
    clear();
    return dustKg;
  }
}
