package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.CellText;
import org.planetesimal.internal.charts.html.Json;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Fact;
import org.planetesimal.internal.charts.html.Page.Row;

/** The page of a sweep. It holds the statistics by column, and sweep.js makes the charts. */
public final class SweepPage {
  private static final String MEDIAN = "median_";

  /** The text results that have a few fixed values, and so can be charted. */
  private static final List<String> CATEGORIES = List.of("verdict", "stop_reason");

  /** The name by which sweep-lines.js knows the scheme that each model ran with. */
  private static final String SCHEME_USED = "mass scheme used";

  private final Table statistics;
  private final SweepSettings settings;
  private final SweepFocus focus;
  private final List<String> resultNames = new ArrayList<>();
  private final List<Json> inputs = new ArrayList<>();
  private final List<Json> results = new ArrayList<>();
  private final List<Row> shared = new ArrayList<>();

  private SweepPage(Table statistics) {
    this.statistics = statistics;
    settings = new SweepSettings(statistics);
    focus = new SweepFocus(statistics);
    // Columns that the user's table of models added lie between "model" and "error".
    List<Column> all = statistics.columns();
    List<Column> own = all.subList(statistics.indexOf("model") + 1, statistics.indexOf("error"));
    for (Column column : all.subList(statistics.indexOf("error"), all.size())) {
      if (Setting.byKey(column.name()).isPresent()) {
        addInput(column, ColumnTitles.of(column.name()), false);
      } else if (column.name().startsWith(MEDIAN)) {
        addNumber(column.name().substring(MEDIAN.length()));
      }
    }
    CATEGORIES.forEach(this::addCategory);
    List<@Nullable Object> schemes = settings.schemes();
    if (schemes.stream().filter(Objects::nonNull).distinct().count() > 1) {
      inputs.add(input(SCHEME_USED, "Mass scheme used", schemes, false));
    }
    own.forEach(column -> addInput(column, column.name(), true));
    inputs.add(input("model", "Model", cells("model"), false));
  }

  /** Takes the rows to show, and the count of models and the warnings of the whole sweep. */
  public static Page of(Table statistics, long models, List<String> warnings) {
    SweepPage sweep = new SweepPage(statistics);
    List<Fact> facts = new ArrayList<>(List.of(new Fact("Models", Long.toString(models))));
    long seeds =
        sweep.cells("runs").stream()
            .mapToLong(runs -> runs instanceof Number count ? count.longValue() : 0)
            .max()
            .orElse(0);
    facts.add(new Fact("Seeds of each", Long.toString(seeds)));
    if (statistics.rows().size() < models) {
      facts.add(
          new Fact("Shown", "a random " + statistics.rows().size() + "; the tables hold all"));
    }
    Object advice =
        sweep.cells("commonest_advice").stream().filter(Objects::nonNull).findFirst().orElse(null);
    Page page = new Page("Planetesimal sweep").facts(facts).advice(advice).warnings(warnings);
    if (sweep.results.isEmpty()) {
      return page.paragraph("No model gave a result.");
    }
    return page.sweep(sweep.json())
        .foldedTable("Settings that all models share", Summary.HEADER, sweep.shared);
  }

  private Json json() {
    return Json.object()
        .put("inputs", Json.array(inputs, json -> json))
        .put("results", Json.array(results, json -> json))
        .put("runs", array(cells("runs")))
        .put("leading", Json.array(focus.leading(resultNames), Json::cell))
        .put("plutos", focus.asksForPlutos())
        .build();
  }

  private void addInput(Column column, String title, boolean own) {
    List<@Nullable Object> cells = cells(column.name());
    List<@Nullable Object> runs = cells("runs");
    // A model that failed has only the settings that its row gave.
    List<@Nullable Object> ran = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      if (!Objects.equals(runs.get(row), 0L)) {
        ran.add(cells.get(row));
      }
    }
    if (ran.stream().distinct().count() > 1) {
      inputs.add(input(column.name(), title, cells, own));
    } else if (!ran.isEmpty()) {
      shared.add(Row.of(column.name(), CellText.exact(ran.get(0)), column.description()));
    }
  }

  private Json input(String name, String title, List<@Nullable Object> cells, boolean own) {
    return Json.object()
        .put("name", name)
        .put("title", title)
        .put("own", own)
        .put("independent", !own && (name.equals(SCHEME_USED) || settings.isIndependent(name)))
        .put("values", array(cells))
        .build();
  }

  private void addNumber(String name) {
    List<@Nullable Object> medians = cells(MEDIAN + name);
    if (medians.stream().allMatch(Objects::isNull)) {
      return;
    }
    Json.Members result = result(name, medians);
    List<@Nullable Object> least = cells("min_" + name);
    List<@Nullable Object> greatest = cells("max_" + name);
    if (!least.equals(medians) || !greatest.equals(medians)) {
      result.put("least", array(least)).put("greatest", array(greatest));
    }
    results.add(result.build());
  }

  private void addCategory(String name) {
    if (!results.isEmpty()) {
      Json votes = array(cells("commonest_" + name + "_runs"));
      results.add(result(name, cells("commonest_" + name)).put("votes", votes).build());
    }
  }

  private Json.Members result(String name, List<@Nullable Object> cells) {
    resultNames.add(name);
    return Json.object()
        .put("caveat", focus.caveat(name))
        .put("name", name)
        .put("title", ColumnTitles.of(name))
        .put("values", array(cells));
  }

  private List<@Nullable Object> cells(String column) {
    int index = statistics.indexOf(column);
    List<@Nullable Object> cells = new ArrayList<>();
    statistics.rows().forEach(row -> cells.add(row.get(index)));
    return cells;
  }

  private static Json array(List<@Nullable Object> cells) {
    return Json.array(cells, Json::cell);
  }
}
