package org.planetesimal.internal.solver.disc;

import static org.planetesimal.Runs.settings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planetesimal.Plan;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.physics.DiscPhysics;
import org.planetesimal.internal.solver.cascade.AnnulusLayout;
import org.planetesimal.internal.solver.step.RandomRounding;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.LooseBatch;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** Annuli from 34 to 35 and from 35 to 36 AU with given batches, laid out as a round sees them. */
final class TwoAnnuli {
  static final double UNIT_KG = 1e15;
  private static final MassGrid GRID = new MassGrid(UNIT_KG, 2);

  final Origin origin;
  final DiscRules rules;
  final FrozenDisc frozen;

  /** Bodies of so many {@link #UNIT_KG}, with i = e/2. */
  record Kind(double number, double units, double e) {
    LooseBatch batch() {
      return new LooseBatch(number, number * units * UNIT_KG, 0, e * e, e * e / 4);
    }
  }

  TwoAnnuli(String pairs, List<Kind> inner, List<Kind> outer) {
    Settings given = settings("annuli=2 gas_drag=false isolation=false mass_ratio=2 " + pairs);
    State state = new State(0, List.of(stateOf(inner), stateOf(outer)));
    origin = new Origin(List.of(annulus(34.5), annulus(35.5)), GRID, state);
    rules = DiscPhysics.rules(origin, Plan.start(given).evolve(given).settings(), 0);
    frozen = FrozenDisc.of(origin, state, rules);
  }

  /** Returns what the outer annulus does to the inner one, with the hits of a very long round. */
  NeighbourRates neighbourRates(DiscRules.Shortcut... shortcuts) {
    NeighbourRates neighbours =
        new NeighbourRates(frozen, 0, rules.withShortcuts(Set.of(shortcuts)));
    neighbours.evaluate(1e25, new RandomRounding(0));
    return neighbours;
  }

  /** Lays the inner annulus out as if it were alone. */
  AnnulusLayout innerLayout() {
    return new AnnulusLayout(
        origin.single(0),
        origin.state().annuli().get(0).batches(),
        rules.common().processes(),
        false);
  }

  private static Annulus annulus(double axisAu) {
    return new Annulus(Constants.SUN_KG, axisAu * Constants.AU_M, Constants.AU_M, 1500);
  }

  private static AnnulusState stateOf(List<Kind> kinds) {
    Swarm swarm = new Swarm(GRID, UNIT_KG, 1e12 * UNIT_KG);
    kinds.forEach(kind -> kind.batch().addTo(swarm));
    return new AnnulusState(0, Map.of(), swarm.toBatches());
  }
}
