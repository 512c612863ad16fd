package org.planetesimal.internal.observed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.Detection;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.BeltPopulation;
import org.planetesimal.internal.choices.Choices;

/**
 * One observed population, binned by magnitude.
 *
 * @param bins brightest first, without empty ones
 * @param cumulative open bins, for a chart
 * @param detections how many bodies were seen in the bins
 * @param fainter how many more were seen beyond them
 */
public record Sample(
    Source source,
    BeltPopulation population,
    Magnitudes magnitudes,
    List<MagnitudeBin> bins,
    List<MagnitudeBin> cumulative,
    long detections,
    long fainter) {

  /** Where the numbers come from. */
  public enum Source {
    OSSOS,
    SURVEY,
    /** Has no biases, and so is a lower limit. */
    CATALOGUE
  }

  /** OSSOS measured both populations to here. */
  public static final double FAINTEST = 8.3;

  /** The upper edges of the bins, which belong to them. */
  public static final List<Double> EDGES = List.of(6.0, 6.5, 7.0, 7.5, 8.0, FAINTEST);

  /** Keeps 7.4 − 0.9, which rounds to just over 6.5, in the bin that ends there. */
  private static final double ROUNDING = 1e-9;

  /** Sums of 1/bias, and their errors, over the detections that Kavelaars et al. 2021 used. */
  private static final double[][] COLD = {
    {73.6, 25.4}, {360.7, 73.0}, {775.6, 122.8}, {1485.9, 211.8}, {3413.8, 386.3}, {4171.6, 614.1}
  };

  private static final double[][] HOT = {
    {232.6, 101.4},
    {557.2, 173.3},
    {1463.3, 337.4},
    {3993.7, 698.0},
    {6944.9, 1156.5},
    {5976.0, 1289.7}
  };
  private static final int COLD_DETECTIONS = 275;
  private static final int HOT_DETECTIONS = 156;

  /** Returns the built-in population that the settings name. */
  public static Sample ossos(Settings settings) {
    BeltPopulation population = Magnitudes.population(settings);
    if (population == BeltPopulation.ALL) {
      throw new InvalidInputException(
          "population is 'all'; without a table of your own it must be cold or hot.");
    }
    boolean cold = population == BeltPopulation.COLD;
    double[][] sums = cold ? COLD : HOT;
    List<MagnitudeBin> bins =
        IntStream.range(0, EDGES.size())
            .mapToObj(k -> new MagnitudeBin(lowerEdge(k), EDGES.get(k), sums[k][0], sums[k][1]))
            .toList();
    long seen = cold ? COLD_DETECTIONS : HOT_DETECTIONS;
    return new Sample(
        Source.OSSOS, population, Magnitudes.of(settings), bins, summed(bins), seen, 0);
  }

  /** Bins those bodies that belong to the settings' population. All have a bias, or none has. */
  public static Sample of(List<Detection> all, Settings settings) {
    BeltPopulation population = Magnitudes.population(settings);
    Magnitudes scale = Magnitudes.of(settings);
    List<Detection> members = all.stream().filter(body -> isIn(population, body)).toList();
    double[] magnitudes = members.stream().mapToDouble(scale::ofBody).toArray();
    long seen = countTo(FAINTEST, members, magnitudes);
    if (seen == 0) {
      throw nothingToCompare(population, all.size(), members.size());
    }
    boolean catalogue = members.get(0).bias() == null;
    List<MagnitudeBin> bins =
        IntStream.range(0, EDGES.size())
            .mapToObj(k -> bin(k, members, magnitudes))
            .filter(bin -> bin.number() > 0)
            .toList();
    return new Sample(
        catalogue ? Source.CATALOGUE : Source.SURVEY,
        population,
        scale,
        bins,
        catalogue ? listed(members, magnitudes) : summed(bins),
        seen,
        countTo(Double.POSITIVE_INFINITY, members, magnitudes) - seen);
  }

  public boolean isLowerLimit() {
    return source == Source.CATALOGUE;
  }

  private static boolean isIn(BeltPopulation population, Detection body) {
    return switch (population) {
      case COLD -> body.cold();
      case HOT -> body.hot();
      case ALL -> true;
    };
  }

  private static InvalidInputException nothingToCompare(
      BeltPopulation population, int bodies, int members) {
    String word = Choices.word(population);
    return new InvalidInputException(
        members == 0
            ? ("population is '" + word + "', but none of the table's " + bodies + " bodies is ")
                + (word + ". Choose another population, or all.")
            : ("With population '" + word + "' the table has " + members + " bodies, but none is")
                + (" as bright as H_r = " + FAINTEST + ", where the comparison ends."));
  }

  private static MagnitudeBin bin(int index, List<Detection> bodies, double[] magnitudes) {
    double from = lowerEdge(index);
    double to = EDGES.get(index);
    double number = 0;
    double variance = 0;
    for (int body = 0; body < magnitudes.length; body++) {
      if (magnitudes[body] > from + ROUNDING && magnitudes[body] <= to + ROUNDING) {
        Detection row = bodies.get(body);
        Double bias = row.bias();
        number += bias == null ? row.number() : row.number() / bias;
        variance += bias == null ? Double.NaN : variance(row) / (bias * bias);
      }
    }
    return new MagnitudeBin(from, to, number, Math.sqrt(variance));
  }

  private static double variance(Detection row) {
    Double error = row.numberError();
    return error == null ? row.number() : error * error;
  }

  /** An estimate with an error counts as the detections that would make it as precise. */
  private static long detectionsIn(Detection row) {
    return Math.max(1, Math.round(row.number() * row.number() / variance(row)));
  }

  private static double lowerEdge(int bin) {
    return bin == 0 ? Double.NEGATIVE_INFINITY : EDGES.get(bin - 1);
  }

  private static List<MagnitudeBin> summed(List<MagnitudeBin> bins) {
    List<MagnitudeBin> sums = new ArrayList<>();
    double number = 0;
    double variance = 0;
    for (MagnitudeBin bin : bins) {
      number += bin.number();
      variance += bin.error() * bin.error();
      sums.add(new MagnitudeBin(Double.NEGATIVE_INFINITY, bin.to(), number, Math.sqrt(variance)));
    }
    return sums;
  }

  /** A catalogue says most about the largest bodies, so it is shown at every half magnitude. */
  private static List<MagnitudeBin> listed(List<Detection> bodies, double[] magnitudes) {
    List<MagnitudeBin> counts = new ArrayList<>();
    long before = 0;
    for (int halves = -40; halves <= 2 * PublishedCurves.FAINTEST; halves++) {
      long count = countTo(halves / 2.0, bodies, magnitudes);
      if (count > before) {
        counts.add(
            new MagnitudeBin(Double.NEGATIVE_INFINITY, halves / 2.0, (double) count, Double.NaN));
      }
      before = count;
    }
    return counts;
  }

  private static long countTo(double edge, List<Detection> bodies, double[] magnitudes) {
    long count = 0;
    for (int body = 0; body < magnitudes.length; body++) {
      count += magnitudes[body] <= edge + ROUNDING ? detectionsIn(bodies.get(body)) : 0;
    }
    return count;
  }
}
