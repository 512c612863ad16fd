package org.planetesimal.internal.state;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.planetesimal.internal.Numbers;

/** Counts each kind of {@link Repair}, and sums the mass that it concerns. */
@SuppressWarnings("EnumOrdinal") // only an index into its own arrays; files have the names
public final class Repairs {
  private final double[] count = new double[Repair.values().length];
  private final double[] massKg = new double[count.length];

  /** Notes one repair. */
  public void note(Repair kind, double concernedKg) {
    add(kind, 1, concernedKg);
  }

  public void add(Repair kind, double times, double concernedKg) {
    count[kind.ordinal()] += times;
    massKg[kind.ordinal()] += concernedKg;
  }

  public void addAll(Repairs others) {
    for (int kind = 0; kind < count.length; kind++) {
      count[kind] += others.count[kind];
      massKg[kind] += others.massKg[kind];
    }
  }

  public void clear() {
    Arrays.fill(count, 0);
    Arrays.fill(massKg, 0);
  }

  public double count(Repair kind) {
    return count[kind.ordinal()];
  }

  public double massKg(Repair kind) {
    return massKg[kind.ordinal()];
  }

  /** Returns the mass that was rescaled, clipped or forgiven. */
  public double repairedKg() {
    return massKg(Repair.CASCADE_RESCALED)
        + massKg(Repair.BODIES_LACKING)
        + massKg(Repair.EROSION_CLIPPED)
        + massKg(Repair.DEBT_FORGIVEN);
  }

  /** Lists the kinds that were needed: how often, and for what share of this mass. */
  public String describe(double wholeKg) {
    return Arrays.stream(Repair.values())
        .filter(kind -> count(kind) > 0)
        .map(
            kind ->
                (kind.key() + " " + (long) count(kind))
                    + (massKg(kind) > 0
                        ? " (" + Numbers.rounded(massKg(kind) / wholeKg, 2) + ")"
                        : ""))
        .collect(Collectors.joining("; "));
  }
}
