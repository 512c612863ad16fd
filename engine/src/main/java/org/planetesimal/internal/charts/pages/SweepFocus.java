package org.planetesimal.internal.charts.pages;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.analysis.Focus;

/** What a sweep's models are about, and what a reader of one of its results must know. */
final class SweepFocus {
  /** Ends that differ by a smaller factor count as one time. */
  private static final double SAME_TIME = 1.01;

  /** Results that do not depend on when the run ended, or that say when it did. */
  private static final String UNTIMED =
      "time_.*|runaway_onset_yr|initial_.*|peak_.*|steps|verdict|stop_reason";

  /** Each model's medians and commonest words, named as in a summary. */
  private final List<Table> models = new ArrayList<>();

  private final DoubleSummaryStatistics endsYr = new DoubleSummaryStatistics();

  SweepFocus(Table statistics) {

    List<Column> columns = new ArrayList<>();
    for (int at = statistics.indexOf("error"); at < statistics.columns().size(); at++) {
      Column column = statistics.columns().get(at);

      columns.add(
          new Column(column.name().replaceFirst("^(median|commonest)_", ""), column.type(), ""));
    }
    for (int row = 0; row < statistics.rows().size(); row++) {
      if (statistics.number(row, "runs") > 0) {
        endsYr.accept(statistics.number(row, "median_time_yr"));
        List<@Nullable Object> cells = statistics.rows().get(row);
        models.add(
            new Table(columns, List.of(cells.subList(statistics.indexOf("error"), cells.size()))));
      }
    }
  }

  /** Returns the results to open the page with, the first that it has. */
  List<String> leading(List<String> results) {
    List<String> leading = new ArrayList<>(List.of("chi_square"));
    if (2 * count(model -> new Focus(model).isDebris()) > models.size()) {
      leading.add("fractional_luminosity");
    }
    for (int at = results.size() - 1; at >= 0; at--) {
      String name = results.get(at);
      if (name.startsWith("time_to_") && count(model -> new Focus(model).suits(name)) > 0) {
        leading.add(name);
      }
    }
    leading.add(count(model -> new Focus(model).isGrowth()) > 0 ? "r_max_km" : "impact_speed_m_s");
    return leading;
  }

  boolean asksForPlutos() {
    return count(model -> new Focus(model).isKuiperBelt()) > 0;
  }

  /** Says if a result is taken at different times, or rests on dust that is not valid. */
  String caveat(String result) {
    List<String> caveats = new ArrayList<>();
    if (!result.matches(UNTIMED) && endsYr.getMax() > SAME_TIME * endsYr.getMin()) {
      caveats.add(
          "Runs end at "
              + Numbers.duration(endsYr.getMin(), 3)
              + " to "
              + Numbers.duration(endsYr.getMax(), 3)
              + ".");
    }
    if (result.endsWith("fractional_luminosity")) {
      String valid = result.replace("fractional_luminosity", "dust_valid");
      long doubtful = count(model -> "false".equals(model.cell(0, valid)));
      if (doubtful > 0) {
        caveats.add("Dust not valid: " + doubtful + " of " + models.size() + ".");
      }
    }
    return String.join(" ", caveats);
  }

  private long count(Predicate<Table> test) {
    return models.stream().filter(test).count();
  }
}
