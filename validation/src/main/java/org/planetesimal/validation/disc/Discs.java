package org.planetesimal.validation.disc;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.disc.DiscRun.Seeds;
import org.planetesimal.validation.harness.AuthorsMethod;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.KnownMiss;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Runs;

/** Discs of annuli, against identities, one annulus and published runs. */
public final class Discs {
  private static final int SPLIT_SEEDS = 21;

  private Discs() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>(DiscIdentities.checks());
    checks.addAll(split());
    checks.addAll(DiscTransport.checks());
    checks.addAll(AuthorsMethod.KENYON_BROMLEY.besideOurs(Discs::growthByDistance));
    for (String scheme : List.of("moving", "smooth")) {
      for (double ratio : new double[] {2, 1.4, 1.2}) {
        Settings model =
            nebula(60, 3, 1).with(Setting.MASS_SCHEME, scheme).with(Setting.MASS_RATIO, ratio);
        String label = "60 AU, x = 3, " + scheme + " scheme, δ = " + Numbers.exact(ratio);
        checks.add(pluto(label, new Seeds(SPLIT_SEEDS, model), 57).withoutBand());
      }
    }
    checks.add(coupledGrowth());
    KnownMiss.pin(
        checks,
        "Growth at 60 AU, x = 3, our method",
        13.76,
        "The authors' coarse moving batches delay the runaway, as the rows by scheme and δ show.");
    String scatter =
        "The first body to run away decides the time, so seeds scatter widely. Whether growth truly depends less on distance is not known.";
    KnownMiss.pin(checks, "Growth at 30 AU, our method", 45.69, scatter);
    KnownMiss.pin(checks, "Growth from 30 to 120 AU, our method", 2.397, scatter);
    return new Topic(
        "disc",
        "A disc of annuli",
        """
        The physics is modern and there is no gas, unless stated. The first rows are identities.
        O_kl is the overlap of annuli k and l, per unit of width, and Δ is an annulus's width.

        The split annulus is 1 Earth mass of 800 m bodies, 0.6 AU wide at 35 AU, without
        isolation. It must grow alike whole and as 6 coupled annuli.

        The self-stirring ring is Kenyon & Bromley 2001, Fig. 12, from a statistical code: 805
        bodies of 2e21 kg and 2 g/cm³ at 1 AU, in 35 annuli with open edges, under stirring and
        friction alone. Each annulus is χ = 0.003235 AU wide, which is the Hill radius of the
        protoplanet that the next rows add.

        The ring with a protoplanet adds one body of 2e23 kg, and is the N-body run of Ida &
        Makino 1993, Fig. 5. Our reach of stirring was chosen with their Fig. 4, so this is no
        blind test. The references for both rings were read off reprinted plots, to about 3%.

        In the row of drift, gas drag moves 10 m bodies inward by the width of 10 annuli.

        The growth times are compared with the fit of Kenyon & Bromley 2008, which is recalled and
        not checked. Single annuli 0.025a wide hold Σ = 30 x (a/AU)^−1.5 g/cm² in bodies of 1 m to
        1 km, of the material kb_strong and with δ = 2. x is 1 unless stated. The exponent of the
        distance is from the abstract of Kenyon & Bromley 2004.

        "Authors' method" is moving batches and their law of ejecta; "our method" is the smooth
        scheme and our law. The rows by scheme and δ show why the two differ: moving batches delay
        the runaway. On finer grids their earliest seeds meet those of the smooth scheme, but their
        median stays twice as late or more. The first body to run away decides the time, so seeds
        scatter widely.
        """,
        "Our own, set after a trial's results were known. The sources give no errors.",
        checks,
        List.of());
  }

  private static List<Check> split() {
    Settings ring =
        Models.withSnapshots(
                Models.MODERN_WITHOUT_GAS,
                1e6,
                2e6,
                3e6,
                4e6,
                5e6,
                6e6,
                7e6,
                8e6,
                1e7,
                1.2e7,
                1.5e7)
            .with(Setting.SNAPSHOTS_PER_DECADE, 0)
            .with(Setting.WIDTH_AU, 0.6)
            .with(Setting.MASS_MEARTH, 1)
            .with(Setting.ISOLATION, false);
    Seeds one = new Seeds(SPLIT_SEEDS, ring);
    Seeds six = new Seeds(SPLIT_SEEDS, ring.with(Setting.ANNULI, 6));
    String name = "Split annulus, 6 annuli against 1: shift of ";
    return List.of(
        DiscConvergence.shift(
            name + "the time to merge half the first bodies", 1, six, one, DiscRun::myrToLoseHalf),
        DiscConvergence.shift(name + "t(100 km)", 5, six, one, run -> run.myrTo(100)),
        DiscConvergence.shift(name + "t(1000 km)", 25, six, one, run -> run.myrTo(1000)));
  }

  private static List<Check> growthByDistance(Settings method) {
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
            "Growth from 30 to 120 AU: exponent of t(1000 km) in the distance",
            Target.plusOrMinus(3, 0.2),
            runs ->
                far.median(run -> run.myrTo(1000))
                    .over(near.median(run -> run.myrTo(1000)))
                    .asPowerOf(4)));
    return checks;
  }

  private static Check pluto(String label, Seeds model, double publishedMyr) {
    return new Check(
        "Growth at " + label + ": t(1000 km) (Myr)",
        Target.byFactor(publishedMyr, 1.5),
        runs -> model.median(run -> run.myrTo(1000)));
  }

  private static Check coupledGrowth() {
    int annuli = 5;
    Settings model = nebula(60, 1, annuli).with(AuthorsMethod.KENYON_BROMLEY.settings);
    Seeds disc = new Seeds(Runs.FEW_SEEDS, model.with(Setting.UNTIL_ANNULI, "all"));
    return new Check(
        "Growth at 60 AU, the middle of "
            + annuli
            + " coupled annuli, authors' method: t(1000 km) (Myr)",
        Target.noBand("200"),
        runs -> disc.median(run -> run.myrTo(1000, annuli / 2)));
  }

  /** Returns annuli 0.025a wide about a distance, in so many minimum-mass nebulae. */
  private static Settings nebula(double axisAu, double nebulae, int annuli) {
    return Models.MODERN_WITHOUT_GAS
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
