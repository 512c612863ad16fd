package org.planetesimal.input;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Batch;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Numbers;

/** Batches kept by column, so that a million fit a small heap. NaN stands for a missing value. */
final class BatchList extends AbstractList<Batch> {
  private static final int RADIUS = 0;
  private static final int MASS = 1;
  private static final int NUMBER = 2;
  private static final int ECCENTRICITY = 3;
  private static final int INCLINATION = 4;
  private static final int HORIZONTAL = 5;
  private static final int VERTICAL = 6;
  private static final int SPREAD = 7;
  private static final int DISTANCE = 8;

  private final double[][] columns = new double[DISTANCE + 1][0];
  private final int capacity;
  private int size;

  BatchList(int capacity) {
    this.capacity = capacity;
  }

  /** Makes a batch from values that are indexed in the order of its components. */
  static Batch batch(IntToDoubleFunction value) {
    return new Batch(
        boxed(value.applyAsDouble(RADIUS)),
        boxed(value.applyAsDouble(MASS)),
        value.applyAsDouble(NUMBER),
        boxed(value.applyAsDouble(ECCENTRICITY)),
        boxed(value.applyAsDouble(INCLINATION)),
        boxed(value.applyAsDouble(HORIZONTAL)),
        boxed(value.applyAsDouble(VERTICAL)),
        Objects.requireNonNullElse(boxed(value.applyAsDouble(SPREAD)), 0.0),
        boxed(value.applyAsDouble(DISTANCE)));
  }

  void append(Batch batch) {
    put(RADIUS, batch.radiusKm());
    put(MASS, batch.massKg());
    put(NUMBER, batch.number());
    put(ECCENTRICITY, batch.eccentricity());
    put(INCLINATION, batch.inclinationRad());
    put(HORIZONTAL, batch.horizontalSpeedMs());
    put(VERTICAL, batch.verticalSpeedMs());
    put(SPREAD, batch.relativeMassSpread() > 0 ? Double.valueOf(batch.relativeMassSpread()) : null);
    put(DISTANCE, batch.distanceAu());
    size++;
  }

  boolean hasSpread() {
    return columns[SPREAD].length > 0;
  }

  long countWithoutDistance() {
    return IntStream.range(0, size).filter(row -> Double.isNaN(value(DISTANCE, row))).count();
  }

  /** Turns numbers of bodies of each size or larger into numbers of each size, at each distance. */
  void differenceCumulativeNumbers() {
    boolean byMass = IntStream.range(0, size).noneMatch(row -> Double.isNaN(value(MASS, row)));
    int measure = byMass ? MASS : RADIUS;
    double[] numbers = columns[NUMBER];
    int[] largestFirst =
        IntStream.range(0, size)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> value(DISTANCE, row))
                    .thenComparingDouble(row -> -value(measure, row))
                    .thenComparingDouble(row -> numbers[row]))
            .mapToInt(row -> row)
            .toArray();
    double larger = 0;
    double distanceAu = Double.NaN;
    for (int row : largestFirst) {
      if (Double.compare(distanceAu, value(DISTANCE, row)) != 0) {
        distanceAu = value(DISTANCE, row);
        larger = 0;
      }
      double cumulative = numbers[row];
      if (Double.isNaN(value(measure, row))) {
        throw new InvalidInputException(
            "Cumulative numbers need a radius in every row, or a mass in every row.");
      }
      if (cumulative < larger) {
        throw new InvalidInputException(
            ("The cumulative number rises with size, from " + Numbers.exact(cumulative) + " to ")
                + (Numbers.exact(larger) + ". It must count the bodies of each size or larger."));
      }
      numbers[row] = cumulative - larger;
      larger = cumulative;
    }
  }

  @Override
  public Batch get(int row) {
    Objects.checkIndex(row, size);
    return batch(column -> value(column, row));
  }

  @Override
  public int size() {
    return size;
  }

  private double value(int column, int row) {
    return columns[column].length == 0 ? Double.NaN : columns[column][row];
  }

  /** A column takes no memory until it gets its first value. */
  private void put(int column, @Nullable Double value) {
    if (value != null) {
      if (columns[column].length == 0) {
        columns[column] = new double[capacity];
        Arrays.fill(columns[column], Double.NaN);
      }
      columns[column][size] = value;
    }
  }

  private static @Nullable Double boxed(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
