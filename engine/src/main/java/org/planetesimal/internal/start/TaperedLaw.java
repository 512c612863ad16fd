package org.planetesimal.internal.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.MassGrid;

/**
 * What the streaming instability makes: N(>m) ∝ x^−α exp(−x^β), with x = m / m_c, from the lower
 * edge of bin 0 up.
 */
final class TaperedLaw {
  /** A bin with more bodies than this may be scaled, to make up for the draw of the large ones. */
  private static final double MANY = 1000;

  /** A greater scaling bends the law, and is worth a warning. */
  private static final double QUIET_CHANGE = 0.1;

  /** The law is followed until m N(>m) has fallen by e to this power from its peak. */
  private static final double TAIL = 40;

  /** Points of the midpoint rule in a bin, which then gives a mean mass to 10⁻⁵. */
  private static final int POINTS = 64;

  private final Settings settings;
  private final MassGrid grid;
  private final double slope;
  private final double sharpness;
  private final double taperKg;

  /** Whole bodies and their mean mass, for each bin from 0 up. */
  @SuppressWarnings("ArrayRecordComponent") // read once
  record Sample(double[] number, double[] meanKg) {}

  TaperedLaw(Settings settings, MassGrid grid) {
    this.settings = settings;
    this.grid = grid;
    slope = settings.number(Setting.TAPER_SLOPE);
    sharpness = settings.number(Setting.TAPER_SHARPNESS);
    taperKg = Annulus.of(settings).bodyMassKg(settings.number(Setting.TAPER_RADIUS_KM));
  }

  /** One random number rounds N(>m) at every edge, so that each bin keeps its mean number. */
  Sample draw(double totalKg, long seed, Consumer<String> warnings) {
    double[] meanKg = IntStream.range(0, bins()).mapToDouble(this::meanKg).toArray();
    double[] above = new double[meanKg.length + 1];
    Arrays.setAll(above, edge -> StrictMath.exp(logAbove(edgeKg(edge)) - logAbove(edgeKg(0))));
    double perBodyKg = 0;
    for (int bin = 0; bin < meanKg.length; bin++) {
      perBodyKg += (above[bin] - above[bin + 1]) * meanKg[bin];
    }
    double bodies = totalKg / perBodyKg;
    double offset = new SplittableRandom(~seed).nextDouble();
    double[] number = new double[meanKg.length];
    Arrays.setAll(
        number,
        bin ->
            Math.floor(bodies * above[bin] + offset)
                - Math.floor(bodies * above[bin + 1] + offset));
    Sample sample = new Sample(number, meanKg);
    restoreMass(sample, totalKg, warnings);
    return sample;
  }

  private void restoreMass(Sample sample, double totalKg, Consumer<String> warnings) {
    double fewKg = 0;
    double manyKg = 0;
    for (int bin = 0; bin < sample.number.length; bin++) {
      double binKg = sample.number[bin] * sample.meanKg[bin];
      manyKg += sample.number[bin] > MANY ? binKg : 0;
      fewKg += sample.number[bin] > MANY ? 0 : binKg;
    }
    if (manyKg == 0) {
      throw refusal(Setting.RADIUS_KM, "no batch has over 1000 bodies");
    }
    double scale = (totalKg - fewKg) / manyKg;
    if (scale <= 0) {
      throw refusal(Setting.TAPER_RADIUS_KM, "the few large bodies outweigh the total mass");
    }
    if (Math.abs(scale - 1) > QUIET_CHANGE) {
      warnings.accept(
          "A few large bodies hold much of the tapered start's mass. To keep the total, the numbers"
              + (" of small ones are " + Numbers.rounded(scale, 2) + " times those of the law."));
    }
    // From the top down, so that smaller bodies take up the mass that rounding leaves.
    double owedKg = 0;
    for (int bin = sample.number.length - 1; bin >= 0; bin--) {
      if (sample.number[bin] > MANY) {
        double bodies = scale * sample.number[bin] + owedKg / sample.meanKg[bin];
        sample.number[bin] = Math.max(0, Math.rint(bodies));
        owedKg = (bodies - sample.number[bin]) * sample.meanKg[bin];
      }
    }
  }

  private InvalidInputException refusal(Setting setting, String fault) {
    return new InvalidInputException(
        (setting.key() + " is '" + settings.text(setting) + "', with which " + fault)
            + " in the tapered start. Lower radius_km or taper_radius_km, or raise taper_sharpness or mass_mearth.");
  }

  private int bins() {
    double peak = Double.NEGATIVE_INFINITY;
    for (int edge = 0; ; edge++) {
      double height = logAbove(edgeKg(edge)) - logAbove(edgeKg(0)) + StrictMath.log(edgeKg(edge));
      peak = Math.max(peak, height);
      if (height < peak - TAIL) {
        return edge;
      }
    }
  }

  /** The mean is the lower edge plus the integral of the share of the bin's bodies above m. */
  private double meanKg(int bin) {
    double lowKg = edgeKg(bin);
    double widthKg = edgeKg(bin + 1) - lowKg;
    double atLow = logAbove(lowKg);
    double atHigh = logAbove(lowKg + widthKg);
    double sum = 0;
    for (int point = 0; point < POINTS; point++) {
      double here = logAbove(lowKg + widthKg * (point + 0.5) / POINTS);
      sum += StrictMath.exp(here - atLow) * StrictMath.expm1(atHigh - here);
    }
    // Far above the taper all bodies crowd at the edge, and must stay inside it.
    return lowKg + widthKg * Math.max(1e-6, sum / POINTS / StrictMath.expm1(atHigh - atLow));
  }

  private double edgeKg(int bin) {
    return grid.upperEdgeKg(bin - 1);
  }

  private double logAbove(double massKg) {
    double x = massKg / taperKg;
    return -slope * StrictMath.log(x) - StrictMath.pow(x, sharpness);
  }
}
