package org.planetesimal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Analysis;
import org.planetesimal.Column;
import org.planetesimal.Ensemble;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.analysis.Focus;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.state.DiscLayout;

/** The summary row for people to read. */
final class SummaryText {
  private static final int LABEL_WIDTH = 24;
  private static final String LUMINOSITY = "fractional_luminosity";
  private static final String MILESTONE = "time_to_(.+)km_yr";

  private static final int ANNULI_SHOWN = 8;

  private final Table summary;
  private final List<String> lines = new ArrayList<>();
  private int row;

  private SummaryText(Table summary) {
    this.summary = summary;
  }

  /** Leads with what the run is about, and leaves out what does not apply to it. */
  static List<String> of(Ensemble end, Table summary, Analysis analysis) {
    SummaryText text = new SummaryText(summary);
    Focus focus = new Focus(summary);
    text.describeModel(end);
    if (focus.isDebris()) {
      text.describeDust(analysis);
    }
    text.describeBodies(focus);
    if (focus.hasDust() && !focus.isDebris()) {
      text.describeDust(analysis);
    }
    text.describeLedger();
    return text.lines;
  }

  /** Takes a table with the columns of a comparison's fit. */
  static List<String> ofFit(Table fit) {
    SummaryText text = new SummaryText(fit);
    text.describeFit();
    return text.lines;
  }

  /** Lists a few annuli from the first to the last, with the time of the last milestone. */
  static List<String> ofAnnuli(Table annuli, Focus focus) {
    SummaryText text = new SummaryText(annuli);
    Optional<Column> last =
        annuli.columns().stream()
            .filter(column -> column.name().matches(MILESTONE) && focus.suits(column.name()))
            .reduce((smaller, larger) -> larger);
    text.lines.add("");
    int count = annuli.rows().size();
    int shown = Math.min(count, ANNULI_SHOWN);
    for (int k = 0; k < shown; k++) {
      text.row = k * (count - 1) / (shown - 1);
      text.line(
          "Annulus " + text.row + ", " + text.number("a_au") + " AU",
          ("largest " + text.radius("r_max_km"))
              + last.map(c -> "; time to " + milestone(c) + ": " + text.time(c.name())).orElse("")
              + (focus.isDebris() ? "; dust " + text.number(LUMINOSITY) : ""));
    }
    return text.lines;
  }

  /** Says how bright the dust is at the end, and at its brightest if that was earlier. */
  private void describeDust(Analysis analysis) {
    Table history =
        analysis
            .wholeDisc()
            .history(
                List.of(
                    "time_yr", LUMINOSITY, "extrapolated_" + LUMINOSITY, "dust_invalid_reason"));
    SummaryText dust = new SummaryText(history);
    int last = history.rows().size() - 1;
    dust.describeDust("Dust at the end", last);
    IntStream.range(0, last)
        .filter(at -> history.number(at, "time_yr") == summary.number(0, "peak_dust_time_yr"))
        .forEach(brightest -> dust.describeDust("Dust at its brightest", brightest));
    lines.addAll(dust.lines);
    line("Mass ground to dust", earths("dust_kg"));
  }

  private void describeDust(String label, int snapshot) {
    row = snapshot;
    double luminosity = summary.number(row, LUMINOSITY);
    if (luminosity > 0) {
      long percent =
          Math.round(100 * summary.number(row, "extrapolated_" + LUMINOSITY) / luminosity);
      line(
          label,
          (Numbers.rounded(luminosity, 3) + " of the star's light at " + time("time_yr"))
              + (", " + percent + "% of it extrapolated"));
      if (summary.cell(row, "dust_invalid_reason") instanceof String doubt) {
        line("  which is not valid", doubt);
      }
    } else {
      line(label, Double.isNaN(luminosity) ? "not followed in this stage" : "none");
    }
  }

  private void describeFit() {
    Object source = summary.cell(0, "observations");
    lines.add("");
    line(
        "Compared with",
        ("ossos".equals(source) ? "OSSOS" : "your " + source)
            + (": " + summary.cell(0, "population") + ", " + number("detections"))
            + (" detections, albedo " + number("albedo")));
    line(
        "Model compared",
        (time("compared_time_yr") + ", " + number("compare_from_au"))
            + (" to " + number("compare_to_au") + " AU"));
    if (summary.cell(0, "chi_square") == null) {
      boolean limit = Boolean.TRUE.equals(summary.cell(0, "lower_limit"));
      line("Fit", limit ? "none: a catalogue without biases is a lower limit" : "none");
    } else {
      line(
          "Surviving fraction",
          number("surviving_fraction")
              + " +- "
              + Numbers.rounded(summary.number(0, "surviving_fraction_error"), 2));
      line(
          "Chi-square",
          number("chi_square") + " on " + number("degrees_of_freedom") + " degrees of freedom");
    }
    if (summary.cell(0, "expected_over_200km") != null) {
      line("Bodies over 200 km", number("expected_over_200km") + " expected, and none is seen");
    }
    line("Note", String.valueOf(summary.cell(0, "comparison_note")));
  }

  private void describeModel(Ensemble end) {
    Settings settings = end.plan().settings();
    if (DiscLayout.isDisc(settings)) {
      line(
          "Disc",
          (earths("initial_mass_kg")
                  + " from "
                  + Numbers.rounded(DiscLayout.innerEdgeAu(settings), 4))
              + (" to " + Numbers.rounded(DiscLayout.outerEdgeAu(settings), 4) + " AU, in ")
              + (number("annuli") + (DiscLayout.isCoupled(settings) ? " coupled" : " independent"))
              + " annuli");
    } else {
      line(
          "Annulus",
          (earths("initial_mass_kg") + " at " + number("semi_major_axis_au") + " AU, ")
              + (number("width_au") + " AU wide"));
    }
    line("Processes", String.join(", ", end.plan().processes()));
    String schemes = Physics.schemes(end.plan().stageSettings().stream());
    if (!schemes.isEmpty()) {
      line("Mass scheme", schemes);
    }
    line("Stopped at", time("time_yr") + ": " + reason(end.stopReason()));
  }

  private void describeBodies(Focus focus) {
    String speed = cell("impact_speed_m_s", "none", ms -> Numbers.rounded(ms, 4) + " m/s");
    if (!focus.isGrowth()) {
      line("Impact speed", speed);
    }
    line(
        "Largest radius",
        radius("r_max_km")
            + (focus.isGrowth() ? "" : ", from " + radius("initial_r_max_km") + " at the start"));
    line(
        "Largest mass",
        cell(
            "largest_mass_kg",
            "none",
            kg -> Numbers.rounded(kg, 4) + " kg, or " + earths("largest_mass_kg")));
    if (focus.isGrowth()) {
      describeGrowth(focus);
      line("Impact speed", speed);
    }
    if (focus.isGrowth() || summary.cell(0, "slope_in_range") != null) {
      line(
          "Slope, " + number("slope_from_km") + " to " + number("slope_to_km") + " km",
          number("slope_in_range"));
    }
    if (focus.isKuiperBelt()) {
      line("Charon-sized bodies", number("charon_count"));
      line("Pluto-sized bodies", number("pluto_count"));
      line(
          "Verdict at 100 Myr",
          summary.cell(0, "verdict") instanceof String word
              ? word
              : "none. " + summary.cell(0, "verdict_reason"));
    }
  }

  private void describeGrowth(Focus focus) {
    line("Radius r5", radius("r5_km"));
    for (Column column : summary.columns()) {
      if (column.name().matches(MILESTONE) && focus.suits(column.name())) {
        line("Time to " + milestone(column), time(column.name()));
      }
    }
    line("Runaway growth from", time("runaway_onset_yr"));
    line("Slopes", "small bodies " + number("slope_small") + ", large " + number("slope_large"));
  }

  private void describeLedger() {
    line("Mass left", earths("final_mass_kg"));
    line("Mass lost to gas drag", earths("gas_loss_kg"));
    line("Relative mass error", cell("mass_error", "none", value -> Numbers.rounded(value, 2)));
    if (summary.cell(0, "advice") instanceof String note) {
      line("Note", note);
    }
  }

  private static String milestone(Column column) {
    return column.name().replaceAll(MILESTONE, "$1").replace('p', '.') + " km";
  }

  private static String reason(String stopReason) {
    return switch (stopReason) {
      case "radius" -> "the largest body has the stop radius";
      case "mass" -> "the largest body has the stop mass";
      case "time" -> "the time limit";
      case "one_body" -> "one body is left";
      case "no_bodies" -> "no body is left";
      case "unbound" -> "orbits became unbound";
      case "step_limit" -> "the limit on steps";
      default -> stopReason;
    };
  }

  private void line(String label, String value) {
    lines.add(
        label
            + " ".repeat(Math.max(1, LABEL_WIDTH - label.length()))
            + SettingFlags.withFlags(value));
  }

  private String time(String column) {
    return cell(column, "not reached", years -> Numbers.duration(years, 4));
  }

  private String radius(String column) {
    return cell(column, "none", km -> Numbers.rounded(km, 4) + " km");
  }

  private String earths(String column) {
    return cell(column, "none", kg -> Numbers.rounded(kg / Constants.EARTH_KG, 4) + " Mearth");
  }

  private String number(String column) {
    return cell(column, "none", value -> Numbers.rounded(value, 4));
  }

  private String cell(String column, String missing, DoubleFunction<String> format) {
    double value = summary.number(row, column);
    return Double.isNaN(value) ? missing : format.apply(value);
  }
}
