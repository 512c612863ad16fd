package org.planetesimal.internal.solver.disc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.solver.annulus.Annuli;
import org.planetesimal.internal.solver.annulus.AnnulusRun;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/**
 * Annuli that collide, stir and isolate one another, and pass drifting bodies inward.
 *
 * <p>All of a round but the exchange of bodies runs on every core. There each annulus writes only
 * to itself and draws from its own random numbers, so the result does not depend on the number of
 * cores.
 */
public final class CoupledAnnuli implements Annuli {
  private final FrozenDisc disc;
  private final List<CoupledAnnulus> annuli;
  private final List<AnnulusRun> runs;
  private final ProxyDebts debts;
  private final RoundControl rounds;
  private double timeYr;
  private double roundEndYr;

  public CoupledAnnuli(Origin origin, State start, DiscRules rules) {
    int mostBatches = CoupledAnnulus.layOut(origin.single(0), start, rules.common()).bins();
    disc = new FrozenDisc(origin, start, rules, mostBatches);
    annuli =
        IntStream.range(0, origin.annuli().size())
            .mapToObj(k -> new CoupledAnnulus(origin, start, rules, disc, k))
            .toList();
    runs = annuli.stream().map(annulus -> annulus.run).toList();
    debts = new ProxyDebts(disc, runs.get(0).repairs());
    rounds = new RoundControl(annuli.size(), rules.common());
    timeYr = start.timeYr();
    annuli.forEach(CoupledAnnulus::freeze);
    disc.update();
    if (timeYr < rules.common().untilTimeYr()) {
      Parallel.forEach(withBodies(annulus -> true), CoupledAnnulus::chooseFirstStep);
    }
  }

  @Override
  public List<AnnulusRun> runs() {
    return runs;
  }

  @Override
  public double timeYr() {
    return timeYr;
  }

  @Override
  public double planRound(double snapshotYr) {
    roundEndYr =
        rounds.plan(timeYr, annuli.stream().mapToDouble(CoupledAnnulus::wantedStepYr).toArray());
    return roundEndYr;
  }

  @Override
  public State previewAt(double atYr) {
    AnnulusState[] states = new AnnulusState[annuli.size()];
    List<Outflow> leaving = Stream.generate(Outflow::new).limit(states.length).toList();
    Parallel.forEach(
        annuli,
        annulus -> states[annulus.index()] = annulus.previewAt(atYr, leaving.get(annulus.index())));
    for (int k = states.length - 2; k >= 0; k--) {
      states[k] = annuli.get(k).withInflow(states[k], atYr, leaving.get(k + 1), leaving.get(k));
    }
    return new State(atYr, List.of(states));
  }

  @Override
  public void advance(Runnable report) {
    takeRound(
        withBodies(annulus -> rounds.isDue(annulus.index(), annulus.run.timeYr())),
        roundEndYr,
        report);
  }

  @Override
  public void finish(Runnable report) {
    List<CoupledAnnulus> behind = withBodies(annulus -> annulus.run.timeYr() < timeYr);
    if (!behind.isEmpty()) {
      takeRound(behind, timeYr, report);
    }
    Parallel.forEach(
        withBodies(annulus -> true),
        annulus -> {
          annulus.checkValidity();
          annulus.run.noteGrowth();
        });
  }

  private void takeRound(List<CoupledAnnulus> due, double endYr, Runnable report) {
    Parallel.forEach(due, annulus -> annulus.findNeighbourRates(endYr));
    due.forEach(annulus -> annulus.collectProjectiles(annuli));
    debts.settle(
        runs.stream().mapToDouble(AnnulusRun::timeYr).toArray(),
        (from, batch, bodies, to) -> annuli.get(to).expect(annuli.get(from).take(batch, bodies)));
    Parallel.forEach(
        due,
        annulus -> {
          annulus.receive();
          annulus.stepToward(endYr, debts);
        });
    while (due.stream().anyMatch(annulus -> annulus.run.timeYr() < endYr)) {
      report.run();
      Parallel.forEach(due, annulus -> annulus.stepToward(endYr, debts));
    }
    deliver(endYr);
    timeYr = endYr;
    disc.update();
  }

  /** Lets all bodies that are on their way arrive, and freezes the annuli that have changed. */
  private void deliver(double endYr) {
    List<CoupledAnnulus> changed = new ArrayList<>();
    for (CoupledAnnulus annulus : annuli) {
      int next = annulus.index() + 1;
      if (annulus.expect(next < annuli.size() ? annuli.get(next).outflow : new Outflow())) {
        changed.add(annulus);
      }
      keepTime(annulus.run, endYr);
    }
    Parallel.forEach(
        changed,
        annulus -> {
          annulus.receive();
          annulus.freeze();
          keepTime(annulus.run, endYr);
        });
  }

  /** An empty annulus is in no round, so its clock is moved for it. */
  private static void keepTime(AnnulusRun run, double endYr) {
    if (run.isEmpty()) {
      run.advanceTo(endYr);
    }
  }

  private List<CoupledAnnulus> withBodies(Predicate<CoupledAnnulus> wanted) {
    return annuli.stream()
        .filter(annulus -> !annulus.run.isEmpty() && wanted.test(annulus))
        .toList();
  }

  @Override
  public Fields save() {
    return new Fields()
        .putDoubles("time_yr", timeYr)
        .putList("annuli", annuli.stream().map(CoupledAnnulus::save).toList())
        .putOne("ledger", debts.save());
  }

  @Override
  public void restore(Fields fields) throws IOException {
    timeYr = fields.number("time_yr");
    debts.restore(fields.one("ledger"));
    List<Fields> saved = fields.list("annuli", annulus -> annulus);
    for (CoupledAnnulus annulus : annuli) {
      annulus.restore(saved.get(annulus.index()));
    }
    disc.update();
  }
}
