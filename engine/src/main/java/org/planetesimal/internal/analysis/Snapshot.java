package org.planetesimal.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;

/** The bodies of a region at one moment. Those of several annuli are joined bin by bin. */
final class Snapshot {
  final Region region;
  final Moment moment;

  /** Each annulus, where there are several. */
  private final Lazy<List<Snapshot>> parts;

  private final Lazy<Counts> bodies;
  private final Lazy<Counts> bins;

  Snapshot(Region region, Moment moment) {
    this.region = region;
    this.moment = moment;
    parts = new Lazy<>(() -> region.annuli().stream().map(one -> one.at(moment)).toList());
    bodies = new Lazy<>(this::count);
    bins = new Lazy<>(() -> bodies().byBin());
  }

  /** Returns these regions of one run at its start, then at its next moment, and so on. */
  static Stream<Snapshot> all(List<Region> regions) {
    return regions.get(0).run().moments.stream()
        .flatMap(moment -> regions.stream().map(region -> region.at(moment)));
  }

  double timeYr() {
    return moment.state.timeYr();
  }

  /** Returns the batches as the stage's scheme sees them. */
  Counts bodies() {
    return bodies.get();
  }

  /** Returns the same with one batch to a bin, as the distribution lists them. */
  Counts bins() {
    return bins.get();
  }

  /** Returns one batch for each occupied bin. */
  Batches batches() {
    return bins().batches();
  }

  /** Returns, for each of {@link #batches}, the bodies of its mean mass or more. */
  double[] cumulative() {
    return bodies().cumulative(batches());
  }

  /** Counts in each annulus, where the largest bodies are still apart. */
  double bodiesFromKm(double radiusKm) {
    return isJoined() ? region.sum(k -> part(k).bodiesFromKm(radiusKm)) : bodies().fromKm(radiusKm);
  }

  /** Returns the mass in bodies of this radius or more, each taken at its batch's mean mass. */
  double massFromKm(double radiusKm) {
    if (isJoined()) {
      return region.sum(k -> part(k).massFromKm(radiusKm));
    }
    Batches all = bodies().batches();
    double left = bodies().fromKm(radiusKm);
    double sumKg = 0;
    for (int batch = all.size() - 1; batch >= 0 && left > 0; batch--) {
      sumKg += Math.min(left, all.number()[batch]) * all.bodyMassKg(batch);
      left -= all.number()[batch];
    }
    return sumKg;
  }

  double largestKg() {
    return moment.state.annuli().subList(region.from(), region.to()).stream()
        .mapToDouble(annulus -> annulus.batches().largestKg())
        .reduce(0, Math::max);
  }

  /** Returns the radius of the largest body, or NaN where there is none. */
  double largestKm() {
    return largestKg() > 0 ? region.place().bodyRadiusKm(largestKg()) : Double.NaN;
  }

  /**
   * Sums a property of {@link #batches}, leaving out debris below the smallest starting bodies. It
   * soon outnumbers all else, and would set every mean and share by number.
   */
  double withoutDebris(double[] ofBatch) {
    double sum = 0;
    for (int batch = 0; batch < ofBatch.length; batch++) {
      sum += batches().index()[batch] >= 0 ? ofBatch[batch] : 0;
    }
    return sum;
  }

  /** Returns h for each batch. */
  double[] horizontalMs() {
    return isJoined()
        ? meanByMass(Snapshot::horizontalMs, h -> h * h, Math::sqrt)
        : Arrays.stream(batches().e2()).map(region.place()::horizontalSpeedMs).toArray();
  }

  /** Returns v for each batch. */
  double[] verticalMs() {
    return isJoined()
        ? meanByMass(Snapshot::verticalMs, v -> v * v, Math::sqrt)
        : Arrays.stream(batches().i2()).map(region.place()::verticalSpeedMs).toArray();
  }

  double meanHorizontalMs() {
    return isJoined()
        ? rootMeanSquare(Snapshot::meanHorizontalMs)
        : region.place().horizontalSpeedMs(batches().meanByMass(batches().e2()));
  }

  double meanVerticalMs() {
    return isJoined()
        ? rootMeanSquare(Snapshot::meanVerticalMs)
        : region.place().verticalSpeedMs(batches().meanByMass(batches().i2()));
  }

  /** Returns the relative speed of two bodies, each with the mean e² and i² by mass. */
  double impactMs() {
    if (isJoined()) {
      return rootMeanSquare(Snapshot::impactMs);
    }
    Batches all = batches();
    return region.place().keplerSpeedMs()
        * Math.sqrt(
            ScaledBatches.speed2(2 * all.meanByMass(all.e2()), 2 * all.meanByMass(all.i2())));
  }

  /** Returns a time scale of each batch; for several annuli, that of the mean rate by mass. */
  double[] timeScaleYr(IntFunction<double[]> ofAnnulus) {
    return isJoined()
        ? meanByMass(part -> part.timeScaleYr(ofAnnulus), years -> 1 / years, rate -> 1 / rate)
        : ofAnnulus.apply(region.from());
  }

  /** Needs a stage with fragmentation. */
  Dust dust() {
    return Dust.sum(region.annuli().stream().map(one -> moment.dust(one.from())).toList());
  }

  private boolean isJoined() {
    return region.size() > 1;
  }

  private Snapshot part(int annulus) {
    return parts.get().get(annulus - region.from());
  }

  private Counts count() {
    Origin origin = moment.origin.single(region.from());
    Batches all = isJoined() ? joined() : moment.state.annuli().get(region.from()).batches();
    boolean smooth = Physics.massScheme(moment.settings) == MassScheme.SMOOTH;
    return new Counts(origin, smooth ? all : all.withoutSpread());
  }

  /** Lists the batches of all annuli by bin, for {@link Swarm} to join. */
  private Batches joined() {
    List<Batches> each = parts.get().stream().map(part -> part.bodies().batches()).toList();
    Batches all = Batches.ofSize(each.stream().mapToInt(Batches::size).sum());
    int[] next = new int[each.size()];
    int index = each.stream().flatMapToInt(one -> Arrays.stream(one.index())).min().orElse(0);
    for (int filled = 0; filled < all.size(); index++) {
      for (int k = 0; k < next.length; k++) {
        Batches one = each.get(k);
        for (; next[k] < one.size() && one.index()[next[k]] == index; next[k]++, filled++) {
          all.index()[filled] = index;
          all.number()[filled] = one.number()[next[k]];
          all.massKg()[filled] = one.massKg()[next[k]];
          all.varianceKg2()[filled] = one.varianceKg2()[next[k]];
          all.e2()[filled] = one.e2()[next[k]];
          all.i2()[filled] = one.i2()[next[k]];
        }
      }
    }
    return Swarm.byBin(moment.origin.grid(), all);
  }

  /** Returns, for each bin, the mean by mass of a function of a value, turned back into a value. */
  private double[] meanByMass(
      Function<Snapshot, double[]> ofPart, DoubleUnaryOperator there, DoubleUnaryOperator back) {
    double[] sums = new double[batches().size()];
    for (Snapshot part : parts.get()) {
      double[] values = ofPart.apply(part);
      for (int batch = 0; batch < values.length; batch++) {
        int bin = Arrays.binarySearch(batches().index(), part.batches().index()[batch]);
        sums[bin] += part.batches().massKg()[batch] * there.applyAsDouble(values[batch]);
      }
    }
    Arrays.setAll(sums, j -> back.applyAsDouble(sums[j] / batches().massKg()[j]));
    return sums;
  }

  private double rootMeanSquare(ToDoubleFunction<Snapshot> ofPart) {
    double sum = 0;
    for (Snapshot part : parts.get()) {
      double value = part.batches().size() == 0 ? 0 : ofPart.applyAsDouble(part);
      sum += part.batches().totalMassKg() * value * value;
    }
    return Math.sqrt(sum / batches().totalMassKg());
  }
}
