package org.planetesimal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.Numbers;

/**
 * Spreads the bodies of rows that stand for a range of sizes: bins, or the steps of a cumulative
 * curve. At one size each, their mass and area would depend on how finely the table was written.
 */
final class SizeRanges {
  /** An odd number, so that no part lies on an edge of the grid, which is centred on the first. */
  private static final int PARTS_OF_GRID_BIN = 5;

  /** A curve with no more bodies than this for each row is a ranked list, perhaps with ties. */
  private static final double LIST_BODIES_PER_ROW = 1.5;

  /** Rounded edges of neighbouring bins may overlap by this share of a bin. */
  private static final double OVERLAP = 0.1;

  /** Fewer rows, or rows closer in radius, do not look like a coarse histogram. */
  private static final int HISTOGRAM_ROWS = 4;

  private static final double HISTOGRAM_STEP = 1.5;

  private final BatchList rows;
  private final double[] logMasses;
  private final double[] numbers;

  /** For each distance, its rows from the smallest size up. */
  private final List<int[]> groups;

  /** Null for a row whose bodies keep its size. */
  private final @Nullable PowerLaw[] laws;

  SizeRanges(BatchList rows) {
    this.rows = rows;
    logMasses =
        rows.logMasses()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Cumulative numbers need a radius in every row, or a mass in every row."));
    numbers = IntStream.range(0, rows.size()).mapToDouble(rows::number).toArray();
    groups = rows.smallestFirstByDistance(row -> logMasses[row]);
    laws = new PowerLaw[rows.size()];
  }

  /** Tells whether a few rows of single sizes are far and evenly apart, as bins would be. */
  static boolean lookLikeCoarseBins(BatchList rows) {
    double[] sizes =
        Arrays.stream(rows.logMasses().orElse(new double[0])).sorted().distinct().toArray();
    double[] steps =
        IntStream.range(1, sizes.length)
            .mapToDouble(k -> sizes[k] - sizes[k - 1])
            .sorted()
            .toArray();
    return sizes.length >= HISTOGRAM_ROWS
        && steps[0] >= 3 * StrictMath.log(HISTOGRAM_STEP)
        && steps[steps.length - 1] < HISTOGRAM_STEP * steps[0];
  }

  /** Turns numbers of bodies of each size or larger into numbers up to the next size. */
  void differenceCumulativeNumbers() {
    for (int[] group : groups) {
      for (int k = 0; k + 1 < group.length; k++) {
        double own = rows.number(group[k]);
        double larger = rows.number(group[k + 1]);
        if (own < larger) {
          throw new InvalidInputException(
              ("The cumulative number rises with size, from " + Numbers.exact(own) + " to ")
                  + (Numbers.exact(larger) + ". It must count the bodies of each size or larger."));
        }
        numbers[group[k]] = own - larger;
      }
    }
  }

  /** Joins the rows of a cumulative curve by power laws. */
  void interpolateCurve(Consumer<String> notes) {
    for (int[] group : groups) {
      double bodies = rows.number(group[0]);
      boolean whole = Arrays.stream(group).allMatch(row -> numbers[row] % 1 == 0);
      if (whole && bodies <= LIST_BODIES_PER_ROW * group.length) {
        continue;
      }
      double slope = 0;
      for (int k = 0; k + 1 < group.length; k++) {
        int row = group[k];
        int next = group[k + 1];
        double width = logMasses[next] - logMasses[row];
        if (width > 0 && numbers[row] > 0) {
          // No power law falls to 0, so the last step before that keeps the slope of the one below.
          double larger = rows.number(next);
          slope = larger > 0 ? StrictMath.log(rows.number(row) / larger) / width : slope;
          laws[row] = new PowerLaw(logMasses[row], logMasses[next], slope);
        }
      }
    }
    notes.accept(
        hasLaws()
            ? "Between two rows the sizes are taken to follow a power law. No body is smaller than"
                + " the smallest row, and those that the largest row counts have its size."
            : "Each row gets the bodies that the next larger does not count, all of its own size.");
  }

  /** Takes each row for the middle of a bin, whose width in ln(mass) is given. */
  void fillBins(double[] widths, Consumer<String> notes) {
    for (int row = 0; row < laws.length; row++) {
      double half = widths[row] / 2;
      laws[row] = half > 0 ? new PowerLaw(logMasses[row] - half, logMasses[row] + half, 0) : null;
    }
    groups.forEach(this::takeSlopesFromNeighbours);
    String alone = "the geometric mean of its edges, or half the upper edge if it begins at 0.";
    notes.accept(
        hasLaws()
            ? "Within a bin the sizes follow a power law, whose slope comes from its neighbours."
                + (" Without a neighbour, the bodies of a bin get " + alone)
            : "The bodies of a bin get " + alone);
  }

  /** Takes each row for the centre of a bin that reaches halfway to the next, in log size. */
  void fillBinsAroundCentres(Consumer<String> notes) {
    for (int[] group : groups) {
      double[] centres =
          Arrays.stream(group).mapToDouble(row -> logMasses[row]).distinct().toArray();
      for (int k = 0; centres.length > 1 && k < group.length; k++) {
        int at = Arrays.binarySearch(centres, logMasses[group[k]]);
        int below = Math.max(at, 1);
        int above = Math.min(at + 1, centres.length - 1);
        laws[group[k]] =
            new PowerLaw(
                centres[at] - (centres[below] - centres[below - 1]) / 2,
                centres[at] + (centres[above] - centres[above - 1]) / 2,
                0);
      }
      takeSlopesFromNeighbours(group);
    }
    notes.accept(
        "A bin is taken to reach halfway to the next centre, in log size; if it does not, give both"
            + " edges. Within it the sizes follow a power law, whose slope comes from its neighbours.");
  }

  /**
   * Returns the rows divided more finely than the grid, into about {@code most} batches or fewer.
   */
  BatchList batches(double massRatio, int most) {
    List<PowerLaw> given = Arrays.stream(laws).filter(Objects::nonNull).toList();
    double origin = given.stream().mapToDouble(PowerLaw::from).min().orElse(0);
    // A range of one step or more has at most three parts for each step.
    double coarsest = 3 * given.stream().mapToDouble(PowerLaw::width).sum();
    double step =
        Math.max(
            StrictMath.log(massRatio) / PARTS_OF_GRID_BIN,
            coarsest / Math.max(1, most - rows.size()));
    int parts =
        given.stream()
            .mapToInt(law -> law.width() < step ? 0 : (int) (law.width() / step) + 2)
            .sum();
    BatchList batches = new BatchList(rows.size() + parts);
    for (int index = 0; index < laws.length; index++) {
      int row = index;
      PowerLaw law = laws[row];
      if (law == null || numbers[row] == 0) {
        batches.append(rows.resized(row, numbers[row], 1));
      } else {
        law.divide(
            numbers[row],
            origin,
            step,
            (number, logMass) ->
                batches.append(
                    rows.resized(row, number, StrictMath.exp(logMass - logMasses[row]))));
      }
    }
    return batches;
  }

  /** Rows that share a range of sizes, as two populations may. */
  private static final class Bin {
    final PowerLaw range;
    final List<Integer> members = new ArrayList<>();
    double number;
    double sumOfSlopes;
    int neighbours;

    Bin(PowerLaw range) {
      this.range = range;
    }

    void addSlope(double slope) {
      sumOfSlopes += slope;
      neighbours++;
    }
  }

  private void takeSlopesFromNeighbours(int[] group) {
    Bin below = null;
    Bin bin = null;
    for (int row : group) {
      PowerLaw range = laws[row];
      if (range == null || numbers[row] == 0) {
        continue;
      }
      if (bin == null || !bin.range.equals(range)) {
        settle(below, bin);
        below = bin;
        bin = new Bin(range);
      }
      bin.members.add(row);
      bin.number += numbers[row];
    }
    settle(below, bin);
    settle(bin, null);
  }

  /** Finds the slope between two bins if they touch, and gives the lower one its final law. */
  private void settle(@Nullable Bin lower, @Nullable Bin upper) {
    if (lower == null) {
      return;
    }
    if (upper != null
        && Math.abs(upper.range.from() - lower.range.to())
            < OVERLAP * Math.min(lower.range.width(), upper.range.width())) {
      double slope = PowerLaw.slopeBetween(lower.range, lower.number, upper.range, upper.number);
      lower.addSlope(slope);
      upper.addSlope(slope);
    }
    PowerLaw law =
        lower.neighbours == 0
            ? null
            : new PowerLaw(
                lower.range.from(), lower.range.to(), lower.sumOfSlopes / lower.neighbours);
    lower.members.forEach(row -> laws[row] = law);
  }

  private boolean hasLaws() {
    return Arrays.stream(laws).anyMatch(Objects::nonNull);
  }
}
