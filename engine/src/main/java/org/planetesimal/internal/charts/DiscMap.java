package org.planetesimal.internal.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * A quantity in each annulus at each of some times, on a logarithmic scale of colours. map.js draws
 * it by the same rules as {@link #level}.
 *
 * @param edgesAu one more than there are annuli
 * @param profiles by rising time
 * @param low log10 of the value that has the first colour, as all lower and missing ones do
 * @param high the same for the last colour
 */
public record DiscMap(
    String quantity,
    List<Double> edgesAu,
    List<Profile> profiles,
    double low,
    double high,
    List<String> colours) {
  /** Little happens before this share of a run, and it would take up much of a logarithmic axis. */
  private static final double EARLIEST_SHARE = 1e-3;

  /** The colours of a quantity that hardly varies span this many decades. */
  private static final double LEAST_DECADES = 0.1;

  private static final double MOST_DECADES = 6;

  /** The annuli at one time, from the star outward. */
  public record Profile(double timeYr, List<Cell> cells) {}

  /** A value, and why it is doubtful or "". */
  public record Cell(double value, String doubt) {}

  /**
   * Spreads the colours over {@code decades} below the greatest value on the time axis, or over
   * more if the last profile would otherwise have only the darkest colour.
   */
  public static DiscMap of(
      String quantity,
      List<Double> edgesAu,
      List<Profile> profiles,
      double decades,
      List<String> colours) {
    DiscMap unscaled = new DiscMap(quantity, edgesAu, profiles, 0, 1, colours);
    int first = profiles.size() < 2 ? 0 : (int) unscaled.profileIndex(unscaled.startYr(true));
    DoubleSummaryStatistics all = logs(profiles.subList(first, profiles.size()));
    DoubleSummaryStatistics end = logs(profiles.subList(profiles.size() - 1, profiles.size()));
    double high = all.getCount() == 0 ? 0 : all.getMax();
    double wanted = Math.min(MOST_DECADES, Math.max(decades, high - end.getMax() + 1));
    double low = Math.min(high - LEAST_DECADES, Math.max(high - wanted, all.getMin()));
    return new DiscMap(quantity, edgesAu, profiles, low, high, colours);
  }

  public double endYr() {
    return profiles.get(profiles.size() - 1).timeYr;
  }

  /** Returns the time at which an axis begins. */
  public double startYr(boolean logarithmic) {
    double firstYr = profiles.get(0).timeYr;
    if (!logarithmic) {
      return firstYr;
    }
    if (firstYr == 0) {
      firstYr = profiles.size() > 2 ? profiles.get(1).timeYr : endYr() / 10;
    }
    // Growth times go as a³, so the inner edge of a wide disc grows before the usual start.
    double innerOverOuterTime = Math.pow(edgesAu.get(0) / edgesAu.get(edgesAu.size() - 1), 3);
    return Math.max(firstYr, Math.min(EARLIEST_SHARE, innerOverOuterTime / 5) * endYr());
  }

  /** Is logarithmic if that spans a decade. */
  public TimeScale timeScale() {
    double startYr = startYr(true);
    return new TimeScale(endYr() > 10 * startYr, startYr > startYr(false) ? startYr : 0);
  }

  /** Returns the map as if the run had ended at this time, to choose an axis that ends there. */
  public DiscMap until(double timeYr) {
    if (timeYr >= endYr() || timeYr <= startYr(false)) {
      return this;
    }
    List<Profile> earlier = new ArrayList<>(profiles);
    earlier.removeIf(profile -> profile.timeYr >= timeYr);
    earlier.add(new Profile(timeYr, profiles.get(earlier.size()).cells));
    return new DiscMap(quantity, edgesAu, earlier, low, high, colours);
  }

  public boolean hasDoubts() {
    return cells(profiles).anyMatch(cell -> !cell.doubt.isEmpty());
  }

  /**
   * Returns the index of the profile at a time, which is fractional between two profiles. There
   * must be two or more.
   */
  public double profileIndex(double timeYr) {
    int before = 0;
    while (before < profiles.size() - 2 && profiles.get(before + 1).timeYr < timeYr) {
      before++;
    }
    double fromYr = profiles.get(before).timeYr;
    double share = (timeYr - fromYr) / (profiles.get(before + 1).timeYr - fromYr);
    return before + Math.max(0, Math.min(1, share));
  }

  /** Returns the position on the scale of colours, from 0 to 1, blended between two profiles. */
  public double level(int annulus, double profileIndex) {
    double before = level(profiles.get((int) profileIndex).cells.get(annulus));
    double after = level(profiles.get((int) Math.ceil(profileIndex)).cells.get(annulus));
    return before + (profileIndex % 1) * (after - before);
  }

  public boolean isDoubtful(int annulus, double profileIndex) {
    return !profiles.get((int) Math.round(profileIndex)).cells.get(annulus).doubt.isEmpty();
  }

  private double level(Cell cell) {
    double level = (Math.log10(cell.value) - low) / (high - low);
    return level > 0 ? Math.min(1, level) : 0;
  }

  private static DoubleSummaryStatistics logs(List<Profile> profiles) {
    return cells(profiles)
        .mapToDouble(cell -> Math.log10(cell.value))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static Stream<Cell> cells(List<Profile> profiles) {
    return profiles.stream().flatMap(profile -> profile.cells.stream());
  }

  /** Returns each reason for doubt once, after the "" of the cells that have none. */
  public List<String> doubts() {
    return Stream.concat(Stream.of(""), cells(profiles).map(Cell::doubt)).distinct().toList();
  }
}
