package org.planetesimal.internal.observed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.planetesimal.internal.Numbers;

/**
 * What a reader of a ranking must know: where its models are not alike, and the best ones' doubts.
 */
public final class RankingWarnings {
  /** Times that differ by a smaller factor count as one. */
  private static final double SAME_TIME = 1.01;

  /** As many as are listed on the command line, and drawn on the page. */
  public static final int BEST = 5;

  private RankingWarnings() {}

  /** Takes each model, best first, as the text of its cells by the name of their column. */
  public static List<String> of(List<UnaryOperator<String>> models) {
    List<String> warnings =
        unlike(
            models.stream().filter(model -> !model.apply("median_chi_square").isEmpty()).toList());
    Set<String> said = new HashSet<>();
    for (UnaryOperator<String> model : models.subList(0, Math.min(BEST, models.size()))) {
      String doubts = model.apply("commonest_comparison_warnings");
      if (!doubts.isEmpty() && said.add(doubts)) {
        warnings.add("Model " + model.apply("model") + ": " + doubts);
      }
    }
    return warnings;
  }

  private static List<String> unlike(List<UnaryOperator<String>> models) {
    List<String> warnings = new ArrayList<>();
    if (models.isEmpty()) {
      return warnings;
    }
    UnaryOperator<String> earliest =
        Collections.min(
            models, Comparator.comparingDouble(model -> number(model, "min_compared_time_yr")));
    UnaryOperator<String> latest =
        Collections.max(
            models, Comparator.comparingDouble(model -> number(model, "max_compared_time_yr")));
    double fromYr = number(earliest, "min_compared_time_yr");
    double toYr = number(latest, "max_compared_time_yr");
    if (toYr > SAME_TIME * fromYr) {
      warnings.add(
          ("The ranking holds runs of different ages: from "
                  + Numbers.duration(fromYr, 3)
                  + " in model "
                  + earliest.apply("model"))
              + (" to " + Numbers.duration(toYr, 3) + " in model " + latest.apply("model"))
              + ". To compare them at one age, set until_time_yr alike for all, and set until_radius_km to none.");
    }
    if (models.stream()
            .map(
                model ->
                    model.apply("population") + " " + number(model, "median_degrees_of_freedom"))
            .distinct()
            .count()
        > 1) {
      warnings.add(
          "The ranking holds models that were compared with different observed bins, so their chi-squares do not say which is better.");
    }
    return warnings;
  }

  private static double number(UnaryOperator<String> model, String column) {
    String text = model.apply(column);
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }
}
