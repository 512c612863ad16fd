package org.planetesimal.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.Coupling;

/** Divides the distances and the mass that settings give among their annuli, counted from 0. */
public final class DiscLayout {
  private final Settings settings;
  private final double[] edgeAu;

  public DiscLayout(Settings settings) {
    this.settings = settings;
    int count = (int) settings.number(Setting.ANNULI);
    double innerAu = innerEdgeAu(settings);
    double outerAu = outerEdgeAu(settings);
    edgeAu = new double[count + 1];
    Arrays.setAll(edgeAu, k -> innerAu * StrictMath.pow(outerAu / innerAu, k / (double) count));
    edgeAu[count] = outerAu;
  }

  public static boolean isDisc(Settings settings) {
    return settings.number(Setting.ANNULI) > 1;
  }

  /** Tells whether there are several annuli that act on one another. */
  public static boolean isCoupled(Settings settings) {
    return isDisc(settings)
        && Choices.of(Coupling.class, settings.text(Setting.COUPLING)) == Coupling.NEIGHBOURS;
  }

  /** Returns the inner edge: as given, or from the distance and width. */
  public static double innerEdgeAu(Settings settings) {
    return settings.optionalNumber(Setting.INNER_EDGE_AU).orElse(fromMiddleAu(settings, -0.5));
  }

  /** Returns the outer edge: as given, or from the distance and width. */
  public static double outerEdgeAu(Settings settings) {
    return settings.optionalNumber(Setting.OUTER_EDGE_AU).orElse(fromMiddleAu(settings, 0.5));
  }

  public int count() {
    return edgeAu.length - 1;
  }

  /** Returns the inner edge of an annulus; for {@link #count}, the outer edge of the disc. */
  public double edgeAu(int annulus) {
    return edgeAu[annulus];
  }

  /** Returns the annulus of a distance, or −1. An edge belongs to any annulus outside it. */
  public int annulusAt(double distanceAu) {
    if (distanceAu < edgeAu[0] || distanceAu > edgeAu[count()]) {
      return -1;
    }
    int found = Arrays.binarySearch(edgeAu, distanceAu);
    return Math.min(count() - 1, found >= 0 ? found : -found - 2);
  }

  /** Returns the annulus of a batch's distance, or refuses it. */
  public int requireAnnulusAt(double distanceAu) {
    int annulus = annulusAt(distanceAu);
    if (annulus < 0) {
      throw new InvalidInputException(
          ("distance_au is '" + Numbers.exact(distanceAu) + "'; it must be from ")
              + (Numbers.exact(edgeAu[0]) + " to " + Numbers.exact(edgeAu[count()]))
              + ". Remove the batch, or move inner_edge_au and outer_edge_au.");
    }
    return annulus;
  }

  /** Returns an annulus's share of the mass, which is that of ∫ a^(1−s) da. */
  public double massShare(int annulus) {
    // The annuli are alike but for their scale, so their masses go as a^(2−s).
    double power = 2 - settings.number(Setting.SURFACE_DENSITY_SLOPE);
    double sum = 0;
    for (int other = 0; other < count(); other++) {
      sum += StrictMath.pow(edgeAu[other] / edgeAu[annulus], power);
    }
    return 1 / sum;
  }

  public List<Annulus> annuli() {
    return IntStream.range(0, count()).mapToObj(k -> Annulus.of(placed(k))).toList();
  }

  /** Returns the settings of an annulus as a run of its own: its place, mass and seed. */
  public Settings single(int annulus) {
    if (count() == 1) {
      return settings;
    }
    return placed(annulus)
        .with(Setting.ANNULI, 1)
        .with(Setting.INNER_EDGE_AU, "")
        .with(Setting.OUTER_EDGE_AU, "")
        .with(Setting.SURFACE_DENSITY_G_CM2, "")
        .with(Setting.MASS_MEARTH, settings.number(Setting.MASS_MEARTH) * massShare(annulus))
        .with(Setting.SEED, Seeds.ofPart(Long.parseLong(settings.text(Setting.SEED)), annulus));
  }

  /** Returns a start with each annulus's own random numbers. Release 0.2.0 saved shared ones. */
  public State seeded(State start) {
    long seed = Long.parseLong(settings.text(Setting.SEED));
    List<AnnulusState> annuli = new ArrayList<>();
    for (AnnulusState one : start.annuli()) {
      annuli.add(new AnnulusState(Seeds.ofPart(seed, annuli.size()), one.lostKg(), one.batches()));
    }
    return new State(start.timeYr(), annuli);
  }

  private Settings placed(int annulus) {
    if (count() == 1) {
      return settings;
    }
    return settings
        .with(Setting.SEMI_MAJOR_AXIS_AU, (edgeAu[annulus] + edgeAu[annulus + 1]) / 2)
        .with(Setting.WIDTH_AU, edgeAu[annulus + 1] - edgeAu[annulus]);
  }

  private static double fromMiddleAu(Settings settings, double widths) {
    return settings.number(Setting.SEMI_MAJOR_AXIS_AU) + widths * settings.number(Setting.WIDTH_AU);
  }
}
