package org.planetesimal.internal.solver.cascade;

import java.util.List;
import java.util.function.Supplier;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.RateEvaluator;
import org.planetesimal.internal.solver.process.Rates;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.solver.step.Stepper;
import org.planetesimal.internal.solver.step.Tendencies;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Repairs;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** An annulus's batches laid out in bins, with room for fragments if its processes make any. */
public final class AnnulusLayout implements Fragments.Factory {
  private final Annulus annulus;
  private final RateEvaluator evaluator;
  private final FragmentationLaw law;
  private final Swarm swarm;
  private final FragmentGrid fragmentGrid;
  private final DebrisInflow inflow;

  /**
   * Lays out the batches of one annulus, with sub-bins for the largest if the scheme is {@code
   * smooth}.
   */
  public AnnulusLayout(
      Origin origin, Batches batches, Supplier<List<PhysicalProcess>> processes, boolean smooth) {
    annulus = origin.annulus();
    evaluator = new RateEvaluator(processes);
    law = FragmentationLaw.among(evaluator.processes());
    MassGrid grid = origin.grid();
    int subBins = Stepper.subBins(grid, smooth);
    if (law == FragmentationLaw.MERGING) {
      swarm = Swarm.of(grid, batches, subBins);
      fragmentGrid = new FragmentGrid(grid, 0, 0);
    } else {
      int lowest =
          batches.size() == 0 ? law.lowestIndex() : Math.min(law.lowestIndex(), batches.index()[0]);
      swarm = Swarm.from(grid, lowest, batches, subBins);
      fragmentGrid = new FragmentGrid(grid, lowest, swarm.lastIndex() - lowest + 2);
    }
    inflow = new DebrisInflow(fragmentGrid, law);
  }

  /** Returns a stepper for one annulus. */
  public static Stepper stepper(Origin origin, State start, StageRules rules) {
    return new AnnulusLayout(origin, start.batches(), rules.processes(), rules.smooth())
        .stepper(start, rules);
  }

  /**
   * Hands the batches to a stepper, which has the clock, ledger and random numbers of this state.
   */
  public Stepper stepper(State start, StageRules rules) {
    return new Stepper(annulus, start, rules, evaluator, swarm, this);
  }

  /** Works out the batches' rates. */
  public Tendencies tendencies(double timeYr) {
    Tendencies now = new Tendencies(annulus, swarm, evaluator, this);
    now.evaluate(swarm, timeYr);
    return now;
  }

  public int bins() {
    return swarm.bins();
  }

  /** Returns the way into the cascade for debris from another annulus. */
  public DebrisInflow inflow() {
    return inflow;
  }

  /** Returns a store for what is ejected between steps. */
  public Ejecta newEjecta() {
    return new Ejecta(fragmentGrid, law);
  }

  @Override
  public Fragments create(ScaledBatches batches, Rates rates, Repairs repairs) {
    return law == FragmentationLaw.MERGING
        ? Fragments.NONE
        : new CascadeFragments(law, fragmentGrid, inflow, batches, rates, repairs);
  }
}
