package org.planetesimal.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Batch;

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

  double number(int row) {
    return value(NUMBER, row);
  }

  /** Returns the rows of each distance, in the order of their sizes. */
  List<int[]> smallestFirstByDistance(IntToDoubleFunction size) {
    int[] sorted =
        IntStream.range(0, size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> value(DISTANCE, row))
                    .thenComparingDouble(size::applyAsDouble)
                    .thenComparingDouble(row -> -number(row)))
            .mapToInt(row -> row)
            .toArray();
    List<int[]> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length
          || Double.compare(value(DISTANCE, sorted[start]), value(DISTANCE, sorted[end])) != 0) {
        groups.add(Arrays.copyOfRange(sorted, start, end));
        start = end;
      }
    }
    return groups;
  }

  /**
   * Returns ln of each row's body mass, up to a constant; empty unless all rows use one measure.
   */
  Optional<double[]> logMasses() {
    for (int measure : new int[] {MASS, RADIUS}) {
      if (IntStream.range(0, size).noneMatch(row -> Double.isNaN(value(measure, row)))) {
        int power = measure == MASS ? 1 : 3;
        return Optional.of(
            IntStream.range(0, size)
                .mapToDouble(row -> power * StrictMath.log(value(measure, row)))
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** Returns a row with another number of bodies, each so many times as heavy. */
  Batch resized(int row, double number, double massFactor) {
    return batch(
        column ->
            switch (column) {
              case NUMBER -> number;
              case MASS -> value(MASS, row) * massFactor;
              case RADIUS -> value(RADIUS, row) * StrictMath.cbrt(massFactor);
              default -> value(column, row);
            });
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
