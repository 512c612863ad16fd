package org.planetesimal.internal.observed;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;

/** A snapshot laid over a sample, and what should be said about the two. */
public final class Match {
  /** What a reader of any result must know. */
  public static final String SHAPES_ONLY =
      "This compares shapes, and is no verdict: it leaves out later erosion and ejection, takes one"
          + " albedo for all bodies, and counts a binary as one.";

  private static final String LOWER_LIMIT =
      "The table has no column 'bias', so its numbers are only a lower limit, and nothing is"
          + " fitted.";

  private final Sample sample;
  private final ModelCounts model;
  private final Settings settings;
  private final boolean jagged;
  private final double endYr;
  private final Fit fit;

  /** Takes {@code jagged} for bodies that grew in the paper's scheme, and the run's end. */
  public Match(Sample sample, ModelCounts model, boolean jagged, double endYr, Settings settings) {
    this.endYr = endYr;
    this.jagged = jagged;
    this.sample = sample;
    this.model = model;
    this.settings = settings;
    fit = Fit.of(sample.bins(), this::brighterThan);
  }

  public Sample sample() {
    return sample;
  }

  public ModelCounts model() {
    return model;
  }

  public Settings settings() {
    return settings;
  }

  public Fit fit() {
    return fit;
  }

  /** Returns the model's bodies that are brighter than this H_r. */
  public double brighterThan(double magnitude) {
    return model.fromKm(sample.magnitudes().radiusKm(magnitude));
  }

  /** Says what the comparison is, and what of the table it does not use. */
  public String note() {
    String note = SHAPES_ONLY;
    if (!sample.isLowerLimit() && sample.fainter() > 0) {
      note += " Detections fainter than H_r = " + Sample.FAINTEST + " are left out: ";
      note += sample.fainter() + ".";
    }
    if (!sample.isLowerLimit() && sample.bins().size() < Sample.EDGES.size()) {
      note += " Empty bins are left out: " + (Sample.EDGES.size() - sample.bins().size()) + ".";
    }
    if (jagged && fit.exists()) {
      note += " The paper's scheme makes the sizes jagged, which changes the chi-square;";
      note += " mass_scheme smooth does not.";
    }
    return note;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (sample.isLowerLimit()) {
      warnings.add(LOWER_LIMIT);
    }
    warnings.addAll(Birthplace.warnings(sample, model));
    double askedYr = settings.optionalNumber(Setting.COMPARE_TIME_YR).orElse(model.timeYr());
    if (askedYr > endYr * (1 + 1e-9)) {
      warnings.add(
          ("The run ends at " + Numbers.duration(endYr, 6) + ", so that is compared, and not ")
              + (Numbers.duration(askedYr, 6)
                  + ". To get there, set until_radius_km to none, and give a")
              + " late enough until_time_yr.");
    } else if (Math.abs(askedYr - model.timeYr()) > 1e-9 * askedYr) {
      warnings.add(
          ("There is no snapshot at " + Numbers.duration(askedYr, 6) + ", so the nearest, at ")
              + (Numbers.duration(model.timeYr(), 6) + ", is compared; snapshot_times_yr adds")
              + " snapshots to a run.");
    }
    if (sample.isLowerLimit()) {
      sample.cumulative().stream()
          .filter(known -> known.within(this::brighterThan) < known.number() - 0.5)
          .reduce((brighter, fainter) -> fainter)
          .ifPresent(known -> warnings.add(belowLimit(known)));
    } else {
      warnOfFit(warnings);
    }
    return warnings;
  }

  private void warnOfFit(List<String> warnings) {
    if (model.largestKm() == 0) {
      warnings.add("No body is large enough to compare, as the model has none there at that time.");
    } else if (!fit.exists()) {
      double faintest = sample.bins().get(sample.bins().size() - 1).to();
      warnings.add(
          brighterThan(faintest) > 0
              ? "The model has bodies only in bins where none was seen, so nothing is fitted."
              : ("No body is large enough to compare: the bins begin at " + kilometres(faintest))
                  + (", and the model's largest has " + Numbers.rounded(model.largestKm(), 3))
                  + " km.");
    } else if (fit.fraction() > 1) {
      warnings.add(
          ("The surviving fraction is " + Numbers.rounded(fit.fraction(), 3) + " ± ")
              + (Numbers.rounded(fit.fractionError(), 2) + ", which is over 1: the model has fewer")
              + " bodies than are left today.");
    }
    if (fit.exists() && sample.bins().size() == 1) {
      warnings.add("Only one bin has detections, so any shape fits.");
    }
  }

  private String belowLimit(MagnitudeBin known) {
    return "The model is below that limit: it has "
        + Numbers.rounded(known.within(this::brighterThan), 3)
        + (" bodies over " + kilometres(known.to()) + ", and the table lists ")
        + (Math.round(known.number()) + ".");
  }

  private String kilometres(double magnitude) {
    return "a radius of " + Numbers.rounded(sample.magnitudes().radiusKm(magnitude), 3) + " km";
  }
}
