package org.planetesimal.validation;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;

/** The paper's models. Topics that build them here share their runs. */
final class Models {
  static final double MYR = 1e6;
  static final double LOW_E = 1e-3;
  static final double HIGH_E = 1e-2;

  /** Stop rules that are never met. */
  static final double ANY_RADIUS_KM = 1e9;

  private static final double ANY_TIME_YR = 1e12;

  /** The three starting sizes at 35 AU (section 3.1). */
  enum Size {
    KM_8("8 km", 8),
    M_800("800 m", 0.8),
    M_80("80 m", 0.08);

    final String label;
    final double radiusKm;

    Size(String label, double radiusKm) {
      this.label = label;
      this.radiusKm = radiusKm;
    }
  }

  private Models() {}

  /** Section 3.3, up to the first Pluto. */
  static Settings evolving(Size size) {
    return Settings.defaults()
        .with(Setting.RADIUS_KM, size.radiusKm)
        .with(Setting.UNTIL_TIME_YR, ANY_TIME_YR);
  }

  /** Section 3.2, up to the first Pluto. */
  static Settings constantVelocity(Size size) {
    return evolving(size).with(Setting.CONSTANT_VELOCITY, true);
  }

  /** Section 2, up to the first body of 1000 km. */
  static Settings oneAu() {
    return Settings.defaults().with(Setting.PRESET, "one_au");
  }

  static Settings inScheme(Settings model, MassScheme scheme) {
    return model.with(Setting.MASS_SCHEME, Choices.word(scheme));
  }

  /** Rows are of the paper's scheme unless their names begin with another. */
  static String prefix(MassScheme scheme) {
    return scheme == MassScheme.MOVING ? "" : Choices.word(scheme) + ", ";
  }

  /** Runs to the last of the times, whatever the radius, with snapshots at those times alone. */
  static Settings through(Settings model, double... timesYr) {
    return withSnapshots(model, timesYr)
        .with(Setting.SNAPSHOTS_PER_DECADE, 0)
        .with(Setting.UNTIL_RADIUS_KM, ANY_RADIUS_KM)
        .with(Setting.UNTIL_TIME_YR, timesYr[timesYr.length - 1]);
  }

  static Settings everyMyr(Settings model, int lastMyr) {
    return through(model, IntStream.rangeClosed(1, lastMyr).mapToDouble(k -> k * MYR).toArray());
  }

  static Settings withSnapshots(Settings model, double... timesYr) {
    return model.with(
        Setting.SNAPSHOT_TIMES_YR,
        DoubleStream.of(timesYr).mapToObj(Numbers::exact).collect(Collectors.joining(",")));
  }

  static double[] inYears(double... timesMyr) {
    return DoubleStream.of(timesMyr).map(timeMyr -> timeMyr * MYR).toArray();
  }
}
