package org.planetesimal.internal.observed;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The one factor that brings a model closest to the observed bins, by weighted least squares. All
 * three numbers are NaN where the bins have no errors, or the model has no body in them.
 *
 * @param fraction the share of the model's bodies that would have to survive
 */
public record Fit(double fraction, double fractionError, double chiSquare) {
  /** Takes the model as its number of bodies brighter than a magnitude. */
  public static Fit of(List<MagnitudeBin> bins, DoubleUnaryOperator brighterThan) {
    double[] model = bins.stream().mapToDouble(bin -> bin.within(brighterThan)).toArray();
    double product = 0;
    double square = 0;
    for (int k = 0; k < model.length; k++) {
      MagnitudeBin bin = bins.get(k);
      double inErrors = model[k] / bin.error();
      product += inErrors * bin.number() / bin.error();
      square += inErrors * inErrors;
    }
    if (Double.isNaN(square) || square == 0) {
      return new Fit(Double.NaN, Double.NaN, Double.NaN);
    }
    double fraction = product / square;
    double chiSquare = 0;
    for (int k = 0; k < model.length; k++) {
      double residual = (bins.get(k).number() - fraction * model[k]) / bins.get(k).error();
      chiSquare += residual * residual;
    }
    return new Fit(fraction, 1 / Math.sqrt(square), chiSquare);
  }

  public boolean exists() {
    return !Double.isNaN(fraction);
  }
}
