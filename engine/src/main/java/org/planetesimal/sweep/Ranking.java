package org.planetesimal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.analysis.ComparisonTables;
import org.planetesimal.internal.observed.RankingWarnings;
import org.planetesimal.internal.observed.Sample;

/** Orders a sweep's models by their median χ², and keeps the best {@link #MOST_MODELS}. */
public final class Ranking {
  /** Bounds the memory. The statistics hold every model's χ². */
  public static final int MOST_MODELS = 1000;

  private static final Column RANK =
      new Column(
          "rank", Column.Type.INTEGER, "1 for the least median_chi_square; missing without one.");

  /** These decide what a model is held against, and so are always shown. */
  private static final List<Setting> OBSERVED_BY =
      List.of(Setting.POPULATION, Setting.ALBEDO, Setting.COLOUR_OFFSET);

  private static final List<String> RESULTS =
      Stream.concat(
              Stream.of(
                  "median_chi_square",
                  "median_degrees_of_freedom",
                  "median_surviving_fraction",
                  "median_compared_time_yr",
                  "min_compared_time_yr",
                  "max_compared_time_yr",
                  "min_chi_square",
                  "max_chi_square",
                  "runs",
                  "commonest_observations",
                  "commonest_comparison_warnings"),
              Sample.EDGES.stream().map(edge -> "median_" + ComparisonTables.countColumn(edge)))
          .toList();

  private final Table statistics;
  private final Observations observations;
  private final int chiSquareAt;
  private final int runsAt;
  private final NavigableSet<List<@Nullable Object>> best;

  Ranking(List<Column> columns, Observations observations) {
    statistics = new Table(columns, List.of());
    this.observations = observations;
    chiSquareAt = statistics.indexOf("median_chi_square");
    runsAt = statistics.indexOf("runs");
    int modelAt = statistics.indexOf("model");
    best =
        new TreeSet<>(
            Comparator.<List<@Nullable Object>>comparingDouble(row -> number(row, chiSquareAt))
                .thenComparingDouble(row -> number(row, modelAt)));
  }

  /** Takes the statistics of the next model. One that gave no result is left out. */
  public void add(List<@Nullable Object> row) {
    if (number(row, runsAt) > 0) {
      best.add(new ArrayList<>(row));
    }
    if (best.size() > MOST_MODELS) {
      best.pollLast();
    }
  }

  /** Returns the models, best first: their own columns, the settings that differ, and the fit. */
  public Table table() {
    List<Integer> shown = new ArrayList<>();
    for (int column = 0; column < statistics.columns().size(); column++) {
      if (column < statistics.indexOf("error") || isTelling(column)) {
        shown.add(column);
      }
    }
    RESULTS.forEach(name -> shown.add(statistics.indexOf(name)));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (List<@Nullable Object> model : best) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(model.get(chiSquareAt) == null ? null : (Object) (rows.size() + 1L));
      shown.forEach(column -> row.add(model.get(column)));
      rows.add(row);
    }
    return new Table(
        Stream.concat(Stream.of(RANK), shown.stream().map(statistics.columns()::get)).toList(),
        rows);
  }

  /**
   * Says where the models are not alike in their age, or in what they were compared with, and what
   * is doubtful about the best.
   */
  public List<String> warnings() {
    return RankingWarnings.of(
        best.stream()
            .<UnaryOperator<String>>map(
                row -> column -> Objects.toString(row.get(statistics.indexOf(column)), ""))
            .toList());
  }

  /** Returns what the first model was held against. There must be one. */
  public Table observed() {
    Settings settings = Settings.defaults();
    for (Setting setting : OBSERVED_BY) {
      Object cell = best.first().get(statistics.indexOf(setting.key()));
      settings = settings.with(setting, String.valueOf(cell));
    }
    return observations.cumulative(settings);
  }

  private boolean isTelling(int column) {
    return Setting.byKey(statistics.columns().get(column).name())
        .filter(
            setting ->
                OBSERVED_BY.contains(setting)
                    || best.stream().map(row -> row.get(column)).distinct().count() > 1)
        .isPresent();
  }

  private static double number(List<@Nullable Object> row, int column) {
    return row.get(column) instanceof Number value ? value.doubleValue() : Double.POSITIVE_INFINITY;
  }
}
