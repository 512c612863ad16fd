package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Fact;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;

/** The one row of the Summary table, put into words. */
record Summary(Table table) {
  static final List<String> HEADER = List.of("Name", "Value", "Meaning");
  private static final Set<String> IN_HEADLINE = Set.of("warnings", "advice");

  /** Begins a page with the headline figures, the advice and the warnings. */
  Page page(String title) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Time", Numbers.duration(table.number(0, "time_yr"), CellText.DIGITS)));
    facts.add(new Fact("Largest radius", kilometres(table.number(0, "r_max_km"))));
    facts.add(new Fact("100,000th largest", kilometres(table.number(0, "r5_km"))));
    double dustShare = table.number(0, "dust_kg") / table.number(0, "initial_mass_kg");
    if (dustShare > 0) {
      facts.add(new Fact("Ground to dust", Numbers.rounded(100 * dustShare, 3) + "%"));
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

  private List<String> warnings() {
    return table.cell(0, "warnings") instanceof String text && !text.isBlank()
        ? List.of(text.split("(?<=\\.)\\s+(?=[A-Z])"))
        : List.of();
  }

  List<Row> results() {
    return rows(column -> !isSetting(column) && !IN_HEADLINE.contains(column.name()));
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

  private static String kilometres(double radiusKm) {
    return radiusKm > 0 ? CellText.of(radiusKm) + " km" : CellText.MISSING;
  }

  private static String state(String stopReason) {
    return switch (stopReason) {
      case "not_run" -> "has not run";
      case "radius", "time" -> "reached the stop " + stopReason;
      case "step_limit" -> "stopped at the limit on steps";
      case "one_body" -> "one body left";
      case "no_bodies" -> "no bodies left";
      case "unbound" -> "orbits became unbound";
      default -> stopReason.replace('_', ' ');
    };
  }
}
