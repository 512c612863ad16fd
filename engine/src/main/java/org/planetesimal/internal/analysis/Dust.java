package org.planetesimal.internal.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * What a telescope would see of some annuli.
 *
 * @param crossSectionM2 of all bodies, down to the blow-out size
 * @param extrapolatedM2 the part of it that lies below the grid
 * @param luminosity the share of the star's light that they catch
 * @param grainMassKg in bodies under 1 mm
 * @param doubts why a steady cascade below the grid cannot be assumed
 */
record Dust(
    double crossSectionM2,
    double extrapolatedM2,
    double luminosity,
    double extrapolatedLuminosity,
    double grainMassKg,
    Set<Doubt> doubts) {
  /** Somewhere in a disc the dust is always doubtful. That matters if it gives this much light. */
  private static final double TELLING_SHARE = 0.1;

  /** A reason why the extrapolation cannot hold. */
  enum Doubt {
    TOO_SLOW("grains collide too slowly to break"),
    SHADED("the dust shades itself"),
    DRAGGED("Poynting-Robertson drag outruns collisions"),
    PILED_UP("the smallest bodies pile up, as nothing below them erodes");

    private final String words;

    Doubt(String words) {
      this.words = words;
    }
  }

  static Dust sum(List<Dust> annuli) {
    if (annuli.size() == 1) {
      return annuli.get(0);
    }
    double luminosity = total(annuli, Dust::luminosity);
    Set<Doubt> doubts = EnumSet.allOf(Doubt.class);
    doubts.removeIf(
        doubt ->
            total(annuli, one -> one.doubts.contains(doubt) ? one.luminosity : 0)
                <= TELLING_SHARE * luminosity);
    return new Dust(
        total(annuli, Dust::crossSectionM2),
        total(annuli, Dust::extrapolatedM2),
        luminosity,
        total(annuli, Dust::extrapolatedLuminosity),
        total(annuli, Dust::grainMassKg),
        doubts);
  }

  String reasons() {
    return doubts.stream().map(doubt -> doubt.words).collect(Collectors.joining("; "));
  }

  private static double total(List<Dust> annuli, ToDoubleFunction<Dust> part) {
    return annuli.stream().mapToDouble(part).reduce(0, Double::sum);
  }
}
