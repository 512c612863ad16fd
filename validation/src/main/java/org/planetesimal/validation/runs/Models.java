package org.planetesimal.validation.runs;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;

/**
 * The models that several topics use, and ways to vary them. The benchmarks time some of them too.
 * Sections are the paper's.
 */
public final class Models {
  public static final double MYR = 1e6;
  public static final double GYR = 1e9;

  /** The paper's two starting eccentricities. */
  public static final double LOW_E = 1e-3;

  public static final double HIGH_E = 1e-2;

  /** Stop rules that are never met. */
  public static final double ANY_RADIUS_KM = 1e9;

  private static final double ANY_TIME_YR = 1e12;

  public static final Settings MODERN_WITHOUT_GAS =
      Settings.defaults().with(Setting.PHYSICS, "modern").with(Setting.GAS_DRAG, false);

  /**
   * The fragmenting default model: the default one with fragmentation and without gas, to 1 Gyr.
   */
  public static final Settings FRAGMENTING_DEFAULT =
      Settings.defaults()
          .with(Setting.FRAGMENTATION, true)
          .with(Setting.GAS_DRAG, false)
          .with(Setting.UNTIL_RADIUS_KM, 1e5)
          .with(Setting.UNTIL_TIME_YR, GYR);

  /** How many batches the whole grinding ring starts with. */
  public static final int RING_BATCHES = 75;

  /** The three starting sizes at 35 AU (section 3.1). */
  public enum Size {
    KM_8("8 km", 8),
    M_800("800 m", 0.8),
    M_80("80 m", 0.08);

    public final String label;
    public final double radiusKm;

    Size(String label, double radiusKm) {
      this.label = label;
      this.radiusKm = radiusKm;
    }
  }

  private Models() {}

  /** Section 3.3, up to the first Pluto. */
  public static Settings evolving(Size size) {
    return Settings.defaults()
        .with(Setting.RADIUS_KM, size.radiusKm)
        .with(Setting.UNTIL_TIME_YR, ANY_TIME_YR);
  }

  /** Section 3.2, up to the first Pluto. */
  public static Settings constantVelocity(Size size) {
    return evolving(size).with(Setting.CONSTANT_VELOCITY, true);
  }

  /** Section 2, up to the first body of 1000 km. */
  public static Settings oneAu() {
    return Settings.defaults().with(Setting.PRESET, "one_au");
  }

  /**
   * Section A.4: the 1.9e13 bodies of the default model under a test kernel. Time in years is then
   * η.
   */
  public static Settings testKernel(String kernel, double massRatio, double... etas) {
    return through(Settings.defaults(), etas)
        .with(Setting.COLLISION_RATE, kernel)
        .with(Setting.KERNEL_TIME_YR, 1)
        .with(Setting.MASS_RATIO, massRatio)
        .with(Setting.ISOLATION, false)
        .with(Setting.CONSTANT_VELOCITY, true);
  }

  /**
   * The grinding ring: bodies of 1 m to 4 km and of one strength, too fast to merge. Its decline
   * has an analytic solution.
   */
  public static Settings grindingRing() {
    return grindingRing(0);
  }

  /** Returns the grinding ring without so many of its lowest bins. */
  public static Settings grindingRing(int omittedBins) {
    double lowestKm = 4 * Math.pow(1.4, -(RING_BATCHES - 1 - omittedBins) / 3.0);
    return Settings.defaults()
        .with(Setting.SIZE_DISTRIBUTION, "power_law")
        .with(Setting.RADIUS_KM, lowestKm)
        .with(Setting.MAX_RADIUS_KM, 4)
        .with(Setting.SIZE_SLOPE, 2.5)
        .with(Setting.ECCENTRICITY, 0.1)
        .with(Setting.INCLINATION_RAD, 0.06)
        .with(Setting.CONSTANT_VELOCITY, true)
        .with(Setting.COLLISION_RATE, "geometric")
        .with(Setting.ISOLATION, false)
        .with(Setting.FRAGMENTATION, true)
        .with(Setting.MIN_RADIUS_KM, lowestKm * Math.pow(1.4, -1.0 / 6))
        .with(Setting.STRENGTH_ERG_G, 1e6)
        .with(Setting.STRENGTH_SLOPE, 0)
        .with(Setting.GRAVITY_STRENGTH, 0);
  }

  public static Settings inScheme(Settings model, MassScheme scheme) {
    return model.with(Setting.MASS_SCHEME, Choices.word(scheme));
  }

  /** Returns the start of a row's name, which gives the scheme unless it is the paper's. */
  public static String prefix(MassScheme scheme) {
    return scheme == MassScheme.MOVING ? "" : Choices.word(scheme) + " scheme, ";
  }

  /** Runs to the last of the times, whatever the radius, with snapshots at those times alone. */
  public static Settings through(Settings model, double... timesYr) {
    return withSnapshots(model, timesYr)
        .with(Setting.SNAPSHOTS_PER_DECADE, 0)
        .with(Setting.UNTIL_RADIUS_KM, ANY_RADIUS_KM)
        .with(Setting.UNTIL_TIME_YR, timesYr[timesYr.length - 1]);
  }

  public static Settings everyMyr(Settings model, int lastMyr) {
    return through(model, IntStream.rangeClosed(1, lastMyr).mapToDouble(k -> k * MYR).toArray());
  }

  public static Settings withSnapshots(Settings model, double... timesYr) {
    return model.with(
        Setting.SNAPSHOT_TIMES_YR,
        DoubleStream.of(timesYr).mapToObj(Numbers::exact).collect(Collectors.joining(",")));
  }

  public static double[] inYears(double... timesMyr) {
    return DoubleStream.of(timesMyr).map(timeMyr -> timeMyr * MYR).toArray();
  }
}
