package org.planetesimal.internal.observed;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.BeltPopulation;
import org.planetesimal.internal.choices.Choices;

/**
 * Where a population of the Kuiper Belt may have formed, by a wide margin. The cold one formed
 * where it is, near 44 AU, for which the paper's 35 AU stands in. The hot one came from nearer in.
 */
record Birthplace(double fromAu, double toAu) {
  private static final Birthplace COLD = new Birthplace(30, 50);
  private static final Birthplace HOT = new Birthplace(15, 50);

  /** The share by which the star's mass may differ from the Sun's. */
  private static final double SUN_LIKE = 0.2;

  /** Warns if most of the bodies that are compared cannot be those observed. */
  static List<String> warnings(Sample sample, ModelCounts model) {
    List<String> warnings = new ArrayList<>();
    // A user's whole table may be of any belt.
    if (sample.population() == BeltPopulation.ALL) {
      return warnings;
    }
    Birthplace place = sample.population() == BeltPopulation.COLD ? COLD : HOT;
    double inside =
        model.shareWithin(place.fromAu, place.toAu, sample.magnitudes().radiusKm(Sample.FAINTEST));
    boolean overlaps = model.toAu() > place.fromAu && model.fromAu() < place.toAu;
    if (!overlaps || inside < 0.5) {
      warnings.add(
          ("The "
                  + Choices.word(sample.population())
                  + " population formed between "
                  + range(place.fromAu, place.toAu, " and "))
              + (", but the model is compared from " + range(model.fromAu(), model.toAu(), " to "))
              + (overlaps
                  ? ", where most bodies lie outside that. Narrow it with compare_from_au and compare_to_au."
                  : ". A fit says nothing about the Kuiper Belt."));
    }
    double starMsun = model.starMassKg() / Constants.SUN_KG;
    if (Math.abs(starMsun - 1) > SUN_LIKE) {
      warnings.add(
          "The model's star has "
              + Numbers.rounded(starMsun, 3)
              + " solar masses, so it is no model of the Kuiper Belt.");
    }
    return warnings;
  }

  private static String range(double fromAu, double toAu, String link) {
    return Numbers.rounded(fromAu, 3) + link + Numbers.rounded(toAu, 3) + " AU";
  }
}
