package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Population;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.State;

/**
 * Annuli that collide, stir and isolate one another, and pass drifting bodies inward.
 *
 * <p>In a round, the annuli that are due look at their neighbours, exchange bodies, and step to its
 * end. All but the exchange runs on every core. There each annulus writes only to itself and draws
 * from its own random numbers, so the result does not depend on the number of cores.
 */
final class CoupledAnnuli implements Course {
  private final Scene scene;
  private final List<Member> members;
  private final List<Track> tracks;
  private final Debts debts;
  private final Pacing pacing;
  private double timeYr;
  private double roundEndYr;

  CoupledAnnuli(Origin origin, State start, DiscRules rules) {
    State span = Member.span(origin.grid(), start, 0);
    scene = new Scene(origin, start, rules, Stepper.slots(origin.grid(), span, rules.common()));
    members =
        IntStream.range(0, origin.annuli().size())
            .mapToObj(k -> new Member(origin, start, rules, scene, k))
            .toList();
    tracks = members.stream().map(member -> member.track).toList();
    debts = new Debts(scene, tracks.get(0).stepper.repairs);
    pacing = new Pacing(members.size(), rules.common());
    timeYr = start.timeYr();
    members.forEach(Member::show);
    scene.update();
    if (timeYr < rules.common().untilTimeYr()) {
      Workers.forEach(withBodies(), Member::makeFirstWish);
    }
  }

  @Override
  public List<Track> tracks() {
    return tracks;
  }

  @Override
  public double timeYr() {
    return timeYr;
  }

  @Override
  public double plan(double askedYr) {
    double[] wishYr = new double[members.size()];
    for (Member member : members) {
      wishYr[member.index] = member.track.isEmpty() ? Double.POSITIVE_INFINITY : member.wishYr;
    }
    roundEndYr = pacing.plan(timeYr, wishYr);
    return roundEndYr;
  }

  @Override
  public State peekAt(double atYr) {
    Population[] annuli = new Population[members.size()];
    List<Departures> departed = Stream.generate(Departures::new).limit(annuli.length).toList();
    Workers.forEach(
        members, member -> annuli[member.index] = member.peekAt(atYr, departed.get(member.index)));
    for (int k = annuli.length - 2; k >= 0; k--) {
      annuli[k] = members.get(k).with(annuli[k], atYr, departed.get(k + 1), departed.get(k));
    }
    return new State(atYr, List.of(annuli));
  }

  @Override
  public void advance(Runnable report) {
    List<Member> due = withBodies();
    due.removeIf(member -> !pacing.isDue(member.index, member.track.timeYr()));
    takeRound(due, roundEndYr, report);
  }

  @Override
  public void finish(Runnable report) {
    List<Member> behind = withBodies();
    behind.removeIf(member -> member.track.timeYr() >= timeYr);
    if (!behind.isEmpty()) {
      takeRound(behind, timeYr, report);
    }
    // The last state is checked for validity too.
    Workers.forEach(
        withBodies(),
        member -> {
          member.survey.look(0, null);
          member.begin();
          member.track.growth.note(timeYr, member.track.census());
        });
  }

  private void takeRound(List<Member> due, double endYr, Runnable report) {

    Workers.forEach(due, member -> member.look(endYr));
    exchange(due);
    Workers.forEach(
        due,
        member -> {
          member.receive();
          member.stepToward(endYr, debts);
        });
    while (due.stream().anyMatch(member -> member.track.timeYr() < endYr)) {
      report.run();
      Workers.forEach(due, member -> member.stepToward(endYr, debts));
    }
    deliver(endYr);
    timeYr = endYr;
    scene.update();
  }

  /** Moves projectiles, and the bodies that are owed, while the outlines still match the swarms. */
  private void exchange(List<Member> due) {
    for (Member host : due) {
      int[] slot = scene.outlines[host.index].bodies.slot;
      for (Hit hit : host.survey.hits) {
        Parcel projectiles = take(hit.guest(), hit.guestBatch(), hit.count());
        host.strikes.add(projectiles, slot[hit.targetBatch()], hit.kept());
      }
    }
    debts.settle(
        tracks.stream().mapToDouble(Track::timeYr).toArray(),
        (from, batch, bodies, to) -> members.get(to).arriving.add(take(from, batch, bodies)));
  }

  private Parcel take(int annulus, int batch, double bodies) {
    Member member = members.get(annulus);
    member.changed = true;
    int slot = scene.outlines[annulus].bodies.slot[batch];
    Parcel taken = Parcel.take(member.track.stepper.swarm(), slot, bodies);
    if (taken.number() < bodies) {
      double lackingKg = (bodies - taken.number()) * scene.outlines[annulus].bodies.massKg[batch];
      member.track.stepper.repairs.note(Repair.BODIES_LACKING, lackingKg);
    }
    return taken;
  }

  /** Lets all bodies that are on their way arrive, and brings the outlines up to date. */
  private void deliver(double endYr) {
    List<Member> touched = new ArrayList<>();
    for (Member member : members) {
      int next = member.index + 1;
      if (member.expect(next < members.size() ? members.get(next).drifted : new Departures())) {
        touched.add(member);
      }
      if (member.track.isEmpty()) {
        member.track.advanceTo(endYr);
      }
    }
    Workers.forEach(
        touched,
        member -> {
          member.receive();
          member.show();
          if (member.track.isEmpty()) {
            member.track.advanceTo(endYr);
          }
        });
  }

  private List<Member> withBodies() {
    List<Member> found = new ArrayList<>(members);
    found.removeIf(member -> member.track.isEmpty());
    return found;
  }

  @Override
  public Fields save() {
    return new Fields()
        .putDoubles("time_yr", timeYr)
        .putDoubles("wish_yr", members.stream().mapToDouble(member -> member.wishYr).toArray())
        .putOne("debts", debts.save());
  }

  @Override
  public void restore(Fields fields) throws IOException {
    timeYr = Saved.number(fields, "time_yr");
    double[] wishYr = new double[members.size()];
    Saved.fill(wishYr, fields, "wish_yr");
    debts.restore(fields.one("debts"));
    for (Member member : members) {
      member.wishYr = wishYr[member.index];
      member.changed = true;
      member.show();
    }
    scene.update();
  }
}
