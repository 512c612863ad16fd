package org.planetesimal.internal.charts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Page.Fact;
import org.planetesimal.internal.charts.Page.Row;

/** The one row of the Summary table, put into words. */
record Summary(Table table) {
  static final List<String> HEADER = List.of("Name", "Value", "Meaning");
  private static final String MISSING = "–";
  private static final int DIGITS = 4;

  List<Fact> headline() {
    double r5Km = table.number(0, "r5_km");
    double largestKm = table.number(0, "r_max_km");
    return List.of(
        new Fact("Time", Numbers.duration(table.number(0, "time_yr"), DIGITS)),
        new Fact("Largest radius", kilometres(largestKm)),
        new Fact("r₅ (100,000th largest body)", kilometres(r5Km)),
        new Fact("Stop reason", stopReason(text(table.cell(0, "stop_reason")))));
  }

  List<String> warnings() {
    return table.cell(0, "warnings") instanceof String text && !text.isBlank()
        ? List.of(text.split("(?<=\\.)\\s+(?=[A-Z])"))
        : List.of();
  }

  Set<Double> chosenTimesYr() {
    Setting times = Setting.SNAPSHOT_TIMES_YR;
    return table.cell(0, times.key()) instanceof String text
        ? Set.copyOf(Settings.defaults().with(times, text).numbers(times))
        : Set.of();
  }

  List<Row> results() {
    return rows(column -> !isSetting(column) && !column.name().equals("warnings"));
  }

  List<Row> settings() {
    return rows(Summary::isSetting);
  }

  /** Returns a cell of any table as the pages show it. */
  static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.rounded(number, DIGITS);
    }
    return cell == null || cell.equals("") ? MISSING : cell.toString();
  }

  private List<Row> rows(Predicate<Column> wanted) {
    return table.columns().stream()
        .filter(wanted)
        .map(column -> Row.of(column.name(), value(column), column.description()))
        .toList();
  }

  private String value(Column column) {
    Object cell = table.cell(0, column.name());
    if (cell instanceof Double number && isSetting(column)) {
      return Numbers.exact(number);
    }
    if (cell instanceof Double years && column.name().endsWith("_yr")) {
      return Numbers.duration(years, DIGITS);
    }
    return text(cell);
  }

  private static boolean isSetting(Column column) {
    return Setting.byKey(column.name()).isPresent();
  }

  private static String kilometres(double radiusKm) {
    return radiusKm > 0 ? text(radiusKm) + " km" : MISSING;
  }

  private static String stopReason(String key) {
    return switch (key) {
      case "not_run" -> "has not run";
      case "radius", "time" -> key + " limit";
      case "one_body" -> "one body left";
      case "no_bodies" -> "no bodies left";
      case "unbound" -> "unbound orbits";
      default -> key.replace('_', ' ');
    };
  }
}
