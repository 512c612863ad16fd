package org.planetesimal.internal.state;

/** One batch outside any swarm, such as bodies on their way from one annulus to another. */
public record LooseBatch(double number, double massKg, double varianceKg2, double e2, double i2) {
  /** Returns all that a bin holds, and leaves it there. */
  public static LooseBatch of(Swarm swarm, int bin) {
    return new LooseBatch(
        swarm.number[bin], swarm.massKg[bin], swarm.varianceKg2[bin], swarm.e2[bin], swarm.i2[bin]);
  }

  /** Returns all of a batch. */
  public static LooseBatch of(Batches batches, int batch) {
    return new LooseBatch(
        batches.number()[batch],
        batches.massKg()[batch],
        batches.varianceKg2()[batch],
        batches.e2()[batch],
        batches.i2()[batch]);
  }

  /** Takes so many bodies out of a bin, or as many as it has. */
  public static LooseBatch take(Swarm from, int bin, double wanted) {
    double there = from.number[bin];
    double number = Math.min(wanted, there);
    double massKg = number < there ? number * (from.massKg[bin] / there) : from.massKg[bin];
    from.number[bin] -= number;
    from.massKg[bin] -= massKg;
    return new LooseBatch(number, massKg, from.varianceKg2[bin], from.e2[bin], from.i2[bin]);
  }

  public double bodyMassKg() {
    return massKg / number;
  }

  /** Returns so many of these bodies. */
  public LooseBatch part(double bodies) {
    return new LooseBatch(bodies, massKg * (bodies / number), varianceKg2, e2, i2);
  }

  public void addTo(Swarm swarm) {
    if (number > 0) {
      swarm.add(number, massKg, number > 1 ? varianceKg2 : 0, e2, i2);
    }
  }
}
