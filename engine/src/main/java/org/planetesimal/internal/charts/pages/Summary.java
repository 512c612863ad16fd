package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.analysis.Focus;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Fact;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;

/** The one row of the Summary table, put into words. */
record Summary(Table table) {
  static final List<String> HEADER = List.of("Name", "Value", "Meaning");
  private static final Set<String> IN_HEADLINE = Set.of("warnings", "advice", "verdict_reason");

  /** Begins a page with the headline figures, the advice and the warnings. */
  Page page(String title) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Time", Numbers.duration(table.number(0, "time_yr"), CellText.DIGITS)));
    Focus focus = focus();
    if (focus.isDebris()) {
      facts.addAll(dustFacts());
    }
    if (focus.isDebris() || !focus.isGrowth()) {
      facts.add(new Fact("Impact speed", withUnit(table.number(0, "impact_speed_m_s"), "m/s")));
    }
    facts.add(new Fact("Largest radius", withUnit(table.number(0, "r_max_km"), "km")));
    if (focus.isKuiperBelt() && !focus.isDebris()) {
      facts.add(new Fact("100,000th largest", withUnit(table.number(0, "r5_km"), "km")));
    } else if (focus.isGrowth()) {
      facts.add(
          new Fact(
              "Largest mass",
              withUnit(table.number(0, "largest_mass_kg") / Constants.EARTH_KG, "Earths")));
    }
    if (focus.hasDust() && !focus.isDebris()) {
      facts.addAll(dustFacts());
    }
    if (table.number(0, Setting.ANNULI.key()) > 1) {
      facts.add(new Fact("Annuli", CellText.of(table.cell(0, Setting.ANNULI.key()))));
    }
    String reason = CellText.of(table.cell(0, "stop_reason"));
    facts.add(new Fact("State", state(reason)));
    if (!reason.equals("not_run")) {
      String scheme = CellText.of(table.cell(0, Setting.MASS_SCHEME.key()));
      boolean moving = Choices.of(MassScheme.class, scheme) == MassScheme.MOVING;
      facts.add(new Fact("Mass scheme", scheme + (moving ? " (the paper's)" : " (no grid delay)")));
    }
    return new Page(title).facts(facts).advice(table.cell(0, "advice")).warnings(warnings());
  }

  Optional<String> whyNoVerdict() {
    return Optional.ofNullable(table.cell(0, "verdict_reason"))
        .filter(why -> focus().isKuiperBelt())
        .map(why -> "There is no verdict. " + why);
  }

  Focus focus() {
    return new Focus(table);
  }

  private List<Fact> dustFacts() {
    List<Fact> facts = new ArrayList<>();
    if (table.cell(0, "fractional_luminosity") != null) {
      facts.add(new Fact("Dust, of the star's light", brightness("")));
    }
    if (table.number(0, "peak_dust_time_yr") < table.number(0, "time_yr")) {
      String when = Numbers.duration(table.number(0, "peak_dust_time_yr"), 3);
      facts.add(new Fact("At its brightest, " + when, brightness("peak_")));
    }
    facts.add(new Fact("Ground to dust", Numbers.rounded(100 * focus().groundShare(), 3) + "%"));
    return facts;
  }

  private String brightness(String prefix) {
    return Numbers.rounded(table.number(0, prefix + "fractional_luminosity"), 3)
        + (Boolean.FALSE.equals(table.cell(0, prefix + "dust_valid")) ? " (not valid)" : "");
  }

  private List<String> warnings() {
    return table.cell(0, "warnings") instanceof String text && !text.isBlank()
        ? List.of(text.split("(?<=\\.)\\s+(?=[A-Z])(?!To |Set )"))
        : List.of();
  }

  List<Row> results() {
    return rows(
        column ->
            !isSetting(column)
                && !IN_HEADLINE.contains(column.name())
                && focus().suits(column.name()));
  }

  List<Row> settings() {
    return rows(Summary::isSetting);
  }

  private List<Row> rows(Predicate<Column> wanted) {
    return table.columns().stream()
        .filter(wanted)
        .map(column -> Row.of(column.name(), value(table, 0, column), column.description()))
        .toList();
  }

  /** Returns a result or setting in words, from this table or one with some of its columns. */
  static String value(Table table, int row, Column column) {
    Object cell = table.cell(row, column.name());
    if (isSetting(column)) {
      return CellText.exact(cell);
    }
    if (cell instanceof Double years && column.name().endsWith("_yr")) {
      return Numbers.duration(years, CellText.DIGITS);
    }
    return CellText.of(cell);
  }

  /**
   * Settings of the analysis, such as the radii over which a slope is fitted, are listed with the
   * results that they define.
   */
  private static boolean isSetting(Column column) {
    return Setting.byKey(column.name())
        .filter(s -> s.group() != Setting.Group.ANALYSIS)
        .isPresent();
  }

  private static String withUnit(double value, String unit) {
    return value > 0 ? CellText.of(value) + " " + unit : CellText.MISSING;
  }

  private static String state(String stopReason) {
    return switch (stopReason) {
      case "not_run" -> "has not run";
      case "radius", "mass", "time" -> "reached the stop " + stopReason;
      case "step_limit" -> "stopped at the limit on steps";
      case "one_body" -> "one body left";
      case "no_bodies" -> "no bodies left";
      case "unbound" -> "orbits became unbound";
      default -> stopReason.replace('_', ' ');
    };
  }
}
