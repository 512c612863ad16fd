package org.planetesimal;

/** Hears of every step of a run. To cancel the run, throw an unchecked exception from here. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (fraction, timeYr, largestRadiusKm) -> {};

  /** Reports a step; {@code fraction} estimates the share of the stage done, from 0 to 1. */
  void update(double fraction, double timeYr, double largestRadiusKm);
}
