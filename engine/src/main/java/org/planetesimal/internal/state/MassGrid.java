package org.planetesimal.internal.state;

/** Bins of body mass, centred on referenceKg × ratio^index. The index may be negative. */
public record MassGrid(double referenceKg, double ratio) {
  /** The pairs of this many batches fill a third of a 256 MB heap. */
  public static final int MAX_BATCHES = 2500;

  /** The same for bodies that break, whose pairs take five times the room. */
  public static final int MAX_FRAGMENTING_BATCHES = 1200;

  /** Returns the most batches that each of so many annuli may have, for as many pairs in all. */
  public static int maxBatches(int annuli) {
    return (int) (MAX_BATCHES / Math.sqrt(annuli));
  }

  public double centreKg(int index) {
    return referenceKg * StrictMath.pow(ratio, index);
  }

  public double upperEdgeKg(int index) {
    return referenceKg * StrictMath.pow(ratio, index + 0.5);
  }

  /** Returns the index as a real number; whole at the centre of a bin. */
  public double position(double bodyMassKg) {
    return StrictMath.log(bodyMassKg / referenceKg) / StrictMath.log(ratio);
  }

  public int indexOf(double bodyMassKg) {
    return (int) Math.ceil(position(bodyMassKg) - 0.5);
  }
}
