package org.planetesimal.validation;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.DiscRun.Seeds;

/** Discs of annuli, against one annulus, published runs, finer discs and every pair worked out. */
final class Discs {
  private static final int SPLIT_SEEDS = 21;

  static final Settings MODERN =
      Settings.defaults().with(Setting.PHYSICS, "modern").with(Setting.GAS_DRAG, false);

  private Discs() {}

  static Topic topic() {
    List<Check> checks = new ArrayList<>(DiscIdentities.checks());
    checks.addAll(split());
    checks.addAll(DiscTransport.checks());
    checks.addAll(Authors.KENYON_BROMLEY.besideOurs(Discs::wave));
    for (String scheme : List.of("moving", "smooth")) {
      for (double ratio : new double[] {2, 1.4, 1.2}) {
        Settings model =
            nebula(60, 3, 1).with(Setting.MASS_SCHEME, scheme).with(Setting.MASS_RATIO, ratio);
        String label = "60 AU, x = 3, " + scheme + ", δ = " + Numbers.exact(ratio);
        checks.add(pluto(label, new Seeds(SPLIT_SEEDS, model), 57).withoutBand());
      }
    }
    checks.add(coupledWave());
    KnownMiss.pin(
        checks,
        "D7 ours, 60 AU, x = 3",
        13.76,
        "Their coarse moving batches delay the runaway, as the rows by δ show.");
    return new Topic(
        "disc",
        "A disc of annuli",
        "Modern physics and no gas, unless stated. D1 and D2 are identities. D3 divides 1 Earth mass"
            + " of 800 m bodies, 0.6 AU wide at 35 AU, into 6 coupled annuli, without isolation. D4"
            + " is Kenyon & Bromley 2001, Fig. 12, from a statistical code: 805 bodies of 2e21 kg"
            + " and 2 g/cm³ in 35 annuli, each h = 0.003235 AU wide, at 1 AU, with open edges and"
            + " only stirring and friction. D5 adds one body of 2e23 kg, and is the N-body run of"
            + " Ida & Makino 1993, Fig. 5; the reach of stirring was chosen with their Fig. 4, so it"
            + " is no blind test. Both were read off reprinted plots, to about 3%. D6 drifts 10 m"
            + " bodies over 10 widths. D7 is the fit of Kenyon & Bromley 2008, recalled and not"
            + " checked, for Σ = 30 x (a/AU)^−1.5 g/cm² in bodies of 1 m to 1 km, with kb_strong and"
            + " δ = 2, in single annuli 0.025a wide. D8 is the exponent in the abstract of Kenyon &"
            + " Bromley 2004. Theirs is with moving batches and their ejecta, and ours with the smooth scheme and our ejecta. The rows by δ show why the two differ: moving batches at δ = 2 delay the runaway, and come closer to the smooth scheme on finer grids. Without that delay, the first body to run away decides the time, and seeds scatter widely.",
        "Our own, set after a trial's results were known. The sources give no errors.",
        checks,
        List.of());
  }

  private static List<Check> split() {
    Settings ring =
        Models.withSnapshots(MODERN, 1e6, 2e6, 3e6, 4e6, 5e6, 6e6, 7e6, 8e6, 1e7, 1.2e7, 1.5e7)
            .with(Setting.SNAPSHOTS_PER_DECADE, 0)
            .with(Setting.WIDTH_AU, 0.6)
            .with(Setting.MASS_MEARTH, 1)
            .with(Setting.ISOLATION, false);
    Seeds one = new Seeds(SPLIT_SEEDS, ring);
    Seeds six = new Seeds(SPLIT_SEEDS, ring.with(Setting.ANNULI, 6));
    String name = "D3, 6 annuli against 1: time to ";
    return List.of(
        DiscConvergence.shift(name + "lose half", 1, six, one, DiscRun::myrToLoseHalf),
        DiscConvergence.shift(name + "100 km", 5, six, one, run -> run.myrTo(100)),
        DiscConvergence.shift(name + "1000 km", 25, six, one, run -> run.myrTo(1000)));
  }

  private static List<Check> wave(Settings method) {
    List<Check> checks = new ArrayList<>();
    Seeds near = new Seeds(Runs.MANY_SEEDS, nebula(30, 1, 1).with(method));
    Seeds far = new Seeds(Runs.MANY_SEEDS, nebula(120, 1, 1).with(method));
    checks.add(pluto("30 AU", near, 25));
    checks.add(pluto("60 AU", new Seeds(Runs.MANY_SEEDS, nebula(60, 1, 1).with(method)), 200));
    checks.add(pluto("120 AU", far, 1600));
    checks.add(
        pluto("60 AU, x = 3", new Seeds(Runs.MANY_SEEDS, nebula(60, 3, 1).with(method)), 57));
    checks.add(
        new Check(
            "D8, 30 to 120 AU: exponent of a in t(1000 km)",
            Target.plusOrMinus(3, 0.2),
            runs ->
                far.median(run -> run.myrTo(1000))
                    .over(near.median(run -> run.myrTo(1000)))
                    .asPowerOf(4)));
    return checks;
  }

  private static Check pluto(String label, Seeds model, double publishedMyr) {
    return new Check(
        "D7, " + label + ": t(1000 km) (Myr)",
        Target.byFactor(publishedMyr, 1.5),
        runs -> model.median(run -> run.myrTo(1000)));
  }

  private static Check coupledWave() {
    int annuli = 5;
    Settings model = nebula(60, 1, annuli).with(Authors.KENYON_BROMLEY.choices);
    Seeds disc = new Seeds(Runs.FEW_SEEDS, model.with(Setting.UNTIL_ANNULI, "all"));
    return new Check(
        "D7 theirs, 60 AU, the middle of " + annuli + " coupled annuli: t(1000 km) (Myr)",
        Target.noBand("200"),
        runs -> disc.median(run -> run.myrTo(1000, annuli / 2)));
  }

  /** Returns annuli 0.025a wide about a distance, in so many minimum-mass nebulae. */
  private static Settings nebula(double axisAu, double nebulae, int annuli) {
    return MODERN
        .with(Setting.SEMI_MAJOR_AXIS_AU, axisAu)
        .with(Setting.WIDTH_AU, 0.025 * axisAu * annuli)
        .with(Setting.ANNULI, annuli)
        .with(Setting.SURFACE_DENSITY_G_CM2, 30 * nebulae * Math.pow(axisAu, -1.5))
        .with(Setting.SIZE_DISTRIBUTION, "power_law")
        .with(Setting.RADIUS_KM, 0.001)
        .with(Setting.MAX_RADIUS_KM, 1)
        .with(Setting.ECCENTRICITY, 1e-4)
        .with(Setting.MASS_RATIO, 2)
        .with(Setting.FRAGMENTATION, true)
        .with(Setting.MATERIAL, "kb_strong")
        .with(Setting.SNAPSHOTS_PER_DECADE, 0)
        .with(Setting.UNTIL_TIME_YR, 2e10);
  }
}
